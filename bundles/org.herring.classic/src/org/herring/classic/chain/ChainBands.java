package org.herring.classic.chain;

import org.herring.analysis.CheckedAnalysis;
import org.herring.api.component.Arguments;

/** The exact bands of a one-dimensional potential. */
interface ChainBands {
    /** At least the lowest so many levels in hartree, if there are so many, for k in fractions of 2π/a. */
    double[] levels(double kFractional, int count);

    /** The same method for another potential of the same kind. */
    ChainBands of(ChainPotential other);

    /** An analysis that refuses a method without this capability. */
    static CheckedAnalysis neededBy(Arguments arguments, CheckedAnalysis analysis) {
        return analysis.needing(
                ChainBands.class,
                () -> arguments.refusal(
                        "This analysis needs the exact bands of a chain. Use kronigPenney or chainWaves."));
    }
}
