package org.herring.structures.code;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.units.Unit;
import org.herring.structures.file.FileToken;
import org.herring.structures.file.GeometryCheck;

/** The input of Quantum ESPRESSO's pw.x and cp.x: the namelist SYSTEM, and the cards of the cell and the atoms. */
final class EspressoInput {
    private static final Pattern CARD =
            Pattern.compile("(?i)\\s*(ATOMIC_(?:SPECIES|POSITIONS|VELOCITIES|FORCES)|(?:REF_)?CELL_PARAMETERS"
                    + "|(?:ADDITIONAL_)?K_POINTS|OCCUPATIONS|CONSTRAINTS|SOLVENTS|HUBBARD"
                    + "|TOTAL_CHARGE|AUTOPILOT)(?![\\w=])(.*)");
    private static final Pattern OUTPUT = Pattern.compile("\\s*Program (?:PWSCF|CP) .*");

    /** A card with the words of its option, such as the unit, in lower case. */
    private record Card(Line header, Line option, List<Line> rows) {}

    private final Map<String, Card> cards = new HashMap<>();
    private Namelist system;

    static Crystal read(String text) {
        EspressoInput input = new EspressoInput();
        Lines lines = new Lines(text, "");
        while (lines.hasNext()) {
            input.section(lines.next(), lines);
        }
        return input.crystal();
    }

    private void section(Line line, Lines lines) {
        Matcher card = CARD.matcher(withoutComment(line).text());
        if (line.keyword().matches("&\\w+.*") && !line.keyword().equals("&end")) {
            Namelist namelist = new Namelist(line, lines);
            if (line.keyword().matches("&system\\b.*")) {
                requireFirst(system == null, line, "&SYSTEM");
                system = namelist;
            }
        } else if (card.matches()) {
            String name = card.group(1).toUpperCase(Locale.ROOT);
            List<Line> rows =
                    lines
                            .takeWhile(next -> !CARD.matcher(next.text()).matches()
                                    && !next.keyword().startsWith("&"))
                            .stream()
                            .map(EspressoInput::withoutComment)
                            .filter(row -> !row.text().isBlank())
                            .toList();
            Line option = new Line(
                    line.number(), card.group(2).toLowerCase(Locale.ROOT).replaceAll("[(){}=]", " "));
            requireFirst(cards.put(name, new Card(line, option, rows)) == null || name.equals("K_POINTS"), line, name);
        } else if (OUTPUT.matcher(line.text()).matches()) {
            throw line.refusal("this is an output of Quantum ESPRESSO, and only its input is read. "
                    + "Copy the final cell and positions into the input.");
        }
    }

    private Crystal crystal() {
        if (system == null) {
            throw new CalculationException(
                    "it has no namelist &SYSTEM, which says what the cell is. Use the whole input of pw.x.");
        }
        Card positions = card("ATOMIC_POSITIONS");
        String unit = option(positions, "alat", "bohr", "angstrom", "crystal", "crystal_sg")
                .orElse("alat");
        EspressoLattice lattices = new EspressoLattice(system);
        Optional<EspressoGroup> group = system.integer("space_group", 0, 230)
                .filter(number -> number > 0)
                .map(number -> EspressoGroup.of(number, system, lattices));
        if (group.isPresent() != unit.equals("crystal_sg")) {
            throw positions
                    .header()
                    .refusal("space_group and positions in crystal_sg need each other. Give both or neither.");
        }
        int ibrav = system.integer("ibrav", -100, 100).orElse(0);
        boolean isListed = ibrav == 0 && group.isEmpty();
        if (!isListed && cards.containsKey("CELL_PARAMETERS")) {
            throw givenTwice(group.isPresent() ? "space_group. Remove" : "ibrav. Set ibrav = 0, or remove");
        }
        double alat = isListed && lattices.alat() == 0 ? pastedAlat() : lattices.alat();
        Lattice lattice = group.map(EspressoGroup::cell)
                .orElseGet(() -> ibrav == 0
                        ? listedCell(alat)
                        : lattices.of(ibrav, system.find("ibrav").orElseThrow()));
        Sites sites = new Sites(lattice);
        double scale = switch (unit) {
            case "alat" -> alat > 0 ? alat : lattice.vector(0).length();
            case "angstrom" -> Unit.ANGSTROM.toAtomic(1);
            default -> 1;
        };
        EspressoSpecies species = new EspressoSpecies(
                system,
                Optional.ofNullable(cards.get("ATOMIC_SPECIES")).map(Card::rows).orElse(List.of()),
                sites);
        for (Line row : counted(positions, sites)) {
            FileToken label = row.word(0, "the species");
            Element element = species.element(label);
            Vector3 given = position(row);
            Vector3 place = unit.startsWith("crystal") ? given : lattice.fractional(given.times(scale));
            group.map(symmetry -> symmetry.images(element, place))
                    .orElse(List.of(place))
                    .forEach(image -> sites.add(label, element, image, species.moment(label)));
        }
        warnOfOldVectors(ibrav, unit, sites);
        sites.charge(system.number("tot_charge"), "tot_charge");
        return sites.crystal();
    }

    private static void warnOfOldVectors(int ibrav, String unit, Sites sites) {
        if (ibrav == -13 && unit.equals("crystal")) {
            sites.warn("The vectors of ibrav = -13 are those of Quantum ESPRESSO 6.5 and later. "
                    + "For an older input, give CELL_PARAMETERS.");
        }
    }

    private CalculationException givenTwice(String other) {
        Line header = card("CELL_PARAMETERS").header();
        return header.refusal("the cell is given twice, here and by " + other + " this card.");
    }

    /** That of a header which was copied from an output, as in CELL_PARAMETERS (alat= 10.2); else 0. */
    private double pastedAlat() {
        Line option = card("CELL_PARAMETERS").option();
        return option.keyword().equals("alat") && option.numbersFrom(1) > 0 ? option.number(1, "alat") : 0;
    }

    private Lattice listedCell(double alat) {
        Card card = card("CELL_PARAMETERS");
        // Before version 5, the option named a family of symmetries.
        String unit = option(card, "alat", "bohr", "angstrom", "cubic", "hexagonal")
                .filter(word -> !word.matches("cubic|hexagonal"))
                .orElse(alat > 0 ? "alat" : "bohr");
        if (unit.equals("alat") != alat > 0) {
            throw card.header()
                    .refusal(
                            alat > 0
                                    ? "the vectors are in " + unit + ", and celldm(1) or A gives their size again. "
                                            + "Remove that, or write alat here."
                                    : "the vectors are in alat, which is not given. "
                                            + "Add celldm(1) in bohr, or A in angstrom.");
        }
        if (pastedAlat() > 0 && Math.abs(pastedAlat() / alat - 1) > 1e-5) {
            throw card.header().refusal("alat here differs from the lattice parameter of &SYSTEM. Make the two agree.");
        }
        if (card.rows().size() < 3) {
            throw card.header().refusal("CELL_PARAMETERS needs three vectors, a line each. Complete it.");
        }
        double scale = unit.equals("alat") ? alat : unit.equals("bohr") ? 1 : Unit.ANGSTROM.toAtomic(1);
        return GeometryCheck.checked(
                card.rows().stream()
                        .limit(3)
                        .map(row ->
                                row.expanded().vector(0, "the lattice vector").times(scale))
                        .toList(),
                card.header().whole());
    }

    private List<Line> counted(Card positions, Sites sites) {
        List<Line> rows = positions.rows();
        int count = system.integer("nat", 1, Orbits.MOST_ATOMS).orElse(rows.size());
        if (rows.size() < count) {
            throw positions
                    .header()
                    .refusal("nat is " + count + ", but the card lists " + rows.size()
                            + ". Correct nat, or see whether the file is cut short.");
        }
        rows.stream()
                .skip(count)
                .filter(row -> row.words().size() > 3
                        || row.numbersFrom(1) > 0
                        || row.text().matches("\\s*\\S+\\s+\\d+[a-z]\\b.*"))
                .findFirst()
                .ifPresent(row -> sites.uncounted(count, row));
        return rows.subList(0, count);
    }

    private static Vector3 position(Line row) {
        FileToken first = row.word(1, "the position");
        if (first.text().matches("\\d+[A-Za-z]|[A-Za-z]\\d+")) {
            throw row.refusal("Wyckoff letters such as " + first.quoted()
                    + " are not read. Write the atom's three coordinates instead.");
        }
        String meaning = "a component of the position";
        double[] x = IntStream.rangeClosed(1, 3)
                .mapToDouble(i -> Arithmetic.value(row.word(i, meaning), meaning))
                .toArray();
        return new Vector3(x[0], x[1], x[2]);
    }

    private Card card(String name) {
        return Optional.ofNullable(cards.get(name))
                .orElseThrow(() -> system.header()
                        .refusal("the card " + name + " is missing. Add it"
                                + (name.startsWith("CELL") ? ", or choose a lattice with ibrav." : ".")));
    }

    private static Optional<String> option(Card card, String... known) {
        String word = card.option().keyword();
        if (!word.isEmpty() && !List.of(known).contains(word)) {
            throw card.header()
                    .refusal(card.header().token(word).quoted() + " is no unit of this card. Write "
                            + String.join(", ", List.of(known).subList(0, 3))
                            + (known[3].equals("crystal") ? " or crystal." : "."));
        }
        return Optional.of(word).filter(given -> !given.isEmpty());
    }

    private static void requireFirst(boolean isFirst, Line line, String name) {
        if (!isFirst) {
            throw line.refusal(name + " comes a second time, as in a script or among the images of a path. "
                    + "Keep one structure in the file.");
        }
    }

    private static Line withoutComment(Line line) {
        return new Line(line.number(), line.text().replaceFirst("[!#].*", ""));
    }
}
