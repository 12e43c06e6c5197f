package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Table;
import org.herring.crystal.units.Unit;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExternalPotentialTest {
    private static final String SILICON =
            "let external = empty\nlet method = opw { cutoff = 14 Ry }\n" + Samples.SILICON + """
            calculation X for Silicon {
                potential = selfconsistent {
                    xc = lda, relativity = none, kgrid = (4, 4, 4), tolerance = 1e-6 Ha, external = external
                }
                method = method
                compute levels { at = [Gamma, X, (0.1, 0.2, 0.3)] }
            }
            """;
    private static final CalculationResult PLAIN = Inputs.run(SILICON.replace(", external = external", ""));

    /** The deeper one takes every level further below the free atom's than a spurious state would lie. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, -60})
    void aConstantShiftsTheEnergyByTheElectronsTimesItAndNoLevel(double electronvolts) {
        CalculationResult shifted = with("formula { V = " + electronvolts + " eV }");

        assertThat(energy(shifted) - energy(PLAIN)).isCloseTo(28 * electronvolts, within(1e-6));
        assertSameLevels(shifted, PLAIN, 1e-4);
        assertThat(Results.value(shifted, "symmetryOperations")).isEqualTo(48);
        assertThat(shifted.warnings()).isEmpty();
    }

    /**
     * To first order a cosine about a bond's centre adds its amplitude times the X-ray structure factor. Those of (111)
     * and of the forbidden (222) are Elk 8.4.30's (task 195) for the same crystal, functional and k grid, at R·Gmax =
     * 9. The tolerance is 1.5 % of the weak one, which comes from the bonds alone.
     */
    @ParameterizedTest
    @CsvSource({"1, 15.18006", "2, 0.35181"})
    void aWeakCosineMeasuresTheStructureFactor(int harmonic, double structureFactor) {
        String cosine = "formula { V = %s eV * cos(2 * pi * " + harmonic + " * (x1 - 1/8)) }";

        CalculationResult raised = with(cosine.formatted(0.02));
        CalculationResult lowered = with(cosine.formatted(-0.02));

        assertThat((energy(raised) - energy(lowered)) / 0.04).isCloseTo(structureFactor, within(0.005));
        assertThat(Results.value(raised, "symmetryOperations")).isEqualTo(12);
        assertThat(raised.notes()).anyMatch(note -> note.contains("keeps 12 of the crystal's 48"));
    }

    /** This wave is odd about the bond, so it acts from the second order on, where screening repays half of ∫ n V. */
    @Test
    void atSecondOrderTheEnergyIsHalfThatOfTheInducedDensityWithOrWithoutSymmetry() {
        String sine = "formula { V = 0.1 eV * sin(2 * pi * (x1 - 1/8)) }";

        CalculationResult result = with(sine);
        CalculationResult plainly =
                Inputs.run(SILICON, "external=" + sine, "method=opw { cutoff = 14 Ry, symmetry = false }");

        Table terms = Results.table(result, "totalEnergyTerms");
        double induced = terms.numbers(1).get(Results.column(terms, "term").indexOf("external"));
        assertThat(induced).isLessThan(-1e-3);
        assertThat(energy(result) - energy(PLAIN)).isCloseTo(induced / 2, within(-0.005 * induced));
        assertThat(terms.numbers(1).stream().mapToDouble(term -> term).sum()).isCloseTo(energy(result), within(1e-8));

        assertThat(Results.value(result, "symmetryOperations")).isEqualTo(6);
        assertThat(energy(plainly)).isCloseTo(energy(result), within(1e-5));
        assertSameLevels(plainly, result, 2e-4);
        assertThat(result.levels().getFirst().symmetries()).doesNotContain("", "Γ25'");
    }

    /** One potential in three forms: a Gaussian about each atom, its form factor, and a table of that. */
    @Test
    void everyFormOfOnePotentialGivesTheSame() {
        double perAtom = Math.pow(10.26, 3) / 8;
        DoubleUnaryOperator formFactor = q -> -0.05 * Math.pow(2 * Math.PI, 1.5) * Math.exp(-q * q / 2) / perAtom;
        int[] shells =
                IntStream.range(0, 80).filter(n -> n % 8 == 0 || n % 8 == 3).toArray();

        CalculationResult radial = with("radial { V = -0.05 Ha * exp(-r^2 / 2) }");
        CalculationResult formula = with("formFactor { V = " + formFactor.applyAsDouble(0) + " Ha * exp(-q^2 / 2) }");
        CalculationResult table =
                with("fourierTable { a = 10.26 bohr, others = zero, shells = " + Arrays.toString(shells)
                        + ", values = "
                        + Arrays.toString(Arrays.stream(shells)
                                .mapToDouble(n -> formFactor.applyAsDouble(2 * Math.PI / 10.26 * Math.sqrt(n)))
                                .toArray())
                        + " Ha }");

        assertThat(energy(radial)).isLessThan(energy(PLAIN) - 10);
        for (CalculationResult other : List.of(formula, table)) {
            assertThat(energy(other)).isCloseTo(energy(radial), within(1e-4));
            assertSameLevels(other, radial, 1e-4);
        }
    }

    @Test
    void aPotentialWithAStepIsWarnedOf() {
        assertThat(with("formula { V = 2 eV * tanh(200 * cos(2 * pi * x1)) }").warnings())
                .anyMatch(warning -> warning.contains("has not died away"));
    }

    /** Mathieu's equation: 2v cos(Gx) opens a gap of 2v - v³ / 32E² at the zone's boundary, where E = G² / 8. */
    @Test
    void aFormulaAloneIsAPotentialToo() {
        CalculationResult result = Inputs.run("""
                crystal C { lattice = sc { a = 6 bohr } atom H at (0, 0, 0) }
                calculation X for C {
                    potential = formula { V = 0.02 Ha * sin(2 * pi * z / 6), electrons = 0 }
                    method = opw { cutoff = 16 Ry }
                    compute levels { at = [(0, 0, 0.5), (0.5, 0, 0)] }
                }
                """);

        double[] along = Results.energies(result.levels().getFirst());
        double[] across = Results.energies(result.levels().getLast());
        double free = Math.pow(2 * Math.PI / 6, 2) / 8;
        assertThat(Unit.ELECTRONVOLT.toAtomic(along[1] - along[0]))
                .isCloseTo(0.02 - 1e-6 / (32 * free * free), within(1e-8));
        assertThat(across[1]).isCloseTo(across[0], within(1e-8));
    }

    private static CalculationResult with(String external) {
        return Inputs.run(SILICON, "external=" + external);
    }

    private static double energy(CalculationResult result) {
        return Results.value(result, "totalEnergy");
    }

    /** The valence bands and the first four above them. */
    private static void assertSameLevels(CalculationResult found, CalculationResult expected, double electronvolts) {
        assertThat(found.levels())
                .zipSatisfy(
                        expected.levels(),
                        (own, other) -> assertThat(Arrays.copyOf(Results.energies(own), 8))
                                .containsExactly(Arrays.copyOf(Results.energies(other), 8), within(electronvolts)));
    }
}
