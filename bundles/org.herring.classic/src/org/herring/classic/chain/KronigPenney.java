package org.herring.classic.chain;

import org.herring.api.Method;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;

/** The method {@code kronigPenney}: Proc. R. Soc. A 130, 499 (1931). */
public final class KronigPenney extends AbstractComponent<Method> {
    private static final int BISECTIONS = 64;

    /** The hyperbolic functions are cut off here, far beyond any width of a band that can be told from zero. */
    private static final double DEEPEST_DECAY = 300;

    private record Exact(SquareWells.Wells wells) implements ChainBands {
        @Override
        public double[] levels(double kFractional, int count) {
            double cosine = Math.cos(2 * Math.PI * kFractional);
            double[] levels = new double[count];
            for (int band = 0; band < count; band++) {
                double low = wells.between() - wells.depth();
                double high = wells.between() + Math.pow(Math.PI * (band + 1) / wells.period(), 2) / 2;
                for (int i = 0; i < BISECTIONS; i++) {
                    double middle = (low + high) / 2;
                    if (isBelow(middle, band, cosine)) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                levels[band] = high;
            }
            return levels;
        }

        @Override
        public ChainBands of(ChainPotential other) {
            return new Exact((SquareWells.Wells) other);
        }

        /**
         * A solution that starts from zero gains a node in each gap. Counting those finds the band, however narrow
         * it is, and within it cos ka = F(E) is monotonic.
         */
        private boolean isBelow(double energy, int band, double cosine) {
            double p = Math.sqrt(2 * (energy - wells.between() + wells.depth()));
            double qSquared = 2 * (energy - wells.between());
            double q = Math.sqrt(Math.abs(qSquared));
            double inWell = 2 * p * wells.halfWidth();
            double barrier = wells.period() - 2 * wells.halfWidth();
            double across = qSquared > 0 ? q * barrier : Math.min(q * barrier, DEEPEST_DECAY);
            double even = qSquared > 0 ? Math.cos(across) : Math.cosh(across);
            double odd = q == 0 ? barrier : (qSquared > 0 ? Math.sin(across) : Math.sinh(across)) / q;
            // The count and the signs must come from one remainder, or a node at the wall is counted twice.
            double rest = inWell % Math.PI;
            long inside = Math.round((inWell - rest) / Math.PI);
            double value = Math.sin(rest) / p;
            double slope = Math.cos(rest);
            long nodes = inside
                    + (qSquared > 0
                            ? (long) ((Math.atan2(q * value, slope) + across) / Math.PI)
                            : value * even + slope * odd < 0 ? 1 : 0);
            double f = (1 - inside % 2 * 2) * (slope * even - (p * p + qSquared) / 2 * value * odd);
            return nodes < band || nodes == band && (band % 2 == 0 ? f > cosine : f < cosine);
        }
    }

    public KronigPenney() {
        super("The exact bands of square wells.", ChainSolver.ELECTRONS);
    }

    @Override
    public Method create(Arguments arguments) {
        return ChainSolver.method(
                arguments,
                potential -> {
                    if (!(potential instanceof SquareWells.Wells)) {
                        throw arguments.refusal(
                                "This solves only squareWells. For another potential of a chain, use chainWaves.");
                    }
                },
                (potential, report) -> new Exact((SquareWells.Wells) potential));
    }
}
