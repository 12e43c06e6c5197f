package org.herring.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.herring.analysis.filling.FilledBands;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.Components;
import org.herring.api.ModelMethod;
import org.herring.api.Spectrum;
import org.herring.api.capability.FiniteBands;
import org.herring.api.component.Component;
import org.herring.api.result.Table;
import org.herring.crystal.Crystal;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.testing.Crystals;
import org.herring.testing.Results;
import org.herring.testing.TestRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model's bands with two electrons each, and the same bands twice with one, must give the same physics. */
class SpinorBandsTest {
    /** Two s bands of a cubic lattice, 0.24 Ha wide, with their centres 0.3 Ha apart. */
    private record TwoBands(double electrons, int electronsPerBand) implements BandSolver, FiniteBands {
        @Override
        public Crystal crystal() {
            return Crystals.cubic(8, "H");
        }

        @Override
        public Spectrum spectrum(Vector3 k, int count) {
            double band = -0.04
                    * Arrays.stream(k.toArray())
                            .map(x -> Math.cos(2 * Math.PI * x))
                            .sum();
            return electronsPerBand == 2
                    ? new Spectrum(new double[] {band, 0.3 - band})
                    : new Spectrum(new double[] {band, band, 0.3 - band, 0.3 - band});
        }

        @Override
        public List<Matrix3> rotations() {
            return spaceGroup().laueGroup();
        }

        @Override
        public double lowestHartree() {
            return -0.12;
        }

        @Override
        public double highestHartree() {
            return 0.42;
        }
    }

    /** A half-filled band has its Fermi level at its centre, and a full one its zero at its top. */
    @ParameterizedTest
    @CsvSource({"1, 0, 0", "2, 0.12, 0.06", "3, 0.3, 0", "4, 0.42, 0"})
    void theZeroAndTheGapAreThoseOfTheElectrons(double electrons, double zero, double gap) {
        for (int perBand : new int[] {1, 2}) {
            FilledBands bands = filled(electrons, perBand, new TestRun());

            assertThat(bands.zeroHartree()).isCloseTo(zero, within(1e-4));
            assertThat(bands.gapHartree()).isCloseTo(gap, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theDensityOfStatesHoldsFourStatesAndTheMassesAreThoseOfTheEdges(int perBand) {
        TestRun run = new TestRun();
        FilledBands bands = filled(2, perBand, run);

        for (Component<Analysis> component : List.of(new DensityOfStates(), new EffectiveMasses())) {
            Analysis analysis = Components.create(component, bands.solver().crystal(), Map.of());
            assertThat(analysis.acceptsSpinors()).isTrue();
            analysis.analyse(bands, run);
        }

        assertThat((Double)
                        Results.column(run.tables.get("dos"), "states below").getLast())
                .isCloseTo(4, within(1e-9));
        Table masses = run.tables.get("masses");
        assertThat(masses.rows())
                .isNotEmpty()
                .allSatisfy(row -> assertThat((Double) row.get(masses.indexOf("mass")))
                        .isCloseTo((row.getFirst().equals("hole") ? -1 : 1) / (0.04 * 64), within(1e-3)));
    }

    private static FilledBands filled(double electrons, int perBand, TestRun run) {
        return FilledBands.of(ModelMethod.NO_POTENTIAL, new TwoBands(electrons, perBand), run);
    }
}
