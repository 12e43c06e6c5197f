package org.herring.numerics.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The lowest eigenpairs of a Hermitian operator from a good guess at them: the block form of Davidson, J. Comput. Phys.
 * 17, 87 (1975). A vector that has converged gets no more corrections, but stays in the subspace.
 */
public final class Davidson {
    private static final int MOST_STEPS = 80;
    private static final int BLOCKS = 3;
    private static final double LEAST_SQUARED_NORM = 1e-7;

    /** What is solved. */
    public interface Operator {
        /** Writes its products with some columns into a target that is zero so far. */
        void apply(Matrix vectors, Matrix target);

        /** Multiplies each column by a cheap, positive approximation of the inverse of the operator less that value. */
        void precondition(Matrix residuals, double[] values);
    }

    private final Operator operator;
    private final Matrix span;
    private final Matrix images;
    private final Matrix projected;
    private final Matrix rotation;
    private int size;
    private double[] values;

    private Davidson(Operator operator, Matrix start, Scratch scratch) {
        this.operator = operator;
        int maxSubspace = BLOCKS * start.columns();
        span = scratch.zeros(start.field(), start.rows(), maxSubspace);
        images = scratch.zeros(start.field(), start.rows(), maxSubspace);
        projected = scratch.zeros(start.field(), maxSubspace, maxSubspace);
        rotation = scratch.zeros(start.field(), maxSubspace, start.columns());
    }

    /**
     * Improves linearly independent columns of about unit length, in place.
     *
     * @param tolerances for each, the largest estimated distance from its eigenvector
     * @return the eigenvalues, ascending; empty if they do not converge
     */
    public static Optional<double[]> improve(Operator operator, Matrix vectors, double[] tolerances) {
        try (Scratch scratch = new Scratch()) {
            return new Davidson(operator, vectors, scratch).run(vectors, tolerances);
        }
    }

    private Optional<double[]> run(Matrix vectors, double[] tolerances) {
        extend(vectors);
        if (size < vectors.columns()) {
            return Optional.empty();
        }
        int[] active = IntStream.range(0, size).toArray();
        for (int step = 0; step < MOST_STEPS; step++) {
            try (Scratch scratch = new Scratch()) {
                diagonalise(scratch);
                Matrix corrections = corrections(active, scratch);
                boolean sawAll = active.length == values.length;
                active = keepUnconverged(corrections, active, tolerances);
                if (active.length > 0) {
                    if (size + active.length > span.columns()) {
                        restart(scratch);
                    }
                    extend(corrections.columnBlock(0, active.length));
                } else if (sawAll || !mayHaveReordered(step)) {
                    vectors.assign(scratch.product(span.columnBlock(0, size), rotation.rowBlock(0, size)));
                    return Optional.of(values);
                } else {
                    active = IntStream.range(0, values.length).toArray();
                }
            }
        }
        return Optional.empty();
    }

    /** A state that sinks past converged ones takes their numbers, so after a long way all are looked at again. */
    private static boolean mayHaveReordered(int step) {
        return step > BLOCKS;
    }

    private void diagonalise(Scratch scratch) {
        values = Lapack.lowestEigenpairs(scratch.copy(projected.block(0, 0, size, size)), rotation.rowBlock(0, size));
    }

    private Matrix corrections(int[] active, Scratch scratch) {
        Matrix chosen = scratch.zeros(span.field(), size, active.length);
        double[] own = new double[active.length];
        for (int i = 0; i < active.length; i++) {
            chosen.columnBlock(i, 1).assign(rotation.block(0, active[i], size, 1));
            own[i] = values[active[i]];
        }
        Matrix residuals = scratch.product(images.columnBlock(0, size), chosen);
        residuals.subtractProduct(span.columnBlock(0, size), chosen.scaleColumns(own));
        operator.precondition(residuals, own);
        return residuals;
    }

    /** Moves the corrections that are still too long to the front, normalised, and returns whose they are. */
    private static int[] keepUnconverged(Matrix corrections, int[] active, double[] tolerances) {
        int[] left = new int[active.length];
        int count = 0;
        for (int i = 0; i < active.length; i++) {
            double[] column = corrections.column(i);
            double length = Math.sqrt(Rows.dot(column, column));
            if (length > tolerances[active[i]]) {
                corrections.setColumn(count, Rows.scaled(1 / length, column));
                left[count++] = active[i];
            }
        }
        return Arrays.copyOf(left, count);
    }

    /** Adds what is new in some vectors, which are overwritten. */
    private void extend(Matrix vectors) {
        try (Scratch scratch = new Scratch()) {
            Matrix known = span.columnBlock(0, size);
            vectors.subtractProduct(known, scratch.product(known.adjoint(), vectors));
            Matrix orthonormal = scratch.product(
                    vectors,
                    Lapack.orthonormaliser(scratch.product(vectors.adjoint(), vectors), LEAST_SQUARED_NORM, scratch));
            int count = orthonormal.columns();
            Matrix applied = scratch.zeros(span.field(), span.rows(), count);
            operator.apply(orthonormal, applied);
            span.columnBlock(size, count).assign(orthonormal);
            images.columnBlock(size, count).assign(applied);
            projected
                    .block(size, 0, count, size + count)
                    .assign(scratch.product(applied.adjoint(), span.columnBlock(0, size + count)));
            size += count;
        }
    }

    private void restart(Scratch scratch) {
        int count = values.length;
        for (Matrix each : List.of(span, images)) {
            each.columnBlock(0, count).assign(scratch.product(each.columnBlock(0, size), rotation.rowBlock(0, size)));
        }
        projected
                .block(0, 0, count, count)
                .assign(scratch.zeros(span.field(), count, count)
                        .addToDiagonal(1)
                        .scaleColumns(values));
        size = count;
    }
}
