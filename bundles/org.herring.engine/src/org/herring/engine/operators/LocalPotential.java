package org.herring.engine.operators;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.herring.crystal.Vector3;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Rows;

/** A multiplicative potential V(r). */
public record LocalPotential(UnitCell cell, CellFunction potential) implements Operator {
    /** The kind of all local potentials in a cell. */
    public static Kind kindIn(UnitCell cell) {
        return new Potentials(cell);
    }

    /** Ṽ(G - G′), for the series of a smooth potential. */
    static PlaneWaveElements planeWaveElements(BasisSet basisSet, double[] series) {
        double[] cube = basisSet.waves().cubeOf(series);
        int centre = basisSet.waves().centre();
        if (basisSet.field() == Field.REAL) {
            return (basis, j, fromRow, toRow, column) -> {
                int[] offsets = basis.offsets();
                int origin = centre - offsets[j];
                for (int i = fromRow; i < toRow; i++) {
                    column[i] += cube[2 * (origin + offsets[i])];
                }
            };
        }
        return (basis, j, fromRow, toRow, column) -> {
            int[] offsets = basis.offsets();
            int origin = centre - offsets[j];
            for (int i = fromRow; i < toRow; i++) {
                column[2 * i] += cube[2 * (origin + offsets[i])];
                column[2 * i + 1] += cube[2 * (origin + offsets[i]) + 1];
            }
        };
    }

    @Override
    public Kind kind() {
        return kindIn(cell);
    }

    @Override
    public double[] coefficients() {
        return potential.toArray();
    }

    @Override
    public PlaneWaveElements planeWaveElements(BasisSet basisSet) {
        return planeWaveElements(basisSet, potential.series());
    }

    @Override
    public List<double[][]> oneCentreMatrices(BasisSet basisSet) {
        double[][][] smooth = cell.atSites(potential.series());
        return basisSet.atomProjections().stream()
                .map(onAtom -> onAtom.projectors()
                        .potentialMatrix(
                                cell.sites().about(onAtom.atom(), smooth),
                                cell.sites().about(onAtom.atom(), potential.spheres())))
                .toList();
    }

    /** ∫ n V. */
    @Override
    public double doubleCountingHartree(ElectronicState state, int spin) {
        return cell.integral(state.densities().get(spin), potential);
    }

    private record Potentials(UnitCell cell) implements Kind {
        private static final double SCREENING_WAVE_NUMBER = 0.7;

        /** A wave that Kerker's factor damps to no less than this takes the mixer's whole step. */
        private static final double UNDAMPED_FROM = 0.7;

        /** An insulator's screening is finite, and a vacuum has none. */
        private static final double LEAST_SHARE = 0.1;

        @Override
        public Set<ElectronicState.Part> needs() {
            return Set.of(ElectronicState.Part.DENSITY);
        }

        /** The weights that make the sum of squares the mean square over the cell. */
        @Override
        public double[] metric() {
            CellFunction weights = cell.zero();
            Arrays.fill(weights.series(), 1);
            for (int site = 0; site < cell.sites().count(); site++) {
                Arrays.fill(
                        weights.spheres()[site],
                        Rows.scaled(
                                cell.sites().multiplicity(site) / cell.volume(),
                                cell.siteSphere(site).grid().volumeWeights()));
            }
            return weights.toArray();
        }

        @Override
        public Operator withCoefficients(double[] coefficients) {
            return new LocalPotential(cell, cell.function(coefficients));
        }

        /**
         * Long waves of charge are screened, so they get short steps: Kerker, Phys. Rev. B 23, 3082 (1981). The spins'
         * difference is not screened, so only their mean is damped.
         */
        @Override
        public void precondition(List<double[]> residualBySpin) {
            for (int i = 2; i < 2 * cell.waves().size(); i++) {
                Vector3 g = cell.waves().vector(i / 2);
                double kerker = g.dot(g) / (g.dot(g) + SCREENING_WAVE_NUMBER * SCREENING_WAVE_NUMBER);
                double share = Math.clamp(kerker / UNDAMPED_FROM, LEAST_SHARE, 1);
                double mean = (residualBySpin.getFirst()[i] + residualBySpin.getLast()[i]) / 2;
                for (double[] residual : residualBySpin) {
                    residual[i] -= (1 - share) * mean;
                }
            }
        }
    }
}
