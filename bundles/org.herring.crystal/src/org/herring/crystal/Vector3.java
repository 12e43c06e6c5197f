package org.herring.crystal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Three real numbers: Cartesian components or fractions of a basis, as the place of use says. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The vector of length 1 in this direction. */
    public Vector3 unit() {
        return times(1 / length());
    }

    /** The function applied to each component. */
    public Vector3 map(DoubleUnaryOperator function) {
        return new Vector3(function.applyAsDouble(x), function.applyAsDouble(y), function.applyAsDouble(z));
    }

    /** The nearest whole numbers, with no negative zero. */
    public Vector3 rounded() {
        return new Vector3(Math.rint(x) + 0.0, Math.rint(y) + 0.0, Math.rint(z) + 0.0);
    }

    /** Whether all three components are whole numbers, but for rounding errors. */
    public boolean isWhole() {
        return minus(rounded()).length() < 1e-6;
    }

    /** The point at the given fraction of the way to another. */
    public Vector3 towards(Vector3 other, double fraction) {
        return times(1 - fraction).plus(other.times(fraction));
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }

    public List<Double> toList() {
        return List.of(x, y, z);
    }

    /** The components to four decimals, as a user would write them: (0.5, 0, 0.25). */
    public String text() {
        return "(" + Decimals.upTo(4, x) + ", " + Decimals.upTo(4, y) + ", " + Decimals.upTo(4, z) + ")";
    }
}
