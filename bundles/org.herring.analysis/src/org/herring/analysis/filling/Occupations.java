package org.herring.analysis.filling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.herring.api.CalculationException;
import org.herring.api.Spectrum;

/** Fermi-Dirac occupations of the levels at weighted k points, with one Fermi level for both spins. */
public final class Occupations {
    /** A level this many kT above the Fermi level holds 1e-7 of an electron. */
    private static final double EMPTY_IN_KT = 16;

    private final List<Spectrum> spectra;
    private final double[] weights;
    private final double smearing;
    private final int spins;
    private final int electronsPerLevel;
    private final double fermiLevel;

    public Occupations(
            List<Spectrum> spectra, double[] weights, int electronsPerLevel, double electrons, double smearingHartree) {
        this.spectra = spectra;
        this.weights = weights;
        this.electronsPerLevel = electronsPerLevel;
        smearing = smearingHartree;
        spins = spectra.getFirst().spins();
        if (sum(energy -> 1) <= electrons + 1e-9) {
            throw new CalculationException("The basis has too few bands for " + electrons + " electrons. Enlarge it.");
        }
        double margin = 40 * smearing;
        double lowest = spectra.stream()
                .mapToDouble(spectrum -> spectrum.energy(0, 0))
                .min()
                .orElseThrow();
        double highest = spectra.stream()
                .mapToDouble(spectrum -> Math.max(
                        spectrum.energy(0, spectrum.count() - 1), spectrum.energy(spins - 1, spectrum.count() - 1)))
                .max()
                .orElseThrow();
        fermiLevel = new BrentSolver(1e-15, 1e-14, 0)
                .solve(
                        1000,
                        mu -> sum(energy -> filling(energy - mu)) - electrons,
                        lowest - margin - 1,
                        highest + margin);
    }

    public double fermiLevelHartree() {
        return fermiLevel;
    }

    /** The kT. */
    public double smearingHartree() {
        return smearing;
    }

    /** The electrons in each state of a spin, by k point and band. */
    public double[][] electrons(int spin) {
        double[][] electrons = new double[spectra.size()][];
        Arrays.setAll(
                electrons,
                k -> Arrays.stream(spectra.get(k).energies(spin))
                        .map(energy -> electronsPerLevel * weights[k] * filling(energy - fermiLevel))
                        .toArray());
        return electrons;
    }

    /** Whether levels above those given would hold electrons too. */
    public boolean reachesTopBand() {
        return spectra.stream().anyMatch(spectrum -> spectrum.completeUpTo() < fermiLevel + EMPTY_IN_KT * smearing);
    }

    /** How many bands hold more than a thousandth of an electron somewhere. */
    public int bandsWithElectrons() {
        return spectra.stream()
                .mapToInt(spectrum -> Spectra.bandsReachingBelow(spectrum, fermiLevel + 7 * smearing))
                .max()
                .orElseThrow();
    }

    /** The electrons of the first spin less those of the last. */
    public double moment() {
        DoubleUnaryOperator occupied = energy -> filling(energy - fermiLevel);
        return sum(0, occupied) - sum(spins - 1, occupied);
    }

    /** The spins in the order in which results give them; an antiferromagnet's stay as they started. */
    public List<Integer> majorityFirst() {
        List<Integer> order = IntStream.range(0, spins).boxed().toList();
        return moment() < -1e-2 ? order.reversed() : order;
    }

    private double filling(double aboveFermiLevel) {
        return 1 / (1 + Math.exp(aboveFermiLevel / smearing));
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
