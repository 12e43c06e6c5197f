package org.herring.engine.operators;

import java.util.List;
import java.util.Set;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.KPointBasis;

/**
 * A one-electron operator of one spin. Between two states it is ⟨ψ̃|M|φ̃⟩ + Σ_atoms (Pψ)† D (Pφ): a matrix M between
 * their plane-wave parts, and a one-centre matrix D between their projections on each atom. An operator gives M and D,
 * and the {@link Hamiltonian} makes both the dense and the applied form of those.
 */
public interface Operator {
    /** The operators of one form, as a vector space, so that they can be added, mixed and cached. */
    interface Kind {
        /** What the double counting of such an operator reads. */
        Set<ElectronicState.Part> needs();

        /** For each coefficient, its weight in the mean square of an operator, which is in hartree². */
        double[] metric();

        Operator withCoefficients(double[] coefficients);

        /** Damps, in place, the parts of a residual to which the electrons would answer too strongly. */
        default void precondition(List<double[]> residualBySpin) {}
    }

    /** The elements M between plane waves. */
    interface PlaneWaveElements {
        /** Adds those of column j, from one row up to another, to an array that is indexed by row. */
        void addColumn(KPointBasis basis, int j, int fromRow, int toRow, double[] column);
    }

    Kind kind();

    /** The numbers in which it is linear; none if nothing of it changes in the iteration. */
    double[] coefficients();

    PlaneWaveElements planeWaveElements(BasisSet basisSet);

    /** The symmetric D for each of the {@link BasisSet#atomProjections}; callers must not change them. */
    List<double[][]> oneCentreMatrices(BasisSet basisSet);

    /** What it adds to the sum of one spin's occupied eigenvalues beyond their kinetic energy. */
    double doubleCountingHartree(ElectronicState state, int spin);
}
