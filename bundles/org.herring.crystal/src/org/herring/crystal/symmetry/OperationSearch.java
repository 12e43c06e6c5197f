package org.herring.crystal.symmetry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Holohedry;
import org.herring.crystal.internal.PeriodicIndex;

/** Finds the operations that map a crystal onto itself to within a distance. */
final class OperationSearch {
    private static final double SUSPECT_RADIUS_BOHR = 1;

    private final Crystal crystal;
    private final Lattice lattice;
    private final List<Vector3> positions;
    private final PeriodicIndex index;
    private final double toleranceBohr;

    /** The atoms of the rarest kind; an operation must take the first of them to one of them. */
    private final List<Integer> anchors;

    /** The atom that last found no partner, and where it looked. A defect there fails the next trial at once. */
    private int stray;

    private Vector3 hole = Vector3.ZERO;

    OperationSearch(Crystal crystal, double toleranceBohr) {
        this.crystal = crystal;
        this.toleranceBohr = toleranceBohr;
        lattice = crystal.lattice().reduced();
        positions = IntStream.range(0, crystal.atoms().size())
                .mapToObj(crystal::position)
                .toList();
        index = PeriodicIndex.of(crystal);
        Map<Long, List<Integer>> kinds = new LinkedHashMap<>();
        for (int atom = 0; atom < positions.size(); atom++) {
            long kind = 1000 * Math.round(1e6 * crystal.atoms().get(atom).moment())
                    + crystal.element(atom).atomicNumber();
            kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(atom);
        }
        anchors =
                kinds.values().stream().min(Comparator.comparingInt(List::size)).orElseThrow();
    }

    /** All operations but for lattice translations, the identity first. */
    List<SymmetryOperation> operations() {
        List<SymmetryOperation> shifts = anchors.stream()
                .flatMap(target -> operation(Matrix3.IDENTITY, target).stream())
                .toList();
        List<SymmetryOperation> operations = new ArrayList<>(shifts);
        for (Matrix3 rotation : Holohedry.within(lattice, toleranceBohr)) {
            if (!rotation.isCloseTo(Matrix3.IDENTITY)) {
                for (int target : anchors) {
                    Optional<SymmetryOperation> found = operation(rotation, target);
                    if (found.isPresent()) {
                        shifts.forEach(shift -> operations.add(shift.after(found.get())));
                        break;
                    }
                }
            }
        }
        return operations;
    }

    /** A few pure translations from which all others follow; none in a primitive cell. */
    List<SymmetryOperation> generatingShifts() {
        List<SymmetryOperation> shifts = new ArrayList<>();
        Set<Integer> reached = Set.of(anchors.getFirst());
        for (int target : anchors) {
            Optional<SymmetryOperation> shift =
                    reached.contains(target) ? Optional.empty() : operation(Matrix3.IDENTITY, target);
            if (shift.isPresent()) {
                shifts.add(shift.get());
                reached = orbit(anchors.getFirst(), shifts);
            }
        }
        return shifts;
    }

    /** The atoms to which some operations take one, again and again. */
    static Set<Integer> orbit(int atom, List<SymmetryOperation> generators) {
        Set<Integer> orbit = new LinkedHashSet<>(Set.of(atom));
        Deque<Integer> open = new ArrayDeque<>(orbit);
        while (!open.isEmpty()) {
            int next = open.pop();
            for (SymmetryOperation generator : generators) {
                if (orbit.add(generator.image(next))) {
                    open.add(generator.image(next));
                }
            }
        }
        return orbit;
    }

    /** The translation is fitted to all atoms, so that the outcome does not depend on which is the anchor. */
    private Optional<SymmetryOperation> operation(Matrix3 rotation, int anchorTarget) {
        Vector3 translation = positions.get(anchorTarget).minus(rotation.times(positions.get(anchors.getFirst())));
        if (image(stray, rotation, translation) < 0) {
            return Optional.empty();
        }
        int suspect =
                index.nearest(rotation.inverse().times(hole.minus(translation)), SUSPECT_RADIUS_BOHR, any -> true);
        if (suspect >= 0 && image(suspect, rotation, translation) < 0) {
            return Optional.empty();
        }
        List<Integer> images = new ArrayList<>();
        List<Vector3> misses = new ArrayList<>();
        BitSet taken = new BitSet();
        Vector3 sum = Vector3.ZERO;
        for (int atom = 0; atom < positions.size(); atom++) {
            int image = image(atom, rotation, translation);
            Vector3 place = rotation.times(positions.get(atom)).plus(translation);
            if (image < 0 || taken.get(image)) {
                stray = atom;
                hole = place;
                return Optional.empty();
            }
            taken.set(image);
            images.add(image);
            misses.add(lattice.wrapped(positions.get(image).minus(place)));
            sum = sum.plus(misses.getLast());
        }
        Vector3 mean = sum.times(1.0 / positions.size());
        return misses.stream().allMatch(miss -> miss.minus(mean).length() < toleranceBohr)
                ? Optional.of(new SymmetryOperation(rotation, translation.plus(mean), images))
                : Optional.empty();
    }

    private int image(int atom, Matrix3 rotation, Vector3 translation) {
        Atom moved = crystal.atoms().get(atom);
        return index.nearest(
                rotation.times(positions.get(atom)).plus(translation),
                2 * toleranceBohr,
                other -> crystal.atoms().get(other).isLike(moved));
    }
}
