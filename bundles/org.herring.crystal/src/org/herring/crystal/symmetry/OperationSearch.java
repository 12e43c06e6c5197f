package org.herring.crystal.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/** Finds the operations that map a crystal onto itself to within a distance. */
final class OperationSearch {
    private final Crystal crystal;
    private final Lattice lattice;
    private final List<Vector3> positions;
    private final double toleranceBohr;

    /** The atoms of the rarest element; an operation must take the first of them to one of them. */
    private final List<Integer> anchors;

    OperationSearch(Crystal crystal, double toleranceBohr) {
        this.crystal = crystal;
        this.toleranceBohr = toleranceBohr;
        lattice = crystal.lattice().reduced();
        positions = IntStream.range(0, crystal.atoms().size())
                .mapToObj(crystal::position)
                .toList();
        anchors = crystal.atoms().stream()
                .map(atom -> atom.at(Vector3.ZERO))
                .distinct()
                .map(kind -> IntStream.range(0, positions.size())
                        .filter(atom -> crystal.atoms().get(atom).isLike(kind))
                        .boxed()
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** All operations but for lattice translations, the identity first. */
    List<SymmetryOperation> operations() {
        List<SymmetryOperation> shifts = anchors.stream()
                .flatMap(target -> operation(Matrix3.IDENTITY, target).stream())
                .toList();
        List<SymmetryOperation> operations = new ArrayList<>(shifts);
        for (Matrix3 rotation : latticeRotations()) {
            if (!rotation.isCloseTo(Matrix3.IDENTITY)) {
                anchors.stream()
                        .flatMap(target -> operation(rotation, target).stream())
                        .findFirst()
                        .ifPresent(found -> shifts.forEach(shift -> operations.add(shift.after(found))));
            }
        }
        return operations;
    }

    /** The linear maps of the lattice onto itself that keep lengths. */
    List<Matrix3> latticeRotations() {
        Matrix3 fromBasis = Matrix3.ofColumns(lattice.vector(0), lattice.vector(1), lattice.vector(2))
                .inverse();
        List<Vector3> seconds = vectorsAsLongAs(1);
        List<Vector3> thirds = vectorsAsLongAs(2);
        List<Matrix3> rotations = new ArrayList<>();
        for (Vector3 first : vectorsAsLongAs(0)) {
            for (Vector3 second : seconds) {
                if (keepsAngle(first, second, 0, 1)) {
                    for (Vector3 third : thirds) {
                        if (keepsAngle(first, third, 0, 2) && keepsAngle(second, third, 1, 2)) {
                            rotations.add(
                                    Matrix3.ofColumns(first, second, third).times(fromBasis));
                        }
                    }
                }
            }
        }
        return rotations;
    }

    private List<Vector3> vectorsAsLongAs(int axis) {
        double length = lattice.vector(axis).length();
        return lattice.pointsWithin(Vector3.ZERO, length + toleranceBohr).stream()
                .filter(vector -> vector.length() > length - toleranceBohr)
                .toList();
    }

    private boolean keepsAngle(Vector3 u, Vector3 v, int axisOfU, int axisOfV) {
        Vector3 a = lattice.vector(axisOfU);
        Vector3 b = lattice.vector(axisOfV);
        return Math.abs(u.dot(v) - a.dot(b)) < toleranceBohr * (a.length() + b.length());
    }

    private Optional<SymmetryOperation> operation(Matrix3 rotation, int anchorTarget) {
        Vector3 translation = positions.get(anchorTarget).minus(rotation.times(positions.get(anchors.getFirst())));
        List<Integer> images = new ArrayList<>();
        for (int atom = 0; atom < positions.size(); atom++) {
            int image = atomLike(atom, rotation.times(positions.get(atom)).plus(translation));
            if (image < 0) {
                return Optional.empty();
            }
            images.add(image);
        }
        return Optional.of(new SymmetryOperation(rotation, translation, images));
    }

    private int atomLike(int atom, Vector3 position) {
        for (int other = 0; other < positions.size(); other++) {
            if (crystal.atoms().get(other).isLike(crystal.atoms().get(atom))
                    && lattice.wrapped(position.minus(positions.get(other))).length() < toleranceBohr) {
                return other;
            }
        }
        return -1;
    }
}
