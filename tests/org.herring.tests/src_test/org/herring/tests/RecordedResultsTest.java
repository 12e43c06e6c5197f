package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Table;
import org.herring.crystal.units.Unit;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the energies of every example and reference crystal to those in {@code tests/recorded}. That shows no result to
 * be right, but it shows any that a change moves. With {@code -Dherring.record} it writes those files anew.
 */
@Tag("thorough")
class RecordedResultsTest {
    private static final Path EXAMPLES = Samples.ROOT.resolve("examples");
    /** The plug-ins are not installed here, and Olszewski's example gives no energies. */
    private static final String LEFT_OUT = "plugins/.*|papers/olszewski.*";

    private static final double TOTAL_ENERGY_TOLERANCE_EV = Unit.ELECTRONVOLT.fromAtomic(1e-6);
    private static final double LEVEL_TOLERANCE_EV = 1e-4;

    /** The minimum of these functions' spread is so flat that another BLAS kernel moves their levels by 0.3 meV. */
    private static final double DISENTANGLED_TOLERANCE_EV = 1e-3;

    static List<String> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            return Stream.concat(
                            files.map(file -> EXAMPLES.relativize(file).toString())
                                    .filter(name -> name.endsWith(".xtal") && !name.matches(LEFT_OUT))
                                    .sorted(),
                            ElkCrystal.all().stream().map(ElkCrystal::name))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void theEnergiesAreThoseRecorded(String name) throws IOException {
        Path file = Samples.ROOT.resolve(
                "tests/recorded/" + name.replace(".xtal", "").replace('/', '-') + ".tsv");
        Map<String, List<Double>> found = energies(name);
        if (System.getProperty("herring.record") != null) {
            Files.write(
                    file,
                    found.entrySet().stream().map(RecordedResultsTest::line).toList());
        }

        assertThat(Files.readAllLines(file)).isNotEmpty().allSatisfy(line -> {
            String[] cells = line.split("\t");
            assertThat(found).containsKey(cells[0]);
            assertThat(found.get(cells[0]).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    .as(cells[0])
                    .containsExactly(
                            Arrays.stream(cells)
                                    .skip(1)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(toleranceEv(name, cells[0])));
        });
    }

    private static double toleranceEv(String input, String quantity) {
        if (quantity.endsWith(" totalEnergy")) {
            return TOTAL_ENERGY_TOLERANCE_EV;
        }
        return input.equals("wannier/silicon.xtal") && quantity.startsWith("Conduction")
                ? DISENTANGLED_TOLERANCE_EV
                : LEVEL_TOLERANCE_EV;
    }

    /** In eV: each value that is an energy, each list of levels, and the bands at the named corners of a path. */
    private static Map<String, List<Double>> energies(String name) throws IOException {
        Path file = EXAMPLES.resolve(name);
        String text = Files.exists(file)
                ? Files.readString(file)
                : ElkCrystal.named(name).input();
        XtalFile input = new XtalFile(new Source(name, text, List.of()), file.getParent());
        Map<String, List<Double>> energies = new LinkedHashMap<>();
        for (CalculationResult result : new Runner(2, Cache.OFF, line -> {})
                .run(input.job(Optional.empty()))
                .calculations()) {
            result.values().forEach((key, number) -> {
                if (number.unit().equals("eV")) {
                    energies.put(result.name() + " " + key, List.of(number.value()));
                }
            });
            result.levels()
                    .forEach(levels -> energies.put(
                            result.name() + " levels at " + levels.label(),
                            levels.bySpin().stream().flatMap(List::stream).toList()));
            result.tables().stream()
                    .filter(table -> table.name().equals("bands"))
                    .forEach(table -> addCorners(result.name(), table, energies));
        }
        return energies;
    }

    private static void addCorners(String calculation, Table bands, Map<String, List<Double>> energies) {
        for (List<Object> row : bands.rows()) {
            if (row.get(bands.indexOf("point")) instanceof String corner && corner.matches("\\p{L}.*")) {
                List<Double> levels = new ArrayList<>();
                for (int i = 0; i < row.size(); i++) {
                    Table.Column column = bands.columns().get(i);
                    if (column.name().startsWith("band ") && row.get(i) instanceof Double level) {
                        levels.add(Unit.ELECTRONVOLT.fromAtomic(
                                Unit.named(column.unit()).orElseThrow().toAtomic(level)));
                    }
                }
                energies.put(calculation + " bands at " + corner, levels);
            }
        }
    }

    private static String line(Map.Entry<String, List<Double>> entry) {
        return entry.getValue().stream()
                .map(energy -> String.format(Locale.ROOT, "\t%.6f", energy))
                .collect(Collectors.joining("", entry.getKey(), ""));
    }
}
