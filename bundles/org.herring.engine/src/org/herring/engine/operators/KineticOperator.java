package org.herring.engine.operators;

import java.util.List;
import java.util.Set;
import org.herring.engine.basis.BasisSet;

/** The operator -½ ∇·K∇, with ZORA's K(r) in the spheres and K = 1 elsewhere. It is the only one of its kind. */
public enum KineticOperator implements Operator, Operator.Kind {
    INSTANCE;

    @Override
    public Kind kind() {
        return this;
    }

    @Override
    public double[] coefficients() {
        return new double[0];
    }

    /** ½ |k + G|² on the diagonal. */
    @Override
    public PlaneWaveElements planeWaveElements(BasisSet basisSet) {
        int width = basisSet.field().width();
        return (basis, j, fromRow, toRow, column) -> {
            if (fromRow <= j && j < toRow) {
                column[width * j] += basis.kineticEnergies()[j];
            }
        };
    }

    @Override
    public List<double[][]> oneCentreMatrices(BasisSet basisSet) {
        return basisSet.atomProjections().stream()
                .map(onAtom -> onAtom.projectors().kineticMatrix())
                .toList();
    }

    @Override
    public double doubleCountingHartree(ElectronicState state, int spin) {
        return 0;
    }

    @Override
    public Set<ElectronicState.Part> needs() {
        return Set.of();
    }

    @Override
    public double[] metric() {
        return new double[0];
    }

    @Override
    public Operator withCoefficients(double[] coefficients) {
        return this;
    }
}
