package org.herring.analysis.filling;

import org.apache.commons.math3.special.Erf;
import org.herring.api.Smearing;

/**
 * The functions of each shape of smearing, of x = (ε - μ) / σ. The cold ones are those of Marzari, Vanderbilt, De Vita
 * and Payne, Phys. Rev. Lett. 82, 3296 (1999).
 */
final class SmearingShapes {
    /** Cold smearing is a Gaussian one that is moved by this much, and a bump. */
    static final double COLD_SHIFT = Math.sqrt(0.5);

    /** Beyond this, erfc is 0 or 2 to the last digit of an occupation. */
    private static final double END_OF_GAUSSIAN = 7;

    private SmearingShapes() {}

    /** It is never negative, but the cold one reaches 1.08. */
    static double occupation(Smearing.Shape shape, double x) {
        return switch (shape) {
            case FERMI_DIRAC -> 1 / (1 + Math.exp(x));
            case GAUSSIAN -> Math.abs(x) < END_OF_GAUSSIAN ? Erf.erfc(x) / 2 : x < 0 ? 1 : 0;
            case COLD -> occupation(Smearing.Shape.GAUSSIAN, x + COLD_SHIFT) + bump(x + COLD_SHIFT);
        };
    }

    /** The s with ds/dx = x df/dx, which makes the free energy stationary at the occupations f. */
    static double entropy(Smearing.Shape shape, double x) {
        return switch (shape) {
            // In |x| it keeps its digits where f is close to 0 or 1.
            case FERMI_DIRAC -> Math.log1p(Math.exp(-Math.abs(x))) + Math.abs(x) / (1 + Math.exp(Math.abs(x)));
            case GAUSSIAN -> bump(x) / Math.sqrt(2);
            case COLD -> (x + COLD_SHIFT) * bump(x + COLD_SHIFT);
        };
    }

    /** An |x| beyond which the occupation is within about a share of 0 or of 1. */
    static double reach(Smearing.Shape shape, double share) {
        double logarithm = Math.rint(-Math.log(share));
        return switch (shape) {
            case FERMI_DIRAC -> logarithm;
            case GAUSSIAN -> Math.sqrt(logarithm);
            case COLD -> Math.sqrt(logarithm) + COLD_SHIFT;
        };
    }

    private static double bump(double u) {
        return Math.exp(-u * u) / Math.sqrt(2 * Math.PI);
    }
}
