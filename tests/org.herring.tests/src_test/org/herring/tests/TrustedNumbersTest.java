package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moments, orbital character, wanted accuracies and the equation of state, each against something independent. */
class TrustedNumbersTest {
    /** Hydrogen atoms this far apart are all but free, so each has one spin, and the energy is that of either order. */
    @Test
    void oppositeMomentsGiveAnAntiferromagnet() {
        String input = """
                let other = -1
                crystal C { cell = given lattice = sc { a = 8 bohr }
                    atom H at (0, 0, 0) moment 1 atom H at (0.5, 0.5, 0.5) moment other }
                calculation X for C { potential = selfconsistent { xc = lda, kgrid = (3, 3, 3) }
                    method = opw { cutoff = 8 Ry } }
                """;
        CalculationResult opposite = Inputs.run(input);
        CalculationResult alike = Inputs.run(input, "other=1");
        assertThat(Results.value(opposite, "moment")).isCloseTo(0, within(1e-4));
        assertThat(Results.value(alike, "moment")).isCloseTo(2, within(1e-4));
        // The exact 1s orbital has 0.89 of its charge within 2.6 bohr.
        assertThat(Results.value(opposite, "momentH1")).isCloseTo(0.87, within(0.03));
        assertThat(Results.value(opposite, "momentH2")).isCloseTo(-Results.value(opposite, "momentH1"), within(1e-4));
        assertThat(Results.value(alike, "totalEnergy") - Results.value(opposite, "totalEnergy"))
                .isBetween(0.0, 0.1);
        assertThat(Results.value(opposite, "gap")).isGreaterThan(3);
    }

    /** The filled bands of neon are its 2s and 2p shells, of which 98 % lies within the sphere. */
    @Test
    void theCharactersAddUpToTheShells() {
        CalculationResult neon = Inputs.run("""
                crystal C { lattice = fcc { a = 8.4 bohr } atom Ne at (0, 0, 0) }
                calculation X for C {
                    potential = selfconsistent { xc = lda, kgrid = (3, 3, 3) } method = opw
                    compute dos { character = true, kgrid = (4, 4, 4), from = -30 eV, to = 1 eV }
                    compute bands { character = true, path = [Gamma, X], points = 4 }
                }
                """);
        Table dos = Results.table(neon, "dos");
        double width = dos.numbers(0).get(1) - dos.numbers(0).get(0);
        Map.of("Ne s", 2.0, "Ne p", 6.0, "Ne d", 0.0, "density", 8.0)
                .forEach((column, electrons) -> assertThat(width
                                * dos.numbers(dos.indexOf(column)).stream()
                                        .mapToDouble(value -> value)
                                        .sum())
                        .as(column)
                        .isCloseTo(electrons, within(0.15)));
        assertThat(neon.charts().getLast().curves().get(2).weights())
                .filteredOn(weight -> weight.name().equals("Ne p"))
                .singleElement()
                .satisfies(weight -> assertThat(weight.shares()).allMatch(share -> share > 0.97 && share < 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ar-lda-nr", "Cu-lda-nr"})
    void theEstimatedErrorCoversTheTrueOne(String name) {
        ElkCrystal elk = ElkCrystal.named(name);
        CalculationResult result = Inputs.run(elk.input(), "method=opw { accuracy = 5 meV }");
        CalculationResult exact = Inputs.run(elk.input(), "method=opw { cutoff = 36 Ry }");
        assertThat(elk.deviation(result)).isLessThan(10);
        assertThat(Results.value(result, "levelError")).isLessThan(0.005);
        Levels levels = result.levels().get(1);
        for (int i = 0; levels.energies().get(i) < 0; i++) {
            assertThat(levels.energies().get(i))
                    .isCloseTo(
                            exact.levels().get(1).energies().get(i),
                            within(levels.errors().get(i) + 5e-4));
        }
    }

    @Test
    void aRunThatDoesNotConvergeClaimsNoAccuracy() {
        CalculationResult result = Inputs.result("""
                crystal C { lattice = bcc { a = 3.6 bohr } atom H at (0, 0, 0) }
                calculation X for C {
                    potential = selfconsistent { xc = lda, kgridAccuracy = 5 meV, maxIterations = 1 }
                    method = opw { cutoff = 22 Ry }
                }
                """).calculations().getFirst();
        assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(result.values()).doesNotContainKey("levelError");
    }

    /** WIEN2k's 5.469 Å and 88.5 GPa: Lejaeghere et al., Science 351, aad3000 (2016). The start is 3 % too small. */
    @Test
    @Tag("thorough")
    void siliconHasItsLatticeConstant() {
        CalculationResult result = Inputs.run(Samples.SILICON.replace("10.26", "10.0")
                + "calculation X for Silicon { potential = selfconsistent, method = opw, compute eos }");
        assertThat(Results.value(result, "latticeConstant")).isCloseTo(5.469, within(0.005));
        assertThat(Results.value(result, "bulkModulus")).isCloseTo(88.5, within(1.5));
    }

    @Test
    @Tag("thorough")
    void andThereItsValleyAndMasses() {
        CalculationResult result = Inputs.run(Samples.SILICON.replace("10.26 bohr", "5.469 angstrom")
                + "calculation X for Silicon { potential = selfconsistent, method = opw, compute masses }");
        assertThat(result.edges().conduction().label()).startsWith("0.84 of the way");
        assertThat(Results.value(result, "electronMass1")).isCloseTo(0.95, within(0.02));
        assertThat(Results.value(result, "electronMass2")).isCloseTo(0.2, within(0.01));
    }
}
