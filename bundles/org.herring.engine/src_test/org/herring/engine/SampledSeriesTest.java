package org.herring.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.herring.api.FourierPotential;
import org.herring.crystal.Lattice;
import org.herring.testing.Crystals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampledSeriesTest {
    private static final Lattice CUBE = Crystals.cubic(4, "H").lattice();

    /** exp(cos θ) = Σ Iₙ(1) exp(inθ), with Iₙ(1) = Σ 1 / (2^(2j + n) j! (j + n)!). */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 7})
    void aSmoothFunctionHasItsExactCoefficients(int n) {
        double bessel = IntStream.range(0, 10)
                .mapToDouble(j -> 1
                        / (Math.pow(2, 2 * j + n)
                                * CombinatoricsUtils.factorialDouble(j)
                                * CombinatoricsUtils.factorialDouble(j + n)))
                .sum();

        SampledSeries series = SampledSeries.of(x -> Math.exp(Math.cos(2 * Math.PI * (x.x() - x.z()))), CUBE);

        assertThat(series.coefficient(new int[] {n, 0, -n}).real()).isCloseTo(bessel, within(1e-12));
        assertThat(series.coefficient(new int[] {n, 1, -n}).real()).isZero();
    }

    /** On the first grid, of 9 points, some of these look like a constant or like the longest wave. */
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9, 10, 18, 40})
    void aShortWaveIsNotTakenForALongOne(int periods) {
        SampledSeries series = SampledSeries.of(x -> Math.cos(2 * Math.PI * periods * x.y() + 1), CUBE);

        for (int n = 0; n <= 50; n++) {
            FourierPotential.Coefficient found = series.coefficient(new int[] {0, n, 0});
            assertThat(found.real()).isCloseTo(n == periods ? Math.cos(1) / 2 : 0, within(1e-12));
            assertThat(found.imaginary()).isCloseTo(n == periods ? Math.sin(1) / 2 : 0, within(1e-12));
        }
    }

    /** |sin πx| = 2/π - (4/π) Σ cos(2πnx) / (4n² - 1). */
    @Test
    void aKinkIsSampledAsFinelyAsTheLimitAllows() {
        SampledSeries series = SampledSeries.of(x -> Math.abs(Math.sin(Math.PI * x.z())), CUBE);

        assertThat(series.coefficient(new int[] {0, 0, 3}).real()).isCloseTo(-2 / Math.PI / 35, within(1e-7));
    }
}
