package org.herring.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.BesselJ;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.angular.AngularGrid;
import org.herring.numerics.angular.Harmonics;
import org.herring.numerics.radial.RadialGrid;
import org.herring.numerics.radial.SphericalBessel;
import org.junit.jupiter.api.Test;

class SpecialFunctionsTest {
    @Property(seed = "2")
    void sphericalBesselFunctionsAreThoseOfHalfOrder(
            @ForAll @IntRange(max = 8) int l, @ForAll @DoubleRange(min = 0.01, max = 60) double x) {
        assertThat(SphericalBessel.j(l, x))
                .isCloseTo(Math.sqrt(Math.PI / (2 * x)) * BesselJ.value(l + 0.5, x), within(1e-13));
    }

    @Test
    void harmonicsAreOrthonormalAndTheirGradientsGiveTheLaplacian() {
        AngularGrid grid = new AngularGrid(6);
        double[][] overlap = Rows.product(grid.projector(grid.values()), grid.values());
        double[][] gradients = Rows.sum(
                Rows.product(grid.projector(grid.slopes(0)), grid.slopes(0)),
                1,
                Rows.product(grid.projector(grid.slopes(1)), grid.slopes(1)));
        for (int lm = 0; lm < overlap.length; lm++) {
            double[] unit = new double[overlap.length];
            unit[lm] = 1;
            int l = Harmonics.degree(lm);
            assertThat(overlap[lm]).containsExactly(unit, within(1e-13));
            assertThat(gradients[lm]).containsExactly(Rows.scaled(l * (l + 1), unit), within(1e-8));
        }
    }

    @Test
    void theRadialGridIntegratesAndDifferentiatesAnExponential() {
        RadialGrid grid = new RadialGrid(new double[] {0, 0.1, 0.4, 0.8, 1.2});
        double[] decay = Arrays.stream(grid.radii()).map(r -> Math.exp(-r)).toArray();
        assertThat(grid.derivative(decay)).containsExactly(Rows.scaled(-1, decay), within(1e-10));
        assertThat(grid.integralFromStart(decay))
                .containsExactly(Arrays.stream(decay).map(f -> 1 - f).toArray(), within(1e-13));
        assertThat(grid.integralToEnd(decay))
                .containsExactly(
                        Arrays.stream(decay).map(f -> f - Math.exp(-1.2)).toArray(), within(1e-13));
    }

    @Test
    void oneCoefficientSynthesisesOneWave() {
        FourierBox box = new FourierBox(new int[] {1, 2, 4});
        double[] values = new double[2 * box.points()];
        values[2 * box.slot(new int[] {1, -2, 3})] = 1;
        box.synthesise(values);
        double angle = 2 * Math.PI * (2.0 / 3 - 2 * 1.0 / 5 + 3 * 4.0 / 9);
        int point = box.slot(new int[] {2, 1, 4});
        assertThat(Arrays.copyOfRange(values, 2 * point, 2 * point + 2))
                .containsExactly(new double[] {Math.cos(angle), Math.sin(angle)}, within(1e-13));
    }

    @Test
    void mixingSolvesALinearProblemThatPlainIterationCannot() {
        double[] slopes = {-5, 0.9, 3};
        AndersonMixer mixer = new AndersonMixer(0.5);
        double[] x = new double[3];
        double[] ones = {1, 1, 1};
        for (int step = 0; step < 6; step++) {
            x = mixer.next(x, Rows.sum(Rows.sum(ones, 1, Rows.times(slopes, x)), -1, x), ones);
        }
        assertThat(x)
                .containsExactly(
                        Arrays.stream(slopes).map(slope -> 1 / (1 - slope)).toArray(), within(1e-6));
    }
}
