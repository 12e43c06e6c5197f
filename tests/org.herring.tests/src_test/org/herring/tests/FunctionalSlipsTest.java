package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionalSlipsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -0.74 * (nUp + nDown)^(4/3) | Mine                         | total density alone
            -0.74 * (nUp + nDown)^(4/3) | Mine + pw92 { exchange = 0 } | moments will be off
            -nUp^(1/3) - nDown^(1/3)    | Mine                         | per volume
            """)
    void aSlipIsNamedBeforeTheRun(String energy, String xc, String words) {
        assertThat(findings(energy, xc, true))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(words));
    }

    @Test
    void theTotalDensityServesWithoutSpin() {
        assertThat(findings("-0.74 * (nUp + nDown)^(4/3)", "Mine", false)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mine", "xalpha", "pbe { exchange = 0 }", "blyp { exchange = 0 }", "pbe - lda + Mine"})
    void aSoundFunctionalDrawsNoWord(String xc) {
        assertThat(findings("-0.93 * (nUp^(4/3) + nDown^(4/3))", xc, true)).isEmpty();
    }

    private static List<Diagnostic> findings(String energy, String xc, boolean spin) {
        String text = """
                functional Mine { energy = %s }
                crystal Iron { lattice = bcc { a = 2.87 angstrom } atom Fe at (0, 0, 0) }
                calculation Magnet for Iron { potential = selfconsistent { xc = %s, spin = %s } method = opw }
                """;
        return XtalFile.of(text.formatted(energy, xc, spin)).diagnostics();
    }
}
