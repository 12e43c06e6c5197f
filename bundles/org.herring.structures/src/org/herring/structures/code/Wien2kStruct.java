package org.herring.structures.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Centring;
import org.herring.structures.file.FileToken;
import org.herring.structures.file.GeometryCheck;

/**
 * WIEN2k's {@code case.struct}, which lists the atoms of one primitive cell. Lengths are in bohr whatever its third
 * line says, which only chooses the unit of the user interface.
 */
final class Wien2kStruct {
    private static final Pattern POSITION =
            Pattern.compile("(?i).*X\\s*=\\s*(\\S+?)\\s*Y\\s*=\\s*(\\S+?)\\s*Z\\s*=\\s*(\\S+).*");
    private static final Pattern MULTIPLICITY = Pattern.compile("(?i)\\s*MULT\\s*=\\s*(\\d+).*");
    private static final Pattern NUCLEUS = Pattern.compile("(?i)(.*?)NPT\\s*=.*Z\\s*:\\s*(\\S+).*");
    private static final Pattern COUNT =
            Pattern.compile("(?i).*?ATOMS\\s*:?\\s*(\\d{1,3}).*|.{27}\\s{0,2}(\\d{1,3}).*");
    private static final int FIELD_WIDTH = 10;
    private static final int LONGEST_LINE = 200;

    private static final Map<String, Centring> TYPES = Map.of(
            "P",
            Centring.P,
            "S",
            Centring.P,
            "H",
            Centring.P,
            "F",
            Centring.F,
            "B",
            Centring.I,
            "R",
            Centring.R,
            "CXY",
            Centring.C,
            "CXZ",
            Centring.B,
            "CYZ",
            Centring.A);

    private Wien2kStruct() {}

    static Crystal read(String text) {
        Lines lines = new Lines(text, "");
        lines.following("the title");
        Line header = lines.next("the lattice type");
        String type = header.keyword().toUpperCase(Locale.ROOT).replaceFirst("LATTICE.*", "");
        if (!TYPES.containsKey(type)) {
            throw header.refusal(header.token(type).quoted()
                    + " is no lattice type. Write P, F, B, H, R, CXY, CXZ or CYZ, " + "on the line after the title.");
        }
        Matcher count = match(COUNT, header, "the number of inequivalent atoms");
        int inequivalent = Integer.parseInt(count.group(count.group(1) == null ? 2 : 1));
        lines.following("the mode of the calculation");
        Line shape = lines.next("the lattice constants");
        Lattice conventional = conventional(type, shape);
        Lattice primitive =
                GeometryCheck.checked(TYPES.get(type).primitive(conventional).vectors(), shape.whole());
        Sites sites = new Sites(primitive);
        // An R lattice has hexagonal constants, but rhombohedral positions.
        Lattice axes = type.equals("R") ? primitive : conventional;
        for (int i = 0; i < inequivalent; i++) {
            addOrbit(lines, sites, fractions -> primitive.fractional(axes.cartesian(fractions)));
        }
        lines.peek()
                .filter(line -> line.keyword().startsWith("atom"))
                .ifPresent(line -> sites.uncounted(inequivalent, line));
        return sites.crystal();
    }

    private static Lattice conventional(String type, Line line) {
        Line fields = line.numbersFrom(0) >= 6 ? line : inColumns(line);
        Vector3 lengths = fields.vector(0, "the lattice constants");
        // Old files leave out the angles, or have zeros there.
        Vector3 angles = (fields.words().size() > 3 ? fields.vector(3, "the angles") : Vector3.ZERO)
                .map(angle -> angle == 0 ? 90 : angle);
        if (!type.matches("[HR]")) {
            return CellShape.lattice(lengths, angles, line);
        }
        if (Math.abs(lengths.y() / lengths.x() - 1) > 1e-4 || angles.x() != 90 || angles.y() != 90) {
            throw line.refusal("the lattice type " + type
                    + " needs the constants of the hexagonal cell: a, a, c, 90, 90, 120. Correct them.");
        }
        return CellShape.lattice(lengths, new Vector3(90, 90, 120), line);
    }

    /** The fields are ten characters wide, and touch where a number fills one. */
    private static Line inColumns(Line line) {
        if (line.numbersFrom(0) == line.words().size()) {
            return line;
        }
        String text = line.text();
        return new Line(
                line.number(),
                IntStream.range(0, 6)
                        .mapToObj(i -> text.substring(
                                Math.min(i * FIELD_WIDTH, text.length()),
                                Math.min((i + 1) * FIELD_WIDTH, text.length())))
                        .collect(Collectors.joining(" ")));
    }

    private static void addOrbit(Lines lines, Sites sites, UnaryOperator<Vector3> toPrimitive) {
        List<Line> positions = new ArrayList<>(List.of(lines.next("an atom")));
        Line multiplicity = lines.next("the multiplicity");
        FileToken count = multiplicity.token(
                match(MULTIPLICITY, multiplicity, "MULT= with the multiplicity").group(1));
        for (int more = Line.integer(count, "the multiplicity", 1, 999) - 1; more > 0; more--) {
            positions.add(lines.next("an equivalent atom"));
        }
        List<Vector3> fractions = positions.stream().map(Wien2kStruct::position).toList();
        Line species = lines.next("the atom's name");
        Matcher nucleus = match(NUCLEUS, species, "the atom's name, with NPT= and Z:");
        String name = nucleus.group(1).replaceAll("\\s", "");
        double charge = species.token(nucleus.group(2))
                .number("the nuclear charge", 0, Element.all().size());
        if (charge != Math.rint(charge)) {
            throw species.refusal("the nuclear charge " + Decimals.upTo(4, charge)
                    + " is that of a virtual crystal, and of no " + "element. Build an ordered cell.");
        }
        for (int i = 0; i < positions.size(); i++) {
            if (charge == 0) {
                sites.ghost(positions.get(i).whole());
            } else {
                sites.add(
                        positions.get(i).token(name),
                        new Element((int) charge),
                        toPrimitive.apply(fractions.get(i)),
                        Vector3.ZERO);
            }
        }
        if (charge > 0
                && name.matches("[A-Z][a-z]?\\d*")
                && Sites.named(name)
                        .filter(named -> named.atomicNumber() != charge)
                        .isPresent()) {
            sites.warn("Line " + species.number() + " is marked " + name + ", but by its nuclear charge it is "
                    + new Element((int) charge) + ", which is taken.");
        }
        IntStream.range(0, 3).forEach(row -> lines.next("the local rotation matrix"));
    }

    private static Vector3 position(Line line) {
        Matcher found = match(POSITION, line, "an atom's position, with X=, Y= and Z=");
        return new Line(line.number(), found.group(1) + " " + found.group(2) + " " + found.group(3))
                .vector(0, "the position");
    }

    private static Matcher match(Pattern pattern, Line line, String meaning) {
        Matcher matcher =
                pattern.matcher(line.text().substring(0, Math.min(line.text().length(), LONGEST_LINE)));
        if (!matcher.matches()) {
            throw line.refusal("this line should hold " + meaning + ". Correct it, or the counts above it.");
        }
        return matcher;
    }
}
