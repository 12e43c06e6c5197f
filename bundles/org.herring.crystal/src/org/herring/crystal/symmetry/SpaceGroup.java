package org.herring.crystal.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/** A group of symmetry operations of a crystal, but for the translations of its lattice. The identity is first. */
public record SpaceGroup(List<SymmetryOperation> operations) {
    /** By how much an exact operation may miss. */
    public static final double ROUNDING_BOHR = 1e-8;

    public SpaceGroup {
        operations = List.copyOf(operations);
    }

    /** The exact operations of a crystal. One with rounded coordinates must go through {@link Idealiser} first. */
    public static SpaceGroup of(Crystal crystal) {
        return new SpaceGroup(new OperationSearch(crystal, ROUNDING_BOHR).operations());
    }

    /** The identity alone. */
    public static SpaceGroup trivial(Crystal crystal) {
        List<Integer> atoms = IntStream.range(0, crystal.atoms().size()).boxed().toList();
        return new SpaceGroup(List.of(new SymmetryOperation(Matrix3.IDENTITY, Vector3.ZERO, atoms)));
    }

    /** The number of operations; in a supercell each rotation comes once for each primitive cell. */
    public int order() {
        return operations.size();
    }

    /** The subgroup whose rotations pass a test. */
    public SpaceGroup where(Predicate<Matrix3> test) {
        return new SpaceGroup(operations.stream()
                .filter(operation -> test.test(operation.rotation()))
                .toList());
    }

    /** How many primitive cells the crystal's cell holds. */
    public int primitiveCells() {
        return where(Matrix3.IDENTITY::isCloseTo).order();
    }

    /** An inversion through some centre, if the group has one. */
    public Optional<SymmetryOperation> inversion() {
        return operations.stream().filter(SymmetryOperation::isInversion).findFirst();
    }

    /** The distinct rotations that keep the bands: the crystal's own, and those times k → -k from time reversal. */
    public List<Matrix3> laueGroup() {
        List<Matrix3> rotations = new ArrayList<>();
        for (SymmetryOperation operation : operations) {
            if (rotations.stream().noneMatch(operation.rotation()::isCloseTo)) {
                rotations.add(operation.rotation());
                rotations.add(operation.rotation().times(-1));
            }
        }
        return List.copyOf(rotations);
    }
}
