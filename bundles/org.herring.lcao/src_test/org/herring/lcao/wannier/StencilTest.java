package org.herring.lcao.wannier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

    @ParameterizedTest
    @MethodSource("org.herring.lcao.wannier.Wannier90NeighboursTest#meshes")
    void sixStepsAreEnoughForAnyMesh(Lattice lattice, KGrid grid) {
        List<Stencil.Step> steps = Stencil.of(grid, lattice).steps();
        Vector3 u = new Vector3(0.3, -0.7, 1.1);

        assertThat(steps).hasSizeBetween(3, 6);
        assertThat(steps.stream()
                        .map(step -> step.b().times(step.weight() * step.b().dot(u)))
                        .reduce(u, Vector3::minus)
                        .length())
                .isLessThan(1e-10);
    }
}
