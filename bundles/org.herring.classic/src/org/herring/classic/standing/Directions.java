package org.herring.classic.standing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.herring.crystal.Vector3;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Rows;

/** Unit vectors with weights, for means of functions of full cubic symmetry. The whole sphere weighs 1. */
record Directions(List<Vector3> units, double[] weights) {
    /** One octant, on which the means of even polynomials up to a degree are exact. */
    static Directions sphere(int degree) {
        int count = degree / 4 + 1;
        Quadrature polar = Quadrature.of(2 * count, -1, 1);
        List<Vector3> units = new ArrayList<>();
        double[] weights = new double[count * count];
        for (int i = 0; i < weights.length; i++) {
            units.add(unit(polar.points()[i / count], Math.PI / 2 * (i % count + 0.5) / count));
            weights[i] = polar.weights()[i / count] / count;
        }
        return new Directions(units, weights);
    }

    static Vector3 unit(double cosTheta, double phi) {
        double sinTheta = Math.sqrt(1 - cosTheta * cosTheta);
        return new Vector3(sinTheta * Math.cos(phi), sinTheta * Math.sin(phi), cosTheta);
    }

    /** With a last direction that has no weight, at which functions can be read off. */
    Directions with(Vector3 unit) {
        return new Directions(
                Stream.concat(units.stream(), Stream.of(unit)).toList(), Arrays.copyOf(weights, weights.length + 1));
    }

    double total() {
        return Arrays.stream(weights).sum();
    }

    double[] values(ToDoubleFunction<Vector3> function) {
        return units.stream().mapToDouble(function).toArray();
    }

    /** The matrix of a factor between some functions, all given by their values. */
    double[][] matrix(double[][] functions, double[] factor) {
        double[] weighted = Rows.times(weights, factor);
        double[][] matrix = new double[functions.length][functions.length];
        for (int i = 0; i < functions.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = Rows.dot(weighted, functions[i], functions[j]);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }
}
