package org.herring.numerics.algebra;

/** A factor of a matrix product: a matrix, or its adjoint, which BLAS reads in place. */
public sealed interface Factor permits Matrix, Factor.Adjoint {
    /** The matrix as it lies in memory. */
    Matrix stored();

    int rows();

    int columns();

    /** Its elements as a new matrix. */
    Matrix copy();

    /** The product as a new matrix. */
    default Matrix times(Factor right) {
        return Matrix.zeros(stored().field(), rows(), right.columns()).addProduct(this, right);
    }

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

        @Override
        public Matrix copy() {
            int width = stored.field().width();
            double[][] columns = new double[columns()][width * rows()];
            for (int i = 0; i < rows(); i++) {
                double[] row = stored.column(i);
                for (int part = 0; part < row.length; part++) {
                    columns[part / width][width * i + part % width] = part % width == 0 ? row[part] : -row[part];
                }
            }
            return Matrix.zeros(stored.field(), rows(), columns()).setColumns(columns);
        }
    }
}
