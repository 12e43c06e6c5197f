package org.herring.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.job.Structure;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;

/** A result in a few lines for people to read. */
public final class Summary {
    private static final String INDENT = "  ";
    private static final int WIDEST_TABLE = 118;
    private static final double ROUNDING_ERROR = 1e-9;

    /** These have lines of their own, or are left to the files. */
    private static final Set<String> ROUTINE_VALUES = Set.of(
            "gap",
            "fermiLevel",
            "totalEnergy",
            "moment",
            "smearingEnergy",
            "electrons",
            "symmetryOperations",
            "kPoints",
            "basisSize",
            "iterations");

    private Summary() {}

    /** The structures of a folder show only as the rows of its table. */
    public static String text(Result result) {
        Set<String> members = result.calculations().stream()
                .flatMap(each -> each.members().stream())
                .collect(Collectors.toSet());
        List<CalculationResult> shown = result.calculations().stream()
                .filter(each -> !members.contains(each.name()))
                .toList();
        return shown.stream()
                        .map(each -> each.isOverview() ? overview(each) : text(each))
                        .collect(Collectors.joining("\n"))
                + Comparison.of(shown)
                        .map(table -> "\nSide by side:\n" + text(table))
                        .orElse("");
    }

    /** A table in aligned columns. */
    public static String text(Table table) {
        return aligned(table, true).stream().map(line -> INDENT + line + "\n").collect(Collectors.joining());
    }

    /** The gap and where it lies, where the bands touch, or the Fermi level; empty if the bands hold no electrons. */
    public static Optional<String> gap(CalculationResult result) {
        CalculationResult.Edges edges = result.edges();
        if (edges == null) {
            return number(result, "fermiLevel")
                    .map(level -> "No gap: a metal. Fermi level: " + level + " on the potential's own scale");
        }
        if (result.values().containsKey("gap") && result.values().get("gap").value() == 0) {
            return Optional.of(
                    "Gap: 0 eV; the bands touch at " + edges.valence().label());
        }
        return number(result, "gap")
                .map(gap -> "Gap: " + gap
                        + (edges.direct()
                                ? ", direct, at " + edges.valence().label()
                                : ", indirect; valence maximum at "
                                        + edges.valence().label() + ", conduction minimum at "
                                        + edges.conduction().label()));
    }

    /**
     * The cells of a column, its numbers alike: with the decimals that they need, or, if all are small, three digits.
     */
    public static List<String> cells(Table table, int column) {
        double[] numbers = table.rows().stream()
                .map(row -> row.get(column))
                .filter(Double.class::isInstance)
                .mapToDouble(Double.class::cast)
                .toArray();
        boolean small = Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1)
                && Arrays.stream(numbers).allMatch(number -> Math.abs(number) > ROUNDING_ERROR)
                && Arrays.stream(numbers).anyMatch(number -> Math.abs(number) < 1e-3);
        int most = table.columns().get(column).unit().equals("meV") ? 2 : 4;
        int decimals = Arrays.stream(numbers)
                .mapToInt(number -> new BigDecimal(Decimals.upTo(most, number)).scale())
                .reduce(0, Math::max);
        return table.rows().stream()
                .map(row -> row.get(column) instanceof Double number
                        ? small ? Decimals.significant(3, number) : Decimals.fixed(decimals, number)
                        : Objects.toString(row.get(column), ""))
                .toList();
    }

    /** Messages are too long to be aligned, so each follows its row. */
    private static String overview(CalculationResult result) {
        Table table = result.tables().getFirst();
        int last = table.indexOf(Structure.MESSAGE);
        List<String> lines = aligned(
                new Table(
                        table.name(),
                        table.columns().subList(0, last),
                        table.rows().stream().map(row -> row.subList(0, last)).toList()),
                true);
        List<String> messages = cells(table, last);
        String counts = cells(table, table.indexOf(Study.STATUS)).stream()
                .collect(Collectors.groupingBy(status -> status, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        return result.name() + " for each structure: " + counts + " (" + Decimals.fixed(1, result.seconds()) + " s)\n"
                + IntStream.range(0, lines.size())
                        .mapToObj(i ->
                                (INDENT + lines.get(i) + INDENT + (i == 0 ? "" : messages.get(i - 1))).stripTrailing()
                                        + "\n")
                        .collect(Collectors.joining())
                + INDENT + "Each has its own values, notes and charts among the results, as "
                + result.members().getFirst() + " has.\n";
    }

    private static String text(CalculationResult result) {
        List<String> lines = new ArrayList<>();
        gap(result).ifPresent(lines::add);
        number(result, "totalEnergy").ifPresent(energy -> lines.add("Total energy: " + energy));
        number(result, "moment").ifPresent(moment -> lines.add("Magnetic moment: " + moment));
        result.values().keySet().stream()
                .filter(name -> !ROUTINE_VALUES.contains(name))
                .forEach(name -> lines.add(name + " = "
                        + (Decimals.significant(6, result.values().get(name).value()) + " "
                                        + result.values().get(name).unit())
                                .strip()));
        result.chosen()
                .forEach(choice ->
                        lines.add("Chose " + choice.parameter() + " = " + choice.value() + ": " + choice.rule()));
        if (!result.levels().isEmpty()) {
            lines.add("Levels in eV from the " + result.energyZero() + ":");
        }
        for (Levels levels : result.levels()) {
            boolean twoSpins = levels.energiesDown() != null;
            lines.add(INDENT
                    + levels.label()
                    + (twoSpins ? " up: " : ": ")
                    + grouped(levels.energies(), levels.errors(), levels.symmetries()));
            if (twoSpins) {
                lines.add(INDENT + levels.label() + " down: "
                        + grouped(levels.energiesDown(), levels.errorsDown(), levels.symmetriesDown()));
            }
        }
        result.tables().stream()
                .filter(table -> table.name().equals(Study.TABLE))
                .forEach(table -> {
                    lines.add("Convergence:");
                    aligned(table, false).forEach(line -> lines.add(INDENT + line));
                });
        result.files().forEach(file -> lines.add("File: " + file.name()));
        result.notes().forEach(note -> lines.add("Note: " + note));
        result.warnings().forEach(warning -> lines.add("Warning: " + warning));
        String status = result.status().text();
        return result.name() + " for " + result.input().crystal().name() + ": "
                + (result.status() == Status.CONVERGED ? status : status.toUpperCase(Locale.ROOT))
                + " (" + Decimals.fixed(1, result.seconds()) + " s)\n"
                + lines.stream().map(line -> INDENT + line + "\n").collect(Collectors.joining());
    }

    private static Optional<String> number(CalculationResult result, String name) {
        return Optional.ofNullable(result.values().get(name))
                .map(number -> Decimals.fixed(3, number.value()) + " " + number.unit());
    }

    /** Equal levels show once, with their number. */
    private static String grouped(List<Double> energies, List<Double> errors, List<String> symmetries) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        IntStream.range(0, energies.size())
                .forEach(i -> counts.merge(
                        (Decimals.fixed(3, energies.get(i))
                                        + (errors == null
                                                ? ""
                                                : " ± " + Decimals.fixed(3, Math.ceil(1000 * errors.get(i)) / 1000))
                                        + " " + symmetries.get(i))
                                .strip(),
                        1,
                        Integer::sum));
        return counts.entrySet().stream()
                .map(level -> level.getKey() + (level.getValue() == 1 ? "" : " (x" + level.getValue() + ")"))
                .collect(Collectors.joining(",  "));
    }

    /** Unless it is wanted whole, the columns that vary, as many as fit on a screen; the files have all. */
    private static List<String> aligned(Table table, boolean whole) {
        String[] lines = new String[table.rows().size() + 1];
        Arrays.fill(lines, "");
        for (int column = 0; column < table.columns().size(); column++) {
            List<String> cells = new ArrayList<>(cells(table, column));
            boolean varies =
                    column == 0 || cells.size() == 1 || Set.copyOf(cells).size() > 1;
            cells.addFirst(table.columns().get(column).heading());
            int width = cells.stream().mapToInt(String::length).max().orElseThrow() + (column == 0 ? 0 : 2);
            if (whole || varies && (column == 0 || lines[0].length() + width <= WIDEST_TABLE)) {
                Arrays.setAll(
                        lines,
                        row -> lines[row] + " ".repeat(width - cells.get(row).length()) + cells.get(row));
            }
        }
        return List.of(lines);
    }
}
