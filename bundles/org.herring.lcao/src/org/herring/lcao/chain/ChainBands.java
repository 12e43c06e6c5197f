package org.herring.lcao.chain;

/** The exact bands of a one-dimensional potential. */
interface ChainBands {
    /** At least the lowest so many levels in hartree, if there are so many, for k in fractions of 2π/a. */
    double[] levels(double kFractional, int count);

    /** The same method for another potential of the same kind. */
    ChainBands of(ChainPotential other);
}
