package org.herring.crystal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Echelon;
import org.herring.crystal.internal.StandardCell;

/** Finds the smallest cell of a crystal. Atoms with different moments are different, so a magnetic cell is kept. */
public final class PrimitiveCell {
    private PrimitiveCell() {}

    /**
     * The crystal itself if its cell is primitive. Else it is the crystal in the standard primitive cell of Setyawan
     * and Curtarolo, with the same origin and Cartesian axes.
     */
    public static Crystal of(Crystal crystal) {
        for (double tolerance = crystal.toleranceBohr();
                tolerance > SpaceGroup.ROUNDING_BOHR;
                tolerance *= Idealiser.TIGHTENING) {
            List<SymmetryOperation> shifts = new OperationSearch(crystal, tolerance).generatingShifts();
            Optional<Crystal> primitive = shifts.isEmpty()
                    ? Optional.of(crystal)
                    : lattice(crystal.lattice(), shifts).flatMap(lattice -> folded(crystal, lattice, shifts));
            if (primitive.isPresent()) {
                return primitive.get();
            }
        }
        return crystal;
    }

    /** In a cell of m primitive ones, every translation is whole multiples of 1/m. */
    private static Optional<Lattice> lattice(Lattice given, List<SymmetryOperation> shifts) {
        int cells = OperationSearch.orbit(0, shifts).size();
        Lattice reduced = given.reduced();
        double[][] rows = Stream.concat(
                        reduced.vectors().stream(), shifts.stream().map(shift -> reduced.wrapped(shift.translation())))
                .map(vector -> reduced.fractional(vector).times(cells).rounded().toArray())
                .toArray(double[][]::new);
        Echelon.reduce(rows);
        List<Vector3> basis = Arrays.stream(rows, 0, 3)
                .map(row -> reduced.cartesian(new Vector3(row[0], row[1], row[2])
                        .map(x -> Math.abs(x) > cells ? x % cells : x)
                        .times(1.0 / cells)))
                .toList();
        return Math.abs(rows[0][0] * rows[1][1] * rows[2][2]) == (double) cells * cells
                ? Optional.of(StandardCell.primitiveAlong(
                        new Lattice(basis.get(0), basis.get(1), basis.get(2)).reduced(), given))
                : Optional.empty();
    }

    /** Each atom is the mean of its copies; a wave of displacements that each step lets through is refused here. */
    private static Optional<Crystal> folded(Crystal crystal, Lattice lattice, List<SymmetryOperation> shifts) {
        long cells = Math.round(crystal.lattice().volume() / lattice.volume());
        Set<Integer> done = new HashSet<>();
        List<Atom> atoms = new ArrayList<>();
        for (int atom = 0; atom < crystal.atoms().size(); atom++) {
            if (!done.contains(atom)) {
                Set<Integer> copies = OperationSearch.orbit(atom, shifts);
                done.addAll(copies);
                Vector3 first = crystal.position(atom);
                List<Vector3> offsets = copies.stream()
                        .map(copy ->
                                lattice.reduced().wrapped(crystal.position(copy).minus(first)))
                        .toList();
                Vector3 mean =
                        offsets.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / cells);
                if (copies.size() != cells
                        || offsets.stream()
                                .anyMatch(offset -> offset.minus(mean).length() > crystal.toleranceBohr())) {
                    return Optional.empty();
                }
                atoms.add(crystal.atoms().get(atom).at(Cells.intoCell(lattice.fractional(first.plus(mean)))));
            }
        }
        return Optional.of(crystal.withCell(lattice, atoms));
    }
}
