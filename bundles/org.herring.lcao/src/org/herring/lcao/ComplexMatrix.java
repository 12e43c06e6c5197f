package org.herring.lcao;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;

/**
 * A complex matrix on the Java heap. Models of a few orbitals need millions of products, each too small for a native
 * call to pay. Only the methods that begin with "add" change a matrix.
 */
public final class ComplexMatrix {
    /** The eigenvalues of a Hermitian matrix, ascending, with a column for each. */
    public record Eigen(double[] values, ComplexMatrix vectors) {
        /** The matrix with the same vectors, and a function of each value. */
        public ComplexMatrix map(DoubleFunction<Complex> function) {
            ComplexMatrix scaled = new ComplexMatrix(values.length, values.length);
            for (int j = 0; j < values.length; j++) {
                Complex factor = function.apply(values[j]);
                addScaled(scaled.columns[j], factor.getReal(), factor.getImaginary(), vectors.columns[j]);
            }
            return scaled.times(vectors.adjoint());
        }
    }

    private final int rows;
    private final double[][] columns;

    /** A matrix of zeros. */
    public ComplexMatrix(int rows, int columns) {
        this(rows, new double[columns][2 * rows]);
    }

    /** The matrix of these very columns, each with a pair of doubles for an element. */
    public ComplexMatrix(int rows, double[][] columns) {
        this.rows = rows;
        this.columns = columns;
    }

    public static ComplexMatrix diagonal(double[] values) {
        ComplexMatrix matrix = new ComplexMatrix(values.length, values.length);
        IntStream.range(0, values.length).forEach(i -> matrix.add(i, i, values[i], 0));
        return matrix;
    }

    public static ComplexMatrix identity(int size) {
        return diagonal(DoubleStream.generate(() -> 1).limit(size).toArray());
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns.length;
    }

    public double real(int row, int column) {
        return columns[column][2 * row];
    }

    public double imaginary(int row, int column) {
        return columns[column][2 * row + 1];
    }

    public double abs(int row, int column) {
        return Math.sqrt(real(row, column) * real(row, column) + imaginary(row, column) * imaginary(row, column));
    }

    /** A column itself, which callers must not change. */
    public double[] column(int column) {
        return columns[column];
    }

    public void add(int row, int column, double real, double imaginary) {
        columns[column][2 * row] += real;
        columns[column][2 * row + 1] += imaginary;
    }

    /** Adds another matrix times a complex number, and returns this one. */
    public ComplexMatrix add(double real, double imaginary, ComplexMatrix other) {
        for (int j = 0; j < columns.length; j++) {
            addScaled(columns[j], real, imaginary, other.columns[j]);
        }
        return this;
    }

    public ComplexMatrix times(double real, double imaginary) {
        return new ComplexMatrix(rows, columns.length).add(real, imaginary, this);
    }

    public ComplexMatrix times(ComplexMatrix right) {
        ComplexMatrix product = new ComplexMatrix(rows, right.columns());
        for (int j = 0; j < right.columns(); j++) {
            for (int i = 0; i < columns.length; i++) {
                addScaled(product.columns[j], right.real(i, j), right.imaginary(i, j), columns[i]);
            }
        }
        return product;
    }

    public ComplexMatrix adjoint() {
        ComplexMatrix adjoint = new ComplexMatrix(columns.length, rows);
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < rows; i++) {
                adjoint.add(j, i, real(i, j), -imaginary(i, j));
            }
        }
        return adjoint;
    }

    /** The product left†·this·right. */
    public ComplexMatrix between(ComplexMatrix left, ComplexMatrix right) {
        return left.adjoint().times(times(right));
    }

    /** The real part of the trace of this†·other. */
    public double dot(ComplexMatrix other) {
        double sum = 0;
        for (int j = 0; j < columns.length; j++) {
            sum += Rows.dot(columns[j], other.columns[j]);
        }
        return sum;
    }

    /** Some columns, which the two matrices then share. */
    public ComplexMatrix selectColumns(IntStream wanted) {
        return new ComplexMatrix(rows, wanted.mapToObj(j -> columns[j]).toArray(double[][]::new));
    }

    public ComplexMatrix rowRange(int from, int to) {
        return new ComplexMatrix(
                to - from,
                Arrays.stream(columns)
                        .map(column -> Arrays.copyOfRange(column, 2 * from, 2 * to))
                        .toArray(double[][]::new));
    }

    /** This matrix with the columns of another after its own. */
    public ComplexMatrix beside(ComplexMatrix other) {
        return new ComplexMatrix(
                rows,
                Stream.concat(Arrays.stream(columns), Arrays.stream(other.columns))
                        .toArray(double[][]::new));
    }

    /** The nearest matrix with orthonormal columns, after Löwdin; empty if the columns are not independent. */
    public Optional<ComplexMatrix> orthonormalised() {
        if (columns.length == 0) {
            return Optional.of(this);
        }
        Eigen overlap = adjoint().times(this).eigen();
        return overlap.values[0] > 1e-12 * overlap.values[columns.length - 1]
                ? Optional.of(times(overlap.map(value -> new Complex(1 / Math.sqrt(value)))))
                : Optional.empty();
    }

    /** For a Hermitian matrix. */
    public double[] eigenvalues() {
        try (Scratch scratch = new Scratch()) {
            return Lapack.eigenvalues(copyIn(scratch));
        }
    }

    /** For a Hermitian matrix. */
    public Eigen eigen() {
        try (Scratch scratch = new Scratch()) {
            Matrix matrix = copyIn(scratch);
            return new Eigen(Lapack.diagonalise(matrix), copyOf(matrix));
        }
    }

    /** The solutions of this·c = E overlap·c; empty if the overlap is not positive definite. */
    public Optional<Eigen> eigen(ComplexMatrix overlap) {
        try (Scratch scratch = new Scratch()) {
            Matrix matrix = copyIn(scratch);
            return Lapack.generalisedEigenvalues(matrix, overlap.copyIn(scratch), true)
                    .map(values -> new Eigen(values, copyOf(matrix)));
        }
    }

    private Matrix copyIn(Scratch scratch) {
        return scratch.zeros(Field.COMPLEX, rows, columns.length).setColumns(columns);
    }

    private static ComplexMatrix copyOf(Matrix matrix) {
        return new ComplexMatrix(
                matrix.rows(),
                IntStream.range(0, matrix.columns()).mapToObj(matrix::column).toArray(double[][]::new));
    }

    private static void addScaled(double[] target, double real, double imaginary, double[] x) {
        if (real != 0 || imaginary != 0) {
            for (int i = 0; i < target.length; i += 2) {
                target[i] += real * x[i] - imaginary * x[i + 1];
                target[i + 1] += real * x[i + 1] + imaginary * x[i];
            }
        }
    }
}
