package org.herring.analysis.filling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.Spectrum;
import org.herring.numerics.algebra.Rows;

/** Counts the states of some bands by tetrahedra, and so without smearing. A whole band counts as 1. */
public final class StateCount {
    private static final int SEARCH_STEPS = 32;

    /** The most, as a share of its width, by which {@link Tetrahedra#curved} moves a band. */
    private static final double LARGEST_SAG = 0.15;

    private record Band(double[] levels, double bottom, double top) {
        static Band of(double[] levels) {
            DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
            double margin = LARGEST_SAG * (range.getMax() - range.getMin());
            return new Band(levels, range.getMin() - margin, range.getMax() + margin);
        }
    }

    private final Tetrahedra tetrahedra;
    private final List<Band> bands;

    /** With each band's levels at the irreducible points. */
    public StateCount(Tetrahedra tetrahedra, List<double[]> bands) {
        this.tetrahedra = tetrahedra;
        this.bands = bands.stream().map(Band::of).toList();
    }

    /** For the bands of some spins that all the spectra have. */
    static StateCount of(Tetrahedra tetrahedra, List<Spectrum> spectra, IntStream spins) {
        int common = spectra.stream().mapToInt(Spectrum::count).min().orElseThrow();
        return new StateCount(
                tetrahedra,
                spins.boxed()
                        .flatMap(spin -> IntStream.range(0, common)
                                .mapToObj(band -> spectra.stream()
                                        .mapToDouble(spectrum -> spectrum.energy(spin, band))
                                        .toArray()))
                        .toList());
    }

    /** How many bands lie below each of some ascending energies. */
    double[] below(double... energies) {
        double[] below = new double[energies.length];
        for (Band band : bands) {
            if (band.top < energies[0]) {
                Arrays.setAll(below, i -> below[i] + 1);
            } else if (band.bottom <= energies[energies.length - 1]) {
                Rows.addTo(below, 1, tetrahedra.sharesBelow(band.levels, energies));
            }
        }
        return below;
    }

    /** The energy below which so many bands lie; where there is a range of such energies, its middle. */
    public double fermiLevelHartree(double filled) {
        return (energyWith(filled - 1e-10) + energyWith(filled + 1e-10)) / 2;
    }

    private double energyWith(double filled) {
        int last = Math.clamp((long) filled, 0, bands.size() - 1);
        double low = bands.stream().mapToDouble(Band::bottom).sorted().toArray()[last];
        double high = bands.stream().mapToDouble(Band::top).sorted().toArray()[last];
        while (high - low > 1e-8) {
            double start = low;
            double step = (high - low) / SEARCH_STEPS;
            double[] energies = IntStream.rangeClosed(1, SEARCH_STEPS)
                    .mapToDouble(i -> start + i * step)
                    .toArray();
            high = energies[
                    (int) Arrays.stream(below(energies), 0, SEARCH_STEPS - 1)
                            .filter(count -> count < filled)
                            .count()];
            low = high - step;
        }
        return high;
    }
}
