package org.herring.crystal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/**
 * A right-handed cell along the axes of a group of rotations. The main axis is c, or b in a monoclinic cell; the other
 * vectors are as short as can be, and a rhombohedral lattice has the obverse hexagonal cell.
 */
public record ConventionalCell(Family family, Centring centring, Lattice cell) {
    /** The crystal families, with the numbers of their space groups. */
    public enum Family {
        TRICLINIC(2),
        MONOCLINIC(15),
        ORTHORHOMBIC(74),
        TETRAGONAL(142),
        HEXAGONAL(194),
        CUBIC(230);

        private final int lastGroup;

        Family(int lastGroup) {
            this.lastGroup = lastGroup;
        }

        public static Family of(int spaceGroup) {
            return Arrays.stream(values())
                    .filter(family -> spaceGroup <= family.lastGroup)
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The cell of a lattice under a group of Cartesian rotations that keep it. */
    public static ConventionalCell of(Lattice anyBasis, List<Matrix3> rotations) {
        Lattice lattice = anyBasis.reduced();
        List<Matrix3> proper = rotations.stream()
                .map(rotation -> Cells.inFractions(rotation.times(Math.signum(rotation.determinant())), lattice))
                .distinct()
                .toList();
        List<Matrix3> twofold = withTrace(-1, proper);
        List<Matrix3> threefold = withTrace(0, proper);
        List<Matrix3> fourfold = withTrace(1, proper);
        if (threefold.size() == 8) {
            return of(Family.CUBIC, lattice, axes(lattice, fourfold.isEmpty() ? twofold : fourfold));
        }
        if (!threefold.isEmpty()) {
            return of(Family.HEXAGONAL, lattice, about(lattice, threefold.getFirst()));
        }
        if (!fourfold.isEmpty()) {
            return of(Family.TETRAGONAL, lattice, about(lattice, fourfold.getFirst()));
        }
        if (twofold.size() == 1) {
            List<Vector3> plane = plane(lattice, twofold.getFirst());
            return of(
                    Family.MONOCLINIC, lattice, List.of(plane.get(0), axis(lattice, twofold.getFirst()), plane.get(1)));
        }
        return twofold.isEmpty()
                ? of(Family.TRICLINIC, lattice, lattice.vectors())
                : of(Family.ORTHORHOMBIC, lattice, axes(lattice, twofold));
    }

    private static ConventionalCell of(Family family, Lattice lattice, List<Vector3> edges) {
        Vector3 a = edges.get(0);
        Vector3 b = edges.get(1);
        Vector3 c = edges.get(2).times(Math.signum(a.cross(b).dot(edges.get(2))));
        Lattice cell = new Lattice(a, b, c);
        return Centring.of(cell, lattice)
                .map(centring -> new ConventionalCell(family, centring, cell))
                .orElseGet(() -> new ConventionalCell(family, Centring.R, new Lattice(a.times(-1), b.times(-1), c)));
    }

    private static List<Matrix3> withTrace(int trace, List<Matrix3> rotations) {
        return rotations.stream().filter(rotation -> rotation.trace() == trace).toList();
    }

    /** The distinct axes of some rotations, shortest first. */
    private static List<Vector3> axes(Lattice lattice, List<Matrix3> rotations) {
        List<Vector3> axes = new ArrayList<>();
        for (Matrix3 rotation : rotations) {
            Vector3 axis = axis(lattice, rotation);
            if (axes.stream().allMatch(known -> Math.abs(known.dot(axis)) < 0.5 * known.length() * axis.length())) {
                axes.add(axis);
            }
        }
        axes.sort(Comparator.comparingDouble(Vector3::length));
        return axes;
    }

    private static List<Vector3> about(Lattice lattice, Matrix3 rotation) {
        Vector3 a = plane(lattice, rotation).getFirst();
        return List.of(a, lattice.cartesian(rotation.times(lattice.fractional(a).rounded())), axis(lattice, rotation));
    }

    private static Vector3 axis(Lattice lattice, Matrix3 rotation) {
        return kernel(lattice, rotation.plus(Matrix3.IDENTITY.times(-1))).getFirst();
    }

    /** The two shortest vectors across the axis, which the sum of the rotation's powers takes to zero. */
    private static List<Vector3> plane(Lattice lattice, Matrix3 rotation) {
        Matrix3 sum = Matrix3.IDENTITY;
        for (Matrix3 power = rotation; !power.isCloseTo(Matrix3.IDENTITY); power = power.times(rotation)) {
            sum = sum.plus(power);
        }
        List<Vector3> basis = kernel(lattice, sum);
        Vector3 normal = basis.get(0).cross(basis.get(1));
        double longer = basis.get(0).length() + basis.get(1).length();
        return new Lattice(basis.get(0), basis.get(1), normal.times(longer / normal.length()))
                .reduced()
                .vectors()
                .subList(0, 2);
    }

    /** A basis of the lattice vectors that a matrix of whole numbers takes to zero. */
    private static List<Vector3> kernel(Lattice lattice, Matrix3 map) {
        double[][] rows = map.transposed().toRows();
        for (int i = 0; i < 3; i++) {
            rows[i] = Arrays.copyOf(rows[i], 6);
            rows[i][3 + i] = 1;
        }
        int rank = Echelon.reduce(rows);
        return Arrays.stream(rows, rank, 3)
                .map(row -> lattice.cartesian(new Vector3(row[3], row[4], row[5])))
                .toList();
    }
}
