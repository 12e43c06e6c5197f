package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herring.analysis.filling.BandEdges;
import org.herring.analysis.filling.KSampling;
import org.herring.analysis.filling.Spectra;
import org.herring.api.BandSolver;
import org.herring.api.KohnShamPotential;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.result.Table;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KGrid;
import org.herring.engine.basis.BasisParameters;
import org.herring.engine.cell.SymmetricCrystal;
import org.herring.engine.solver.OpwSolver;

/**
 * Runs a self-consistent calculation once or, where an accuracy is asked for, again with finer settings until the
 * levels change by less. The errors fall by more than half from round to round, so the last change bounds what is left.
 */
public final class AccuracyRefinement {
    /** Where the basis starts when an accuracy is asked for. */
    public static final double FIRST_RADIUS_TIMES_GMAX = 8;

    private static final double BASIS_GROWTH = 1.17;
    private static final double GRID_GROWTH = 1.4;
    private static final double FIRST_SHARE_OF_PERIOD = 0.7;
    private static final int MOST_ROUNDS = 5;

    /** The harmonics beyond 4 move levels by a meV or two, so a tighter accuracy needs them. */
    private static final double NEEDS_MORE_HARMONICS = Unit.ELECTRONVOLT.toAtomic(0.003);

    /** What the fixed local orbitals and the iteration leave, which no round shows. */
    private static final double LEAST_ERROR = Unit.ELECTRONVOLT.toAtomic(0.0005);

    private record Round(BasisParameters parameters, SelfConsistentRun run, OpwSolver solver, double zeroHartree) {}

    /** A round and the one before it. */
    private record Change(Round from, Round to) {
        double of(Vector3 k, int spin, int band) {
            return Math.abs(to.solver.spectrum(k, band + 1).energy(spin, band)
                    - to.zeroHartree
                    - (from.solver.spectrum(k, band + 1).energy(spin, band) - from.zeroHartree));
        }
    }

    private final Crystal crystal;
    private final SymmetricCrystal symmetry;
    private final KohnShamPotential request;
    private final RunContext run;
    private final List<Vector3> probes = new ArrayList<>();
    private final List<Change> lastChanges = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();
    private Round current;

    /** Of the crystal's operations, it uses those that keep the request's k grid. */
    public AccuracyRefinement(SymmetricCrystal given, KohnShamPotential request, RunContext run) {
        crystal = given.crystal();
        symmetry = request.grid().map(given::keeping).orElse(given);
        if (symmetry.used().order() < given.used().order()) {
            run.report()
                    .warn("The k grid has only " + symmetry.used().order() + " of the crystal's "
                            + given.used().order()
                            + " symmetry operations, so degenerate levels may split. "
                            + "Give equivalent axes equal divisions.");
        }
        this.request = request;
        this.run = run;
    }

    /** Runs from this basis on, reports, and returns the last bands. */
    public BandSolver solve(BasisParameters first, Optional<Double> basisAccuracyHartree) {
        Optional<Double> gridAccuracy = request.gridAccuracyHartree();
        if (gridAccuracy.isPresent() || basisAccuracyHartree.isPresent()) {
            probes.add(new Vector3(0.13, 0.27, 0.35));
            new BrillouinZone(crystal.lattice()).namedPoints().forEach(point -> probes.add(point.fractional()));
        }
        current = round(first, Optional.empty());
        KSampling.Kind kind = current.run.kind();
        gridAccuracy.ifPresent(accuracy -> {
            Round usual = current;
            current = onGrid(FIRST_SHARE_OF_PERIOD, usual);
            refine("k grid", accuracy, round -> round == 1 ? usual : onGrid(Math.pow(GRID_GROWTH, round - 1), usual));
        });
        basisAccuracyHartree.ifPresent(accuracy -> refine(
                "basis",
                accuracy,
                round -> round(
                        first.finer(Math.pow(BASIS_GROWTH, round), accuracy < NEEDS_MORE_HARMONICS ? 6 : 0),
                        Optional.of(current.run.sampling()))));
        current.run.report(kind);
        if (!lastChanges.isEmpty()) {
            reportErrors();
        }
        return current.solver;
    }

    private Round round(BasisParameters parameters, Optional<KSampling> sampling) {
        SelfConsistentRun own = new SelfConsistentRun(
                KohnShamSystem.of(symmetry, request, parameters, run), request, sampling, parameters.toString(), run);
        OpwSolver solver = own.solve();
        return new Round(
                parameters,
                own,
                solver,
                probes.isEmpty()
                        ? 0
                        : BandEdges.findOrTouching(solver, run)
                                .map(BandEdges::valenceHartree)
                                .or(solver::fermiLevelHartree)
                                .orElseThrow());
    }

    /** With a period of so many times the usual one, and never with the grid of the round before. */
    private Round onGrid(double factor, Round usual) {
        KSampling sampling = usual.run.sampling();
        double period = factor * sampling.grid().period(crystal.lattice());
        KGrid grid = KSampling.Kind.grid(period, crystal, run.comparedCrystals());
        while (grid.equals(current.run.sampling().grid()) && grid.size() > 1 || grid.size() == 1 && factor > 1) {
            period *= factor > 1 ? 1.1 : 0.9;
            grid = KSampling.Kind.grid(period, crystal, run.comparedCrystals());
        }
        return round(usual.parameters, Optional.of(new KSampling(grid, sampling.smearing())));
    }

    private void refine(String what, double accuracy, IntFunction<Round> next) {
        addRow(what, null);
        Change change = null;
        double largest = Double.POSITIVE_INFINITY;
        for (int round = 1; round <= MOST_ROUNDS && largest > accuracy && current.run.isConverged(); round++) {
            change = new Change(current, next.apply(round));
            current = change.to;
            if (change.from.parameters.equals(current.parameters)
                    && change.from.run.sampling().equals(current.run.sampling())) {
                continue;
            }
            largest = largest(List.of(change));
            addRow(what, millielectronvolts(largest));
            run.progress("the finer " + what + " moves the levels by "
                    + Decimals.significant(2, millielectronvolts(largest)) + " meV");
        }
        Optional.ofNullable(change).ifPresent(lastChanges::add);
        if (largest > accuracy && current.run.isConverged()) {
            run.report()
                    .notConverged("The " + what + " has not reached the accuracy of "
                            + Decimals.significant(2, millielectronvolts(accuracy))
                            + " meV: its last refinement moved the levels by "
                            + Decimals.significant(2, millielectronvolts(largest))
                            + " meV. Ask for less or, for a metal's grid, widen the smearing.");
        }
    }

    /** The largest sum of changes among the occupied levels and the first empty one, at any of the probes. */
    private double largest(List<Change> changes) {
        return run
                .inParallel(probes.size(), i -> {
                    Vector3 k = probes.get(i);
                    Spectrum spectrum = Spectra.upTo(current.solver, k, any -> current.zeroHartree + LEAST_ERROR);
                    int end = Spectra.bandsReachingBelow(spectrum, current.zeroHartree + LEAST_ERROR) + 1;
                    double[][] errors = errors(changes, k, end);
                    return IntStream.range(
                                    Spectra.bandsWhollyBelow(
                                            spectrum, current.zeroHartree + Spectra.DEEPEST_LISTED_HARTREE),
                                    end)
                            .mapToDouble(band -> Math.max(errors[0][band], errors[errors.length - 1][band]))
                            .max()
                            .orElseThrow();
                })
                .stream()
                .reduce(0.0, Math::max);
    }

    private double[][] errors(List<Change> changes, Vector3 k, int count) {
        double[][] errors = new double[request.isSpinPolarised() ? 2 : 1][count];
        // From the top down, so that each solver finds all its levels at once.
        for (int band = count - 1; band >= 0; band--) {
            for (int spin = 0; spin < errors.length; spin++) {
                for (Change change : changes) {
                    errors[spin][band] += change.of(k, spin, band);
                }
                errors[spin][band] = Math.max(errors[spin][band], LEAST_ERROR);
            }
        }
        return errors;
    }

    private void addRow(String what, Double change) {
        rows.add(Arrays.asList(
                what,
                current.parameters.cutoffRydberg(),
                current.parameters.lmax(),
                current.run.sampling().grid().toString(),
                current.run.basisSize(),
                Unit.ELECTRONVOLT.fromAtomic(current.run.energyHartree()),
                change));
    }

    private void reportErrors() {
        run.report()
                .note("The accuracy was sought up to cutoff = " + Decimals.upTo(1, current.parameters.cutoffRydberg())
                        + " Ry, lmax = " + current.parameters.lmax() + " and kgrid = "
                        + current.run.sampling().grid()
                        + ". The errors are those of what was refined, not of the functional or of "
                        + "the other settings.");
        current.solver.estimateErrorsBy((k, count) -> errors(lastChanges, k, count));
        run.report().value("levelError", Unit.ELECTRONVOLT.fromAtomic(largest(lastChanges)), "eV");
        run.report()
                .value(
                        "totalEnergyError",
                        Unit.ELECTRONVOLT.fromAtomic(lastChanges.stream()
                                .mapToDouble(change ->
                                        Math.abs(change.to.run.energyHartree() - change.from.run.energyHartree()))
                                .sum()),
                        "eV");
        BandEdges.find(current.solver, run).ifPresent(edges -> {
            int band = Spectra.bandsReachingBelow(
                    current.solver.spectrum(edges.conductionK(), 1), edges.conductionHartree() - LEAST_ERROR);
            double[][] errors = errors(lastChanges, edges.conductionK(), band + 1);
            run.report()
                    .value(
                            "gapError",
                            Unit.ELECTRONVOLT.fromAtomic(Math.max(errors[0][band], errors[errors.length - 1][band])),
                            "eV");
        });
        run.report()
                .table(Table.of(
                        "accuracy",
                        "refined, cutoff (Ry), lmax, kgrid, basisSize, totalEnergy (eV), largest change (meV)",
                        rows));
    }

    private static double millielectronvolts(double hartree) {
        return 1000 * Unit.ELECTRONVOLT.fromAtomic(hartree);
    }
}
