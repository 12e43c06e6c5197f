package org.herring.atom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;
import org.herring.xc.StandardFunctional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FunctionalTrialTest {
    private static final Functional LDA = StandardFunctional.Pair.LDA;

    private record Local(Function<DensityPoint, Dual> formula) implements Functional {
        @Override
        public Dual energy(DensityPoint point) {
            return formula.apply(point);
        }

        @Override
        public boolean usesGradient() {
            return false;
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyBuiltInFunctionalPasses(StandardFunctional.Pair functional) {
        assertThat(failed(functional)).isEmpty();
    }

    @Test
    void eachSlipFailsItsOwnTrial() {
        assertThat(failed(new Local(StandardFunctional.Pair.PBE::energy))).containsExactly(FunctionalTrial.GRADIENT);
        assertThat(failed(new Local(point -> Dual.constant(LDA.energy(point).value()))))
                .containsExactly(FunctionalTrial.DERIVATIVES);
        assertThat(failed(new Local(point -> LDA.energy(point).over(point.density()))))
                .containsExactly(FunctionalTrial.PER_VOLUME);
        assertThat(failed(new Local(FunctionalTrialTest::dirac))).containsExactly(FunctionalTrial.SEES_SPIN);
        assertThat(failed(
                        new Local(point -> dirac(point).plus(LDA.energy(point)).times(0.5))))
                .containsExactly(FunctionalTrial.SPIN_SCALING);
        assertThat(failed(new Local(point -> LDA.energy(point).times(point.isPolarised() ? 1.01 : 1))))
                .containsExactly(FunctionalTrial.EQUAL_SPINS);
        assertThat(failed(new Local(point -> point.up().times(2).pow(4.0 / 3).times(-0.74))))
                .containsExactly(FunctionalTrial.SWAPPED_SPINS);
    }

    @Test
    void noFunctionalAtAllIsNoSlip() {
        assertThat(failed(new Local(point -> Dual.constant(0)))).isEmpty();
    }

    private static Dual dirac(DensityPoint point) {
        return point.density().pow(4.0 / 3).times(-0.75 * Math.cbrt(3 / Math.PI));
    }

    private static List<FunctionalTrial> failed(Functional functional) {
        return Stream.of(FunctionalTrial.values())
                .filter(trial -> trial.error(functional) > trial.limit())
                .toList();
    }
}
