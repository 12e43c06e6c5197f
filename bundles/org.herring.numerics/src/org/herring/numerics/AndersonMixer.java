package org.herring.numerics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.herring.numerics.algebra.Rows;

/** Accelerates an iteration x → F(x): Anderson, J. ACM 12, 547 (1965). */
public final class AndersonMixer {
    /** Older steps mislead where F is far from linear: with 12, lanthanide metals take up to three times as long. */
    private static final int EARLIER_STEPS = 6;

    /** Added to the unit diagonal of the normal equations, so that nearly equal steps cannot blow up. */
    private static final double REGULARISATION = 1e-12;

    private record Step(double[] input, double[] residual) {}

    /** The changes from each step to the next. */
    private final Deque<Step> history = new ArrayDeque<>();

    private final UnaryOperator<double[]> move;
    private Step last;

    /** A mixer that moves by the given fraction of the best residual. */
    public AndersonMixer(double stepLength) {
        this(residual -> Rows.scaled(stepLength, residual));
    }

    /** A mixer that moves by a linear function of the best residual, a guess at the inverse of 1 - F′. */
    public AndersonMixer(UnaryOperator<double[]> move) {
        this.move = move;
    }

    /** The next input, from this one and its residual F(x) - x, whose squared norm is Σ metric·residual². */
    public double[] next(double[] input, double[] residual, double[] metric) {
        if (last != null) {
            history.addLast(new Step(Rows.sum(input, -1, last.input()), Rows.sum(residual, -1, last.residual())));
        }
        if (history.size() > EARLIER_STEPS) {
            history.removeFirst();
        }
        last = new Step(input, residual);
        double[] bestInput = input.clone();
        double[] bestResidual = residual.clone();
        if (!history.isEmpty()) {
            double[] weights =
                    leastSquares(history.stream().map(Step::residual).toArray(double[][]::new), residual, metric);
            int i = 0;
            for (Step change : history) {
                Rows.addTo(bestInput, weights[i], change.input());
                Rows.addTo(bestResidual, weights[i++], change.residual());
            }
        }
        return Rows.sum(bestInput, 1, move.apply(bestResidual));
    }

    /** Goes on with another F of about the same slope, keeping only so many of the latest changes. */
    public void changeMap(int keptChanges) {
        last = null;
        while (history.size() > keptChanges) {
            history.removeFirst();
        }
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
