package org.herring.analysis.filling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.herring.api.CalculationException;
import org.herring.api.Smearing;
import org.herring.api.Spectrum;

/** The smeared occupations of the levels at weighted k points, with one Fermi level for both spins. */
public final class Occupations {
    /** The occupation below which a level counts as empty. */
    static final double EMPTY = 1e-7;

    /** Cold smearing's bump holds fewer electrons than this only in a gap; in a metal it holds some hundredths. */
    private static final double BUMP_IN_A_GAP = 1e-3;

    /** In widths; small beside the ripples of the cold count. */
    private static final double SEARCH_STEP = 0.125;

    private final List<Spectrum> spectra;
    private final double[] weights;
    private final double width;
    private final int spins;
    private final int electronsPerLevel;
    private final Smearing.Shape shape;
    private final double fermiLevel;

    public Occupations(
            List<Spectrum> spectra, double[] weights, int electronsPerLevel, double electrons, Smearing smearing) {
        this.spectra = spectra;
        this.weights = weights;
        this.electronsPerLevel = electronsPerLevel;
        width = smearing.widthHartree();
        spins = spectra.getFirst().spins();
        if (sum(energy -> 1) <= electrons + 1e-9) {
            throw tooFewBands(electrons);
        }
        if (smearing.shape() != Smearing.Shape.COLD) {
            shape = smearing.shape();
            fermiLevel = onlyRoot(shape, electrons);
            return;
        }
        // Cold occupations exceed 1, so the count has a surplus throughout a gap, and its root lies in the valence
        // band.
        // There the Gaussian ones stand in, which differ only by that surplus.
        double gaussian = onlyRoot(Smearing.Shape.GAUSSIAN, electrons);
        double upperBound = gaussian + SmearingShapes.COLD_SHIFT * width;
        boolean isInGap = count(Smearing.Shape.COLD, upperBound) - electrons < BUMP_IN_A_GAP;
        shape = isInGap ? Smearing.Shape.GAUSSIAN : Smearing.Shape.COLD;
        fermiLevel = isInGap ? gaussian : highestColdRoot(upperBound, electrons);
    }

    static CalculationException tooFewBands(double electrons) {
        return new CalculationException("The basis has too few bands for " + electrons + " electrons. Enlarge it.");
    }

    /** For a shape whose count only rises. */
    private double onlyRoot(Smearing.Shape rising, double electrons) {
        double margin = 40 * width;
        double lowest = spectra.stream()
                .mapToDouble(spectrum -> spectrum.energy(0, 0))
                .min()
                .orElseThrow();
        double highest = spectra.stream()
                .mapToDouble(spectrum -> Math.max(
                        spectrum.energy(0, spectrum.count() - 1), spectrum.energy(spins - 1, spectrum.count() - 1)))
                .max()
                .orElseThrow();
        return root(rising, electrons, lowest - margin - 1, highest + margin);
    }

    /** Of several roots, this one is the nearest to the Gaussian's, and the count rises through it. */
    private double highestColdRoot(double upperBound, double electrons) {
        double step = SEARCH_STEP * width;
        double above = upperBound;
        while (count(Smearing.Shape.COLD, above - step) > electrons) {
            above -= step;
        }
        return root(Smearing.Shape.COLD, electrons, above - step, above);
    }

    private double root(Smearing.Shape tried, double electrons, double from, double to) {
        return new BrentSolver(1e-15, 1e-14, 0).solve(1000, mu -> count(tried, mu) - electrons, from, to);
    }

    private double count(Smearing.Shape tried, double mu) {
        return sum(energy -> SmearingShapes.occupation(tried, (energy - mu) / width));
    }

    public double fermiLevelHartree() {
        return fermiLevel;
    }

    /** The -TS, with the width for kT. */
    public double entropyTermHartree() {
        return -width * sum(energy -> SmearingShapes.entropy(shape, (energy - fermiLevel) / width));
    }

    /** The electrons in each state of a spin, by k point and band. */
    public double[][] electrons(int spin) {
        double[][] electrons = new double[spectra.size()][];
        Arrays.setAll(
                electrons,
                k -> Arrays.stream(spectra.get(k).energies(spin))
                        .map(energy -> electronsPerLevel * weights[k] * filling(energy))
                        .toArray());
        return electrons;
    }

    /** Whether levels above those given would hold electrons too. */
    public boolean reachesTopBand() {
        double empty = fermiLevel + SmearingShapes.reach(shape, EMPTY) * width;
        return spectra.stream().anyMatch(spectrum -> spectrum.completeUpTo() < empty);
    }

    /** How many bands hold more than a thousandth of an electron somewhere. */
    public int bandsWithElectrons() {
        double top = fermiLevel + SmearingShapes.reach(shape, 1e-3) * width;
        return spectra.stream()
                .mapToInt(spectrum -> Spectra.bandsReachingBelow(spectrum, top))
                .max()
                .orElseThrow();
    }

    /** The electrons of the first spin less those of the last. */
    public double moment() {
        return sum(0, this::filling) - sum(spins - 1, this::filling);
    }

    /** The spins in the order in which results give them; an antiferromagnet's stay as they started. */
    public List<Integer> majorityFirst() {
        List<Integer> order = IntStream.range(0, spins).boxed().toList();
        return moment() < -1e-2 ? order.reversed() : order;
    }

    /** The occupation of a level. */
    public double filling(double energy) {
        return SmearingShapes.occupation(shape, (energy - fermiLevel) / width);
    }

    /** The sum of a function of the energy over all one-electron states of a cell, filled or not. */
    public double sum(DoubleUnaryOperator ofEnergy) {
        return electronsPerLevel * (spins == 1 ? sum(0, ofEnergy) : sum(0, ofEnergy) + sum(1, ofEnergy));
    }

    private double sum(int spin, DoubleUnaryOperator ofEnergy) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            Spectrum spectrum = spectra.get(k);
            for (int band = 0; band < spectrum.count(); band++) {
                sum += weights[k] * ofEnergy.applyAsDouble(spectrum.energy(spin, band));
            }
        }
        return sum;
    }
}
