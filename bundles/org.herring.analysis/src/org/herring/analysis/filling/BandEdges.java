package org.herring.analysis.filling;

import java.util.List;
import java.util.Optional;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Vector3;

/**
 * The top of the filled bands and the bottom of the empty ones, anywhere in the zone. Which bands are filled follows
 * from counting electrons, so no smearing changes the answer. The k are in fractions of the reciprocal vectors.
 */
public record BandEdges(Vector3 valenceK, double valenceHartree, Vector3 conductionK, double conductionHartree) {
    /** The edges of a solver's gap; empty for a metal, for bands that touch, or if there is no empty band. */
    public static Optional<BandEdges> find(BandSolver solver, RunContext run) {
        return findOrTouching(solver, run).filter(edges -> edges.gapHartree() > 0);
    }

    /** The same, but bands that touch and do not overlap have both edges at that place and level. */
    public static Optional<BandEdges> findOrTouching(BandSolver solver, RunContext run) {
        int electrons = (int) Math.round(solver.electrons());
        if (electrons == 0 || Math.abs(solver.electrons() - electrons) > 1e-9) {
            return Optional.empty();
        }
        Spectrum atGamma =
                Spectra.upTo(solver, Vector3.ZERO, levels -> Spectra.levelOfElectron(solver, levels, electrons + 1));
        return electrons % solver.electronsPerLevel(atGamma) != 0
                        || Double.isInfinite(Spectra.levelOfElectron(solver, atGamma, electrons + 1))
                ? Optional.empty()
                : new EdgeSearch(solver, run).edges();
    }

    /** Whether, at these points alone, the levels of so many electrons all lie below the others. */
    public static boolean haveGap(List<Spectrum> spectra, int perLevel, int electrons) {
        double gap = lowestEmpty(spectra, perLevel, electrons) - highestFilled(spectra, perLevel, electrons);
        return gap > Resolution.OF_A_BASIS.gap() && Double.isFinite(gap);
    }

    public double gapHartree() {
        return conductionHartree - valenceHartree;
    }

    public boolean isDirect() {
        return valenceK.equals(conductionK);
    }

    private static double highestFilled(List<Spectrum> spectra, int perLevel, int electrons) {
        return spectra.stream()
                .mapToDouble(each -> Spectra.levelOfElectron(each, perLevel, electrons))
                .max()
                .orElseThrow();
    }

    private static double lowestEmpty(List<Spectrum> spectra, int perLevel, int electrons) {
        return spectra.stream()
                .mapToDouble(each -> Spectra.levelOfElectron(each, perLevel, electrons + 1))
                .min()
                .orElseThrow();
    }
}
