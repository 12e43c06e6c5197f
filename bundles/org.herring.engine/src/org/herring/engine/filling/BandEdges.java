package org.herring.engine.filling;

import java.util.List;
import java.util.Optional;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/**
 * The top of the filled bands and the bottom of the empty ones, anywhere in the zone. Which bands are filled follows
 * from counting electrons, so no smearing changes the answer. The k are in fractions of the reciprocal vectors.
 */
public record BandEdges(Vector3 valenceK, double valenceHartree, Vector3 conductionK, double conductionHartree) {
    /** Gaps that differ by less are the same, and a smaller one is none: it is the accuracy of the search. */
    private static final double RESOLUTION = Unit.ELECTRONVOLT.toAtomic(0.002);

    /** The edges of a solver's bands; empty for a metal, or if there is no empty band. */
    public static Optional<BandEdges> find(BandSolver solver, RunContext run) {
        int electrons = (int) Math.round(solver.electrons());
        if (electrons == 0 || Math.abs(solver.electrons() - electrons) > 1e-9) {
            return Optional.empty();
        }
        // Γ settles most metals, those with an odd number of electrons among them, at no cost.
        if (!haveGap(List.of(spectrum(solver, Vector3.ZERO)), electrons)) {
            return Optional.empty();
        }
        ZoneSearch search = new ZoneSearch(solver, run);
        List<Vector3> points = search.points();
        List<Spectrum> sampled = run.inParallel(points.size(), i -> spectrum(solver, points.get(i)));
        if (!haveGap(sampled, electrons)) {
            return Optional.empty();
        }
        ZoneSearch.Sample top = search.minimum(
                k -> -Spectra.levelOfElectron(spectrum(solver, k), electrons),
                RESOLUTION - lowestEmpty(sampled, electrons));
        ZoneSearch.Sample bottom = search.minimum(
                k -> Spectra.levelOfElectron(spectrum(solver, k), electrons + 1), RESOLUTION - top.value());
        double gap = bottom.value() + top.value();
        if (gap <= RESOLUTION) {
            return Optional.empty();
        }
        for (Vector3 k : List.of(top.k(), bottom.k())) {
            List<Spectrum> here = List.of(spectrum(solver, k));
            if (lowestEmpty(here, electrons) - highestFilled(here, electrons) < gap + RESOLUTION) {
                return Optional.of(new BandEdges(k, -top.value(), k, bottom.value()));
            }
        }
        return Optional.of(new BandEdges(top.k(), -top.value(), bottom.k(), bottom.value()));
    }

    /** Whether, at these points alone, the levels of so many electrons all lie below the others. */
    public static boolean haveGap(List<Spectrum> spectra, int electrons) {
        double gap = lowestEmpty(spectra, electrons) - highestFilled(spectra, electrons);
        return gap > RESOLUTION && Double.isFinite(gap);
    }

    public double gapHartree() {
        return conductionHartree - valenceHartree;
    }

    public boolean isDirect() {
        return valenceK.equals(conductionK);
    }

    private static Spectrum spectrum(BandSolver solver, Vector3 k) {
        return Spectra.upTo(
                solver, k, levels -> Spectra.levelOfElectron(levels, (int) Math.round(solver.electrons()) + 1));
    }

    private static double highestFilled(List<Spectrum> spectra, int electrons) {
        return spectra.stream()
                .mapToDouble(each -> Spectra.levelOfElectron(each, electrons))
                .max()
                .orElseThrow();
    }

    private static double lowestEmpty(List<Spectrum> spectra, int electrons) {
        return spectra.stream()
                .mapToDouble(each -> Spectra.levelOfElectron(each, electrons + 1))
                .min()
                .orElseThrow();
    }
}
