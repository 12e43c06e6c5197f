package org.herring.classic.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;

/** A chain's Hamiltonian between the plane waves k + 2πn/a, for n from -reach to reach. */
final class PlaneWaveBasis implements ChainBands {
    private static final int LEAST_REACH = 16;
    private static final int MOST_REACH = 256;
    private static final int WATCHED_BANDS = 6;
    private static final double ACCURACY_HARTREE = 2e-5;

    private final double period;
    private final int reach;
    private final Matrix potential;

    PlaneWaveBasis(ChainPotential given, int reach) {
        period = given.period();
        this.reach = reach;
        potential = Matrix.complex(size(), size());
        Quadrature cell = given.cell(2 * reach);
        double[] weighted = Rows.times(
                cell.weights(), Arrays.stream(cell.points()).map(given::at).toArray());
        for (int n = 0; n < size(); n++) {
            double g = 2 * Math.PI * n / period;
            double real = Rows.dot(
                            weighted,
                            Arrays.stream(cell.points())
                                    .map(x -> Math.cos(g * x))
                                    .toArray())
                    / period;
            double imaginary = -Rows.dot(
                            weighted,
                            Arrays.stream(cell.points())
                                    .map(x -> Math.sin(g * x))
                                    .toArray())
                    / period;
            for (int column = 0; column + n < size(); column++) {
                potential.add(column + n, column, real, n == 0 ? 0 : imaginary);
                if (n > 0) {
                    potential.add(column, column + n, real, -imaginary);
                }
            }
        }
    }

    /** The smallest basis whose lowest levels stay as they are when it is doubled. */
    static PlaneWaveBasis converged(ChainPotential potential) {
        PlaneWaveBasis basis = new PlaneWaveBasis(potential, LEAST_REACH);
        while (basis.reach < MOST_REACH) {
            PlaneWaveBasis larger = new PlaneWaveBasis(potential, 2 * basis.reach);
            if (basis.largestDifference(larger, WATCHED_BANDS) < ACCURACY_HARTREE) {
                return basis;
            }
            basis = larger;
        }
        throw new CalculationException("The levels of this chain do not settle with " + basis.size()
                + " plane waves. Make its potential smoother or its period shorter.");
    }

    /** How far the lowest levels, and any that are occupied, lie from those of a basis of twice or half the size. */
    double errorHartree(ChainPotential given, int occupiedBands) {
        return largestDifference(
                new PlaneWaveBasis(given, reach > MOST_REACH ? reach / 2 : 2 * reach),
                Math.max(WATCHED_BANDS, occupiedBands + 1));
    }

    private double largestDifference(PlaneWaveBasis other, int bands) {
        double[] own = levels(0.25, bands);
        double[] others = other.levels(0.25, bands);
        return IntStream.range(0, bands)
                .mapToDouble(band -> Math.abs(own[band] - others[band]))
                .max()
                .orElseThrow();
    }

    int size() {
        return 2 * reach + 1;
    }

    /** In multiples of 2π/a. */
    double wave(double kFractional, int row) {
        return kFractional + row - reach;
    }

    /** For k within the zone. */
    Matrix hamiltonian(double kFractional) {
        return Matrix.diagonal(IntStream.range(0, size())
                        .mapToDouble(row -> Math.pow(2 * Math.PI * wave(kFractional, row) / period, 2) / 2)
                        .toArray())
                .add(1, 0, potential);
    }

    @Override
    public double[] levels(double kFractional, int count) {
        return Lapack.eigenvalues(hamiltonian(kFractional - Math.rint(kFractional)));
    }

    @Override
    public ChainBands of(ChainPotential other) {
        return converged(other);
    }
}
