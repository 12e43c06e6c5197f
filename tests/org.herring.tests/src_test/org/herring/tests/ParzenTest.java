package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.crystal.units.Unit;
import org.herring.language.meaning.XtalFile;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParzenTest {
    private static final Paper PAPER = new Paper("parzen-1953");
    private static final Map<String, String> METHODS =
            Map.of("exact", "exact", "wannier3", "wannier", "wannier6", "correctedWannier", "opw", "opw");

    @TestFactory
    Stream<DynamicTest> everyRecomputedValue() throws IOException {
        METHODS.forEach((id, method) -> {
            Map.of("E0", "Bottom", "dE", "Width")
                    .forEach((end, figure) -> PAPER.rule(
                            "T1-(\\d+)-" + id + "-" + end,
                            figure + ", " + method + ", a/2d = $1",
                            ratio -> PAPER.cell("Paper", "secondBand", method + figure, period(ratio))));
            PAPER.rule("mid-" + id, "", any -> PAPER.cell("Paper", "dispersion", method, 0.5));
        });
        Map.of(
                        "c0",
                        "c0",
                        "c1",
                        "c1",
                        "de0",
                        "change of e0",
                        "de1",
                        "change of e1",
                        "band1-bottom",
                        "band 1 bottom",
                        "band1-top",
                        "band 1 top",
                        "band3-bottom",
                        "band 3 bottom")
                .forEach((id, column) ->
                        PAPER.rule(id + "-(\\d+)", "", ratio -> PAPER.cell("Paper", "steps", column, period(ratio))));
        DoubleSummaryStatistics potential = PAPER.calculation("Paper").charts().stream()
                .filter(chart -> chart.name().equals("potential"))
                .flatMapToDouble(chart -> chart.curves().getFirst().y().stream().mapToDouble(value -> value))
                .summaryStatistics();
        PAPER.rule("V0", "Depth of a well", id -> potential.getMax() - potential.getMin());
        PAPER.rule("B", "Potential between the wells", id -> potential.getMax());
        PAPER.rule("Eb", "Level of one well", id -> PAPER.rydberg("Paper", "Eb"));
        PAPER.rule("alpha", "Exponent of the core", id -> PAPER.value("Paper", "alpha"));
        PAPER.rule("E-gauss", "", id -> PAPER.rydberg("Paper", "gaussianEnergy"));
        ToDoubleFunction<Integer> free = n -> PAPER.cell("Paper", "freeCoefficients", "as derived", n);
        PAPER.rule("free-eps0", "Mean of the free band times a²", id -> 36 * free.applyAsDouble(0));
        PAPER.rule(
                "free-factor",
                "Factor of the other coefficients",
                id -> -Math.PI * Math.PI * free.applyAsDouble(1) / free.applyAsDouble(0));
        PAPER.rule(
                "eps(\\d)-band(\\d)",
                "",
                id -> PAPER.cell("Variation", "band" + id.get(2) + "Coefficients", "exact", id.get(1)));
        PAPER.rule(
                "bound-(\\d)",
                "",
                id -> PAPER.cell("Variation", "band1Coefficients", "trial sum", Integer.parseInt(id.get(1)) - 1));
        return PAPER.tests();
    }

    @Test
    void aTrialFunctionForTheSecondBandComesCloseFromAbove() {
        for (int n = 0; n < 6; n++) {
            double exact = PAPER.cell("Variation", "band2Coefficients", "exact sum", n);
            assertThat(PAPER.cell("Variation", "band2Coefficients", "trial sum", n))
                    .isBetween(exact, exact + 0.02);
        }
    }

    @Test
    void theDrawnWannierFunctionIsNormalised() {
        Chart.Curve exact = PAPER.calculation("Variation").charts().stream()
                .filter(chart -> chart.name().equals("band1Function"))
                .findFirst()
                .orElseThrow()
                .curves()
                .getLast();
        double step = exact.x().get(1) - exact.x().getFirst();
        assertThat(exact.y().stream().mapToDouble(value -> step * value * value).sum())
                .isCloseTo(1, within(1e-4));
        assertThat(exact.x().get(exact.y().indexOf(Collections.max(exact.y())))).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"a=6 bohr", "V0=12 Ry", "d=2.9 bohr", "V0=0.01 Ry"})
    void planeWavesAgreeWithKronigAndPenney(String setting) {
        Function<String, double[]> levels = method -> Results.energies(PAPER.variant(
                        "calculation C for Row { potential = wells, method = " + method
                                + ", compute levels { at = (0.1, 0, 0), from = -200 eV, to = 99 eV } }",
                        setting)
                .levels()
                .getFirst());
        assertThat(levels.apply("chainWaves"))
                .hasSizeGreaterThan(2)
                .containsExactly(levels.apply("kronigPenney"), within(1e-3));
    }

    @Test
    void aShiftedCosineHasTheCharacteristicValuesOfMathieu() {
        // a0, b1 and a1 for q = 1: Abramowitz and Stegun, Table 20.1.
        CalculationResult result = PAPER.variant("""
                calculation C for Row {
                    potential = periodic { V = 2 Ry * cos(2 * pi * x / period + 0.7) }
                    method = chainWaves { electrons = 2 }
                    compute levels { at = Gamma }
                }""", "a=pi*bohr");
        double rydberg = Unit.ELECTRONVOLT.fromAtomic(0.5);
        assertThat(Results.value(result, "gap")).isCloseTo((1.85910807 + 0.11024882) * rydberg, within(1e-5));
        assertThat(result.levels().getFirst().energies().getFirst())
                .isCloseTo((-0.45513860 + 0.11024882) * rydberg, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"a=3.4 bohr, longer than 3.52 bohr", "d=3 bohr, The wells overlap"})
    void wellsThatAreTooCloseAreRefused(String setting, String message) {
        assertThat(new XtalFile(new Source("test.xtal", PAPER.text(), List.of(setting)), Samples.ROOT).diagnostics())
                .anyMatch(found -> found.isError() && found.message().contains(message));
    }

    private static int period(List<String> id) {
        return 2 * Integer.parseInt(id.get(1));
    }
}
