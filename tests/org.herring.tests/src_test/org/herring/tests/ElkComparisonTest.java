package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.herring.api.result.CalculationResult;
import org.herring.testing.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the figures of docs/accuracy.md as it checks them. */
class ElkComparisonTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Si-lda-nr",
                "C-lda-nr",
                "Ar-lda-nr",
                "LiF-lda-nr",
                "Li-lda-nr",
                "Cu-lda-nr",
                "Si8-lda-nr",
                "Si-pbe-sr",
                "Cu-pbe-sr",
                "Al-pbe-sr",
                "MgO-pbe-sr",
                "GaAs-pbe-sr",
                "Fe-pbe-sr"
            })
    void defaultsAreWithinFiveMillielectronvoltsOrWithRelativityTwenty(String name) {
        ElkCrystal elk = ElkCrystal.named(name);
        CalculationResult result = compare(elk, "opw");
        assertThat(elk.deviation(result)).isLessThan(elk.relativity().equals("none") ? 5 : 20);
        // Elk's smearing moves a metal's Fermi level, in both programs alike.
        assertThat(result.warnings()).allMatch(warning -> elk.metal() && warning.startsWith("The smearing"));
        assertThat(result.energyZero()).isEqualTo(elk.metal() ? "Fermi level" : "valence band maximum");
        assertThat(Results.value(result, "electrons"))
                .isCloseTo(result.input().crystal().electrons(), within(1e-5));
        if (elk.spin()) {
            assertThat(Results.value(result, "moment")).isCloseTo(elk.moment(), within(0.03));
        }
    }

    /** Lead's 5d level, at -17 eV, shows the difference between ZORA and Elk's relativity. */
    @ParameterizedTest
    @Tag("thorough")
    @CsvSource({"LiH, 30", "Mg, 30", "NaCl, 30", "Xe, 30", "Nb, 30", "Au, 30", "Ni, 30", "La, 30", "PbS, 70"})
    void crystalsThatHadNoPartInChoosingTheDefaultsAgreeToo(String formula, double millielectronvolts) {
        ElkCrystal elk = ElkCrystal.named(formula + "-pbe-sr");
        CalculationResult result = compare(elk, "opw");
        assertThat(elk.deviation(result)).isLessThan(millielectronvolts);
        if (elk.spin()) {
            assertThat(Results.value(result, "moment")).isCloseTo(elk.moment(), within(0.03));
        }
    }

    @ParameterizedTest
    @Tag("thorough")
    @ValueSource(strings = {"Si", "C", "Ar", "LiF", "Li", "Cu", "Si8"})
    void anAccuracyOfFiveIsWithinTen(String formula) {
        ElkCrystal elk = ElkCrystal.named(formula + "-lda-nr");
        assertThat(elk.deviation(compare(elk, "opw { accuracy = 5 meV }"))).isLessThan(10);
    }

    /** Each cutoff is that of R·Gmax = 11. */
    @ParameterizedTest
    @CsvSource({"Si-lda-nr, 25.5", "C-lda-nr, 59", "Ar-lda-nr, 18", "LiF-lda-nr, 35", "Li-lda-nr, 18", "Cu-lda-nr, 21.6"
    })
    void aHighCutoffIsWithinFiveAndGivesTheEnergy(String name, double cutoffRydberg) {
        ElkCrystal elk = ElkCrystal.named(name);
        CalculationResult result = compare(elk, "opw { cutoff = " + cutoffRydberg + " Ry }");
        assertThat(elk.deviation(result)).isLessThan(5);
        assertThat(elk.energyDifference(result)).isCloseTo(0, within(1.0));
    }

    @Test
    @Tag("thorough")
    void soDoesTheCellOfEightAtoms() {
        aHighCutoffIsWithinFiveAndGivesTheEnergy("Si8-lda-nr", 25.5);
    }

    private static CalculationResult compare(ElkCrystal elk, String method) {
        CalculationResult result = Inputs.run(elk.input(), "method=" + method);
        System.out.printf(
                Locale.ROOT,
                "%-12s %-26s %5.1f meV %10.2f mHa/atom %6.1f s%n",
                elk.name(),
                method,
                elk.deviation(result),
                elk.energyDifference(result),
                result.seconds());
        return result;
    }
}
