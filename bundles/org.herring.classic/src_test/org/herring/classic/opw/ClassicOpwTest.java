package org.herring.classic.opw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.herring.api.BandSolver;
import org.herring.api.Components;
import org.herring.api.FourierPotential;
import org.herring.api.Method;
import org.herring.api.Spectrum;
import org.herring.api.component.Value;
import org.herring.classic.potentials.Superposed;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.testing.Crystals;
import org.herring.testing.TestRun;
import org.junit.jupiter.api.Test;

class ClassicOpwTest {
    /** Filling the bands of this metal in so large a basis would take minutes, so it is only set up. */
    @Test
    void anOverlapThatIsNearlySingularIsWarnedOf() {
        Crystal lithium = Crystals.fcc(8.3, "Li");
        TestRun run = new TestRun();

        method(lithium, 75).solve(lithium, Components.create(new Superposed(), lithium, Map.of()), run);

        assertThat(run.warnings.toString()).contains("nearly singular");
    }

    /** V = 2v sin(Gx) has no centre of inversion at the atom, and opens a gap of 2v at first order. */
    @Test
    void aPotentialWithLessSymmetryThanTheCrystalKeepsItsGap() {
        Crystal crystal = Crystals.cubic(6, "H");
        double v = 1e-3;
        Vector3 wave = crystal.lattice().reciprocal().vector(0);
        FourierPotential sine = (of, g) -> new FourierPotential.Coefficient(
                0, g.minus(wave).length() < 1e-9 ? -v : g.plus(wave).length() < 1e-9 ? v : 0);

        BandSolver solver = method(crystal, 6).solve(crystal, sine, new TestRun());

        assertThat(solver.spaceGroup().order()).isEqualTo(8);
        Spectrum atBoundary = solver.spectrum(new Vector3(0.5, 0, 0), 2);
        assertThat(atBoundary.energy(0, 1) - atBoundary.energy(0, 0)).isCloseTo(2 * v, within(1e-8));
    }

    private static Method method(Crystal crystal, double cutoffRydberg) {
        return Components.create(
                new ClassicOpw(), crystal, Map.of("cutoff", new Value.Quantity(cutoffRydberg, Unit.RYDBERG)));
    }
}
