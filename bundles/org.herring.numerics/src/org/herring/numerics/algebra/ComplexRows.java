package org.herring.numerics.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Complex vectors in Java arrays, with a pair of doubles for each component. */
public final class ComplexRows {
    private ComplexRows() {}

    /** A column of a real or complex matrix. */
    public static double[] column(Matrix matrix, int column) {
        double[] stored = matrix.column(column);
        if (matrix.field() == Field.COMPLEX) {
            return stored;
        }
        double[] pairs = new double[2 * stored.length];
        IntStream.range(0, stored.length).forEach(i -> pairs[2 * i] = stored[i]);
        return pairs;
    }

    /** All columns of a real or complex matrix. */
    public static double[][] columns(Matrix matrix) {
        return IntStream.range(0, matrix.columns())
                .mapToObj(j -> column(matrix, j))
                .toArray(double[][]::new);
    }

    /** The vector times exp(i·angle). */
    public static double[] withPhase(double[] vector, double angle) {
        return Rows.sum(Rows.scaled(Math.cos(angle), vector), Math.sin(angle), turned(vector));
    }

    /** The vector times i. */
    public static double[] turned(double[] vector) {
        double[] turned = new double[vector.length];
        Arrays.setAll(turned, i -> i % 2 == 0 ? -vector[i + 1] : vector[i - 1]);
        return turned;
    }

    /** What is left of a vector outside an orthonormal set, normalised; empty if that is no longer than a threshold. */
    public static Optional<double[]> orthonormalised(double[] vector, List<double[]> basis, double threshold) {
        double[] rest = vector.clone();
        for (double[] unit : basis) {
            for (double[] direction : List.of(unit, turned(unit))) {
                Rows.addTo(rest, -Rows.dot(direction, rest), direction);
            }
        }
        double length = Math.sqrt(Rows.dot(rest, rest));
        return length > threshold ? Optional.of(Rows.scaled(1 / length, rest)) : Optional.empty();
    }
}
