package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.crystal.units.Unit;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WannierTest {
    private static final String SILICON = Samples.SILICON + """
            let potential = selfconsistent { xc = lda, relativity = none, kgrid = (3, 3, 3) }
            let direct = opw { cutoff = 11 Ry }
            """;

    @Test
    void siliconHasAFunctionOnEachBondAndItsFileGivesTheSameBands(@TempDir Path folder) throws IOException {
        String levels = "compute levels { at = [(1/3, 1/6, 0), (0.11, 0.23, 0.37)], to = 0 eV }";
        List<CalculationResult> both =
                Inputs.result(SILICON + """
                calculation Model for Silicon {
                    potential = potential, method = wannier { of = direct, kgrid = (4, 4, 4) }, %1$s
                }
                calculation Direct for Silicon { potential = potential, method = direct, %1$s }
                """.formatted(levels)).calculations();
        CalculationResult model = both.getFirst();
        // pw.x 6.7 and wannier90 3.1.0 on this grid, with a norm-conserving pseudopotential in place of the cores.
        assertThat(Results.value(model, "totalSpread")).isCloseTo(6.4632, withinPercentage(3));
        assertThat(Results.value(model, "invariantSpread")).isCloseTo(5.8863, withinPercentage(3));
        Table functions = Results.table(model, "wannierFunctions");
        assertThat(functions.rows()).hasSize(4).allSatisfy(row -> {
            assertThat((Double) row.get(functions.indexOf("spread")))
                    .isCloseTo(Results.value(model, "totalSpread") / 4, within(1e-5));
            // No point but the middle of a bond is so far from its nearest atom with each coordinate at a/8.
            assertThat(row.subList(4, 7))
                    .allSatisfy(x -> assertThat(Math.abs((Double) x))
                            .isCloseTo(Unit.ANGSTROM.fromAtomic(10.26 / 8), within(1e-5)));
            assertThat((Double) row.get(4) * (Double) row.get(5) * (Double) row.get(6))
                    .isPositive();
        });
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("Use a finer 'kgrid'"));

        double[] onGrid = Results.energies(both.getLast().levels().getFirst());
        assertThat(Results.energies(model.levels().getFirst())).hasSize(4).containsExactly(onGrid, within(1e-6));
        double[] between = Results.energies(model.levels().getLast());
        assertThat(between)
                .containsExactly(
                        Results.energies(both.getLast().levels().getLast()),
                        within(Results.value(model, "interpolationError")));

        String file = model.files().getFirst().text();
        List<String> words = List.of(file.substring(file.indexOf('\n')).strip().split("\\s+"));
        assertThat(words.subList(2, 2 + Integer.parseInt(words.get(1))).stream()
                        .mapToDouble(weight -> 1 / Double.parseDouble(weight))
                        .sum())
                .as("the sum rule of the degeneracies")
                .isCloseTo(6 * 6 * 6, within(1e-9));
        Files.writeString(folder.resolve("si_hr.dat"), file);
        CalculationResult read = run(
                        SILICON + "calculation Read for Silicon { method = tightBinding { file = \"si_hr.dat\" }, "
                                + levels + " }",
                        folder)
                .getFirst();
        assertThat(Results.energies(read.levels().getLast())).containsExactly(between, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iterations = 1                                   | The localisation stalled
            functions = 8, iterations = 1                    | The disentanglement stalled
            functions = 8, window = [-15, 3] eV              | The window holds too few bands
            functions = 5, frozen = [-15, 4] eV              | Narrow 'frozen'
            bands = [11, 13]                                 | Bands 13 and 14 touch
            projections = { on = Si, orbitals = [s, dz2] }   | Give other 'projections'
            """)
    void whatCannotBeLocalisedFailsWithTheRemedyAndLeavesNoModel(String settings, String message) {
        CalculationResult result =
                Inputs.result(SILICON + """
                calculation C for Silicon {
                    potential = selfconsistent { xc = lda, kgrid = (2, 2, 2) }, method = opw { cutoff = 7 Ry }
                    compute wannier { kgrid = (3, 3, 3), %s }
                }""".formatted(settings)).calculations().getFirst();
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains(message));
        assertThat(result.values()).doesNotContainKey("totalSpread");
        assertThat(result.files()).isEmpty();
    }

    @Test
    void siliconsBandsAreInterpolatedWithinTwentyMillielectronvolts() throws IOException {
        List<CalculationResult> results = example("silicon");
        assertThat(Results.value(results.getFirst(), "interpolationError")).isLessThan(0.02);
        assertThat(Results.value(results.getLast(), "gap"))
                .isCloseTo(Results.value(results.getFirst(), "gap"), within(0.02));
    }

    @Test
    void coppersBandsAreInterpolatedWithinFiftyMillielectronvolts() throws IOException {
        assertThat(Results.value(example("copper").getFirst(), "occupiedError")).isLessThan(0.05);
    }

    static List<CalculationResult> run(String text, Path folder) {
        XtalFile file = new XtalFile(new Source("test.xtal", text, List.of()), folder);
        assertThat(file.diagnostics()).noneMatch(Diagnostic::isError);
        return new Runner(2, Cache.OFF, line -> {})
                .run(file.job(Optional.empty()))
                .calculations();
    }

    private static List<CalculationResult> example(String name) throws IOException {
        List<CalculationResult> results =
                run(Files.readString(Samples.ROOT.resolve("examples/wannier/" + name + ".xtal")), Samples.ROOT);
        assertThat(results).allSatisfy(result -> assertThat(result.warnings()).isEmpty());
        return results;
    }
}
