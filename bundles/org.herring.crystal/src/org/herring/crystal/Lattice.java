package org.herring.crystal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A lattice with a choice of its three basis vectors: in bohr, or in 1/bohr for a reciprocal one. */
public final class Lattice {
    private final List<Vector3> vectors;
    private final Matrix3 toCartesian;
    private final Matrix3 toFractional;
    private volatile Lattice reduced;

    /**
     * A lattice of either handedness.
     *
     * @throws IllegalArgumentException if the vectors lie in a plane
     */
    public Lattice(Vector3 a1, Vector3 a2, Vector3 a3) {
        if (!(Math.abs(a1.dot(a2.cross(a3))) > 0)) {
            throw new IllegalArgumentException("The vectors " + a1.text() + a2.text() + a3.text() + " lie in a plane");
        }
        vectors = List.of(a1, a2, a3);
        toCartesian = Matrix3.ofColumns(a1, a2, a3);
        toFractional = toCartesian.inverse();
    }

    /** Whether three vectors are finite and lie well out of one plane. */
    public static boolean spansVolume(Vector3 a1, Vector3 a2, Vector3 a3) {
        double volume = Math.abs(a1.dot(a2.cross(a3)));
        return Double.isFinite(volume) && volume > 1e-6 * a1.length() * a2.length() * a3.length();
    }

    /** The three basis vectors. */
    public List<Vector3> vectors() {
        return vectors;
    }

    /** A basis vector, counted from 0. */
    public Vector3 vector(int axis) {
        return vectors.get(axis);
    }

    /** The volume of the cell, which is positive for either handedness. */
    public double volume() {
        return Math.abs(toCartesian.determinant());
    }

    /** The vector with these fractions of the basis. */
    public Vector3 cartesian(Vector3 fractions) {
        return toCartesian.times(fractions);
    }

    /** The fractions of the basis that make a vector. */
    public Vector3 fractional(Vector3 cartesian) {
        return toFractional.times(cartesian);
    }

    /** The lattice with bᵢ·aⱼ = 2π δᵢⱼ. */
    public Lattice reciprocal() {
        Matrix3 rows = toFractional.times(2 * Math.PI);
        return new Lattice(rows.row1(), rows.row2(), rows.row3());
    }

    /** This lattice after a rotation or a strain. */
    public Lattice transformed(Matrix3 map) {
        return new Lattice(map.times(vector(0)), map.times(vector(1)), map.times(vector(2)));
    }

    /**
     * The same lattice with the shortest possible basis, shortest vector first: the greedy reduction of Nguyen and
     * Stehlé, ACM Trans. Algorithms 5, 46 (2009), which in three dimensions gives Minkowski's.
     */
    public Lattice reduced() {
        if (reduced == null) {
            reduced = reduce();
        }
        return reduced;
    }

    private Lattice reduce() {
        Vector3[] basis = vectors.toArray(Vector3[]::new);
        while (true) {
            Arrays.sort(basis, Comparator.comparingDouble(Vector3::length));
            Vector3 second = basis[1].minus(basis[0].times(Math.rint(basis[1].dot(basis[0]) / basis[0].dot(basis[0]))));
            if (isShorter(second, basis[1])) {
                basis[1] = second;
                continue;
            }
            Vector3 third = shortestModuloPlane(basis[2], basis[0], basis[1]);
            if (!isShorter(third, basis[2])) {
                return new Lattice(basis[0], basis[1], basis[2]);
            }
            basis[2] = third;
        }
    }

    /** The length of the shortest vector of the lattice. */
    public double shortestPeriod() {
        return reduced().vector(0).length();
    }

    /** The Cartesian lattice points within a radius of a centre. It is quick only in a reduced basis. */
    public List<Vector3> pointsWithin(Vector3 centre, double radius) {
        Vector3 middle = fractional(centre);
        Vector3 reach = new Vector3(
                        toFractional.row1().length(),
                        toFractional.row2().length(),
                        toFractional.row3().length())
                .times(radius);
        Vector3 low = middle.minus(reach).map(Math::ceil);
        Vector3 high = middle.plus(reach);
        List<Vector3> points = new ArrayList<>();
        for (long i = (long) low.x(); i <= high.x(); i++) {
            for (long j = (long) low.y(); j <= high.y(); j++) {
                for (long k = (long) low.z(); k <= high.z(); k++) {
                    Vector3 point = cartesian(new Vector3(i, j, k));
                    if (point.minus(centre).length() <= radius) {
                        points.add(point);
                    }
                }
            }
        }
        return points;
    }

    /** A Cartesian vector moved into the cell about the origin. One that is nearly a lattice vector ends near 0. */
    public Vector3 wrapped(Vector3 cartesian) {
        return cartesian.minus(cartesian(fractional(cartesian).rounded()));
    }

    /** The shortest of all vectors that differ from this one by a lattice vector. The basis must be reduced. */
    public Vector3 shortestImage(Vector3 cartesian) {
        Vector3 start = wrapped(cartesian);
        Vector3 shortest = start;
        for (int i = 0; i < 27; i++) {
            Vector3 image = start.plus(cartesian(new Vector3(i / 9 - 1, i / 3 % 3 - 1, i % 3 - 1)));
            if (isShorter(image, shortest)) {
                shortest = image;
            }
        }
        return shortest;
    }

    private static Vector3 shortestModuloPlane(Vector3 vector, Vector3 a, Vector3 b) {
        Vector3 inPlane =
                Matrix3.ofColumns(a, b, a.cross(b)).inverse().times(vector).rounded();
        Vector3 shortest = vector;
        for (int i = 0; i < 9; i++) {
            Vector3 image = vector.minus(a.times(inPlane.x() + i / 3 - 1)).minus(b.times(inPlane.y() + i % 3 - 1));
            if (isShorter(image, shortest)) {
                shortest = image;
            }
        }
        return shortest;
    }

    private static boolean isShorter(Vector3 a, Vector3 b) {
        return a.dot(a) < (1 - 1e-10) * b.dot(b);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Lattice lattice && vectors.equals(lattice.vectors);
    }

    @Override
    public int hashCode() {
        return vectors.hashCode();
    }

    @Override
    public String toString() {
        return "Lattice" + vectors;
    }
}
