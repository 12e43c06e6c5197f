package org.herring.engine.scf;

import org.herring.analysis.filling.BandEdges;
import org.herring.analysis.filling.FermiLevel;
import org.herring.analysis.filling.SmearingError;
import org.herring.analysis.filling.Tetrahedra;
import org.herring.api.BandSolver;
import org.herring.api.KohnShamPotential;
import org.herring.api.RunContext;
import org.herring.api.Smearing;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;

/**
 * Warns where the smearing of a self-consistent run has changed its result.
 *
 * @param solver the bands of the step, with the Fermi level that is reported
 */
record SmearingChecks(
        KohnShamSystem system,
        KohnShamPotential request,
        KohnShamMap map,
        KohnShamMap.Step step,
        BandSolver solver,
        RunContext run) {
    private static final double NOTICEABLE_ENTROPY_TERM_HARTREE = 2e-4;
    private static final double NOTICEABLE_FERMI_LEVEL_HARTREE = Unit.ELECTRONVOLT.toAtomic(0.01);

    /** For each atom. */
    private static final double NOTICEABLE_MOMENT = 0.01;

    void check() {
        if (!BandEdges.haveGap(
                step.spectra(), system.electronsPerLevel(), system.crystal().electrons())) {
            checkMetal();
        } else if (request.smearing().isPresent()
                && Math.abs(step.entropyTermHartree())
                        > NOTICEABLE_ENTROPY_TERM_HARTREE * system.cell().atoms()) {
            run.report()
                    .warn("The smearing lifts electrons across the gap of the k grid. If this is an insulator, narrow "
                            + "the smearing; if it is a metal, use a finer kgrid.");
        }
    }

    private void checkMetal() {
        Smearing smearing = map.sampling().smearing();
        SmearingError error = new SmearingError(
                Tetrahedra.curved(
                        map.sampling().grid(), map.grid(), system.crystal().lattice()),
                step.spectra(),
                map.grid().weights(),
                step.occupations(),
                (double) system.crystal().electrons() / system.electronsPerLevel());
        double moment = error.ofMoment();
        if (Math.abs(moment) > NOTICEABLE_MOMENT * system.cell().atoms()) {
            run.report()
                    .warn("The smearing and the k grid make the moment about "
                            + Decimals.significant(2, Math.abs(moment)) + " muB too " + (moment > 0 ? "large" : "small")
                            + (request.smearing().isPresent() || request.grid().isPresent()
                                    ? ". Leave out smearing and kgrid, or converge both."
                                    : ". Set a finer kgrid and a narrower smearing."));
        }
        // Whoever states a grid has accepted what it does to the levels.
        boolean countsNoise = request.grid().isEmpty();
        if (!smearing.usesTetrahedra() && request.smearing().isEmpty()) {
            if (BandEdges.findOrTouching(solver, run).isEmpty()) {
                run.report()
                        .note("The kgrid is too coarse for a metal's Fermi level, which may be off by "
                                + "0.1 eV or more. Converge it, or leave it out.");
            }
        } else if (!smearing.usesTetrahedra()) {
            warnOfFermiLevel(
                    countsNoise ? error.ofFermiLevelHartree() : error.ofFermiLevelWithoutNoiseHartree(smearing),
                    countsNoise ? "The smearing and the k grid put" : "The smearing puts",
                    "Unless that is meant, leave smearing out, or add fermiLevel = tetrahedra to its settings.");
        } else if (countsNoise) {
            // The error of curved tetrahedra falls about as the cube of their size.
            warnOfFermiLevel(
                    (error.unsmearedFermiLevelHartree()
                                    - solver.fermiLevelHartree().orElseThrow())
                            / (Math.pow(FermiLevel.REFINEMENT, 3) - 1),
                    "The k grid puts",
                    "Set a finer kgrid, or kgridAccuracy.");
        }
    }

    /** Where the bands only touch, the zero of energy is not the Fermi level. */
    private void warnOfFermiLevel(double errorHartree, String cause, String remedy) {
        if (Math.abs(errorHartree) > NOTICEABLE_FERMI_LEVEL_HARTREE
                && BandEdges.findOrTouching(solver, run).isEmpty()) {
            run.report()
                    .warn(cause + " the Fermi level about "
                            + Decimals.significant(2, 1000 * Unit.ELECTRONVOLT.fromAtomic(Math.abs(errorHartree)))
                            + " meV too "
                            + (errorHartree > 0 ? "high" : "low") + ". " + remedy);
        }
    }
}
