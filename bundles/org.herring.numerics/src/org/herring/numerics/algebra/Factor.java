package org.herring.numerics.algebra;

/** A factor of a matrix product: a matrix, or its adjoint, which BLAS reads in place. */
public sealed interface Factor permits Matrix, Factor.Adjoint {
    /** The matrix as it lies in memory. */
    Matrix stored();

    int rows();

    int columns();

    /** The conjugate transpose of a matrix. */
    record Adjoint(Matrix stored) implements Factor {
        @Override
        public int rows() {
            return stored.columns();
        }

        @Override
        public int columns() {
            return stored.rows();
        }
    }
}
