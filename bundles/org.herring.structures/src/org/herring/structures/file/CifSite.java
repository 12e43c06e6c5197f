package org.herring.structures.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Atom;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;

/**
 * One row of a CIF's list of atoms.
 *
 * @param row its place in that list, from 0
 * @param kind its type, such as Fe3+; the element's symbol if it has none of its own
 * @param hydrogens how many hydrogen atoms its name implies beside it
 * @param multiplicity how many atoms the file says that it stands for; 0 if it does not say
 */
record CifSite(int row, FileToken label, String kind, Atom atom, int hydrogens, double multiplicity) {

    private static final double FARTHEST_CELL = 1000;

    /** The occupied sites of a block. Doubts go to the warnings. */
    static List<CifSite> all(CifBlock block, Set<Element> stated, Consumer<String> warnings) {
        int rows = block.column("_atom_site_fract_x").size();
        if (rows == 0) {
            throw block.title()
                    .refusal(
                            block.column("_atom_site_cartn_x").isEmpty()
                                    ? "this block has no atoms, as _atom_site_fract_x has "
                                            + "no values. Use a file that lists the positions."
                                    : "the positions are Cartesian, which leaves their axes "
                                            + "open. Save the file with fractions of the cell.");
        }
        if (rows > Orbits.MOST_ATOMS) {
            throw block.title().refusal(GeometryCheck.TOO_MANY);
        }
        List<CifSite> sites = new ArrayList<>();
        boolean listsHydrogen = block.column("_atom_site_label").stream()
                .anyMatch(label -> label.text().matches("[HD](1O.*|\\d+[a-zA-NP-Z]?)"));
        for (int index = 0; index < rows; index++) {
            Row row = new Row(block, index, rows);
            FileToken label = row.get("label", "type_symbol")
                    .orElseThrow(() -> row.refusal("this site has neither a label nor a type. Name its element."));
            if (isOccupied(row, label, warnings)) {
                double[] position = Stream.of("x", "y", "z")
                        .mapToDouble(axis -> row.get("fract_" + axis)
                                .orElseThrow(() -> row.refusal("site " + label.brief() + " has no " + axis
                                        + ". Use a file that gives every position."))
                                .number(axis + " of site " + label.brief(), -FARTHEST_CELL, FARTHEST_CELL))
                        .toArray();
                Optional<FileToken> type = row.get("type_symbol");
                SiteName name = SiteName.of(label, type, stated, listsHydrogen, warnings);
                sites.add(new CifSite(
                        index,
                        label,
                        type.filter(word -> name.hydrogens() == 0)
                                .map(word -> word.brief().replaceFirst("(?<=[A-Za-z])0\\+?$", ""))
                                .filter(text ->
                                        !text.equalsIgnoreCase(name.element().symbol()))
                                .orElse(name.element().symbol()),
                        new Atom(
                                name.element(),
                                new Vector3(position[0], position[1], position[2]),
                                type.map(Moments::inSpecies).orElse(0.0)),
                        name.hydrogens(),
                        row.get("symmetry_multiplicity", "site_symmetry_multiplicity")
                                .map(word -> word.number().orElse(0))
                                .orElse(0.0)));
            }
        }
        if (sites.isEmpty()) {
            throw block.title()
                    .refusal("this block has no atoms, as all its sites are "
                            + "empty. Use a file that lists the positions.");
        }
        return sites;
    }

    /** What a message calls it. */
    FileToken name() {
        return new FileToken("site " + label.brief(), label.line());
    }

    private static boolean isOccupied(Row row, FileToken label, Consumer<String> warnings) {
        if (row.get("calc_flag")
                .filter(flag -> flag.text().equalsIgnoreCase("dum"))
                .isPresent()) {
            warnings.accept(
                    "The file gives no real position for some sites, which it marks as dummies. They are left out.");
            return false;
        }
        double occupancy = row.get("occupancy")
                .map(word -> word.number("the occupancy of site " + label.brief(), 0, 1.5))
                .orElse(1.0);
        if (occupancy == 0) {
            warnings.accept("Sites with an occupancy of 0 are left out.");
        } else {
            GeometryCheck.checkOccupancy(label, occupancy);
        }
        if (row.get("attached_hydrogens")
                .filter(word -> word.number().orElse(0) > 0)
                .isPresent()) {
            warnings.accept("The file counts hydrogen atoms for which it gives "
                    + "no positions. They are missing from the crystal.");
        }
        return occupancy > 0;
    }

    private record Row(CifBlock block, int index, int rows) {
        Optional<FileToken> get(String... items) {
            for (String item : items) {
                List<FileToken> column = block.column(rows, "_atom_site_" + item);
                if (!column.isEmpty() && column.get(index).isKnown()) {
                    return Optional.of(column.get(index));
                }
            }
            return Optional.empty();
        }

        CalculationException refusal(String cause) {
            return block.column("_atom_site_fract_x").get(index).refusal(cause);
        }
    }
}
