package org.herring.structures.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Atom;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;

/**
 * One row of a CIF's list of atoms.
 *
 * @param multiplicity how many atoms the file says that it stands for; 0 if it does not say
 */
record CifSite(FileToken label, Atom atom, double multiplicity) {

    private static final double FARTHEST_CELL = 1000;
    private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+");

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
                Element element = element(row.get("type_symbol").orElse(label), stated, warnings);
                sites.add(new CifSite(
                        label,
                        new Atom(element, new Vector3(position[0], position[1], position[2])),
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

    /** The element of Fe3+, O2-, Si1, CaM2 or OW. Where one letter or two may be meant, the file's formula decides. */
    private static Element element(FileToken name, Set<Element> stated, Consumer<String> warnings) {
        Matcher start = LETTERS.matcher(name.text());
        String letters = start.lookingAt() ? start.group() : "?";
        if (letters.regionMatches(true, 0, "wat", 0, 3)) {
            warnings.accept("Sites named Wat are taken for the oxygen of water; "
                    + "the file gives no positions for their hydrogen.");
            return new Element(8);
        }
        Optional<Element> one = Element.named(letters.substring(0, 1).replace('D', 'H'));
        Optional<Element> two = letters.length() > 1 ? Element.named(letters.substring(0, 2)) : Optional.empty();
        if (one.isEmpty() || two.isEmpty()) {
            return two.or(() -> one.filter(
                            element -> !letters.matches("D[a-z].*|(?i:vac|unk).*") || stated.contains(element)))
                    .orElseThrow(() -> name.refusal(
                            name.quoted() + " names no element. Begin it with the element's symbol, as in Fe1."));
        }
        boolean isSpelt = Character.isUpperCase(letters.charAt(0)) && Character.isLowerCase(letters.charAt(1));
        if (stated.contains(one.get()) != stated.contains(two.get()) && !isSpelt) {
            return stated.contains(one.get()) ? one.get() : two.get();
        }
        if (!isSpelt) {
            warnings.accept("Sites named " + letters.substring(0, 2) + " are taken for " + two.get() + ". If "
                    + one.get() + " is meant, rename them in the file.");
        }
        return !stated.contains(two.get())
                        && stated.contains(one.get())
                        && !name.text().matches("[A-Za-z]{2}(\\d*[+-])?")
                ? one.get()
                : two.get();
    }

    private record Row(CifBlock block, int index, int rows) {
        Optional<FileToken> get(String... items) {
            for (String item : items) {
                List<FileToken> column = block.column("_atom_site_" + item);
                if (!column.isEmpty() && column.size() != rows) {
                    throw column.getFirst()
                            .refusal("_atom_site_" + item + " has " + column.size() + " values for " + rows
                                    + " sites. Put it in their loop.");
                }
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
