package org.herring.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.BlochStates;
import org.herring.api.Components;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.engine.Opw;
import org.herring.engine.TestPotential;
import org.herring.numerics.algebra.Rows;
import org.herring.testing.Crystals;
import org.herring.testing.TestRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of arithmetic: a pair of atoms about a centre of inversion, atoms on such centres, and no centre. */
class BlochStatesTest {

    @ParameterizedTest
    @CsvSource({"10.26, Si, Si, 0.25", "9.6, Li, Cl, 0.5", "10.3, Al, P, 0.25"})
    void statesAreOrthonormalAndTheFirstCoreStateSitsOnItsAtom(double a, String first, String second, double apart) {
        Vector3 place = new Vector3(0.1, 0.2, 0.3);
        Crystal crystal = new Crystal(
                "",
                Crystals.fcc(a, first).lattice(),
                List.of(
                        Crystals.atom(first, place),
                        Crystals.atom(second, place.plus(new Vector3(apart, apart, apart)))));
        BandSolver solver = Components.create(
                        new Opw(), crystal, Map.of("cutoff", new Value.Quantity(14, Unit.RYDBERG)))
                .solve(crystal, TestPotential.lda(2), new TestRun());
        int count = (int) solver.electrons() / 2;
        Vector3 k = new Vector3(0.11, 0.23, -0.31);
        BlochStates here = solver.states(k, 0, count).orElseThrow();
        double[][] same = here.overlaps(here, Vector3.ZERO);
        for (int n = 0; n < count; n++) {
            for (int i = 0; i < 2 * count; i++) {
                assertThat(same[n][i]).isCloseTo(i == 2 * n ? 1 : 0, within(1e-6));
            }
        }

        // The filled bands at a close k span nearly the same space, in whichever zone that k is taken.
        Vector3 step = new Vector3(0.01, 0, 0);
        Vector3 b = solver.crystal().lattice().reciprocal().cartesian(step);
        BlochStates next = solver.states(k.plus(step).plus(new Vector3(1, 0, -1)), 0, count)
                .orElseThrow();
        for (double[] column : here.overlaps(next, b)) {
            assertThat(Rows.dot(column, column)).isBetween(0.997, 1.0001);
        }

        // A state at τ has ⟨exp(-ib·r)⟩ = exp(-ib·τ), and the two 1s states of silicon have the sum of the two.
        int core = first.equals(second) ? 2 : 1;
        Vector3 g = solver.crystal().lattice().reciprocal().vector(0);
        double[][] wave = here.overlaps(here, g);
        for (int part = 0; part < 2; part++) {
            int own = part;
            assertThat(IntStream.range(0, core)
                            .mapToDouble(n -> wave[n][2 * n + own])
                            .sum())
                    .isCloseTo(
                            IntStream.range(2 - core, 2)
                                    .mapToDouble(atom ->
                                            Math.cos(g.dot(solver.crystal().position(atom)) + own * Math.PI / 2))
                                    .sum(),
                            within(0.01));
        }
        double[][][] weights = solver.orbitalWeights(k, 0, count).orElseThrow().byAtom();
        assertThat(Arrays.stream(weights[1][0], 0, core).sum()).isCloseTo(1, within(1e-4));
    }
}
