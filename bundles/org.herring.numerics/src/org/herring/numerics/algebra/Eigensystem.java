package org.herring.numerics.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The eigenvalues of a complex Hermitian matrix, ascending, with a column for each. No argument is changed. */
public record Eigensystem(double[] values, Matrix vectors) {
    public static Eigensystem of(Matrix hermitian) {
        Matrix vectors = hermitian.copy();
        return new Eigensystem(Lapack.diagonalise(vectors), vectors);
    }

    /** The solutions of h·c = E overlap·c; empty if the overlap is not positive definite. */
    public static Optional<Eigensystem> of(Matrix h, Matrix overlap) {
        Matrix vectors = h.copy();
        return Lapack.generalisedEigenvalues(vectors, overlap.copy(), true)
                .map(values -> new Eigensystem(values, vectors));
    }

    /** The nearest matrix with orthonormal columns, after Löwdin; empty if the columns are not independent. */
    public static Optional<Matrix> orthonormalised(Matrix columns) {
        if (columns.columns() == 0) {
            return Optional.of(columns);
        }
        Eigensystem overlap = of(columns.adjoint().times(columns));
        return overlap.values[0] > 1e-12 * overlap.values[columns.columns() - 1]
                ? Optional.of(columns.times(overlap.map(value -> 1 / Math.sqrt(value))))
                : Optional.empty();
    }

    /** The matrix with the same vectors, and a function of each value. */
    public Matrix map(DoubleUnaryOperator function) {
        return vectors.copy()
                .scaleColumns(Arrays.stream(values).map(function).toArray())
                .times(vectors.adjoint());
    }
}
