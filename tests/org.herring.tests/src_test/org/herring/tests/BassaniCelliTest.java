package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Rows;
import org.herring.testing.Results;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BassaniCelliTest {
    private static final Paper PAPER = new Paper("bassani-celli-1959");

    @TestFactory
    Stream<DynamicTest> everyRecomputedValue() throws IOException {
        Map.of("a", "aFromBcc", "volume", "volumePerAtom", "rs", "sphereRadius")
                .forEach((id, value) -> PAPER.rule(id, "`" + value + "`", any -> PAPER.value("Paper", value)));
        PAPER.rule("norm", "Norm of 1s", id -> PAPER.cell("Paper", "orbitals", "norm"));
        PAPER.rule(
                "T1.(\\w+).star(\\d)",
                "Waves in star $2 at $1",
                id -> PAPER.cell("Paper", "stars " + id.get(1), "waves", id.get(2)));
        PAPER.rule("T3.n(.*)", "A at the square $1", id -> PAPER.cell("Paper", "coefficients Li", "|A", id.get(1)));
        PAPER.rule(
                "T5.([A-Za-z]+)(\\d+p?).root(\\d).order(\\d)",
                "$1 $2, root $3, order $4",
                id -> PAPER.cell("Paper", "roots " + id.get(1), "root " + id.get(3), label(id), id.get(4)));
        PAPER.rule(
                "A.([A-Za-z]+)(\\d+p?).order(\\d)",
                "",
                id -> PAPER.cell(
                        "Paper",
                        "perturbation " + id.get(1),
                        List.of("empty", "first", "second").get(Integer.parseInt(id.get(3))),
                        label(id)));
        PAPER.rule("gap", "Gap at Gamma", id -> PAPER.rydberg("Paper", "gapAtGamma"));
        PAPER.rule("width", "Width of four bands", id -> PAPER.rydberg("Paper", "fourBandWidth"));
        PAPER.rule("mass.(\\w+\\d)p?", "", id -> PAPER.cell("Paper", "transitions", "mass", "to" + id.get(1)));
        PAPER.rule("bands.cutoff(\\d+).k(.*)_(.*)_(.*).band(\\d)", "", id -> {
            double x = Double.parseDouble(id.get(2));
            double y = Double.parseDouble(id.get(3));
            // The named X is along y.
            Vector3 k = x == 1 ? new Vector3(0.5, 0, 0.5) : new Vector3(y, (x + y) / 2, (x + y) / 2);
            return PAPER.cell(
                    id.get(1).equals("8") ? "Paper" : "Converged",
                    "levels",
                    "energy",
                    null,
                    k.x(),
                    k.y(),
                    k.z(),
                    id.get(5));
        });
        return PAPER.tests();
    }

    @Test
    void theStarsHoldTheRepresentationsOfTableOne() {
        Function<String, List<Object>> content =
                place -> Results.column(Results.table(PAPER.calculation("Paper"), "stars " + place), "representations");
        assertThat(content.apply("Gamma"))
                .containsExactly("Γ1", "Γ1 + Γ15 + Γ2' + Γ25'", "Γ12' + Γ2' + Γ25'", "Γ1 + Γ12 + Γ15 + Γ25 + Γ25'");
        assertThat(content.apply("X")).containsExactly("X1", "X1 + X4", "X1 + X2 + X3 + X4", "2 X1 + X3 + X4");
        assertThat(content.apply("Delta"))
                .containsExactly(
                        "Δ1", "Δ2'", "Δ1 + Δ2' + Δ5", "Δ1' + Δ2' + Δ5", "Δ1 + Δ2' + Δ5", "Δ1 + Δ2 + Δ5", "Δ2'");
        assertThat(content.apply("L"))
                .containsExactly(
                        "L1 + L2'", "L1 + L2' + L3 + L3'", "L1 + L2' + L3 + L3'", "L1 + L2'", "L1 + L2' + L3 + L3'");
    }

    @Test
    void aCombinationHasTheSignsOfTableTwo() {
        double[] signs = Stream.of("1, 1", "-1, -1", "-1, 1", "1, -1")
                .mapToDouble(yz -> PAPER.cell("Paper", "combinations Delta", "real", "Δ1", 2, "(-0.5, " + yz + ")"))
                .toArray();
        assertThat(Rows.scaled(1 / signs[0], signs)).containsExactly(new double[] {1, -1, 1, 1}, within(1e-9));
    }

    @Test
    void onlyLevelsWithAnSPartFollowTheCoreLevel() {
        CalculationResult deeper =
                Inputs.run(PAPER.text().substring(0, PAPER.text().indexOf("// A larger basis")), "E1s=-4.2 Ry");
        assertThat(Results.value(deeper, "gapAtGamma")).isCloseTo(PAPER.value("Paper", "gapAtGamma"), within(1e-9));
        assertThat(Results.value(deeper, "fourBandWidth")).isLessThan(PAPER.value("Paper", "fourBandWidth") - 0.3);
    }

    private static String label(List<String> id) {
        return id.get(1).replace("Gamma", "Γ").replace("Delta", "Δ") + id.get(2).replace("p", "'");
    }
}
