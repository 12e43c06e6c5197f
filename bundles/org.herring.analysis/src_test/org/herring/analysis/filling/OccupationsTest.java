package org.herring.analysis.filling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.herring.api.Smearing;
import org.herring.api.Spectrum;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.testing.Crystals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OccupationsTest {
    private static final double WIDTH = 0.01;

    /** Janak's theorem: the derivative of Σ f ε - TS by a level is its occupation, only if the entropy fits f. */
    @ParameterizedTest
    @EnumSource
    void theFreeEnergyChangesByTheOccupationOfALevel(Smearing.Shape shape) {
        double[] levels =
                new Random(1).doubles(30, -5 * WIDTH, 5 * WIDTH).sorted().toArray();
        double[] electrons = filled(levels, 27, shape).electrons(0)[0];
        double step = 1e-6;
        for (int n = 0; n < levels.length; n++) {
            double[] raised = levels.clone();
            double[] lowered = levels.clone();
            raised[n] += step;
            lowered[n] -= step;
            assertThat((freeEnergy(raised, shape) - freeEnergy(lowered, shape)) / (2 * step))
                    .isCloseTo(electrons[n], within(1e-6));
        }
    }

    /** The density takes the roots of the occupations, and stops at the first that is nothing. */
    @ParameterizedTest
    @EnumSource
    void anyLevelsHoldAllElectronsAndNoneHoldsLessThanNone(Smearing.Shape shape) {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            double[] levels = random.doubles(8, 0, 100 * WIDTH * random.nextDouble() + 1e-6)
                    .sorted()
                    .toArray();
            int electrons = 1 + random.nextInt(13);
            double[] found = filled(levels, electrons, shape).electrons(0)[0];
            assertThat(Arrays.stream(found).sum()).isCloseTo(electrons, within(1e-10));
            assertThat(Arrays.stream(found).dropWhile(each -> each > 1e-14))
                    .allMatch(each -> each >= 0 && each <= 1e-14);
        }
    }

    /** The cold count has a root half a width above the valence level, with an entropy that does not belong. */
    @ParameterizedTest
    @CsvSource({"COLD, 6", "COLD, 10", "COLD, 40", "GAUSSIAN, 6", "GAUSSIAN, 40"})
    void aGapHoldsTheFermiLevelAndNoEntropy(Smearing.Shape shape, double gapInWidths) {
        double gap = gapInWidths * WIDTH;
        Occupations occupations = filled(new double[] {-1, 0, gap, 1}, 4, shape);

        assertThat(occupations.fermiLevelHartree()).isBetween(2 * WIDTH, gap - 2 * WIDTH);
        assertThat(occupations.electrons(0)[0]).containsExactly(new double[] {2, 2, 0, 0}, within(1e-4));
        assertThat(occupations.entropyTermHartree()).isCloseTo(0, within(1e-3 * WIDTH));
    }

    /**
     * Sommerfeld: with a density of states that goes as √ε, the Fermi level falls by the variance of -df/dε over 4 μ.
     * That variance is π²/3, 1/2 and 0 times the square of the width.
     */
    @ParameterizedTest
    @CsvSource({"FERMI_DIRAC, 3.289868", "GAUSSIAN, 0.5", "COLD, 0"})
    void theFermiLevelOfAGasFallsAsSommerfeldFound(Smearing.Shape shape, double variance) {
        int filled = 5000;
        double[] levels = IntStream.range(0, 2 * filled)
                .mapToDouble(n -> Math.pow((n + 0.5) / filled, 2.0 / 3))
                .toArray();

        assertThat((1 - filled(levels, 2 * filled, shape).fermiLevelHartree()) / (WIDTH * WIDTH))
                .isCloseTo(variance / 4, within(0.002));
    }

    /** Linear tetrahedra put this level more than 1 % too high. */
    @Test
    void curvedTetrahedraCountAParabolicBand() {
        Lattice lattice = Crystals.cubic(2 * Math.PI, "H").lattice();
        KGrid grid = new KGrid(16, 16, 16);
        IrreducibleGrid points = new IrreducibleGrid(grid, lattice, List.of(Matrix3.IDENTITY));
        double[] band = points.points().stream()
                .mapToDouble(k -> Crystals.freeLevels(lattice, k, 1)[0])
                .toArray();
        double radius = 0.35;

        assertThat(new StateCount(Tetrahedra.curved(grid, points, lattice), List.of(band))
                                .fermiLevelHartree(4 * Math.PI * Math.pow(radius, 3) / 3)
                        / (radius * radius / 2))
                .isCloseTo(1, within(2e-4));
    }

    private static double freeEnergy(double[] levels, Smearing.Shape shape) {
        Occupations occupations = filled(levels, 27, shape);
        return occupations.sum(energy -> energy * occupations.filling(energy)) + occupations.entropyTermHartree();
    }

    private static Occupations filled(double[] levels, double electrons, Smearing.Shape shape) {
        return new Occupations(
                List.of(new Spectrum(new double[][] {levels})),
                new double[] {1},
                2,
                electrons,
                new Smearing(shape, WIDTH, false));
    }
}
