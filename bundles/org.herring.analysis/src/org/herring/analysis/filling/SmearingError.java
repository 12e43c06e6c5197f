package org.herring.analysis.filling;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.herring.api.Smearing;
import org.herring.api.Spectrum;

/** Estimates how far a metal's smeared Fermi level and moment are from those that tetrahedra give on the same grid. */
public final class SmearingError {
    private static final int STEPS = 200;

    /** Stoner's factor diverges where a magnet is about to change its state, and an estimate must not. */
    private static final double LARGEST_FEEDBACK = 0.8;

    private static final double LEAST_MOMENT = 0.02;

    /** Half the range over which a density of states is averaged. */
    private static final double SLOPE_STEP_HARTREE = 0.002;

    private final List<Spectrum> spectra;
    private final double[] weights;
    private final Occupations occupations;
    private final List<StateCount> bySpin;
    private final StateCount all;
    private final double fermiLevel;

    /** For the levels at the irreducible points, of which so many bands are filled, counting each spin's. */
    public SmearingError(
            Tetrahedra tetrahedra, List<Spectrum> spectra, double[] weights, Occupations occupations, double filled) {
        this.spectra = spectra;
        this.weights = weights;
        this.occupations = occupations;
        int spins = spectra.getFirst().spins();
        bySpin = IntStream.range(0, spins)
                .mapToObj(spin -> StateCount.of(tetrahedra, spectra, IntStream.of(spin)))
                .toList();
        all = StateCount.of(tetrahedra, spectra, IntStream.range(0, spins));
        fermiLevel = all.fermiLevelHartree(filled);
    }

    /** That of the tetrahedra. */
    public double unsmearedFermiLevelHartree() {
        return fermiLevel;
    }

    /** Smeared less unsmeared, with the noise of a smearing that is narrow for its grid. */
    public double ofFermiLevelHartree() {
        return occupations.fermiLevelHartree() - fermiLevel;
    }

    /** What a smearing would leave on a dense grid: it is applied to the tetrahedra's density of states. */
    public double ofFermiLevelWithoutNoiseHartree(Smearing smearing) {
        double reach = SmearingShapes.reach(smearing.shape(), Occupations.EMPTY) * smearing.widthHartree();
        // The Fermi level moves by less than the reach, so nothing beyond twice that counts.
        double[] energies = IntStream.rangeClosed(-STEPS, STEPS)
                .mapToDouble(i -> fermiLevel + 2 * reach * i / STEPS)
                .toArray();
        double[] below = all.below(energies);
        UnivariateFunction surplus = mu -> smeared(below, energies, smearing, mu) - below[STEPS];
        double low = fermiLevel - reach;
        double high = fermiLevel + reach;
        return surplus.value(low) * surplus.value(high) < 0
                ? new BrentSolver(1e-9).solve(1000, surplus, low, high, fermiLevel) - fermiLevel
                : 0;
    }

    private static double smeared(double[] below, double[] energies, Smearing smearing, double mu) {
        double sum = below[0];
        for (int i = 1; i < energies.length; i++) {
            double x = ((energies[i - 1] + energies[i]) / 2 - mu) / smearing.widthHartree();
            sum += (below[i] - below[i - 1]) * SmearingShapes.occupation(smearing.shape(), x);
        }
        return sum;
    }

    /** Of the size of the cell's moment, with the grid's noise. */
    public double ofMoment() {
        double moment =
                bySpin.getFirst().below(fermiLevel)[0] - bySpin.getLast().below(fermiLevel)[0];
        return (Math.abs(occupations.moment()) - Math.abs(moment)) * stonerFactor();
    }

    /**
     * A change of the moment M changes the splitting I M of the bands, which moves electrons between the spins. With
     * their densities of states N and N', that multiplies it by 1 / (1 - 2 I N N' / (N + N')).
     */
    private double stonerFactor() {
        double moment = occupations.moment();
        if (Math.abs(moment) < LEAST_MOMENT) {
            return 1;
        }
        double splitting = 0;
        for (int k = 0; k < weights.length; k++) {
            Spectrum spectrum = spectra.get(k);
            for (int band = 0; band < spectrum.count(); band++) {
                double up = spectrum.energy(0, band);
                double down = spectrum.energy(1, band);
                splitting += weights[k] * (occupations.filling(up) - occupations.filling(down)) * (down - up) / moment;
            }
        }
        double[] densities = bySpin.stream()
                .map(spin -> spin.below(fermiLevel - SLOPE_STEP_HARTREE, fermiLevel + SLOPE_STEP_HARTREE))
                .mapToDouble(below -> (below[1] - below[0]) / (2 * SLOPE_STEP_HARTREE))
                .toArray();
        double feedback = 2 * splitting / moment / (1 / densities[0] + 1 / densities[1]);
        return 1 / (1 - Math.clamp(feedback, 0, LARGEST_FEEDBACK));
    }
}
