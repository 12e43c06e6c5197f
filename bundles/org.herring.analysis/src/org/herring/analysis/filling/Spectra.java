package org.herring.analysis.filling;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** Asks a solver for levels by energy rather than by number. */
public final class Spectra {
    /** From the zero of energy. Deeper levels are the core's, and count only where they are asked for. */
    public static final double DEEPEST_LISTED_HARTREE = Unit.ELECTRONVOLT.toAtomic(-30);

    /** Somewhat more than free electrons have, by spin, at the energies of a chart. */
    private static final double STATES_PER_VOLUME_AND_HARTREE = 0.08;

    private Spectra() {}

    /** The fewest bands that hold all electrons. */
    public static int filledBands(BandSolver solver) {
        return (int) Math.ceil(solver.electrons() / solver.electronsPerBand());
    }

    /** The levels at k, as many as it takes to pass an energy that may depend on them, or all that there are. */
    public static Spectrum upTo(BandSolver solver, Vector3 k, ToDoubleFunction<Spectrum> energyHartree) {
        return upTo(solver, count -> solver.spectrum(k, count), energyHartree);
    }

    /** The same, with the levels from any function of their number. */
    static Spectrum upTo(BandSolver solver, IntFunction<Spectrum> levels, ToDoubleFunction<Spectrum> energyHartree) {
        int count = filledBands(solver) + 2;
        while (true) {
            Spectrum spectrum = levels.apply(count);
            if (spectrum.count() < count || spectrum.completeUpTo() > energyHartree.applyAsDouble(spectrum)) {
                return spectrum;
            }
            double missing = STATES_PER_VOLUME_AND_HARTREE
                    * solver.crystal().lattice().volume()
                    * (energyHartree.applyAsDouble(spectrum) - spectrum.completeUpTo());
            count = spectrum.count()
                    + 8
                    + (int) (Double.isFinite(missing) ? Math.min(missing, 2 * spectrum.count()) : spectrum.count() / 4);
        }
    }

    /** At each point the same number of bands: all that reach below an energy somewhere, as far as the basis goes. */
    public static List<Spectrum> bandsUpTo(
            BandSolver solver, List<Vector3> points, double energyHartree, RunContext run) {
        int wanted = run.inParallel(points.size(), i -> upTo(solver, points.get(i), any -> energyHartree)).stream()
                .mapToInt(spectrum -> bandsReachingBelow(spectrum, energyHartree))
                .reduce(1, Math::max);
        List<Spectrum> spectra = run.inParallel(points.size(), i -> solver.spectrum(points.get(i), wanted));
        int common = spectra.stream().mapToInt(Spectrum::count).reduce(wanted, Math::min);
        return spectra.stream()
                .map(spectrum -> new Spectrum(IntStream.range(0, spectrum.spins())
                        .mapToObj(spin -> Arrays.copyOf(spectrum.energies(spin), common))
                        .toArray(double[][]::new)))
                .toList();
    }

    /** How many bands lie below an energy for some spin. */
    public static int bandsReachingBelow(Spectrum spectrum, double energyHartree) {
        return countsBelow(spectrum, energyHartree).max().orElseThrow();
    }

    /** How many bands lie below an energy for every spin. */
    public static int bandsWhollyBelow(Spectrum spectrum, double energyHartree) {
        return countsBelow(spectrum, energyHartree).min().orElseThrow();
    }

    /**
     * The level of the n-th electron, counted from 1, when both spins are filled from below; infinite past the last.
     */
    public static double levelOfElectron(Spectrum spectrum, int electronsPerLevel, int n) {
        double[] levels = IntStream.range(0, spectrum.spins())
                .mapToObj(spectrum::energies)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        int level = (n - 1) / electronsPerLevel;
        return level < levels.length ? levels[level] : Double.POSITIVE_INFINITY;
    }

    /** The same for a spectrum of this solver. */
    public static double levelOfElectron(BandSolver solver, Spectrum spectrum, int n) {
        return levelOfElectron(spectrum, solver.electronsPerLevel(spectrum), n);
    }

    private static IntStream countsBelow(Spectrum spectrum, double energyHartree) {
        return IntStream.range(0, spectrum.spins()).map(spin -> (int) Arrays.stream(spectrum.energies(spin))
                .filter(energy -> energy < energyHartree)
                .count());
    }
}
