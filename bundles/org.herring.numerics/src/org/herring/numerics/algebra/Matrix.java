package org.herring.numerics.algebra;

import java.util.Objects;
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
        return new Matrix(NativeMemory.collected((long) field.width() * rows * columns), field, rows, columns);
    }

    /** The product a·b as a new matrix. */
    public static Matrix product(Factor a, Factor b) {
        return zeros(a.stored().field, a.rows(), b.columns()).addProduct(a, b);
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
        if (source.rows != rows || source.columns != columns || source.field != field) {
            throw new IllegalArgumentException("Cannot assign " + source + " to " + this);
        }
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
        return memory.pointerTo(offset);
    }

    int stride() {
        return stride;
    }

    private int indexOf(int row, int column) {
        return offset + field.width() * (column * stride + row);
    }

    @Override
    public String toString() {
        return field + " " + rows + " x " + columns;
    }
}
