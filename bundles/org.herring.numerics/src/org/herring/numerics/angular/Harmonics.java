package org.herring.numerics.angular;

/**
 * Real spherical harmonics up to some degree, numbered by lm = l² + l + m. Positive m go with cos mφ and negative
 * m with sin |m|φ; there is no Condon-Shortley sign.
 */
public final class Harmonics {
    private final int lmax;

    /** The coefficients of the recurrence in l for normalised associated Legendre functions, by lm. */
    private final double[] recurrence;

    public Harmonics(int lmax) {
        this.lmax = lmax;
        recurrence = new double[count()];
        for (int l = 1; l <= lmax; l++) {
            for (int m = 0; m < l; m++) {
                recurrence[index(l, m)] = Math.sqrt((4.0 * l * l - 1) / (l * l - m * m));
            }
            recurrence[index(l, l)] = Math.sqrt((2.0 * l + 1) / (l == 1 ? 1 : 2 * l));
        }
    }

    public static int index(int l, int m) {
        return l * l + l + m;
    }

    /** The l of the harmonic with the given number. */
    public static int degree(int lm) {
        return (int) Math.sqrt(lm);
    }

    public int lmax() {
        return lmax;
    }

    public int count() {
        return (lmax + 1) * (lmax + 1);
    }

    /** All harmonics in the direction of a vector of any length; the zero vector counts as the z axis. */
    public double[] at(double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        return length == 0 ? atUnit(0, 0, 1) : atUnit(x / length, y / length, z / length);
    }

    private double[] atUnit(double x, double y, double z) {
        double[] values = new double[count()];
        double sectoral = 1 / Math.sqrt(4 * Math.PI);
        // The parts of (x + iy)^m carry both the azimuth and the factor sin^m θ.
        double cosine = 1;
        double sine = 0;
        for (int m = 0; m <= lmax; m++) {
            if (m > 0) {
                sectoral *= recurrence[index(m, m)];
                double turned = cosine * x - sine * y;
                sine = sine * x + cosine * y;
                cosine = turned;
            }
            double below = 0;
            double legendre = sectoral;
            for (int l = m; l <= lmax; l++) {
                if (l > m) {
                    double next = recurrence[index(l, m)] * (z * legendre - below);
                    below = legendre / recurrence[index(l, m)];
                    legendre = next;
                }
                values[index(l, -m)] = legendre * sine;
                values[index(l, m)] = legendre * cosine;
            }
        }
        return values;
    }
}
