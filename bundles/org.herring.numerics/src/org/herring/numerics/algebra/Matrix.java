package org.herring.numerics.algebra;

import java.nio.DoubleBuffer;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;

/**
 * A dense real or complex matrix, stored by columns, or a block of one. Threads may share a matrix as long as
 * none writes an element that another uses.
 */
public final class Matrix implements Factor {
    /** The most doubles that one matrix can hold. */
    public static final long MAX_DOUBLES = NativeMemory.MAX_DOUBLES;

    /** Narrow enough to skip most of the upper triangle, wide enough for BLAS to run at full speed. */
    private static final int PANEL_COLUMNS = 96;

    /** Where new matrices of zeros come from: {@link Matrix#zeros}, or a {@link Scratch}. */
    public interface Source {
        Matrix zeros(Field field, int rows, int columns);
    }

    private final NativeMemory memory;
    private final Field field;
    private final int offset;
    private final int rows;
    private final int columns;
    private final int stride;

    Matrix(NativeMemory memory, Field field, int rows, int columns) {
        this(memory, field, 0, rows, columns, Math.max(rows, 1));
    }

    private Matrix(NativeMemory memory, Field field, int offset, int rows, int columns, int stride) {
        this.memory = memory;
        this.field = field;
        this.offset = offset;
        this.rows = rows;
        this.columns = columns;
        this.stride = stride;
    }

    /** A matrix of zeros that lives as long as it is referred to. Temporaries belong in a {@link Scratch}. */
    public static Matrix zeros(Field field, int rows, int columns) {
        NativeMemory.Range range = NativeMemory.collectedRange((long) field.width() * rows * columns);
        return new Matrix(range.memory(), field, range.offset(), rows, columns, Math.max(rows, 1));
    }

    /** A complex matrix of zeros. */
    public static Matrix complex(int rows, int columns) {
        return zeros(Field.COMPLEX, rows, columns);
    }

    /** The complex matrix of some columns, each with a pair of doubles for an element. */
    public static Matrix complex(int rows, double[][] columns) {
        return complex(rows, columns.length).setColumns(columns);
    }

    /** A complex matrix with a real diagonal, and zeros elsewhere. */
    public static Matrix diagonal(double[] values) {
        return identity(values.length).scaleColumns(values);
    }

    /** The complex one. */
    public static Matrix identity(int size) {
        return complex(size, size).addToDiagonal(1);
    }

    public Field field() {
        return field;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public Matrix stored() {
        return this;
    }

    /** The conjugate transpose, as a factor of a product. */
    public Factor adjoint() {
        return new Adjoint(this);
    }

    @Override
    public Matrix copy() {
        return zeros(field, rows, columns).assign(this);
    }

    public double real(int row, int column) {
        return memory.buffer().get(checkedIndexOf(row, column));
    }

    public double imaginary(int row, int column) {
        return field == Field.REAL ? 0 : memory.buffer().get(checkedIndexOf(row, column) + 1);
    }

    public double abs(int row, int column) {
        double real = real(row, column);
        double imaginary = imaginary(row, column);
        return Math.sqrt(real * real + imaginary * imaginary);
    }

    /** Adds to one element of a complex matrix. */
    public void add(int row, int column, double real, double imaginary) {
        requireLike(Field.COMPLEX, rows, columns);
        int index = checkedIndexOf(row, column);
        DoubleBuffer buffer = memory.buffer();
        buffer.put(index, buffer.get(index) + real).put(index + 1, buffer.get(index + 1) + imaginary);
    }

    /** Adds a complex number times another matrix to this complex one, and returns it. */
    public Matrix add(double real, double imaginary, Matrix other) {
        requireLike(Field.COMPLEX, other.rows, other.columns);
        other.requireLike(field, rows, columns);
        Blas.addScaled(real, imaginary, other, this);
        return this;
    }

    /** This complex matrix times a number, as a new one. */
    public Matrix times(double real, double imaginary) {
        return complex(rows, columns).add(real, imaginary, this);
    }

    /** The real part of the trace of this†·other. */
    public double dot(Matrix other) {
        other.requireLike(field, rows, columns);
        return Blas.dot(this, other);
    }

    /** A new matrix of some of the columns. */
    public Matrix selectColumns(IntStream wanted) {
        int[] numbers = wanted.toArray();
        Matrix selected = zeros(field, rows, numbers.length);
        for (int j = 0; j < numbers.length; j++) {
            selected.columnBlock(j, 1).assign(columnBlock(numbers[j], 1));
        }
        return selected;
    }

    /** A new matrix with the columns of another after this one's. */
    public Matrix beside(Matrix other) {
        Matrix both = zeros(field, rows, columns + other.columns);
        both.columnBlock(0, columns).assign(this);
        both.columnBlock(columns, other.columns).assign(other);
        return both;
    }

    /** A block that shares this matrix's elements. */
    public Matrix block(int firstRow, int firstColumn, int rowCount, int columnCount) {
        Objects.checkFromIndexSize(firstRow, rowCount, rows);
        Objects.checkFromIndexSize(firstColumn, columnCount, columns);
        return new Matrix(memory, field, indexOf(firstRow, firstColumn), rowCount, columnCount, stride);
    }

    /** Some whole rows, sharing this matrix's elements. */
    public Matrix rowBlock(int first, int count) {
        return block(first, 0, count, columns);
    }

    /** Some whole columns, sharing this matrix's elements. */
    public Matrix columnBlock(int first, int count) {
        return block(0, first, rows, count);
    }

    /** A copy of a column, with {@link Field#width} doubles for each element. */
    public double[] column(int column) {
        double[] values = new double[rows * field.width()];
        readColumn(column, values);
        return values;
    }

    /** Copies a column to the start of {@code values}. */
    public void readColumn(int column, double[] values) {
        memory.buffer().get(indexOf(0, Objects.checkIndex(column, columns)), values, 0, rows * field.width());
    }

    /** Overwrites a column with the start of {@code values}. */
    public void setColumn(int column, double[] values) {
        memory.buffer().put(indexOf(0, Objects.checkIndex(column, columns)), values, 0, rows * field.width());
    }

    /** Overwrites all columns, and returns this matrix. */
    public Matrix setColumns(double[][] values) {
        for (int column = 0; column < columns; column++) {
            setColumn(column, values[column]);
        }
        return this;
    }

    /** Overwrites this matrix with another of the same shape, and returns it. */
    public Matrix assign(Matrix source) {
        source.requireLike(field, rows, columns);
        for (int column = 0; column < columns && rows > 0; column++) {
            memory.buffer()
                    .put(indexOf(0, column), source.memory.buffer(), source.indexOf(0, column), rows * field.width());
        }
        return this;
    }

    /** Multiplies each column by its factor, and returns this matrix. */
    public Matrix scaleColumns(double[] factors) {
        double[] values = new double[rows * field.width()];
        for (int column = 0; column < columns; column++) {
            readColumn(column, values);
            for (int i = 0; i < values.length; i++) {
                values[i] *= factors[column];
            }
            setColumn(column, values);
        }
        return this;
    }

    /** Adds a number to each element of the diagonal, and returns this matrix. */
    public Matrix addToDiagonal(double number) {
        for (int i = 0; i < Math.min(rows, columns); i++) {
            memory.buffer().put(indexOf(i, i), memory.buffer().get(indexOf(i, i)) + number);
        }
        return this;
    }

    /** Adds a·b, and returns this matrix. */
    public Matrix addProduct(Factor a, Factor b) {
        Blas.multiplyAdd(1, a, b, this);
        return this;
    }

    /** Subtracts a·b, and returns this matrix. */
    public Matrix subtractProduct(Factor a, Factor b) {
        Blas.multiplyAdd(-1, a, b, this);
        return this;
    }

    /** Adds a†·b to the lower triangle, in about half the time of the whole. The upper one becomes undefined. */
    public Matrix addLowerProduct(Matrix a, Matrix b) {
        for (int first = 0; first < columns; first += PANEL_COLUMNS) {
            int count = Math.min(PANEL_COLUMNS, columns - first);
            block(first, first, rows - first, count)
                    .addProduct(a.columnBlock(first, rows - first).adjoint(), b.columnBlock(first, count));
        }
        return this;
    }

    /** Adds a·h for a Hermitian h of which only the lower triangle is set, and returns this matrix. */
    public Matrix addProductWithHermitian(Matrix a, Matrix h) {
        Blas.multiplyAddHermitian(a, h, this);
        return this;
    }

    DoublePointer pointer() {
        return pointerToColumn(0);
    }

    DoublePointer pointerToColumn(int column) {
        return memory.pointerTo(indexOf(0, column));
    }

    int stride() {
        return stride;
    }

    private void requireLike(Field wantedField, int wantedRows, int wantedColumns) {
        if (field != wantedField || rows != wantedRows || columns != wantedColumns) {
            throw new IllegalArgumentException(
                    this + " is not " + wantedField + " " + wantedRows + " x " + wantedColumns);
        }
    }

    private int checkedIndexOf(int row, int column) {
        return indexOf(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
    }

    private int indexOf(int row, int column) {
        return offset + field.width() * (column * stride + row);
    }

    @Override
    public String toString() {
        return field + " " + rows + " x " + columns;
    }
}
