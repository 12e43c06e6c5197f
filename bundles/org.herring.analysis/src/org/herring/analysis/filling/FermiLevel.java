package org.herring.analysis.filling;

import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;

/**
 * A metal's Fermi level without smearing. A smearing that is narrow enough leaves some tens of meV of noise from the
 * grid, so the states are counted by curved tetrahedra, and on a finer grid than the density needs.
 */
public final class FermiLevel {
    /** It costs the levels of three steps of an iteration, and cuts the error to a third. */
    public static final double REFINEMENT = 1.5;

    /** Of the grid for a fixed potential, where the count is most of the work. It leaves about 5 meV in sodium. */
    private static final double PERIOD_BOHR = 110;

    private FermiLevel() {}

    /** For a method that does not fill its bands itself. */
    public static double of(BandSolver solver, RunContext run) {
        KGrid grid = KSampling.Kind.grid(PERIOD_BOHR, solver.crystal(), run.comparedCrystals());
        return on(grid, solver, Spectra.filledBands(solver) + 8, run);
    }

    /** On a finer grid than the given one, starting with so many bands. */
    public static double of(BandSolver solver, KGrid given, int bands, RunContext run) {
        KGrid grid = new KGrid(finer(given.n1()), finer(given.n2()), finer(given.n3()));
        return on(grid, solver, bands, run);
    }

    private static double on(KGrid grid, BandSolver solver, int bands, RunContext run) {
        Lattice lattice = solver.crystal().lattice();
        IrreducibleGrid irreducible = new IrreducibleGrid(grid, lattice, solver.rotations());
        run.progress("the Fermi level from " + irreducible.size() + " k points");
        Tetrahedra tetrahedra = Tetrahedra.curved(grid, irreducible, lattice);
        List<Vector3> points = irreducible.points();
        for (int count = bands; ; count *= 2) {
            int wanted = count;
            List<Spectrum> spectra = run.inParallel(points.size(), i -> solver.spectrum(points.get(i), wanted));
            int spins = spectra.getFirst().spins();
            int common = spectra.stream().mapToInt(Spectrum::count).min().orElseThrow();
            double filled = solver.electrons() / solver.electronsPerLevel(spectra.getFirst());
            if (common * spins <= filled + 1e-9) {
                throw Occupations.tooFewBands(solver.electrons());
            }
            double level = StateCount.of(tetrahedra, spectra, IntStream.range(0, spins))
                    .fermiLevelHartree(filled);
            if (common < wanted || spectra.stream().allMatch(each -> each.completeUpTo() > level)) {
                return level;
            }
        }
    }

    /** A single division stays, as across a sheet. */
    private static int finer(int divisions) {
        return divisions == 1 ? 1 : (int) Math.ceil(REFINEMENT * divisions);
    }
}
