package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.testing.Results;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ParmenterTest {
    private final Paper paper = new Paper("parmenter-1952");

    @TestFactory
    Stream<DynamicTest> everyRecomputedValue() throws IOException {
        tableOne();
        atomAndPotential();
        blochSumsAndEmission();
        beyondThePaper();
        return paper.tests();
    }

    private void tableOne() {
        paper.rule(
                "T1-100-E5-k0.95707",
                "Third root of 5 waves at H",
                id -> paper.cell("Paper", "rays", "root 3", "100", 5));
        paper.rule(
                "T1-(\\d+)-E(\\d)-k(.*)",
                "E($2) along $1 at k = $3",
                id -> paper.cell("Paper", "rays", "root 1", id.get(1), id.get(2), id.get(3)));
        paper.rule("H-E5-lowest", "", id -> paper.cell("Paper", "rays", "root 1", "100", 5));
        paper.rule("N-E2-upper", "", id -> paper.cell("Paper", "rays", "root 2", "110", 2));
        paper.rule(
                "k([HPN])",
                "Distance to $1",
                id -> paper.cell(
                        "Paper",
                        "rays",
                        "k",
                        Map.of("H", "100", "P", "111", "N", "110").get(id.get(1))));
        paper.rule("kF", "", id -> paper.value("Paper", "fermiWaveNumber"));
        paper.rule("mass-(\\d+)", "m/m* along $1", id -> paper.value("Paper", "inverseMass" + id.get(1)));
        paper.rule("mass-avg", "Mean m/m*", id -> paper.value("Paper", "inverseMass"));
        paper.rule("width", "Occupied width", id -> paper.value("Paper", "occupiedWidth"));
        paper.rule("width-E1", "", id -> paper.value("OneWave", "occupiedWidth"));
        paper.rule("EF", "", id -> paper.rydberg("Paper", "levelAtFermiRadius"));
        paper.rule("E1s-crystal", "", id -> paper.rydberg("Paper", "levelLi1s"));
        paper.rule("EF-1s", "Fermi level above 1s", id -> paper.value("Paper", "fermiLevelAboveCore"));
        paper.rule(
                "SK-width",
                "Width for Silverman and Kohn's mass",
                id -> paper.value("OneWave", "widthOfSilvermanAndKohn"));
        paper.rule(
                "E([024])-(exp|gauss)",
                "Coefficient of k^$1, $2 core",
                id -> paper.cell(
                        id.get(2).equals("exp") ? "OneWave" : "GaussianCore",
                        "masses",
                        id.get(1).equals("0") ? "level" : "coefficient of k^" + id.get(1)));
    }

    private void atomAndPotential() {
        Map.of(
                        "Omega",
                        "volume",
                        "divergence",
                        "divergence",
                        "p-fraction",
                        "pFraction",
                        "sumC",
                        "nuclearCharge",
                        "K1",
                        "zoneRadius",
                        "alpha-exp",
                        "exponential1sExponent",
                        "alpha-gauss",
                        "gaussian1sExponent",
                        "b1",
                        "gaussian2pExponent")
                .forEach((id, value) -> paper.rule(id, "`" + value + "`", any -> paper.value("OneWave", value)));
        Map.of("v-offset", "potentialOffset", "E1s-atom-exp", "exponential1sLevel", "E1s-atom-gauss", "gaussian1sLevel")
                .forEach((id, value) -> paper.rule(id, "`" + value + "`", any -> paper.rydberg("OneWave", value)));
        paper.rule(
                "V(\\d{3})",
                "",
                id -> paper.cell(
                        "OneWave",
                        "coefficients Li",
                        "V",
                        id.get(1)
                                .chars()
                                .map(digit -> (digit - '0') * (digit - '0'))
                                .sum()));
        paper.rule("A0", "", id -> paper.cell("OneWave", "coefficients Li", "|A", 0));
        paper.rule("U0", "", id -> paper.cell("OneWave", "coefficients Li", "U", 0));
        paper.rule("screening-(\\d)", "", id -> paper.cell("OneWave", "profile", "screening", id.get(1)));
    }

    private void blochSumsAndEmission() {
        paper.rule(
                "emission-power", "Power of the energy in the emission", id -> paper.value("OneWave", "emissionPower"));
        paper.rule("emission-(.*)", "", id -> paper.cell("OneWave", "emission", "intensity", id.get(1)));
        paper.rule(
                "Aratio-(\\d+)",
                "Coefficient of the wave $1 in a Bloch sum",
                id -> Results.table(paper.calculation("Paper"), "bloch coefficients")
                        .numbers(1)
                        .get(id.get(1).equals("110") ? 1 : 2));
        paper.rule("overlap-nn-(.*)", "", id -> paper.cell("Paper", "bloch overlaps", "nearest", id.get(1)));
        paper.rule("overlap-(.*)", "", id -> {
            double real = paper.cell("Paper", "bloch overlaps", "sum over the lattice", id.get(1));
            assertThat(paper.cell("Paper", "bloch overlaps", "sum over the reciprocal", id.get(1)))
                    .isCloseTo(real, within(1e-10));
            return real;
        });
        paper.rule("bloch-E-(\\d+)", "", id -> paper.cell("Paper", "bloch roots", "root of the two", id.get(1)));
        paper.rule(
                "bloch-det",
                "Determinant of the Bloch sums' overlap",
                id -> paper.cell("Paper", "bloch roots", "determinant", 55));
    }

    private void beyondThePaper() {
        String calculation = "calculation C for %s { potential = potential, method = method { %s }, compute "
                + "masses { unit = Ry, zero = absolute }\n compute levels { unit = Ry, zero = absolute } }";
        Map<String, Integer> shells = Map.of("13", 2, "19", 3, "55", 5, "141", 9);
        Map<String, CalculationResult> runs = new HashMap<>();
        Function<String, CalculationResult> withWaves = waves -> runs.computeIfAbsent(
                waves, any -> paper.variant(calculation.formatted("Lithium", "shells = " + shells.get(waves))));
        paper.rule("conv-141-width", "", id -> paper.value("ManyWaves", "occupiedWidth"));
        paper.rule("conv-(\\d+)-mass", "", id -> 1 / Results.value(withWaves.apply(id.get(1)), "GammaMass1"));
        paper.rule(
                "conv-(\\d+)-(.*)",
                "",
                id -> Paper.cell(withWaves.apply(id.get(1)), "levels", "energy", id.get(2), null, null, null, 1));
        paper.rule("true-Gamma", "", id -> paper.cell("Converged", "rays", "root 1", "100", null, 0));
        paper.rule(
                "herring-Gamma",
                "",
                id -> Paper.cell(
                        paper.variant(calculation.formatted("Lithium", "shells = 1, coreTerm = eigenvalue")),
                        "masses",
                        "level"));
        paper.rule(
                "fcc-(.*)",
                "",
                id -> Paper.cell(
                        paper.variant("crystal Fcc { lattice = fcc { a = 2^(1/3) * a } atom Li at (0, 0, 0) }\n"
                                + calculation.formatted("Fcc", "shells = 6")),
                        "levels",
                        "energy",
                        id.get(1),
                        null,
                        null,
                        null,
                        1));
    }
}
