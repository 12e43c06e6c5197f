package org.herring.numerics.radial;

/** Spherical Bessel functions of the first kind, accurate to about 1e-14 for orders up to 8. */
public final class SphericalBessel {
    private SphericalBessel() {}

    /** The function j_l(x), for x ≥ 0. */
    public static double j(int l, double x) {
        // Upward recurrence is stable only beyond the turning point.
        return x <= l + 0.5 ? powerSeries(l, x) : upwardRecurrence(l, x);
    }

    /** The table of j_l(q r), with a row for each q. */
    public static double[][] table(int l, double[] waveNumbers, double[] radii) {
        double[][] table = new double[waveNumbers.length][radii.length];
        for (int i = 0; i < waveNumbers.length; i++) {
            for (int point = 0; point < radii.length; point++) {
                table[i][point] = j(l, waveNumbers[i] * radii[point]);
            }
        }
        return table;
    }

    private static double powerSeries(int l, double x) {
        double term = 1;
        for (int i = 1; i <= l; i++) {
            term *= x / (2 * i + 1);
        }
        double sum = term;
        for (int k = 1; Math.abs(term) > 1e-17 * Math.abs(sum); k++) {
            term *= -x * x / (2 * k * (2 * l + 2 * k + 1));
            sum += term;
        }
        return sum;
    }

    private static double upwardRecurrence(int l, double x) {
        double below = Math.cos(x) / x;
        double current = Math.sin(x) / x;
        for (int order = 0; order < l; order++) {
            double above = (2 * order + 1) / x * current - below;
            below = current;
            current = above;
        }
        return current;
    }
}
