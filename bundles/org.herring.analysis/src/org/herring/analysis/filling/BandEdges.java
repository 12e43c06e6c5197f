package org.herring.analysis.filling;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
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
        Spectrum atGamma = spectrum(solver, Vector3.ZERO);
        int perLevel = solver.electronsPerLevel(atGamma);
        if (!haveGap(List.of(atGamma), perLevel, electrons)) {
            return Optional.empty();
        }
        BandMinimumSearch search = new BandMinimumSearch(solver, run);
        List<Vector3> points = search.points();
        List<Spectrum> sampled = run.inParallel(points.size(), i -> spectrum(solver, points.get(i)));
        if (!haveGap(sampled, perLevel, electrons)) {
            return Optional.empty();
        }
        BandMinimumSearch.Sample top = search.minimum(
                k -> -Spectra.levelOfElectron(spectrum(solver, k), perLevel, electrons),
                RESOLUTION - lowestEmpty(sampled, perLevel, electrons));
        BandMinimumSearch.Sample bottom = search.minimum(
                k -> Spectra.levelOfElectron(spectrum(solver, k), perLevel, electrons + 1), RESOLUTION - top.value());
        double gap = bottom.value() + top.value();
        if (gap <= RESOLUTION) {
            return Optional.empty();
        }
        for (Vector3 k : List.of(top.k(), bottom.k())) {
            List<Spectrum> here = List.of(spectrum(solver, k));
            if (lowestEmpty(here, perLevel, electrons) - highestFilled(here, perLevel, electrons) < gap + RESOLUTION) {
                return Optional.of(new BandEdges(k, -top.value(), k, bottom.value()));
            }
        }
        return Optional.of(new BandEdges(top.k(), -top.value(), bottom.k(), bottom.value()));
    }

    /** Whether, at these points alone, the levels of so many electrons all lie below the others. */
    public static boolean haveGap(List<Spectrum> spectra, int perLevel, int electrons) {
        double gap = lowestEmpty(spectra, perLevel, electrons) - highestFilled(spectra, perLevel, electrons);
        return gap > RESOLUTION && Double.isFinite(gap);
    }

    /**
     * Whether the filled and the empty bands meet near the conduction band's minimum. The search for the edges stops
     * some meV short of the tip of a cone, since most methods are no smoother than that; a model is.
     */
    boolean touchIn(BandSolver model) {
        int last = (int) Math.round(model.electrons());
        MultivariateFunction gap = k -> {
            Spectrum levels = model.spectrum(new Vector3(k[0], k[1], k[2]), last + 1);
            return Spectra.levelOfElectron(model, levels, last + 1) - Spectra.levelOfElectron(model, levels, last);
        };
        return gap.value(conductionK.toArray()) < Unit.ELECTRONVOLT.toAtomic(0.1)
                && new SimplexOptimizer(new SimpleValueChecker(0, 1e-11, 500))
                                .optimize(
                                        MaxEval.unlimited(),
                                        new ObjectiveFunction(gap),
                                        GoalType.MINIMIZE,
                                        new InitialGuess(conductionK.toArray()),
                                        new NelderMeadSimplex(3, 1e-3))
                                .getValue()
                        < Unit.ELECTRONVOLT.toAtomic(1e-4);
    }

    public double gapHartree() {
        return conductionHartree - valenceHartree;
    }

    public boolean isDirect() {
        return valenceK.equals(conductionK);
    }

    private static Spectrum spectrum(BandSolver solver, Vector3 k) {
        return Spectra.upTo(
                solver, k, levels -> Spectra.levelOfElectron(solver, levels, (int) Math.round(solver.electrons()) + 1));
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
