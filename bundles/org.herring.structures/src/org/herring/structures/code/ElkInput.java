package org.herring.structures.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.units.Unit;
import org.herring.structures.file.FileToken;
import org.herring.structures.file.GeometryCheck;

/** Elk's {@code elk.in} and {@code GEOMETRY.OUT}, in bohr. As in Elk, a later block replaces an earlier one. */
final class ElkInput {
    /** The blocks of one line that bear on the structure. */
    private static final Set<String> SETTINGS = Set.of(
            "scale",
            "scale1",
            "scale2",
            "scale3",
            "scalex",
            "scaley",
            "scalez",
            "rotavec",
            "molecule",
            "spinpol",
            "spinorb",
            "spinsprl",
            "vqlss",
            "cmagz",
            "bfieldc",
            "fsmtype",
            "momfix",
            "chgexs",
            "rndatposc",
            "rndavec");

    /** An atom by the name of its species file, with the magnetic field in its sphere. */
    private record Site(FileToken species, List<Integer> numbers, Vector3 position, Vector3 field) {}

    private final Map<String, Line> settings = new HashMap<>();
    private final Map<List<Integer>, Vector3> fixedMoments = new HashMap<>();
    private final List<Site> atoms = new ArrayList<>();
    private final List<Line> uncounted = new ArrayList<>();
    private List<Vector3> vectors = List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));
    private Line cellLine;
    private int frames;

    static Crystal read(String text) {
        ElkInput input = new ElkInput();
        Lines lines = new Lines(text, "!#");
        while (lines.hasNext()) {
            input.block(lines.next(), lines);
        }
        return input.crystal();
    }

    private void block(Line header, Lines lines) {
        String name = header.keyword();
        switch (name) {
            case "avec" -> {
                cellLine = header;
                vectors = lines.vectors();
            }
            case "atoms" -> readAtoms(lines);
            case "notes", "xlwin" -> lines.paragraph();
            case "mommtfix" ->
                lines.paragraph()
                        .forEach(line -> fixedMoments.put(
                                List.of(count(line, 0, "the species"), count(line, 1, "the atom")),
                                line.vector(2, "the moment")));
            case "fspecies" ->
                throw header.refusal("fspecies makes nuclei of fractional charge, for a virtual crystal, "
                        + "and Herring knows only the elements. Build an ordered cell.");
            default -> {
                if (SETTINGS.contains(name)) {
                    settings.put(name, lines.next("the value of " + name).expanded());
                }
            }
        }
    }

    private void readAtoms(Lines lines) {
        atoms.clear();
        frames++;
        int kinds = count(lines.next("the number of species"), 0, "the number of species");
        for (int kind = 1; kind <= kinds; kind++) {
            String name = lines.next("the file of a species")
                    .word(0, "the file of a species")
                    .text()
                    .replaceAll("['\"\u2018\u2019\u201C\u201D]", "")
                    .replaceFirst(".*/", "")
                    .replaceFirst("\\.(?!\\d).*", "");
            int count = count(lines.next("the number of atoms"), 0, "the number of atoms");
            for (int atom = 1; atom <= count; atom++) {
                Line line = lines.next("atom " + atom + " of " + name).expanded();
                atoms.add(new Site(
                        line.token(name),
                        List.of(kind, atom),
                        line.vector(0, "the position"),
                        line.numbersFrom(0) > 3 ? line.vector(3, "the field") : Vector3.ZERO));
            }
        }
        lines.peek()
                .filter(line -> line.numbersFrom(0) >= 3 || line.keyword().contains(".in"))
                .ifPresent(uncounted::add);
    }

    private Crystal crystal() {
        if (cellLine == null && !settings.containsKey("scale")) {
            throw new CalculationException("it has no cell. Add a block avec with the three lattice vectors.");
        }
        Sites sites = new Sites(GeometryCheck.checked(
                IntStream.range(0, 3).mapToObj(this::scaled).toList(),
                (cellLine == null ? settings.get("scale") : cellLine).whole()));
        List<Vector3> moments = moments(sites);
        for (int i = 0; i < atoms.size(); i++) {
            Site atom = atoms.get(i);
            sites.add(
                    atom.species(),
                    flag("molecule") ? sites.fractional(atom.position(), Unit.BOHR) : atom.position(),
                    moments.get(i));
        }
        sites.lastOf(frames);
        sites.charge(number("chgexs", 0), "chgexs");
        uncounted.forEach(line -> sites.uncounted(atoms.size(), line));
        Stream.of("rndatposc", "rndavec")
                .filter(name -> number(name, 0) > 0)
                .forEach(name -> sites.warn("The random displacements of " + name + " are left out."));
        return sites.crystal();
    }

    private Vector3 scaled(int axis) {
        Vector3 given = vectors.get(axis).times(number("scale", 1) * number("scale" + (axis + 1), 1));
        Vector3 v = new Vector3(
                given.x() * number("scalex", 1), given.y() * number("scaley", 1), given.z() * number("scalez", 1));
        Vector3 pole = vector("rotavec");
        if (pole.length() == 0) {
            return v;
        }
        // Rodrigues' formula.
        Vector3 n = pole.unit();
        double angle = Math.toRadians(settings.get("rotavec").number(3, "the angle"));
        return v.times(Math.cos(angle))
                .plus(n.cross(v).times(Math.sin(angle)))
                .plus(n.times(n.dot(v) * (1 - Math.cos(angle))));
    }

    /** Elk starts a magnet with small fields, which enter as +σ·B, so that the moments oppose them. */
    private List<Vector3> moments(Sites sites) {
        int fixing = (int) Math.abs(number("fsmtype", 0));
        List<Vector3> fields = atoms.stream()
                .map(atom -> atom.field().plus(vector("bfieldc")))
                .map(field -> flag("cmagz") ? Sites.alongZ(field.z()) : field)
                .toList();
        double strongest = fields.stream().mapToDouble(Vector3::length).max().orElse(0);
        if (flag("spinsprl") && vector("vqlss").length() > 0) {
            throw settings.get("spinsprl")
                    .refusal("a spin spiral is non-collinear, and Herring computes "
                            + "collinear magnets only. Remove spinsprl.");
        }
        if (fixing % 2 == 1) {
            sites.warn("The total moment that fsmtype fixes is left out: a run finds its own.");
        }
        if (fixing >= 2 && !fixedMoments.isEmpty()) {
            sites.warn("The moments that mommtfix fixes are only starting moments here.");
            return atoms.stream()
                    .map(atom -> fixedMoments.getOrDefault(atom.numbers(), Vector3.ZERO))
                    .toList();
        }
        boolean polarised = flag("spinpol") || flag("spinorb") || flag("spinsprl") || fixing > 0;
        if (polarised && strongest > 0) {
            sites.note("The file starts its magnet with fields. They become starting moments, "
                    + "of 1 Bohr magneton against the strongest field.");
            return fields.stream().map(field -> field.times(-1 / strongest)).toList();
        }
        if (strongest > 0) {
            sites.warn("The magnetic fields give no starting moments, since spinpol is not set.");
        } else if (flag("spinpol") && !flag("spinorb")) {
            sites.spinWithoutMoments("spinpol");
        }
        return Collections.nCopies(atoms.size(), Vector3.ZERO);
    }

    private double number(String name, double otherwise) {
        return settings.containsKey(name) ? settings.get(name).number(0, name) : otherwise;
    }

    private Vector3 vector(String name) {
        return settings.containsKey(name) ? settings.get(name).vector(0, name) : Vector3.ZERO;
    }

    private boolean flag(String name) {
        return settings.containsKey(name) && Line.flag(settings.get(name).word(0, name), name);
    }

    private static int count(Line line, int word, String meaning) {
        return Line.integer(line.word(word, meaning), meaning, 0, Orbits.MOST_ATOMS);
    }
}
