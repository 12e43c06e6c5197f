package org.herring.numerics;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.herring.numerics.algebra.Rows;

/** Accelerates an iteration x → F(x): Anderson, J. ACM 12, 547 (1965). */
public final class AndersonMixer {
    private static final int EARLIER_STEPS = 7;

    /** Added to the unit diagonal of the normal equations, so that nearly equal steps cannot blow up. */
    private static final double REGULARISATION = 1e-12;

    private record Step(double[] input, double[] residual) {}

    private final Deque<Step> history = new ArrayDeque<>();
    private final double stepLength;

    /** A mixer that moves by the given fraction of the best residual. */
    public AndersonMixer(double stepLength) {
        this.stepLength = stepLength;
    }

    /** The next input, from this one and its residual F(x) - x, whose squared norm is Σ metric·residual². */
    public double[] next(double[] input, double[] residual, double[] metric) {
        double[] next = Rows.sum(input, stepLength, residual);
        if (!history.isEmpty()) {
            double[][] changes = history.stream()
                    .map(step -> Rows.sum(step.residual(), -1, residual))
                    .toArray(double[][]::new);
            double[] weights = leastSquares(changes, residual, metric);
            int i = 0;
            for (Step step : history) {
                Rows.addTo(next, weights[i], Rows.sum(step.input(), -1, input));
                Rows.addTo(next, weights[i] * stepLength, changes[i]);
                i++;
            }
        }
        history.addLast(new Step(input, residual));
        if (history.size() > EARLIER_STEPS) {
            history.removeFirst();
        }
        return next;
    }

    /** The weights w for which residual + Σ w·change is shortest. */
    private static double[] leastSquares(double[][] changes, double[] residual, double[] metric) {
        int n = changes.length;
        double[] scale = new double[n];
        double[] right = new double[n];
        double[][] normal = new double[n][n];
        for (int i = 0; i < n; i++) {
            double norm = Math.sqrt(Rows.dot(metric, changes[i], changes[i]));
            scale[i] = norm > 0 ? 1 / norm : 0;
            right[i] = -scale[i] * Rows.dot(metric, changes[i], residual);
            for (int j = 0; j < i; j++) {
                normal[i][j] = scale[i] * scale[j] * Rows.dot(metric, changes[i], changes[j]);
                normal[j][i] = normal[i][j];
            }
            normal[i][i] = 1 + REGULARISATION;
        }
        double[] scaled = new SingularValueDecomposition(MatrixUtils.createRealMatrix(normal))
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
        return Rows.times(scaled, scale);
    }
}
