package org.herring.atom;

import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;

/**
 * A functional's energy per volume e at some points, with its derivatives. The potential is ∂e/∂n - ∇·h.
 *
 * @param byDensity ∂e/∂n by spin and point
 * @param byGradient h = ∂e/∂∇n by spin, direction and point
 */
public record LocalXc(double[] energy, double[][] byDensity, double[][][] byGradient) {
    /** Below this, and where a truncated series is negative, there is no exchange or correlation. */
    private static final double LEAST_DENSITY = 1e-12;

    private static final double LEAST_SPIN_DENSITY = 1e-14;

    /** Keeps a formula in |∇n| differentiable where the gradient vanishes. */
    private static final double LEAST_SIGMA = 1e-44;

    /**
     * Evaluates a functional.
     *
     * @param density by spin and point; one spin stands for the total
     * @param gradient by spin, direction and point; with no directions, the gradient counts as zero
     */
    public static LocalXc of(Functional functional, double[][] density, double[][][] gradient) {
        int points = density[0].length;
        int spins = density.length;
        LocalXc xc = new LocalXc(
                new double[points], new double[spins][points], new double[spins][gradient[0].length][points]);
        for (int point = 0; point < points; point++) {
            xc.evaluate(functional, density, gradient, point);
        }
        return xc;
    }

    private void evaluate(Functional functional, double[][] density, double[][][] gradient, int point) {
        boolean polarised = density.length == 2;
        double total = density[0][point] + (polarised ? density[1][point] : 0);
        if (total < LEAST_DENSITY) {
            return;
        }
        Dual e = functional.energy(
                polarised
                        ? DensityPoint.polarised(
                                Math.max(density[0][point], LEAST_SPIN_DENSITY),
                                Math.max(density[1][point], LEAST_SPIN_DENSITY),
                                sigma(gradient[0], gradient[0], point),
                                sigma(gradient[0], gradient[1], point),
                                sigma(gradient[1], gradient[1], point))
                        : DensityPoint.unpolarised(total, sigma(gradient[0], gradient[0], point)));
        energy[point] = e.value();
        for (int spin = 0; spin < density.length; spin++) {
            byDensity[spin][point] = e.byDensity(spin);
            for (int direction = 0; direction < gradient[spin].length; direction++) {
                byGradient[spin][direction][point] = 2 * e.bySigma(spin, spin) * gradient[spin][direction][point]
                        + (polarised ? e.bySigma(0, 1) * gradient[1 - spin][direction][point] : 0);
            }
        }
    }

    private static double sigma(double[][] a, double[][] b, int point) {
        double sigma = LEAST_SIGMA;
        for (int direction = 0; direction < a.length; direction++) {
            sigma += a[direction][point] * b[direction][point];
        }
        return sigma;
    }
}
