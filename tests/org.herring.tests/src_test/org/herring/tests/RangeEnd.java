package org.herring.tests;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.ValueType;
import org.herring.api.internal.Catalogue;

/**
 * An input in which one setting is at an end of the range that it declares, and all else is cheap and ordinary.
 *
 * @param name such as {@code method.opw.lmax = 8}
 */
record RangeEnd(String name, String input) {
    private static final String NUMBER = "(-?\\d[\\d.e+-]*(?: (?!to\\b)[A-Za-z][\\w^-]*)?)";
    private static final Pattern RANGE = Pattern.compile("from " + NUMBER + " to " + NUMBER);
    private static final Pattern GRID = Pattern.compile("product of at most (\\d+)");

    private static final String SHARED = """
            crystal Helium { lattice = sc { a = 4.5 bohr }, atom He at (0, 0, 0) }
            crystal Solid { lattice = fcc { a = 8 bohr }, atom He at (0, 0, 0) }
            crystal Lithium { lattice = bcc { a = 6.6 bohr }, atom Li at (0, 0, 0) }
            crystal Wide { lattice = fcc { a = 11.4 bohr }, atom He at (0, 0, 0) }
            crystal Row { lattice = chain { a = 6 bohr }, atom H at (0, 0, 0) }
            let scf = selfconsistent { xc = lda, kgrid = (2, 2, 2) }
            let smooth = fourierTable { a = 4.5 bohr, shells = 1, values = -0.5 Ry, others = zero, electrons = 2 }
            let few = classicOpw { shells = 2 }
            let wells = squareWells { halfWidth = 1 bohr, depth = 2.5 Ry }
            let model = tightBinding { orbitals = { He = { s = 0 eV } }, hoppings = { ssSigma = -1 eV }, electrons = 1 }
            let first = levels { at = Gamma }
            """;

    /** The crystal and the calculation in which a component takes the place of $; the first pattern that fits holds. */
    private static final String HOSTS = """
            lattice..*                      | Own     | potential = empty, method = few, compute first
            potential.(squareWells|periodic) | Row    | potential = $, method = chainWaves, compute first
            potential.selfconsistent        | Helium  | potential = $, method = opw, compute first
            potential..*                    | Helium  | potential = $, method = few, compute first
            functional..*                   | Helium  | potential = scf { xc = $ }, method = opw, compute first
            method.(kronigPenney|chainWaves) | Row    | potential = wells, method = $, compute first
            method.classicOpw               | Lithium | potential = superposed, method = $, compute first
            method.tightBinding             | Helium  | method = $, compute first
            method.wannier                  | Helium  | potential = smooth, method = $, compute first
            method..*                       | Helium  | potential = scf, method = $, compute first
            analysis.eos                    | Helium  | potential = scf, method = opw, compute $
            analysis.(nearlyFreeBand|trialWannier) | Row | potential = wells, method = kronigPenney, compute $
            analysis.standing.*             | Helium  | method = model, compute $
            analysis.(secular|coefficients|rays|emission|blochSums|orbitals|trialOrbital|profile) | Lithium \
                | potential = superposed, method = few, compute $
            analysis..*                     | Helium  | potential = smooth, method = opw { cutoff = 12 Ry }, compute $
            atom..*                         | Solid   \
                | potential = superposed { atoms = $ }, method = few, compute first
            exchange..*                     | Solid   \
                | potential = superposed { atoms = hartreeFock, exchange = $ }, method = few, compute first
            dielectric..*                   | Solid   | method = few, compute first, \
                potential = superposed { atoms = hartreeFock, exchange = cohsex { dielectric = $ } }
            """;

    /** Ordinary values of the settings that a component, or a group of its settings, cannot do without. */
    private static final String ORDINARY = """
            potential.radial                | V = -2 Ha * exp(-2 * r) / r
            potential.wignerSeitz           | V = -1 Ha / r
            potential.formFactor            | V = -1 Ha / (1 + q^4)
            potential.fourierTable          | a = 4.5 bohr, shells = 1, values = -0.5 Ry, others = zero
            potential.squareWells           | halfWidth = 1 bohr, depth = 2.5 Ry
            potential.periodic              | V = -1 Ry * cos(2 * pi * x / period)
            potential.formula               | V = -1 Ry * cos(2 * pi * x1), electrons = 2
            potential.selfconsistent        | xc = lda, kgrid = (2, 2, 2)
            functional.formula              | energy = -0.74 * n^(4/3)
            method.tightBinding             | hoppings = { ssSigma = -1 eV }, \
                orbitals = { He = { s = 0 eV, s2 = 9 eV, p = 3 eV, d = 6 eV } }
            method.tightBinding.orbitals    | s = 0 eV
            method.tightBinding.hoppings    | ssSigma = -1 eV
            method.tightBinding.bonds       | from = 1, to = 1, cell = (1, 0, 0), energy = -1 eV
            method.wannier                  | of = opw { cutoff = 12 Ry }, kgrid = (3, 3, 3)
            analysis.wannier                | kgrid = (3, 3, 3)
            .*wannier.projections           | on = He, orbitals = s
            analysis.dos                    | kgrid = (4, 4, 4)
            analysis.bands                  | path = [Gamma, X]
            analysis.transitions            | between = { lowest = "Gamma1(1)" }
            analysis.report                 | values = { one = 1 }
            analysis.curve                  | title = "Decay", y = exp(-q), to = 1 bohr^-1
            analysis.functionalBench        | xc = lda
            analysis.secular                | a = 6.6 bohr
            analysis.coefficients           | a = 6.6 bohr, squares = 2
            analysis..*.directions          | along = (1, 1, 0)
            analysis.blochSums              | exponent = 0.06 bohr^-2, at = (0.1, 0, 0)
            analysis.orbitals               | of = hermanSkillman
            analysis.trialOrbital           | name = "trial", l = 0, radial = exp(-x * r)
            analysis.standing.*.limits      | lattice = sc, kappa = [3, 3, 3, 3]
            analysis.standingGreen.at       | real = 1.5
            analysis.standingCounts         | degrees = 4, orders = 4
            analysis.trialWannier           | function = exp(-p1 * x^2)
            atom.given                      | shells = [{ n = 1, l = 0, slater = (1, 1, 1.69), core = false }]
            atom.given.shells               | n = 1, l = 0, slater = (1, 1, 1.69), core = false
            exchange.cohsex                 | dielectric = lipariFowler { A = 0.1, B = 1 bohr^2 }
            dielectric.lipariFowler         | A = 0.1, B = 1 bohr^2
            dielectric.formula              | epsilon = 1 + 0.1 / (1 + q^4)
            """;

    /**
     * Ends that the component's usual host would refuse, or make slow: the crystal, the calculation and the settings.
     */
    private static final String SPECIAL = """
            .*.kgridAccuracy = .*           | Helium  | potential = $, method = opw, compute first | xc = lda
            method.opw.radii = 4 bohr       | Wide    | potential = scf, method = $, compute first | lmax = 4
            method.classicOpw.shells = .*   | Helium  | potential = empty, method = $, \
                compute report { values = { one = 1 } } | coreShift = false
            """;

    /** A setting by its dotted name, and how the component's settings are written with it at an end. */
    private record Setting(String name, String lets, String text) {}

    /** Those of every built-in component. Each also comes once with ordinary values alone, under its own name. */
    static List<RangeEnd> all() {
        List<RangeEnd> all = new ArrayList<>();
        for (Kind<?> kind : Kind.all()) {
            for (Catalogue.Entry entry : Catalogue.with(List.of()).all(kind).values()) {
                String name = kind.noun().split(" ")[0] + "." + entry.name();
                if (kind != Kind.IMPORTER) {
                    String ordinary = kind == Kind.LATTICE ? ordinaryCell(entry) : ordinary(name);
                    Stream.concat(Stream.of(new Setting(name, "", "")), settings(name, entry.component()))
                            .forEach(setting -> all.add(new RangeEnd(setting.name, input(name, ordinary, setting))));
                }
            }
        }
        return all;
    }

    boolean isOrdinary() {
        return !name.contains("=");
    }

    @Override
    public String toString() {
        return name;
    }

    private static Stream<Setting> settings(String owner, Component<?> component) {
        return component.parameters().stream().flatMap(parameter -> {
            String name = owner + "." + parameter.name();
            String key = parameter.name()
                    + (parameter.type().description().startsWith("{ Si =") ? " = { He = %s }" : " = %s");
            Optional<Component<?>> group = innermost(parameter.type()).group();
            String alias = name.replace('.', '_');
            String item = parameter.type().description().startsWith("a list") ? "[%s { %s }]" : "%s { %s }";
            Stream<Setting> own =
                    ends(parameter.type()).map(end -> new Setting(name + " = " + end, "", key.formatted(end)));
            if (group.isEmpty()) {
                return own;
            }
            // Settings in braces follow one of the type's words, if it has any, as in cold { width = ... }.
            List<String> words = parameter.type().words(Optional.empty());
            String start = words.isEmpty() ? alias : words.getLast();
            Stream<Setting> inside = settings(name, group.get())
                    .map(inner -> new Setting(
                            inner.name,
                            inner.lets + "let " + alias + " = { " + ordinary(name) + " }\n",
                            key.formatted(item.formatted(start, inner.text))));
            return Stream.concat(own, inside);
        });
    }

    /** The range is read from the words that the manual and the editor show. */
    private static Stream<String> ends(ValueType<?> type) {
        Matcher range = RANGE.matcher(type.description());
        Matcher grid = GRID.matcher(type.description());
        if (range.find()) {
            return type.description().startsWith("a list")
                    ? Stream.of(range.group(1), range.group(2), "[" + range.group(1) + ", " + range.group(2) + "]")
                    : Stream.of(range.group(1), range.group(2));
        } else if (grid.find()) {
            long edge = Math.round(Math.cbrt(Double.parseDouble(grid.group(1))));
            return Stream.of("(1, 1, 1)", "(%1$s, %1$s, %1$s)".formatted(edge));
        }
        List<String> words =
                type.kind().isPresent() || type.takesArithmetic() ? List.of() : type.words(Optional.empty());
        return words.size() < 2 ? Stream.of() : Stream.of(words.getFirst(), words.getLast());
    }

    /** The type of the items of a list, or of the values by element. */
    private static ValueType<?> innermost(ValueType<?> type) {
        try {
            Field item = type.getClass().getDeclaredField("item");
            item.setAccessible(true);
            return innermost((ValueType<?>) item.get(type));
        } catch (ReflectiveOperationException none) {
            return type;
        }
    }

    private static String input(String name, String ordinary, Setting setting) {
        String[] row = row(SPECIAL, setting.name).or(() -> row(HOSTS, name)).orElseThrow();
        String component = "base { " + setting.text + " }";
        return SHARED + "let base = " + name.split("\\.")[1] + " { " + (row.length > 3 ? row[3] : ordinary) + " }\n"
                + setting.lets
                + (row[1].equals("Own") ? "crystal Own { lattice = " + component + ", atom H at (0, 0, 0) }\n" : "")
                + "calculation End for " + row[1] + " { " + row[2].replace("$", component) + " }\n";
    }

    private static String ordinary(String name) {
        return row(ORDINARY, name).map(row -> row[1]).orElse("");
    }

    private static String ordinaryCell(Catalogue.Entry lattice) {
        Map<String, String> values = Map.of(
                "a",
                "6 bohr",
                "b",
                "7 bohr",
                "c",
                "8 bohr",
                "alpha",
                "80 deg",
                "beta",
                "100 deg",
                "gamma",
                "95 deg",
                "a1",
                "(6, 0, 0) bohr",
                "a2",
                "(0, 7, 0) bohr",
                "a3",
                "(0, 0, 8) bohr");
        return lattice.parameterNames().stream()
                .map(key -> key + " = " + values.get(key))
                .collect(Collectors.joining(", "));
    }

    private static Optional<String[]> row(String table, String name) {
        return table.lines()
                .map(line -> line.split(" +\\| "))
                .filter(row -> name.matches(row[0]))
                .findFirst();
    }
}
