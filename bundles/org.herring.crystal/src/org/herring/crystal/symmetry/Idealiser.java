package org.herring.crystal.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Holohedry;

/** Makes exact the symmetry that a crystal has but for rounded coordinates, such as 0.3333 for a third. */
public final class Idealiser {
    /** The factor by which a tolerance shrinks when what it lets through is no group. */
    static final double TIGHTENING = 0.7;

    private Idealiser() {}

    /** The nearest exactly symmetric crystal, in the same cell but for a strain within the crystal's tolerance. */
    public static Crystal idealise(Crystal crystal) {
        for (double tolerance = crystal.toleranceBohr();
                tolerance > SpaceGroup.ROUNDING_BOHR;
                tolerance *= TIGHTENING) {
            List<SymmetryOperation> operations = new OperationSearch(crystal, tolerance).operations();
            Crystal ideal = crystal.withCell(
                    Holohedry.averaged(
                            crystal.lattice(),
                            operations.stream().map(SymmetryOperation::rotation).toList()),
                    averageAtoms(crystal, operations));
            if (SpaceGroup.of(ideal).order() >= operations.size()) {
                return ideal;
            }
        }
        return crystal;
    }

    /** The largest distance, in bohr, by which an atom or a lattice vector differs between two such crystals. */
    public static double largestChange(Crystal original, Crystal ideal) {
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            Vector3 change =
                    ideal.lattice().vector(axis).minus(original.lattice().vector(axis));
            largest = Math.max(largest, change.length());
        }
        for (int atom = 0; atom < original.atoms().size(); atom++) {
            largest = Math.max(
                    largest, ideal.position(atom).minus(original.position(atom)).length());
        }
        return largest;
    }

    private static List<Atom> averageAtoms(Crystal crystal, List<SymmetryOperation> operations) {
        int count = crystal.atoms().size();
        Lattice reduced = crystal.lattice().reduced();
        Vector3[] shifts = new Vector3[count];
        Arrays.fill(shifts, Vector3.ZERO);
        for (SymmetryOperation operation : operations) {
            Vector3[] misses = new Vector3[count];
            Arrays.setAll(
                    misses,
                    atom -> reduced.wrapped(
                            operation.apply(crystal.position(atom)).minus(crystal.position(operation.image(atom)))));
            // Without their mean, the translations are those that keep the centre of mass, and form a group.
            Vector3 mean =
                    Arrays.stream(misses).reduce(Vector3.ZERO, Vector3::plus).times(1.0 / count);
            for (int atom = 0; atom < count; atom++) {
                int image = operation.image(atom);
                shifts[image] = shifts[image].plus(misses[atom].minus(mean).times(1.0 / operations.size()));
            }
        }
        return IntStream.range(0, count)
                .mapToObj(atom -> crystal.atoms()
                        .get(atom)
                        .at(crystal.atoms()
                                .get(atom)
                                .fractional()
                                .plus(crystal.lattice().fractional(shifts[atom]))))
                .toList();
    }
}
