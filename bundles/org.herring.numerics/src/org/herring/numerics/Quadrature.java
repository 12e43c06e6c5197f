package org.herring.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.herring.numerics.algebra.Rows;

/** Gauss-Legendre points and weights. */
public record Quadrature(double[] points, double[] weights) {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** So many points in each panel between ascending edges. */
    public static Quadrature of(int count, double... edges) {
        GaussIntegrator rule = RULES.legendre(count);
        int size = count * (edges.length - 1);
        Quadrature all = new Quadrature(new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            double half = (edges[i / count + 1] - edges[i / count]) / 2;
            all.points[i] = edges[i / count] + half * (1 + rule.getPoint(i % count));
            all.weights[i] = half * rule.getWeight(i % count);
        }
        return all;
    }

    public int size() {
        return points.length;
    }

    public double integral(DoubleUnaryOperator function) {
        return Rows.dot(weights, Arrays.stream(points).map(function).toArray());
    }
}
