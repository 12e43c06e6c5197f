package org.herring.analysis.symmetry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SymmetryOperation;

/** Takes the phases of translations out of a representation, so that it can be named as one of a point group. */
final class PointCharacters {
    private final LittleGroup group;

    PointCharacters(LittleGroup group) {
        this.group = group;
    }

    /**
     * For each operation, the factor that does so. Inside the zone it is exp(ik·t). On its surface the operations are
     * taken about the first atom or, failing that, the nearest point half way to a neighbour that they all keep; at
     * some points of a non-symmorphic crystal there is none.
     */
    Optional<List<Complex>> factors(Vector3 equivalentK) {
        List<SymmetryOperation> operations = group.operations();
        if (operations.stream()
                .allMatch(each ->
                        each.rotation().times(equivalentK).minus(equivalentK).length() < 1e-6)) {
            return Optional.of(operations.stream()
                    .map(each -> LittleGroup.phase(equivalentK.dot(each.translation())))
                    .toList());
        }
        Crystal crystal = group.crystal();
        Lattice lattice = crystal.lattice().reduced();
        Vector3 first = crystal.position(0);
        return IntStream.range(0, crystal.atoms().size())
                .mapToObj(atom -> crystal.position(atom).minus(first))
                .flatMap(offset -> lattice
                        .pointsWithin(offset.times(-1), 2 * lattice.vector(2).length())
                        .stream()
                        .map(offset::plus))
                .sorted(Comparator.comparingDouble(Vector3::length))
                .map(bond -> first.plus(bond.times(0.5)))
                .filter(centre -> operations.stream()
                        .allMatch(each -> lattice.fractional(each.apply(centre).minus(centre))
                                .isWhole()))
                .findFirst()
                .map(centre -> operations.stream()
                        .map(each -> LittleGroup.phase(
                                group.k().dot(each.apply(centre).minus(centre))))
                        .toList());
    }

    /** The character of a twofold rotation or a mirror, taken with the translation that leaves it no screw or glide. */
    double ofPure(Representation representation, int operation) {
        SymmetryOperation own = group.operations().get(operation);
        Lattice lattice = group.crystal().lattice().reduced();
        return lattice
                .pointsWithin(own.translation().times(-1), 2 * lattice.vector(2).length())
                .stream()
                .filter(shift ->
                        own.apply(own.translation().plus(shift)).plus(shift).length() < 1e-6)
                .findFirst()
                .map(shift -> representation
                        .character(operation)
                        .multiply(LittleGroup.phase(-group.k().dot(shift)))
                        .getReal())
                .orElse(0.0);
    }
}
