package org.herring.structures.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.structures.file.GeometryCheck;

/** The named blocks of a CASTEP or Wannier90 file, whose names may be in any letter case. */
final class Blocks {
    /** The lengths that the two programs know. */
    private static final Map<String, Double> ANGSTROMS = Map.of(
            "ang",
            1.0,
            "angstrom",
            1.0,
            "angstroms",
            1.0,
            "nm",
            10.0,
            "cm",
            1e8,
            "m",
            1e10,
            "bohr",
            Unit.ANGSTROM.fromAtomic(1),
            "a0",
            Unit.ANGSTROM.fromAtomic(1));

    /** A block without the line that may name its unit of length. */
    record Block(String name, Line header, Unit unit, List<Line> rows) {
        /** The lattice, if the rows are its vectors. */
        Lattice lattice() {
            requireRows(3, "three lattice vectors");
            return GeometryCheck.checked(
                    rows.stream()
                            .map(row -> row.vector(0, "the lattice vector").map(unit::toAtomic))
                            .toList(),
                    header.whole());
        }

        void requireRows(int count, String meaning) {
            if (rows.size() != count) {
                throw header.refusal("the block " + name + " must hold " + meaning + " on " + count + " lines, and has "
                        + rows.size() + ". Correct it.");
            }
        }

        /** The fractions of the position that follows a row's species. */
        Vector3 position(Line row, Sites sites) {
            Vector3 position = row.vector(1, "the position");
            return name.endsWith("frac") ? position : sites.fractional(position, unit);
        }
    }

    private record Found(String name, Line header, List<Line> rows) {}

    private final List<Found> blocks = new ArrayList<>();

    /** Each pattern matches a whole line, and the first gives the block's name. */
    Blocks(Lines lines, Pattern begin, Pattern end) {
        while (lines.hasNext()) {
            Line header = lines.next();
            Matcher start = begin.matcher(header.text().strip());
            if (!start.matches()) {
                continue;
            }
            List<Line> rows =
                    lines.takeWhile(line -> !end.matcher(line.text().strip()).matches()
                            && !begin.matcher(line.text().strip()).matches());
            if (lines.peek()
                    .filter(line -> end.matcher(line.text().strip()).matches())
                    .isEmpty()) {
                throw header.refusal("the block " + header.token(start.group(1)).brief()
                        + " is never closed. Add its last line, or see whether the file is cut short.");
            }
            blocks.add(new Found(plain(start.group(1)), header, rows));
        }
    }

    boolean has(String name) {
        return blocks.stream().anyMatch(block -> block.name().equals(plain(name)));
    }

    /** The one block that has any of some names. */
    Block one(String meaning, String... names) {
        List<Block> found = blocks.stream()
                .flatMap(block -> Stream.of(names)
                        .filter(name -> plain(name).equals(block.name()))
                        .map(name -> withUnit(name, block)))
                .toList();
        if (found.isEmpty()) {
            throw new CalculationException(
                    "it has no " + meaning + ". Add a block " + String.join(" or ", names) + ".");
        }
        if (found.size() > 1) {
            throw found.get(1)
                    .header()
                    .refusal("the block on line " + found.getFirst().header().number() + " gives the " + meaning
                            + " already. Remove one of the two.");
        }
        return found.getFirst();
    }

    private static Block withUnit(String name, Found block) {
        List<Line> rows = block.rows();
        if (rows.isEmpty() || rows.getFirst().words().size() != 1) {
            return new Block(name, block.header(), Unit.ANGSTROM, rows);
        }
        Line first = rows.getFirst();
        if (!ANGSTROMS.containsKey(first.keyword())) {
            throw first.refusal(first.whole().quoted() + " is no unit of length. Write ang or bohr.");
        }
        Unit unit = new Unit(first.keyword(), Dimension.LENGTH, Unit.ANGSTROM.toAtomic(ANGSTROMS.get(first.keyword())));
        return new Block(name, block.header(), unit, rows.subList(1, rows.size()));
    }

    /** CASTEP takes no notice of the punctuation in a name. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[_.-]", "");
    }
}
