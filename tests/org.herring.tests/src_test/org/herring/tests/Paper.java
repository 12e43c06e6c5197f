package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.DynamicTest;

/** A paper's example, run once, with ways to read its result, and the comparison with an independent recomputation. */
final class Paper {
    /** Herring's value for the rows whose id matches, and what it is; $1 and so on stand for the groups. */
    private record Rule(Pattern id, String meaning, ToDoubleFunction<List<String>> value) {}

    private final String name;
    private final Result result;
    private final List<Rule> rules = new ArrayList<>();

    Paper(String name) {
        this.name = name;
        result = Inputs.result(text());
        assertThat(result.calculations())
                .allSatisfy(calculation -> assertThat(calculation.warnings()).isEmpty());
    }

    String text() {
        try {
            return Files.readString(Samples.ROOT.resolve("examples/papers/" + name + ".xtal"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The example's declarations with one further calculation in place of its own. */
    CalculationResult variant(String calculation, String... overrides) {
        return Inputs.run(text().replaceAll("(?ms)^calculation .*?^}", "") + calculation, overrides);
    }

    CalculationResult calculation(String called) {
        return result.calculations().stream()
                .filter(each -> each.name().equals(called))
                .findFirst()
                .orElseThrow();
    }

    double value(String calculation, String value) {
        return Results.value(calculation(calculation), value);
    }

    /** A value of the result, which is in eV, in Ry. */
    double rydberg(String calculation, String value) {
        return Unit.RYDBERG.fromAtomic(Unit.ELECTRONVOLT.toAtomic(value(calculation, value)));
    }

    double cell(String calculation, String table, String column, Object... keys) {
        return cell(calculation(calculation), table, column, keys);
    }

    /**
     * The number in the last row whose first cells are the keys; a null key fits any. A column is named by its
     * beginning.
     */
    static double cell(CalculationResult calculation, String table, String column, Object... keys) {
        Table found = Results.table(calculation, table);
        int index = IntStream.range(0, found.columns().size())
                .filter(i -> found.columns().get(i).name().startsWith(column))
                .findFirst()
                .orElseThrow();
        return (Double) found.rows().reversed().stream()
                .filter(row -> IntStream.range(0, keys.length)
                        .allMatch(i -> keys[i] == null
                                || (row.get(i) instanceof Double number
                                        ? Math.abs(number - Double.parseDouble(keys[i].toString())) < 2e-5
                                        : keys[i].equals(row.get(i)))))
                .findFirst()
                .orElseThrow(() -> new AssertionError(table + " has no row " + Arrays.toString(keys)))
                .get(index);
    }

    /** The function gets the pattern's groups, from number 1. */
    void rule(String id, String meaning, ToDoubleFunction<List<String>> value) {
        rules.add(new Rule(Pattern.compile(id), meaning, value));
    }

    /** A test for each recomputed value. With -Dherring.writeDocs it also writes the page of values. */
    Stream<DynamicTest> tests() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        StringBuilder page = new StringBuilder(
                "# " + name + ": printed values beside Herring's\n\n`releng/papers` writes this page. [" + name + "]("
                        + name
                        + ".md) explains the differences.\n\n| Where | What | Unit | Printed | Herring "
                        + "| Difference |\n|---|---|---|---|---|---|\n");
        try (InputStream in = Paper.class.getResourceAsStream(name + ".tsv")) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(2)
                    .toList()) {
                String[] cells = line.split("\t");
                Rule rule = rules.stream()
                        .filter(each -> each.id.matcher(cells[0]).matches())
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No rule for " + cells[0]));
                MatchResult match =
                        rule.id.matcher(cells[0]).results().findFirst().orElseThrow();
                DoubleSupplier found = () -> rule.value.applyAsDouble(IntStream.rangeClosed(0, match.groupCount())
                        .mapToObj(match::group)
                        .toList());
                tests.add(DynamicTest.dynamicTest(
                        cells[0],
                        () -> assertThat(found.getAsDouble())
                                .as(cells[0])
                                .isCloseTo(Double.parseDouble(cells[4]), within(Double.parseDouble(cells[5])))));
                if (!cells[3].isEmpty() && Boolean.getBoolean("herring.writeDocs")) {
                    page.append(row(cells, rule.id.matcher(cells[0]).replaceFirst(rule.meaning), found.getAsDouble()));
                }
            }
        }
        if (Boolean.getBoolean("herring.writeDocs")) {
            Files.writeString(Samples.ROOT.resolve("docs/papers/" + name + "-values.md"), page);
        }
        return tests.stream();
    }

    private static String row(String[] cells, String meaning, double found) {
        String value = Decimals.significant(4, found);
        String difference = "";
        if (cells[3].matches("-?[\\d.]+e-?\\d+")) {
            value = String.format(Locale.ROOT, "%." + (new BigDecimal(cells[3]).precision() - 1) + "e", found)
                    .replaceFirst("e(?:\\+|(-))0?", "e$1");
            difference = Decimals.fixed(3, 100 * (found / Double.parseDouble(cells[3]) - 1)) + "%";
        } else if (cells[3].matches("-?[\\d.]+")) {
            int decimals =
                    Math.max(new BigDecimal(cells[3]).scale(), Math.abs(found - Math.rint(found)) < 1e-12 ? 0 : 3);
            value = Decimals.fixed(decimals, found);
            difference = Decimals.fixed(decimals, found - Double.parseDouble(cells[3]));
        }
        return Stream.of(
                        cells[1],
                        meaning,
                        cells[2].replaceFirst("^1$", ""),
                        cells[3].replace("<", "&lt;"),
                        value,
                        difference)
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
