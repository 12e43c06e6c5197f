package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.units.Unit;
import org.herring.testing.Results;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LipariFowlerTest {
    private static final Paper PAPER = new Paper("lipari-fowler-1970");
    private static final Map<String, String> MODELS =
            Map.of("HF", "HartreeFock", "COHSEX", "Correlated", "Slater", "Slater");

    @TestFactory
    Stream<DynamicTest> everyRecomputedValue() throws IOException {
        ingredients();
        levels();
        numbersInTheText();
        return PAPER.tests();
    }

    @ParameterizedTest
    @CsvSource({
        "Kr, 10.68, fock, hartreeFock, false, 15.48",
        "Kr, 10.68, slater, hermanSkillman, true, 7.77",
        "Ar, 10.2646, fock, hartreeFock, false, 17.37",
        "Ne, 8.43, fock, hartreeFock, false, 10.06"
    })
    void otherNobleGasesHaveTheRecomputedGaps(
            String element, double a, String exchange, String atoms, boolean shift, double gap) {
        CalculationResult result = Inputs.run("""
                crystal C { lattice = fcc { a = %s bohr } atom %s at (0, 0, 0) }
                calculation Gap for C {
                    potential = superposed { atoms = %s, exchange = %s }
                    method = classicOpw { cutoff = 44 * (2 * pi / %1$s)^2 Ry, coreShift = %s }
                    compute transitions { between = { direct = "Gamma15(1) -> Gamma1(2)" } }
                }""".formatted(a, element, atoms, exchange, shift));
        assertThat(Results.value(result, "direct")).isCloseTo(gap, within(0.05));
        assertThat(result.warnings().toString().contains("converge very slowly"))
                .isEqualTo(element.equals("Ne"));
    }

    @Test
    void noScreeningIsHartreeFock() {
        CalculationResult bare =
                PAPER.variant("calculation C for Argon { potential = correlatedModel, method = method }", "A=0");
        assertThat(Results.value(bare, "gap")).isCloseTo(PAPER.value("HartreeFock", "gapAtGamma"), within(1e-9));
    }

    private static void ingredients() {
        PAPER.rule(
                "I.E(..)",
                "Hartree-Fock $1 level",
                id -> PAPER.cell("HartreeFock", "orbitals-2", "level", "Ar " + id.get(1)));
        PAPER.rule(
                "F2.(3.)",
                "",
                id -> Unit.ELECTRONVOLT.fromAtomic(
                        PAPER.cell("HartreeFock", "orbitals-2", "level", "Ar " + id.get(1)) / 2));
        PAPER.rule(
                "V.(..).(plain|tail)",
                "Slater $1 level, $2",
                id -> PAPER.cell(
                        "Slater", id.get(2).equals("tail") ? "orbitals-2" : "orbitals", "level", "Ar " + id.get(1)));
        PAPER.rule(
                "(II|IX).(\\d+).(\\d+).(S\\d)",
                "$4 between $2 and $3",
                id -> PAPER.cell(
                        id.get(1).equals("II") ? "HartreeFock" : "Correlated",
                        "exchange Ar",
                        id.get(4),
                        id.get(2),
                        id.get(3)));
        PAPER.rule(
                "F([15]).(\\d+)",
                "",
                id -> PAPER.cell(
                        id.get(1).equals("1") ? "HartreeFock" : "Correlated",
                        "exchange Ar",
                        "sum",
                        id.get(2),
                        id.get(2)));
        PAPER.rule(
                "(III|VI).(\\d+).(..)",
                "A of $3 at $2",
                id -> PAPER.cell(
                        id.get(1).equals("VI") ? "Slater" : "HartreeFock",
                        "coefficients Ar",
                        "|A " + id.get(3),
                        id.get(2)));
        PAPER.rule(
                "(IV|VII).(\\d+)",
                "V at $2",
                id -> PAPER.cell(
                        id.get(1).equals("VII") ? "Slater" : "HartreeFock", "coefficients Ar", "V", id.get(2)));
        PAPER.rule("VIII.ours", "Coulomb hole", id -> PAPER.rydberg("Correlated", "coulombHole"));
        PAPER.rule("VIII.HSF", "Polarisation energy", id -> -PAPER.rydberg("Correlated", "polarisationEnergy"));
    }

    private static void levels() {
        PAPER.rule(
                "(X|F2).G(\\d+'?)\\((\\d)\\).(\\d+)",
                "Γ$2($3), cutoff $4",
                id -> root(
                        PAPER.calculation(id.get(1).equals("X") ? "Correlated" : "HartreeFock"),
                        "Γ" + id.get(2),
                        id.get(3),
                        id.get(4)));
        PAPER.rule("F([346]).([A-Za-z]+)(\\d+'?)\\((\\d)\\)", "", id -> {
            CalculationResult result = PAPER.calculation(
                    Map.of("3", "HartreeFock", "4", "Slater", "6", "Correlated").get(id.get(1)));
            String label = Map.of("G", "Γ", "D", "Δ", "La", "Λ").getOrDefault(id.get(2), id.get(2)) + id.get(3);
            return Results.table(result, "levels").rows().stream()
                    .filter(row -> row.getLast().equals(label))
                    .map(row -> Math.rint(1e5 * (Double) row.get(5)) / 1e5)
                    .distinct()
                    .toList()
                    .get(Integer.parseInt(id.get(4)) - 1);
        });
        List<String> tableEleven = List.of(
                "bottom3s",
                "",
                "conductionBottom",
                "level3d",
                "",
                "sToD",
                "splitAtX",
                "x1ToX3",
                "widthToX",
                "riseToX",
                "splitAtL",
                "l1ToL2",
                "valenceWidth",
                "riseToL");
        PAPER.rule("XI.2", "Γ15(1), cutoff 44", id -> root(PAPER.calculation("Correlated"), "Γ15", "1", "44"));
        PAPER.rule("XI.5", "Gap, cutoff 44", id -> PAPER.value("Correlated", "gap"));
        IntStream.range(0, tableEleven.size())
                .forEach(i -> PAPER.rule(
                        "XI." + (i + 1),
                        "`" + tableEleven.get(i) + "`",
                        id -> PAPER.value("TableXI", tableEleven.get(i))));
        Map<String, CalculationResult> large = new HashMap<>(Map.of("COHSEX", PAPER.calculation("Converged")));
        PAPER.rule(
                "conv.(\\w+).(\\d+)",
                "",
                id -> gap(
                        large.computeIfAbsent(
                                id.get(1),
                                model -> PAPER.variant(
                                        "calculation C for Argon { potential = "
                                                + (model.equals("HF") ? "fockModel" : "slaterModel")
                                                + ", method = method, compute secular { a = a } }",
                                        "cutoff=100")),
                        id.get(2)));
    }

    private static void numbersInTheText() {
        PAPER.rule("text.gap.(HF|COHSEX)", "Gap, $1", id -> PAPER.value(MODELS.get(id.get(1)), "gap"));
        PAPER.rule(
                "text.gap.Slater.(\\d+)", "Gap, Slater, cutoff $1", id -> gap(PAPER.calculation("Slater"), id.get(1)));
        Map.of("width", "valenceWidth", "opt.X1", "gapAtX", "opt.L1", "gapAtL", "opt.X3", "x4ToX3")
                .forEach((id, value) ->
                        PAPER.rule("text." + id, "`" + value + "`", any -> PAPER.value("TableXI", value)));
        Map.of("opt.G12", "gamma15ToGamma12", "plasma", "plasmaEnergy", "Hse", "polarisationEnergy")
                .forEach((id, value) ->
                        PAPER.rule("text." + id, "`" + value + "`", any -> PAPER.value("Correlated", value)));
        PAPER.rule(
                "text.lowering",
                "Gap closed by correlation",
                id -> PAPER.value("HartreeFock", "gap") - PAPER.value("Correlated", "gap"));
        PAPER.rule(
                "text.error",
                "Relative error of the gap",
                id -> 1 - PAPER.value("Correlated", "gap") / PAPER.value("Correlated", "measuredGap"));
        PAPER.rule(
                "text.lmax",
                "Change of Γ15(1) from lmax 6 to 8",
                id -> Math.abs(root(PAPER.calculation("Correlated"), "Γ15", "1", "44")
                        - root(
                                PAPER.variant(
                                        "calculation C for Argon { potential = correlatedModel { exchange = cohsex { "
                                                + "dielectric = lipariFowler { A = A, B = B }, lmax = 8 } }\n"
                                                + "method = method, compute secular { a = a } }"),
                                "Γ15",
                                "1",
                                "44")));
    }

    private static double gap(CalculationResult result, String cutoff) {
        return root(result, "Γ1", "2", cutoff) - root(result, "Γ15", "1", cutoff);
    }

    /** A root of the determinant that holds all stars up to a cutoff. */
    private static double root(CalculationResult result, String label, String number, String cutoff) {
        return (Double) Results.table(result, "roots Gamma").rows().stream()
                .filter(row -> row.getFirst().equals(label) && (Double) row.get(2) < Integer.parseInt(cutoff) + 0.1)
                .toList()
                .getLast()
                .get(2 + Integer.parseInt(number));
    }
}
