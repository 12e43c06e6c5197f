package org.herring.crystal.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/**
 * The atoms that symmetry makes from inequivalent ones.
 *
 * @param sites for each atom, the inequivalent one that it comes from
 */
public record Orbits(List<Atom> atoms, List<Integer> sites) {
    /** The most atoms of a cell as it is given; its primitive cell has a lower limit. */
    public static final int MOST_ATOMS = 20_000;

    /** Like atoms that are nearer to each other than 0.05 Å are one, at their mean. */
    private static final double SAME_ATOM_BOHR = Unit.ANGSTROM.toAtomic(0.05);

    /** The orbits under a group of operations; empty if they have too many atoms. */
    public static Optional<Orbits> of(Lattice cell, List<Seitz> group, List<Atom> given) {
        int capacity = (int) Math.min(MOST_ATOMS, (long) group.size() * given.size());
        PeriodicIndex index = new PeriodicIndex(cell, capacity);
        List<Integer> sites = new ArrayList<>();
        List<Seitz> makers = new ArrayList<>();
        List<List<Vector3>> places = new ArrayList<>();
        for (Atom atom : given) {
            IntPredicate like = other -> given.get(sites.get(other)).isLike(atom);
            Vector3 place = ontoSpecialPosition(cell, group, atom.fractional());
            places.add(new ArrayList<>(List.of(place)));
            int known = index.nearest(cell.cartesian(place), SAME_ATOM_BOHR, like);
            if (known >= 0) {
                List<Vector3> earlier = places.get(sites.get(known));
                Vector3 miss = miss(cell, place, makers.get(known).apply(earlier.getFirst()));
                earlier.add(earlier.getFirst()
                        .plus(makers.get(known).rotation().inverse().times(miss)));
                continue;
            }
            for (Seitz operation : group) {
                Vector3 image = cell.cartesian(operation.apply(place));
                if (index.nearest(image, SAME_ATOM_BOHR, like) < 0) {
                    if (sites.size() == capacity) {
                        return Optional.empty();
                    }
                    index.add(image);
                    sites.add(places.size() - 1);
                    makers.add(operation);
                }
            }
        }
        List<Vector3> means = places.stream().map(Orbits::mean).toList();
        return Optional.of(new Orbits(
                IntStream.range(0, sites.size())
                        .mapToObj(i -> given.get(sites.get(i))
                                .at(Cells.intoCell(makers.get(i).apply(means.get(sites.get(i))))))
                        .toList(),
                sites));
    }

    /** How many atoms come from one site; none if it repeats an earlier one. */
    public int multiplicity(int site) {
        return Collections.frequency(sites, site);
    }

    /** Whether two sets of orbits of the same sites are the same atoms. */
    public boolean coincidesWith(Orbits other, Lattice cell) {
        PeriodicIndex index = PeriodicIndex.of(new Crystal("", cell, atoms));
        return atoms.size() == other.atoms.size()
                && other.atoms.stream()
                        .allMatch(atom -> index.nearest(
                                        cell.cartesian(atom.fractional()),
                                        Crystal.DEFAULT_TOLERANCE_BOHR,
                                        i -> atoms.get(i).isLike(atom))
                                >= 0);
    }

    /** The mean of the images nearby, again and again, since each mean may bring further images near. */
    private static Vector3 ontoSpecialPosition(Lattice cell, List<Seitz> group, Vector3 start) {
        Vector3 place = start;
        for (int before = 1; ; ) {
            List<Vector3> misses = new ArrayList<>();
            for (Seitz operation : group) {
                Vector3 miss = miss(cell, operation.apply(place), place);
                if (cell.cartesian(miss).length() < SAME_ATOM_BOHR) {
                    misses.add(miss);
                }
            }
            if (misses.size() <= before) {
                return place;
            }
            place = place.plus(mean(misses));
            before = misses.size();
        }
    }

    private static Vector3 miss(Lattice cell, Vector3 fractions, Vector3 aim) {
        return cell.fractional(cell.reduced().wrapped(cell.cartesian(fractions.minus(aim))));
    }

    private static Vector3 mean(List<Vector3> vectors) {
        return vectors.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / vectors.size());
    }
}
