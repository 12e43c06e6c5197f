package org.herring.crystal;

import java.util.List;

/** A 3 × 3 matrix, given by its rows. */
public record Matrix3(Vector3 row1, Vector3 row2, Vector3 row3) {
    public static final Matrix3 IDENTITY =
            new Matrix3(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

    /** The matrix that takes the three unit vectors to these. */
    public static Matrix3 ofColumns(Vector3 column1, Vector3 column2, Vector3 column3) {
        return new Matrix3(column1, column2, column3).transposed();
    }

    public Vector3 times(Vector3 vector) {
        return new Vector3(row1.dot(vector), row2.dot(vector), row3.dot(vector));
    }

    /** The map that does the other first, and then this one. */
    public Matrix3 times(Matrix3 other) {
        Matrix3 columns = other.transposed();
        return new Matrix3(columns.times(row1), columns.times(row2), columns.times(row3));
    }

    public Matrix3 times(double factor) {
        return new Matrix3(row1.times(factor), row2.times(factor), row3.times(factor));
    }

    public Matrix3 plus(Matrix3 other) {
        return new Matrix3(row1.plus(other.row1), row2.plus(other.row2), row3.plus(other.row3));
    }

    public Matrix3 transposed() {
        return new Matrix3(
                new Vector3(row1.x(), row2.x(), row3.x()),
                new Vector3(row1.y(), row2.y(), row3.y()),
                new Vector3(row1.z(), row2.z(), row3.z()));
    }

    public double trace() {
        return row1.x() + row2.y() + row3.z();
    }

    public double determinant() {
        return row1.dot(row2.cross(row3));
    }

    /** The inverse, which is not finite if the determinant is zero. */
    public Matrix3 inverse() {
        return ofColumns(row2.cross(row3), row3.cross(row1), row1.cross(row2)).times(1 / determinant());
    }

    /** Whether two rotations are the same, but for rounding errors. */
    public boolean isCloseTo(Matrix3 other) {
        return row1.minus(other.row1).length()
                        + row2.minus(other.row2).length()
                        + row3.minus(other.row3).length()
                < 1e-5;
    }

    /** A new array, indexed by row and then by column. */
    public double[][] toRows() {
        return new double[][] {row1.toArray(), row2.toArray(), row3.toArray()};
    }

    /** The three rows. */
    public List<Vector3> rows() {
        return List.of(row1, row2, row3);
    }
}
