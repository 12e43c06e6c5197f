package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Table;
import org.herring.testing.Results;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class OlszewskiTest {
    private static final Paper PAPER = new Paper("olszewski-1971");
    private static final Map<String, CalculationResult> BY_LATTICE = new HashMap<>();

    @TestFactory
    Stream<DynamicTest> everyRecomputedValue() throws IOException {
        seriesRules();
        densityRules();
        zoneRules();
        return PAPER.tests();
    }

    private static void seriesRules() {
        PAPER.rule(
                "T1\\.(\\w+)\\.b(\\d)",
                "$1 of branch $2",
                id -> PAPER.cell("Paper", "coefficients", "branch " + id.get(2), id.get(1)));
        PAPER.rule("alpha1\\.(\\w+)", "alpha1 of $1", id -> Results.value(of(id.get(1)), "alpha1"));
        PAPER.rule(
                "T2\\.(\\w+)\\.L(\\d)\\.m(\\d+)\\.b(\\d)",
                "Steepest fall: $1, degree $2, order $3, branch $4",
                id -> PAPER.cell(counted(id.get(1)), "falls", "steepest", id.get(2), id.get(3), id.get(4)));
        PAPER.rule(
                "T3\\.(\\w+)\\.L(\\d)\\.m(\\d+)",
                "Q(0): $1, degree $2, order $3",
                id -> PAPER.cell(counted(id.get(1)), "counts", "paper", id.get(2), id.get(3)));
        PAPER.rule(
                "T6\\.k(.*)\\.b(\\d)",
                "Branch $2 at κ = $1",
                id -> PAPER.cell("Paper", "almostFree", "branch " + id.get(2), id.get(1)));
        PAPER.rule("T6\\.k(.*)\\.sum", "Sum at κ = $1", id -> PAPER.cell("Paper", "almostFree", "sum", id.get(1)));
        PAPER.rule(
                "F1\\.kappa\\.b(\\d)",
                "κ of the maximum of branch $1",
                id -> PAPER.cell("Paper", "falls", "maximum", 8, 1, id.get(1)));
        PAPER.rule(
                "F1\\.max\\.b(\\d)",
                "Maximum of branch $1",
                id -> PAPER.cell("Paper", "falls", "height", 8, 1, id.get(1)));
        Map.of("eq44", "SteepestFall", "eq52", "Paper", "note22", "FifthOrder")
                .forEach((id, name) -> PAPER.rule(
                        "tail." + id,
                        "Share beyond the limits in `" + name + "`",
                        any -> PAPER.value(name, "shareBeyondLimits")));
        PAPER.rule(
                "edge\\.E\\.m(\\d)",
                "End of the band, order $1",
                id -> PAPER.value(ofOrder(id.get(1)), "paperBandLimit"));
        PAPER.rule(
                "edge\\.kappa\\.m(\\d)",
                "Its κ, order $1",
                id -> PAPER.cell(ofOrder(id.get(1)), "branches", "at kappa", 4));
        PAPER.rule("F2.width", "Almost free width over Bloch's", id -> PAPER.value("Paper", "almostFreeWidthRatio"));
        PAPER.rule("overlap\\.k(.*)", "", id -> PAPER.cell("Paper", "overlaps", "largest", id.get(1)));
        PAPER.rule("E\\.k2\\.b(\\d)", "", id -> PAPER.cell("Paper", "standingLevels", "paper's energy", 2, id.get(1)));
        PAPER.rule("G.series", "", id -> PAPER.value("Paper", "paperGreenAtEdge"));
    }

    private static void densityRules() {
        Map.of("bin(\\d+)", "bin $2", "(total)", "all bins").forEach((bin, meaning) -> {
            Function<List<String>, String> row = id -> id.get(2).replace("total", "states");
            PAPER.rule(
                    "T4\\.m(\\d)\\." + bin,
                    "Order $1, " + meaning,
                    id -> PAPER.cell(ofOrder(id.get(1)), "standingDensity", "paper", row.apply(id)));
            PAPER.rule(
                    "T4\\.(bloch)\\." + bin,
                    "Bloch, " + meaning,
                    id -> PAPER.cell("Paper", "standingDensity", "Bloch", row.apply(id)));
            PAPER.rule(
                    "zone\\.(L8)\\." + bin,
                    "",
                    id -> PAPER.cell("Paper", "standingDensity", "corrected", row.apply(id)));
            PAPER.rule(
                    "T5\\.b(\\d)\\." + bin,
                    "Branch $1, " + meaning,
                    id -> PAPER.cell("Paper", "standingDensity", "branch " + id.get(1), row.apply(id)));
        });
    }

    private static void zoneRules() {
        PAPER.rule("zone.far", "Farthest corner of the zone", id -> PAPER.value("Paper", "farthestCorner"));
        PAPER.rule("zone.near", "Nearest face of the zone", id -> PAPER.value("Paper", "nearestFace"));
        PAPER.rule(
                "zone\\.([Ew])\\.k(\\d)\\.(\\d)",
                "",
                id -> PAPER.cell(
                        "Paper",
                        "standingLevels",
                        id.get(1).equals("E") ? "corrected energy" : "corrected weight",
                        id.get(2),
                        id.get(3)));
        PAPER.rule("zone\\.Q\\.(\\w+)", "Corrected Q(0) of $1", id -> Results.value(of(id.get(1)), "correctedCount"));
        PAPER.rule("watson\\.(\\w+)", "", id -> Results.value(of(id.get(1)), "watsonIntegral"));
        PAPER.rule(
                "zone\\.G1\\.(\\w+)\\.L(\\d+)",
                "",
                id -> Paper.cell(of(id.get(1)), "counts", "corrected G", id.get(2)));
        PAPER.rule(
                "(bloch|zone)\\.G\\.(\\w+)\\.([\\d.]+).*\\.(real|imag)",
                "",
                id -> Paper.cell(
                        of(id.get(2)),
                        "green",
                        (id.get(1).equals("bloch") ? "Bloch " : "corrected ") + id.get(4),
                        id.get(3)));
    }

    @Test
    void aFullBandPutsOneElectronOnEachShellOfSites() {
        assertThat(PAPER.cell("Paper", "electronDensity", "corrected", "(1, 1, 0)"))
                .isCloseTo(1.0 / 12, within(1e-9));
        assertThat(PAPER.cell("Paper", "electronDensity", "corrected", "(2, 0, 0)"))
                .isCloseTo(1.0 / 6, within(2e-3));
        assertThat(PAPER.cell("Paper", "electronDensity", "paper", "(0, 0, 0)"))
                .isCloseTo(
                        PAPER.value("Paper", "paperCount") * (1 - PAPER.value("Paper", "shareBeyondLimits")),
                        within(1e-9));
    }

    @Test
    void theGreensFunctionObeysItsEquationOfMotionAndGivesTheBoundLevel() {
        double level = PAPER.cell("Paper", "impurity", "Bloch", 2);
        CalculationResult result = PAPER.variant(
                "calculation C for Chosen { method = nearest, compute standingGreen { site = (1, 1, 0), at = { real = "
                        + level + " } } }");
        // G(d) = z G(0) - 1, and G(0) = 1/U at a bound level.
        assertThat(Paper.cell(result, "green", "Bloch real", level)).isCloseTo(level / 2 - 1, within(1e-9));
        assertThat(Paper.cell(result, "green", "corrected real", level)).isCloseTo(level / 2 - 1, within(1e-6));
        assertThat(Results.column(Results.table(PAPER.calculation("Paper"), "impurity"), "Bloch level")
                        .getFirst())
                .as("weaker than 1 over Watson's integral")
                .isEqualTo("none");
    }

    @Test
    void theSeriesAndTheCorrectedFormAgreeNearTheCentreWithSecondNeighboursAndHighDegrees() {
        CalculationResult result = PAPER.variant("""
                calculation C for Chosen {
                    method = nearest { hoppings = [{ ssSigma = hopping }, { shell = 2, ssSigma = 0.3 * hopping }] }
                    compute standingWaves { degree = 14, order = 8, at = 0.7 }
                }""", "lattice=bcc");
        // Eight neighbours at √3 and six at 2.
        assertThat(Results.value(result, "alpha1"))
                .isCloseTo(-(8 * 3 + 0.3 * 6 * 4) / 6 / (8 + 0.3 * 6), within(1e-12));
        Table levels = Results.table(result, "standingLevels");
        assertThat(levels.numbers(2).stream()
                        .mapToDouble(level -> level)
                        .sorted()
                        .toArray())
                .hasSize(8)
                .containsExactly(
                        levels.numbers(4).stream()
                                .mapToDouble(level -> level)
                                .sorted()
                                .toArray(),
                        within(1e-9));
    }

    private static String counted(String lattice) {
        return lattice.equals("sc") ? "SimpleCubic" : "Paper";
    }

    private static String ofOrder(String order) {
        return order.equals("5") ? "FifthOrder" : "Paper";
    }

    private static CalculationResult of(String lattice) {
        return BY_LATTICE.computeIfAbsent(lattice, any -> PAPER.variant("""
                calculation C for Chosen {
                    method = nearest
                    compute standingWaves
                    compute standingGreen { at = [{ real = 1.5 }, { real = 0.5, imaginary = 0.1 }] }
                    compute standingCounts { degrees = [0, 24, 8], orders = 0 }
                }""", "lattice=" + lattice));
    }
}
