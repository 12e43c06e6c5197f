package org.herring.lcao.wannier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;

class StencilTest {
    /** Eq. (B1) of Marzari and Vanderbilt, Phys. Rev. B 56, 12847 (1997), on which every centre and spread rests. */
    @Property(seed = "1", tries = 20)
    void theWeightedStepsGiveTheUnitTensor(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Vector3> skew =
                () -> new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(1.5);
        Lattice lattice = new Lattice(
                skew.get().plus(new Vector3(6, 0, 0)),
                skew.get().plus(new Vector3(0, 7, 0)),
                skew.get().plus(new Vector3(0, 0, 8)));
        Vector3 u = skew.get();
        Vector3 v = skew.get();

        Stencil stencil = Stencil.of(new KGrid(4, 4, 3), lattice);

        assertThat(stencil.steps().stream()
                        .mapToDouble(step ->
                                step.weight() * step.b().dot(u) * step.b().dot(v))
                        .sum())
                .isCloseTo(u.dot(v), within(1e-6));
    }
}
