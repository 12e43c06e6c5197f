package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import org.herring.language.text.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot work together is refused before the run. */
class CombinationsTest {
    private static final String DOUBLED = """
            crystal C { lattice = tetragonal { a = 5 bohr, c = 10 bohr } atom Al at (0, 0, 0) atom Al at (0, 0, 1/2) }
            calculation X for C { %s }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formula { V = 1 eV * z }                   |             | over the lattice vector a3
            formula { V = 1 eV * sin(pi * x3) }        |             | over the lattice vector a3
            formula { V = 1 eV * exp(-99 * x^2) }      |             | over the lattice vector a1
            formula { V = 1 eV / sin(2 * pi * x1) }    |             | finite everywhere
            formula { V = cos(2 * pi * x1) }           |             | with a unit
            selfconsistent                             |             | takes a fixed potential
            superposed                                 |             | has nuclei
            formula { V = 1 eV * cos(2 * pi * z / 10) } | compute eos | formula of the fractions
            """)
    void anExternalPotentialThatCannotWorkIsRefused(String external, String analyses, String words) {
        assertThat(read(external, analyses == null ? "" : analyses).diagnostics())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.isError()).isTrue();
                    assertThat(error.message()).contains(words);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            empty, method = opw, compute eos                              | needs total energies
            empty, method = opw, compute dos { character = true }         | orbital character
            superposed, method = classicOpw, compute wannier              | no Bloch states
            superposed, method = wannier { of = classicOpw }              | no Bloch states
            selfconsistent, method = wannier { of = wannier }             | no Bloch states
            selfconsistent, method = wannier, compute bands { character = true } | orbital character
            """)
    void anAnalysisIsRefusedAMethodWithoutItsCapability(String body, String words) {
        assertThat(XtalFile.of(DOUBLED.formatted("potential = " + body)).diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains(words));
    }

    @Test
    void aWrapperPassesOnWhatItKeeps() {
        assertThat(XtalFile.of(DOUBLED.formatted(
                                "potential = selfconsistent { external = formula { V = 1 eV * cos(2 * pi * x3) } }, "
                                        + "method = wannier, compute eos"))
                        .diagnostics())
                .isEmpty();
    }

    /** In the primitive cell the same formula would have half the period. */
    @Test
    void aFormulaOfPositionKeepsTheCellAsItIsGiven() {
        assertThat(read("formula { V = 1 eV * cos(2 * pi * x3) }", "")
                        .crystals()
                        .get("C")
                        .atoms())
                .hasSize(2);
        assertThat(read("formula { V = 1 eV }", "").crystals().get("C").atoms()).hasSize(1);
        assertThat(Jobs.of("let gate = empty\n" + input("gate", ""), "gate=formula { V = 1 eV * cos(2 * pi * x3) }")
                        .tasks()
                        .getFirst()
                        .calculation()
                        .crystal()
                        .atoms())
                .hasSize(2);
    }

    @Test
    void aLetThatHidesACoordinateAndElectronsThatCountForNothingAreWarnedOf() {
        assertThat(XtalFile.of("let z = 0.3\nlet wave = cos(2 * pi * z / 10)\n"
                                + input("formula { V = 1 eV * wave, electrons = 2 }", ""))
                        .diagnostics())
                .noneMatch(Diagnostic::isError)
                .map(Diagnostic::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("not the coordinate"),
                        second -> assertThat(second).contains("has no effect"));
    }

    private static XtalFile read(String external, String analyses) {
        return XtalFile.of(input(external, analyses));
    }

    private static String input(String external, String analyses) {
        return DOUBLED.formatted(
                "potential = selfconsistent { external = " + external + " }, method = opw " + analyses);
    }
}
