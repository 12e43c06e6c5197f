package org.herring.numerics.algebra;

import java.util.Arrays;

/**
 * The lowest eigenvalues of a real symmetric tridiagonal matrix, by bisection on Sturm counts. All are bisected side by
 * side, so the processor overlaps their divisions; LAPACK takes them in turn, and needs several times as long.
 */
final class Tridiagonal {

    private static final int MOST_HALVINGS = 90;
    private static final double PRECISION = 0x1p-49;

    private Tridiagonal() {}

    static double[] lowestEigenvalues(double[] diagonal, double[] beside, int count) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double[] squares = new double[diagonal.length];
        for (int i = 0; i < diagonal.length; i++) {
            double before = i > 0 ? Math.abs(beside[i - 1]) : 0;
            double radius = before + (i + 1 < diagonal.length ? Math.abs(beside[i]) : 0);
            lowest = Math.min(lowest, diagonal[i] - radius);
            highest = Math.max(highest, diagonal[i] + radius);
            // Never zero, so a pivot of zero gives an infinity, from which the recurrence recovers, and not NaN.
            squares[i] = Math.max(before * before, 1e-290);
        }
        if (!Double.isFinite(highest - lowest)) {
            throw new ArithmeticException("A matrix holds numbers that are not finite");
        }
        double[] middles = new double[count];
        double[] pivots = new double[middles.length];
        double[] signs = new double[middles.length];
        Arrays.fill(middles, (lowest + highest) / 2);
        double reach = (highest - lowest) / 2;
        for (int halving = 0; halving < MOST_HALVINGS && reach > resolution(middles); halving++) {
            Arrays.fill(pivots, Double.POSITIVE_INFINITY);
            Arrays.fill(signs, 0);
            for (int i = 0; i < diagonal.length; i++) {
                eliminate(diagonal[i], squares[i], middles, pivots, signs);
            }
            reach /= 2;
            for (int j = 0; j < count; j++) {
                middles[j] += (diagonal.length - signs[j]) / 2 > j + 0.75 ? -reach : reach;
            }
        }
        Arrays.sort(middles);
        return middles;
    }

    /** Below the rounding of the largest wanted eigenvalue, there is nothing left to find. */
    private static double resolution(double[] middles) {
        return PRECISION * Math.max(Math.abs(middles[0]), Math.abs(middles[middles.length - 1]));
    }

    private static void eliminate(double diagonal, double square, double[] shifts, double[] pivots, double[] signs) {
        for (int j = 0; j < shifts.length; j++) {
            double pivot = diagonal - shifts[j] - square / pivots[j];
            pivots[j] = pivot;
            signs[j] += Math.signum(pivot);
        }
    }
}
