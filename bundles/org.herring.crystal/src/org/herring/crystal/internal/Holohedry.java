package org.herring.crystal.internal;

import java.util.ArrayList;
import java.util.List;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;

/** The rotations of a lattice, as Cartesian maps that take it exactly onto itself and nearly keep lengths. */
public final class Holohedry {
    private Holohedry() {}

    /** Those that change no vector of the reduced basis by more than a distance. They need not form a group. */
    public static List<Matrix3> within(Lattice anyBasis, double toleranceBohr) {
        Lattice lattice = anyBasis.reduced();
        Matrix3 fromBasis = Cells.matrix(lattice).inverse();
        List<Vector3> seconds = asLongAs(lattice, 1, toleranceBohr);
        List<Vector3> thirds = asLongAs(lattice, 2, toleranceBohr);
        List<Matrix3> rotations = new ArrayList<>();
        for (Vector3 a : asLongAs(lattice, 0, toleranceBohr)) {
            for (Vector3 b : seconds) {
                if (bend(a, b, lattice.vector(0), lattice.vector(1)) < toleranceBohr) {
                    for (Vector3 c : thirds) {
                        if (bend(a, c, lattice.vector(0), lattice.vector(2)) < toleranceBohr
                                && bend(b, c, lattice.vector(1), lattice.vector(2)) < toleranceBohr) {
                            rotations.add(Matrix3.ofColumns(a, b, c).times(fromBasis));
                        }
                    }
                }
            }
        }
        return rotations;
    }

    /** The group of a lattice, at the default tolerance or at the largest one below it that gives a group. */
    public static List<Matrix3> of(Lattice lattice) {
        for (double tolerance = Crystal.DEFAULT_TOLERANCE_BOHR; ; tolerance /= 2) {
            List<Matrix3> rotations = within(lattice, tolerance);
            if (rotations.size() <= 2
                    || within(averaged(lattice, rotations), SpaceGroup.ROUNDING_BOHR)
                                    .size()
                            == rotations.size()) {
                return rotations;
            }
        }
    }

    /** The lattice strained by the square root of the mean SᵀS, which makes every S of a group orthogonal. */
    public static Lattice averaged(Lattice lattice, List<Matrix3> rotations) {
        Matrix3 metric = rotations.stream()
                .map(rotation -> rotation.transposed().times(rotation))
                .reduce(Matrix3::plus)
                .orElseThrow()
                .times(1.0 / rotations.size());
        Matrix3 root = Matrix3.IDENTITY;
        for (int newtonStep = 0; newtonStep < 5; newtonStep++) {
            root = root.plus(root.inverse().times(metric)).times(0.5);
        }
        return lattice.transformed(root);
    }

    /** In Minkowski's basis, the image of a basis vector has no component beyond 1. */
    private static List<Vector3> asLongAs(Lattice reduced, int axis, double toleranceBohr) {
        List<Vector3> vectors = new ArrayList<>();
        for (int i = 0; i < 27; i++) {
            Vector3 vector = reduced.cartesian(new Vector3(i / 9 - 1, i / 3 % 3 - 1, i % 3 - 1));
            if (Math.abs(vector.length() - reduced.vector(axis).length()) < toleranceBohr) {
                vectors.add(vector);
            }
        }
        return vectors;
    }

    /** How far the end of the shorter of two vectors must move to give them the angle of two others. */
    private static double bend(Vector3 u, Vector3 v, Vector3 shorter, Vector3 longer) {
        return Math.abs(angle(u, v) - angle(shorter, longer)) * shorter.length();
    }

    private static double angle(Vector3 u, Vector3 v) {
        return Math.atan2(u.cross(v).length(), u.dot(v));
    }
}
