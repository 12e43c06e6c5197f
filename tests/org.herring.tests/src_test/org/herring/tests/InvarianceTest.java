package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same crystal, described in another way, has the same levels and energy. */
class InvarianceTest {
    /** The grid on which exchange and correlation are summed does not move with the crystal. */
    private static final double TOLERANCE_EV = 0.001;

    private static final List<Vector3> FCC =
            List.of(new Vector3(0, 4.1, 4.1), new Vector3(4.1, 0, 4.1), new Vector3(4.1, 4.1, 0));
    private static final List<Vector3> SITES = List.of(Vector3.ZERO, new Vector3(2.05, 2.05, 2.05));
    private static final List<Vector3> POINTS = List.of(Vector3.ZERO, new Vector3(0.11, 0.23, 0.37));

    /** With a centre of inversion the arithmetic is real, and without one it is complex. */
    @ParameterizedTest
    @ValueSource(strings = {"C Si", "Si Si"})
    void levelsAndEnergyStayTheSame(String elements) {
        List<String> species = List.of(elements.split(" "));
        CalculationResult plain = run(FCC, species, SITES, POINTS, "");
        assertThat(Results.value(plain, "symmetryOperations")).isEqualTo(species.contains("C") ? 24 : 48);

        Vector3 shift = new Vector3(0.37, -1.9, 12.3);
        assertSame(
                "shifted",
                plain,
                run(FCC, species, SITES.stream().map(shift::plus).toList(), POINTS, ""));

        Matrix3 turn =
                new Matrix3(new Vector3(0.36, 0.48, -0.8), new Vector3(-0.8, 0.6, 0), new Vector3(0.48, 0.64, 0.6));
        UnaryOperator<List<Vector3>> turned =
                vectors -> vectors.stream().map(turn::times).toList();
        assertSame("rotated", plain, run(turned.apply(FCC), species, turned.apply(SITES), turned.apply(POINTS), ""));

        List<Vector3> skewed = List.of(
                FCC.get(1), FCC.get(0).plus(FCC.get(1).times(2)), FCC.get(2).minus(FCC.get(0)));
        assertSame("in another cell", plain, run(skewed, species.reversed(), SITES.reversed(), POINTS, ""));

        CalculationResult unsymmetric = run(FCC, species, SITES, POINTS, ", symmetry = false");
        assertThat(Results.value(unsymmetric, "symmetryOperations")).isEqualTo(1);
        assertSame("without symmetry", plain, unsymmetric);
    }

    @Test
    void aDoubledCellFoldsTheBands() {
        String calculation = "calculation C for Cell { potential = selfconsistent { xc = lda, kgrid "
                + "= %s }, method = opw { cutoff = 12 Ry },"
                + " compute levels { at = %s, to = 8 eV } }";
        List<Vector3> doubled = List.of(FCC.get(0).times(2), FCC.get(1), FCC.get(2));
        CalculationResult single = Inputs.run(Inputs.crystal(FCC, List.of("Al"), List.of(Vector3.ZERO))
                + calculation.formatted("(4, 4, 4)", "[Gamma, (0.5, 0, 0)]"));
        CalculationResult twice =
                Inputs.run(Inputs.crystal(doubled, List.of("Al", "Al"), List.of(Vector3.ZERO, new Vector3(0.5, 0, 0)))
                        + calculation.formatted("(2, 4, 4)", "Gamma"));
        assertThat(Results.energies(twice.levels().getFirst()))
                .containsExactly(
                        single.levels().stream()
                                .map(Results::energies)
                                .flatMapToDouble(Arrays::stream)
                                .sorted()
                                .toArray(),
                        within(TOLERANCE_EV));
        assertThat(Results.value(twice, "totalEnergy") / 2)
                .isCloseTo(Results.value(single, "totalEnergy"), within(TOLERANCE_EV));
    }

    @Test
    void spinChangesNothingInSilicon() {
        CalculationResult polarised = Inputs.run(Samples.QUICK.replace("xc = lda", "xc = lda, spin = true"));
        assertThat(Results.value(polarised, "moment")).isCloseTo(0, within(1e-4));
        assertSame("with spin", Inputs.run(Samples.QUICK), polarised);
    }

    /** Positions and k points are Cartesian. */
    private static CalculationResult run(
            List<Vector3> vectors,
            List<String> species,
            List<Vector3> positions,
            List<Vector3> points,
            String settings) {
        Lattice lattice = new Lattice(vectors.get(0), vectors.get(1), vectors.get(2));
        CalculationResult result = Inputs.run(Inputs.crystal(
                        vectors,
                        species,
                        positions.stream().map(lattice::fractional).toList())
                + """
                calculation C for Cell {
                    potential = selfconsistent { kgrid = (3, 3, 3), tolerance = 1e-6 Ha }
                    method = opw { cutoff = 22 Ry%s }
                    compute levels { at = [%s] bohr^-1 }
                }
                """.formatted(settings, points.stream().map(Inputs::exact).collect(Collectors.joining(", "))));
        assertThat(Results.value(result, "electrons"))
                .isCloseTo(result.input().crystal().electrons(), within(1e-5));
        return result;
    }

    private static void assertSame(String how, CalculationResult expected, CalculationResult found) {
        assertThat(Results.value(found, "totalEnergy"))
                .as(how)
                .isCloseTo(Results.value(expected, "totalEnergy"), within(TOLERANCE_EV));
        for (int i = 0; i < expected.levels().size(); i++) {
            assertThat(Results.energies(found.levels().get(i)))
                    .as(how)
                    .containsExactly(Results.energies(expected.levels().get(i)), within(TOLERANCE_EV));
        }
    }
}
