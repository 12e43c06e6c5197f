package org.herring.structures.code;

import java.util.List;
import org.herring.api.CalculationException;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.units.Unit;

/** XCrySDen's structure file, in Å. Of an animation, the last step is taken; grids of data are passed over. */
final class Xsf {
    private static final List<String> BY_DIMENSION = List.of("molecule", "polymer", "slab", "crystal");

    private final Lines lines;
    private int dimension = 3;
    private int announcedSteps = 1;
    private int steps;
    private Line cellLine;
    private List<Vector3> vectors;
    private List<Line> atoms = List.of();
    private List<Line> uncounted = List.of();

    private Xsf(String text) {
        lines = new Lines(text, "#");
    }

    static Crystal read(String text) {
        Xsf file = new Xsf(text);
        while (file.lines.hasNext()) {
            file.section(file.lines.next());
        }
        return file.crystal();
    }

    private void section(Line header) {
        switch (header.keyword()) {
            case "molecule", "polymer", "slab", "crystal" -> dimension = BY_DIMENSION.indexOf(header.keyword());
            case "dim-group" -> dimension = count(lines.next("the dimension"), 0, "the dimension", 3);
            case "animsteps" -> announcedSteps = count(header, 1, "the number of steps", Integer.MAX_VALUE);
            case "primvec" -> {
                cellLine = header;
                vectors = lines.vectors();
            }
            case "primcoord" -> positions(header);
            default -> {
                // CONVVEC, CONVCOORD and ATOMS repeat the same crystal for display.
            }
        }
    }

    private void positions(Line header) {
        int count = count(lines.next("the number of atoms"), 0, "the number of atoms", Orbits.MOST_ATOMS);
        List<Line> listed = lines.takeWhile(line -> line.words().size() > 2);
        if (listed.size() < count) {
            throw header.refusal("PRIMCOORD counts " + count + " atoms, but lists " + listed.size()
                    + ". Correct the count, or see whether the file is cut short.");
        }
        atoms = listed.subList(0, count);
        uncounted = listed.subList(count, listed.size());
        steps++;
    }

    private Crystal crystal() {
        if (vectors == null || vectors.stream().allMatch(vector -> vector.length() == 0)) {
            throw new CalculationException(
                    "it has no cell, as with a molecule, and bands need one. Add the line CRYSTAL, "
                            + "the three vectors of a cell or a box under PRIMVEC, and the atoms under PRIMCOORD.");
        }
        if (steps == 0) {
            throw cellLine.refusal(
                    "the cell has no atoms. List them under PRIMCOORD, after a line with their number and 1.");
        }
        List<Vector3> positions =
                atoms.stream().map(line -> line.vector(1, "the position")).toList();
        Sites sites = OpenCell.sites(
                vectors, List.of(dimension > 0, dimension > 1, dimension > 2), positions, cellLine.whole());
        for (int i = 0; i < atoms.size(); i++) {
            Line line = atoms.get(i);
            sites.add(line.word(0, "the element"), sites.fractional(positions.get(i), Unit.ANGSTROM), Vector3.ZERO);
            if (line.numbersFrom(4) >= 3 && line.vector(4, "the force").length() > 0) {
                sites.warn("The vectors after the positions are forces in this format, and are left out. "
                        + "If they stand for magnetic moments, give those to the atoms yourself.");
            }
        }
        sites.lastOf(steps);
        if (steps < announcedSteps) {
            sites.warn("The file announces " + announcedSteps + " steps, but has " + steps + ". It may be cut short.");
        }
        uncounted.stream().findFirst().ifPresent(line -> sites.uncounted(atoms.size(), line));
        return sites.crystal();
    }

    private static int count(Line line, int word, String meaning, int most) {
        return Line.integer(line.word(word, meaning), meaning, 0, most);
    }
}
