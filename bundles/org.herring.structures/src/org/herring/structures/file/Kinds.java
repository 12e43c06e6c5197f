package org.herring.structures.file;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.herring.crystal.Atom;
import org.herring.crystal.Vector3;

/** Says when a file tells apart atoms that Herring takes as alike. */
final class Kinds {
    private static final int MOST_NAMED = 6;

    private Kinds() {}

    /** The first few of some names, for a message. */
    static String some(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and more" : "");
    }

    /**
     * A warning for each element that has like atoms of different kinds. Kinds with different moments stay apart.
     *
     * @param kinds the name of each atom's kind
     */
    static List<String> merged(List<Atom> atoms, List<String> kinds) {
        Map<Atom, Set<String>> alike = new LinkedHashMap<>();
        for (int atom = 0; atom < atoms.size(); atom++) {
            alike.computeIfAbsent(atoms.get(atom).at(Vector3.ZERO), any -> new LinkedHashSet<>())
                    .add(kinds.get(atom));
        }
        return alike.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .map(entry -> "The file has " + entry.getValue().size() + " kinds of "
                        + entry.getKey().element() + " ("
                        + some(entry.getValue())
                        + "), which are merged: atoms differ only by element and starting moment, so the cell may "
                        + "shrink and the symmetry rise. If the kinds stand for a magnetic order, use "
                        + "'herring import --keep-cell' and give each atom its moment.")
                .toList();
    }
}
