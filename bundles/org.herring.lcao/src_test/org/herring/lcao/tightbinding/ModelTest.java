package org.herring.lcao.tightbinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.herring.api.capability.TightBindingModel;
import org.herring.crystal.Vector3;
import org.herring.testing.Crystals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    /** A chain with the hopping t exp(iφ) and the overlap s has the band 2t cos(ka + φ) / (1 + 2s cos ka). */
    @ParameterizedTest
    @CsvSource({"-2, 0", "0.7, 0", "0.7, 0.2"})
    void aChainHasItsClosedForm(double phase, double s) {
        double t = -0.1;
        Vector3 next = new Vector3(1, 0, 0);
        LatticeMatrix hamiltonian = new LatticeMatrix(1);
        LatticeMatrix overlap = new LatticeMatrix(1);
        overlap.add(Vector3.ZERO, 0, 0, 1, 0);
        for (int sign : new int[] {1, -1}) {
            hamiltonian.add(next.times(sign), 0, 0, t * Math.cos(phase), sign * t * Math.sin(phase));
            overlap.add(next.times(sign), 0, 0, s, 0);
        }

        Model model = new Model(
                Crystals.cubic(5, "H"), hamiltonian, Optional.of(overlap).filter(any -> s != 0), List.of());

        assertThat(model.levels(next.times(1 / (2 * Math.PI))))
                .containsExactly(new double[] {2 * t * Math.cos(1 + phase) / (1 + 2 * s * Math.cos(1))}, within(1e-14));
        assertThat(model.hoppings())
                .hasSize(2)
                .contains(new TightBindingModel.Hopping(0, 0, next, t * Math.cos(phase), t * Math.sin(phase)));
        assertThat(model.isOrthonormal()).isEqualTo(s == 0);
    }
}
