package org.herring.lcao.tightbinding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/** The pairs of atoms of two elements, in shells of equal distance. */
final class Neighbours {
    /** Coordinates of four or five digits leave equal bonds this far apart, in bohr. */
    private static final double SAME_DISTANCE = 2e-3;

    /** From an atom of the home cell to one of another cell. */
    record Pair(int from, int to, Vector3 cell, Vector3 bond) {}

    private Neighbours() {}

    /** The nearest shells. Between like atoms, each pair is there in both directions. */
    static List<List<Pair>> shells(Crystal crystal, Element first, Element second, int count) {
        for (double radius = 6; ; radius *= 1.5) {
            List<List<Pair>> shells = new ArrayList<>();
            double last = 0;
            for (Pair pair : within(crystal, first, second, radius)) {
                if (pair.bond.length() > last + SAME_DISTANCE) {
                    shells.add(new ArrayList<>());
                }
                last = pair.bond.length();
                shells.getLast().add(pair);
            }
            if (shells.size() > count) {
                return shells.subList(0, count);
            }
        }
    }

    private static List<Pair> within(Crystal crystal, Element first, Element second, double radius) {
        Lattice reduced = crystal.lattice().reduced();
        List<Pair> pairs = new ArrayList<>();
        for (int from : atomsOf(crystal, first)) {
            for (int to : atomsOf(crystal, second)) {
                Vector3 offset = crystal.position(to).minus(crystal.position(from));
                for (Vector3 shift : reduced.pointsWithin(offset.times(-1), radius)) {
                    if (from != to || shift.length() > 0) {
                        pairs.add(new Pair(
                                from, to, crystal.lattice().fractional(shift).rounded(), offset.plus(shift)));
                    }
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> pair.bond.length()));
        return pairs;
    }

    private static int[] atomsOf(Crystal crystal, Element element) {
        return IntStream.range(0, crystal.atoms().size())
                .filter(atom -> crystal.element(atom).equals(element))
                .toArray();
    }
}
