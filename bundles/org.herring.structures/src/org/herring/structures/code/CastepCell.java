package org.herring.structures.code;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.structures.file.FileToken;
import org.herring.structures.file.GeometryCheck;

/** CASTEP's {@code .cell} file. It lists every atom, so its symmetry operations are not needed. */
final class CastepCell {
    private static final Pattern BEGIN = Pattern.compile("(?i)%\\s*block[\\s:=]+(\\S+).*");
    private static final Pattern END = Pattern.compile("(?i)%\\s*end[\\s_]*block.*");

    private CastepCell() {}

    static Crystal read(String text) {
        Blocks blocks = new Blocks(new Lines(text, "#!;"), BEGIN, END);
        Blocks.Block cell = blocks.one("cell", "lattice_cart", "lattice_abc");
        Sites sites = new Sites(cell.name().equals("lattice_cart") ? cell.lattice() : fromShape(cell));
        Blocks.Block positions = blocks.one("atoms", "positions_frac", "positions_abs");
        for (Line row : positions.rows()) {
            FileToken species = row.word(0, "the species");
            Vector3 position = positions.position(row, sites);
            qualifier(row, "mixture")
                    .ifPresent(values ->
                            GeometryCheck.checkOccupancy(species, values.number(1, "the weight in the mixture")));
            sites.add(species, position, moment(row, species, sites));
        }
        if (Stream.of("frac_product", "abs_product", "frac_intermediate", "abs_intermediate")
                .anyMatch(name -> blocks.has("positions_" + name))) {
            sites.note("The file describes a reaction. The reactant is taken, "
                    + "and the product and any intermediate are left out.");
        }
        return sites.crystal();
    }

    private static Lattice fromShape(Blocks.Block cell) {
        cell.requireRows(2, "the lengths and the angles");
        Vector3 lengths = cell.rows().getFirst().vector(0, "the lengths").map(cell.unit()::toAtomic);
        return CellShape.lattice(lengths, cell.rows().getLast().vector(0, "the angles"), cell.header());
    }

    /** SPIN is N↑ - N↓, or a vector; the older MAGMOM is (N↑ - N↓)/(N↑ + N↓), though some write a moment there. */
    private static Vector3 moment(Line row, FileToken species, Sites sites) {
        return qualifier(row, "spin")
                .map(values ->
                        values.numbersFrom(0) > 1 ? values.vector(0, "SPIN") : Sites.alongZ(values.number(0, "SPIN")))
                .or(() -> qualifier(row, "magmom")
                        .map(values -> values.number(0, "MAGMOM"))
                        .map(share -> Sites.alongZ(
                                Math.abs(share) > 1
                                        ? share
                                        : sites.momentOfShare(Sites.element(species), share, "MAGMOM"))))
                .orElse(Vector3.ZERO);
    }

    /** What follows a word such as SPIN, and its = or colon, after a position. */
    private static Optional<Line> qualifier(Line row, String name) {
        Matcher found = Pattern.compile("(?i)\\s" + name + "(?![a-z_])(.*)").matcher(row.text());
        return found.find()
                ? Optional.of(new Line(row.number(), found.group(1).replaceAll("[=:()]", " ")))
                : Optional.empty();
    }
}
