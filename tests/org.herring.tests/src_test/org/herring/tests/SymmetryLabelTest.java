package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.result.Levels;
import org.herring.crystal.Element;
import org.herring.crystal.Prototype;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.XtalFile;
import org.herring.testing.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetryLabelTest {
    private static final String CLASSIC = """
            crystal C { lattice = fcc { a = %s bohr } atom %s at (0, 0, 0) }
            calculation X for C { potential = %s, method = classicOpw { %s } }
            """;
    /** The customary order of the lowest bands, as in the band charts of textbooks; a degenerate level stands once. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            DIAMOND    | Si    | 5.43 | Γ1 Γ25' Γ15 Γ2' | X1 X4 X1    | L2' L1 L3' L1 L3
            ZINCBLENDE | Al P  | 5.46 | Γ1 Γ15 Γ1 Γ15   | X3 X1 X5 X3 | L1 L1 L3 L1
            FCC        | Cu    | 3.61 | Γ1 Γ25' Γ12     | X1 X3 X2 X5 X4' | L1 L3 L3 L2' L1
            """)
    void selfConsistentLevelsHaveTheirCustomaryLabels(
            Prototype structure, String symbols, double a, String gamma, String x, String l) {
        String text = NewFile.text(
                        structure,
                        Arrays.stream(symbols.split(" "))
                                .map(symbol -> Element.named(symbol).orElseThrow())
                                .toList(),
                        a)
                .replace("xc = pbe", "xc = lda, kgrid = (4, 4, 4)")
                .replace("compute bands", "compute levels { at = [Gamma, X, L] }")
                .replace("compute dos", "");
        List<Levels> found = Inputs.run(text).levels();
        List<String> expected = List.of(gamma, x, l);
        for (int point = 0; point < 3; point++) {
            Levels levels = found.get(point);
            assertThat(IntStream.range(0, levels.energies().size())
                            .filter(i -> i == 0
                                    || levels.energies().get(i)
                                                    - levels.energies().get(i - 1)
                                            > 1e-4)
                            .mapToObj(levels.symmetries()::get)
                            .collect(Collectors.joining(" ")))
                    .startsWith(expected.get(point));
        }
    }

    /** With no centre of inversion the matrices are complex, and a wrong phase would split the level or move it. */
    @Test
    void classicLevelsOfZincblendeDoNotDependOnTheOrigin() {
        List<double[]> levels = Stream.of(
                        "(0, 0, 0) atom P at (0.25, 0.25, 0.25)", "(0.1, 0.05, 0) atom P at (0.35, 0.3, 0.25)")
                .map(atoms -> Results.energies(Inputs.result("""
                    crystal C { lattice = fcc { a = 5.46 angstrom } atom Al at %s }
                    calculation X for C {
                        potential = superposed, method = classicOpw { cutoff = 6 Ry }, compute levels { at = [Gamma] }
                    }""".formatted(atoms))
                        .calculations()
                        .getFirst()
                        .levels()
                        .getFirst()))
                .toList();
        assertThat(levels.getLast()).containsExactly(levels.getFirst(), within(1e-4));
        assertThat(levels.getLast()[3]).isCloseTo(levels.getLast()[1], within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Li | potential = superposed { exchange = fock }, method = classicOpw          | open shell
            Ar | potential = selfconsistent, method = classicOpw                          | use opw
            Ar | potential = superposed { exchange = fock }, method = opw                 | only local potentials
            Ar | potential = superposed, method = opw, compute secular { a = 8 bohr }     | Use method = classicOpw
            Ar | potential = radial { V = -2 Ry / r }, method = classicOpw                | has not vanished
            Ar | potential = radial { V = -exp(-r) }, method = classicOpw                 | with a unit
            Ar | potential = radial { V = -exp(-rr) Ry }, method = classicOpw             | Did you mean 'r'
            """)
    void whatCannotWorkIsRefusedInTheEditor(String element, String body, String words) {
        assertThat(XtalFile.of("crystal C { lattice = fcc { a = 8.3 bohr } atom " + element
                                + " at (0, 0, 0) } calculation X for C { " + body + " }")
                        .diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains(words));
    }

    @ParameterizedTest
    @CsvSource({
        "Mg, 8.5, 'superposed { atoms = hartreeFock, exchange = fock }', cutoff = 8 Ry, These bands overlap",
        "Li, 8.3, superposed, 'core = given { shells = [{ n = 1, l = 0, slater = (1, 1, 1) }] }', not to overlap"
    })
    void whatIsOutOfTheMethodsReachIsWarnedOf(String element, double a, String potential, String method, String words) {
        assertThat(Inputs.result(CLASSIC.formatted(a, element, potential, method))
                        .calculations()
                        .getFirst()
                        .warnings()
                        .toString())
                .contains(words);
    }
}
