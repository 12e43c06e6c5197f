package org.herring.structures.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.units.Unit;
import org.herring.structures.file.FileToken;
import org.herring.structures.file.GeometryCheck;

/** Extended XYZ, in Å, as libAtoms specifies it and ASE writes it. Of several frames, the last is taken. */
final class ExtendedXyz {
    /** A key with a value that is quoted, in braces, in brackets or bare. */
    private static final Pattern ENTRY =
            Pattern.compile("(?<![\\w.-])\"?([\\w.-]++)\"?\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\""
                    + "|'([^']*+)'|\\{([^}]*+)}|(\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+])*+])|(\\S++))");

    /** An element's share of a site, in the JSON that ASE keeps from a CIF. */
    private static final Pattern SHARE = Pattern.compile("([A-Za-z]{1,2})\\\\?\"\\s*:\\s*(\\d[\\d.eE+-]{0,30})");

    private static final List<String> STARTING_MOMENTS =
            List.of("initial_magmoms", "initial_magmom", "initial_magnetic_moments");
    private static final List<String> FOUND_MOMENTS =
            List.of("magmoms", "magmom", "magnetic_moments", "magnetic_moment", "spins", "spin");

    private record Column(String name, int first, int width) {}

    private final Line comment;
    private final List<Line> atoms;
    private final List<Line> vectorLines;
    private final Map<String, String> entries = new HashMap<>();
    private final Map<String, Column> columns = new HashMap<>();

    private ExtendedXyz(Lines lines) {
        Line first = lines.next("the number of atoms");
        int count = Line.integer(first.word(0, "the number of atoms"), "the number of atoms", 0, Orbits.MOST_ATOMS);
        comment = lines.following("the line with the cell");
        atoms = IntStream.rangeClosed(1, count)
                .mapToObj(atom -> lines.next("atom " + atom + " of " + count))
                .toList();
        vectorLines = lines.takeWhile(line -> line.keyword().matches("vec[123]"));
        lines.peek().filter(line -> line.words().size() > 3).ifPresent(line -> {
            throw line.refusal("there are more atoms than the " + count + " that line " + first.number()
                    + " counts. Correct the count.");
        });
    }

    static Crystal read(String text) {
        Lines lines = new Lines(text, "");
        ExtendedXyz frame = new ExtendedXyz(lines);
        int frames = 1;
        for (; lines.hasNext(); frames++) {
            frame = new ExtendedXyz(lines);
        }
        Sites sites = frame.sites();
        sites.lastOf(frames);
        return sites.crystal();
    }

    private Sites sites() {
        ENTRY.matcher(comment.text())
                .results()
                .forEach(entry -> entries.put(
                        entry.group(1).toLowerCase(Locale.ROOT),
                        IntStream.rangeClosed(2, 6)
                                .mapToObj(entry::group)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()));
        List<Vector3> vectors = vectors();
        readColumns();
        Column place = required(List.of("pos", "positions"), "pos:R:3");
        Column species = required(List.of("species", "symbols", "element", "z", "numbers"), "species:S:1");
        List<Vector3> positions = atoms.stream()
                .map(line -> line.vector(place.first(), "the position"))
                .toList();
        Sites sites = OpenCell.sites(vectors, periodic(vectors), positions, comment.whole());
        List<Vector3> moments = moments(sites);
        for (int i = 0; i < atoms.size(); i++) {
            Line line = atoms.get(i);
            FileToken label = line.word(species.first(), "the element");
            column(List.of("occupancy", "occupancies", "occ"))
                    .ifPresent(
                            share -> GeometryCheck.checkOccupancy(label, line.number(share.first(), "the occupancy")));
            sites.add(label, sites.fractional(positions.get(i), Unit.ANGSTROM), moments.get(i));
        }
        SHARE.matcher(entries.getOrDefault("occupancy", ""))
                .results()
                .forEach(share -> GeometryCheck.checkOccupancy(
                        comment.token(share.group(1)), Line.number(comment.token(share.group(2)), "the occupancy")));
        column(List.of("initial_charges"))
                .ifPresent(charges -> sites.charge(
                        atoms.stream()
                                .mapToDouble(line -> line.number(charges.first(), "the charge"))
                                .sum(),
                        "the sum of initial_charges"));
        comment.token(entries.getOrDefault("charge", "")).number().ifPresent(charge -> sites.charge(charge, "charge"));
        return sites;
    }

    private List<Vector3> vectors() {
        List<Vector3> vectors = new ArrayList<>(Collections.nCopies(3, Vector3.ZERO));
        vectorLines.forEach(line -> vectors.set(line.keyword().charAt(3) - '1', line.vector(1, "the lattice vector")));
        if (entries.containsKey("lattice")) {
            Line numbers = values("lattice");
            if (numbers.words().size() != 9) {
                throw comment.refusal("Lattice needs nine numbers in quotes, and has "
                        + numbers.words().size() + ". Give the three vectors one after another.");
            }
            IntStream.range(0, 3).forEach(axis -> vectors.set(axis, numbers.vector(3 * axis, "Lattice")));
        }
        if (vectors.stream().allMatch(vector -> vector.length() == 0)) {
            throw comment.refusal(
                    "this XYZ file has no cell, and bands need one. Write the three vectors on this line, in "
                            + "angstrom, as Lattice=\"5.4 0 0 0 5.4 0 0 0 5.4\"; for a molecule, those of "
                            + "a large box.");
        }
        return vectors;
    }

    private List<Boolean> periodic(List<Vector3> vectors) {
        if (!entries.containsKey("pbc")) {
            return vectors.stream().map(vector -> vector.length() > 0).toList();
        }
        Line flags = values("pbc");
        return IntStream.range(0, 3)
                .mapToObj(axis -> flags.word(flags.words().size() == 1 ? 0 : axis, "a value of pbc"))
                .map(word -> word.text().matches("[01]") ? word.text().equals("1") : Line.flag(word, "a value of pbc"))
                .toList();
    }

    private Line values(String key) {
        return new Line(comment.number(), entries.get(key).replaceAll("[\\[\\]]", " "));
    }

    private void readColumns() {
        String[] parts =
                entries.getOrDefault("properties", "species:S:1:pos:R:3").split(":");
        if (parts.length % 3 != 0) {
            throw comment.refusal(
                    "Properties must give each column's name, type and width, as in species:S:1:pos:R:3. Correct it.");
        }
        for (int i = 0, first = 0; i < parts.length; i += 3) {
            int width = Line.integer(comment.token(parts[i + 2]), "a width in Properties", 1, 10_000);
            columns.put(parts[i].toLowerCase(Locale.ROOT), new Column(parts[i], first, width));
            first += width;
        }
    }

    /** Those that a run is to start from, or else those that one has found. */
    private List<Vector3> moments(Sites sites) {
        List<Vector3> starting = vectorsIn(column(STARTING_MOMENTS));
        Optional<Column> found = column(FOUND_MOMENTS);
        boolean starts = starting.stream().anyMatch(moment -> moment.length() > 0);
        Optional<Column> taken = starts ? column(STARTING_MOMENTS) : found;
        columns.values().stream()
                .filter(column -> column.name().matches("(?i).*(magmom|mag_mom|magnetic|moment(?!a|um)|spin).*"))
                .filter(column -> !taken.equals(Optional.of(column))
                        && !column(STARTING_MOMENTS).equals(Optional.of(column)))
                .map(Column::name)
                .sorted()
                .forEach(name -> sites.warn("The column " + comment.token(name).quoted() + " is left out. Moments are "
                        + "taken from initial_magmoms or, without those, from magmoms."));
        if (starts || found.isEmpty()) {
            return starting;
        }
        // The noise of a finished run would switch spin on, and tell like atoms apart.
        List<Vector3> exact = vectorsIn(found);
        List<Vector3> rounded = exact.stream()
                .map(moment -> moment.length() == 0
                        ? moment
                        : moment.times(Math.rint(100 * moment.length()) / 100 / moment.length()))
                .toList();
        if (IntStream.range(0, exact.size())
                .anyMatch(i -> exact.get(i).minus(rounded.get(i)).length() > 1e-9)) {
            sites.note("The starting moments are those of " + found.get().name() + ", rounded to 0.01 Bohr magnetons.");
        }
        return rounded;
    }

    private List<Vector3> vectorsIn(Optional<Column> moments) {
        return atoms.stream()
                .map(line -> moments.map(column -> column.width() == 3
                                ? line.vector(column.first(), "the moment")
                                : Sites.alongZ(line.number(column.first(), "the moment")))
                        .orElse(Vector3.ZERO))
                .toList();
    }

    private Optional<Column> column(List<String> names) {
        return names.stream().map(columns::get).filter(Objects::nonNull).findFirst();
    }

    private Column required(List<String> names, String example) {
        return column(names)
                .orElseThrow(() -> comment.refusal(
                        "Properties names no column " + names.getFirst() + ". Add " + example + " in its place."));
    }
}
