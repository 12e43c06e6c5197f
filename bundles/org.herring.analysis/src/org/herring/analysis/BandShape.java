package org.herring.analysis;

import java.util.function.DoubleUnaryOperator;

/**
 * How a band leaves a k point along one direction, from differences whose step is halved until they converge.
 *
 * @param coefficient of k² for a parabola and of |k| for a cone, in atomic units
 * @param change its relative change when the step is halved
 * @param step in 1/bohr
 */
record BandShape(Kind kind, double coefficient, double change, double step) {
    /** In 1/bohr: short enough for all but narrow gaps and shallow valleys. */
    static final double FIRST_STEP = 0.003;

    private static final int MOST_HALVINGS = 16;
    private static final double CONVERGED = 1e-4;

    /** Differences that agree no better at any step belong to another shape. */
    private static final double DOUBTFUL = 0.2;

    /** A band with less curvature, in atomic units, is flat but for rounding. */
    private static final double LEAST_CURVATURE = 1e-7;

    enum Kind {
        PARABOLA,
        CONE,
        FLAT,
        OTHER
    }

    /**
     * The shape in the limit of small distances.
     *
     * @param rise the even part of the band's rise, by the distance
     * @param leastRise a smaller one says nothing of the shape, for rounding or since the bands do not quite touch
     */
    static BandShape of(DoubleUnaryOperator rise, boolean mayBeCone, double leastRise) {
        if (Math.abs(rise.applyAsDouble(2 * FIRST_STEP)) < LEAST_CURVATURE * FIRST_STEP * FIRST_STEP) {
            return new BandShape(Kind.FLAT, 0, 0, FIRST_STEP);
        }
        BandShape best = new BandShape(Kind.OTHER, 0, DOUBTFUL, FIRST_STEP);
        double step = FIRST_STEP;
        for (int i = 0; i < MOST_HALVINGS && best.change > CONVERGED; i++, step /= 2) {
            if (i > 0 && Math.abs(rise.applyAsDouble(step / 2)) < leastRise) {
                break;
            }
            double ratio = rise.applyAsDouble(2 * step) / rise.applyAsDouble(step);
            Kind kind = Math.abs(ratio - 4) < 0.5
                    ? Kind.PARABOLA
                    : mayBeCone && Math.abs(ratio - 2) < 0.1 ? Kind.CONE : Kind.OTHER;
            double coefficient = extrapolated(kind, rise, step);
            double change = Math.abs(coefficient / extrapolated(kind, rise, step / 2) - 1);
            if (kind != Kind.OTHER && change < best.change) {
                best = new BandShape(kind, coefficient, change, step);
            }
        }
        return best;
    }

    /** Richardson's extrapolation from one step and two. */
    private static double extrapolated(Kind kind, DoubleUnaryOperator rise, double step) {
        double near = rise.applyAsDouble(step);
        double far = rise.applyAsDouble(2 * step);
        return kind == Kind.CONE ? (4 * near - far) / (2 * step) : (16 * near - far) / (12 * step * step);
    }
}
