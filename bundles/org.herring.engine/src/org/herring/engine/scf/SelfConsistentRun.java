package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.KohnShamPotential;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.result.Chart;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.engine.filling.BandEdges;
import org.herring.engine.filling.Sampling;
import org.herring.engine.opw.OpwSolver;
import org.herring.numerics.algebra.Rows;

/**
 * Iterates the Kohn-Sham potential to self-consistency. Whether the crystal is a metal is known only on the way, so
 * an automatic k grid and smearing begin as an insulator's and change if the bands overlap.
 */
final class SelfConsistentRun {
    /** A grid of more distinct points than this is preceded by one with half its divisions. */
    private static final int MOST_POINTS_AT_START = 16;

    private static final double COARSE_TOLERANCE_HARTREE = 3e-3;
    private static final int MOST_COARSE_ITERATIONS = 8;

    /** About the change that the potential of free atoms has to make. */
    private static final double FIRST_RESIDUAL_HARTREE = 0.02;

    /** The first iterations of an ionic crystal can overshoot and close its gap for a moment. */
    private static final int OVERLAPS_THAT_MAKE_A_METAL = 3;

    private final KohnShamPotential request;
    private final RunContext run;
    private final KohnShamSystem system;
    private final PotentialVector layout;
    private final Sampling forInsulator;
    private final Sampling forMetal;
    private final String cacheKey;
    private final List<Iteration> history = new ArrayList<>();

    private final PotentialMixer mixer;
    private double[] potential;
    private double residualHartree = FIRST_RESIDUAL_HARTREE;
    private KohnShamMap map;
    private KohnShamMap.Step step;
    private OpwSolver solver;

    /** What a potential in the cache is: converged for one kind of crystal, on its way, or where a run gave up. */
    private enum Stored {
        INSULATOR,
        METAL,
        UNFINISHED,
        USELESS
    }

    /** One row of the record of a run. */
    record Iteration(double energyHartree, double residualHartree) {}

    /** Prepares a run for an exactly symmetric crystal, with those operations of the group that keep the k grid. */
    SelfConsistentRun(
            Crystal crystal,
            SpaceGroup symmetry,
            KohnShamPotential request,
            Resolution resolution,
            Optional<Sampling> settled,
            RunContext run) {
        this.request = request;
        this.run = run;
        SpaceGroup group = request.grid()
                .map(grid -> symmetry.where(rotation -> grid.isKeptBy(rotation, crystal.lattice())))
                .orElse(symmetry);
        if (group.order() < symmetry.order()) {
            run.report()
                    .warn("The k grid has only " + group.order() + " of the crystal's " + symmetry.order()
                            + " symmetry operations, so degenerate levels may split. "
                            + "Give equivalent axes equal divisions.");
        }
        forInsulator = settled.orElseGet(() -> sampling(Sampling.Kind.INSULATOR, crystal));
        forMetal = settled.orElseGet(() -> sampling(Sampling.Kind.METAL, crystal));
        cacheKey = List.of(resolution, forInsulator, forMetal).toString();
        system = new KohnShamSystem(crystal, group, request, resolution, run);
        layout = new PotentialVector(system.cell(), system.spins());
        mixer = new PotentialMixer(layout, run);
    }

    /** Runs, and returns the bands of the last potential, converged or not. */
    OpwSolver solve() {
        Optional<double[]> stored =
                run.recall(cacheKey).filter(numbers -> numbers.length == layout.metric().length + 1);
        Stored state = stored.map(numbers -> Stored.values()[(int) numbers[0]]).orElse(Stored.USELESS);
        potential = state == Stored.USELESS
                ? PotentialVector.pack(system.startingPotentials(run))
                : Arrays.copyOfRange(stored.orElseThrow(), 1, stored.orElseThrow().length);
        if (state == Stored.INSULATOR || state == Stored.METAL) {
            run.report().note("The potential came from the cache, and was checked to be self-consistent.");
            residualHartree = request.toleranceHartree();
            iterate(state == Stored.METAL ? forMetal : forInsulator, false);
            if (history.size() == 1) {
                return solver;
            }
        } else {
            if (state == Stored.UNFINISHED) {
                run.report().note("Resumed from the potential of a run that was interrupted.");
            }
            findKindAndIterate(state == Stored.USELESS);
        }
        remember(!isConverged() ? Stored.USELESS : kind() == Sampling.Kind.METAL ? Stored.METAL : Stored.INSULATOR);
        return solver;
    }

    /** Reports the last step, with the automatic settings as those of a kind of crystal. */
    void report(Sampling.Kind kind) {
        new RunAccount(system, request, map, step, run.report()).report(history, kind);
    }

    double energyHartree() {
        return step.energyHartree();
    }

    boolean isConverged() {
        return residualHartree < request.toleranceHartree();
    }

    Sampling sampling() {
        return map.sampling();
    }

    int basisSize() {
        return map.basisSize();
    }

    Sampling.Kind kind() {
        return !map.sampling().equals(forInsulator) || forMetal.equals(forInsulator)
                ? Sampling.Kind.METAL
                : Sampling.Kind.INSULATOR;
    }

    private void remember(Stored state) {
        double[] numbers = new double[1 + potential.length];
        numbers[0] = state.ordinal();
        System.arraycopy(potential, 0, numbers, 1, potential.length);
        run.remember(cacheKey, numbers);
    }

    private void findKindAndIterate(boolean fromAtoms) {
        boolean mustBeMetal = system.spins() == 1 && system.crystal().electrons() % 2 == 1;
        boolean isSettled = mustBeMetal || forMetal.equals(forInsulator);
        boolean overlapped = fromAtoms && startCoarsely(isSettled ? forMetal : forInsulator);
        if (!isSettled && !overlapped) {
            iterate(forInsulator, true);
            if (!mayGoOn() || isConverged() && hasGapEverywhere()) {
                return;
            }
        }
        if (!isSettled) {
            run.progress("the bands overlap: going on as a metal");
            startCoarsely(forMetal);
        }
        iterate(forMetal, false);
        if (!isSettled && mayGoOn() && hasGapEverywhere()) {
            run.progress("a gap has opened: going on as an insulator");
            iterate(forInsulator, false);
        }
    }

    /** Takes the first steps, which need no fine grid, on a coarse one. Returns whether its bands kept overlapping. */
    private boolean startCoarsely(Sampling fine) {
        KGrid grid = fine.grid();
        Sampling coarse = new Sampling(
                new KGrid(Math.ceilDiv(grid.n1(), 2), Math.ceilDiv(grid.n2(), 2), Math.ceilDiv(grid.n3(), 2)),
                fine.smearingHartree());
        Lattice lattice = system.crystal().lattice();
        List<Matrix3> rotations = system.cell().group().laueGroup();
        if (request.maxIterations() - history.size() < 3 * MOST_COARSE_ITERATIONS
                || !rotations.stream().allMatch(rotation -> coarse.grid().isKeptBy(rotation, lattice))
                || new IrreducibleGrid(grid, lattice, rotations).size() <= MOST_POINTS_AT_START
                || system.spins() == 2 && coarse.grid().period(lattice) < Sampling.LEAST_PERIOD_FOR_MOMENTS_BOHR) {
            return false;
        }
        begin(coarse);
        int overlaps = 0;
        for (int i = 0; i < MOST_COARSE_ITERATIONS; i++) {
            mix(takeStep());
            overlaps = hasGap() ? 0 : overlaps + 1;
            boolean isMetal = overlaps == OVERLAPS_THAT_MAKE_A_METAL && !fine.equals(forMetal);
            if (isMetal || residualHartree < COARSE_TOLERANCE_HARTREE) {
                break;
            }
        }
        return overlaps >= OVERLAPS_THAT_MAKE_A_METAL;
    }

    private void iterate(Sampling sampling, boolean stopIfMetal) {
        begin(sampling);
        int overlaps = 0;
        while (true) {
            double[] residual = takeStep();
            overlaps = hasGap() ? 0 : overlaps + 1;
            if (isConverged() || !mayGoOn() || stopIfMetal && overlaps == OVERLAPS_THAT_MAKE_A_METAL) {
                solver = solverOfLastStep();
                map.release();
                return;
            }
            mix(residual);
        }
    }

    private void begin(Sampling sampling) {
        map = new KohnShamMap(system, sampling, run);
        mixer.changeGrid();
        run.progress("k grid " + sampling.grid() + " with " + map.grid().size() + " distinct points, " + map.basisSize()
                + " basis functions");
    }

    /** Returns the change that the step makes to the potential. */
    private double[] takeStep() {
        step = map.apply(layout.unpack(potential), residualHartree);
        double[] residual = Rows.sum(PotentialVector.pack(step.newPotentials()), -1, potential);
        residualHartree = layout.size(residual);
        history.add(new Iteration(step.energyHartree(), residualHartree));
        run.progress("iteration " + history.size() + ": energy "
                + Decimals.fixed(5, Unit.ELECTRONVOLT.fromAtomic(step.energyHartree())) + " eV, residual "
                + Decimals.significant(2, residualHartree) + " Ha");
        run.progress(residualChart());
        return residual;
    }

    private void mix(double[] residual) {
        potential = mixer.next(potential, residual);
        remember(Stored.UNFINISHED);
    }

    private boolean hasGapEverywhere() {
        run.progress("looking for a gap between the points of the grid");
        return BandEdges.find(solver, run).isPresent();
    }

    private boolean hasGap() {
        return BandEdges.haveGap(step.spectra(), system.crystal().electrons());
    }

    private Chart residualChart() {
        List<Double> numbers = IntStream.rangeClosed(1, history.size())
                .mapToObj(i -> (double) i)
                .toList();
        List<Double> logarithms = history.stream()
                .map(each -> Math.log10(Math.max(each.residualHartree(), 1e-16)))
                .toList();
        double goal = Math.log10(request.toleranceHartree());
        return new Chart(
                "residual",
                "Self-consistency",
                new Chart.Axis("Iteration", "", 1, Math.max(history.size(), 8), List.of()),
                new Chart.Axis(
                        "log residual",
                        "Ha",
                        Math.floor(goal) - 1.5,
                        Math.max(Collections.max(logarithms) + 0.5, 0),
                        List.of(new Chart.Mark(goal, ""))),
                List.of(new Chart.Curve("residual", numbers, logarithms)));
    }

    private boolean mayGoOn() {
        return history.size() < request.maxIterations();
    }

    /** The majority spin comes first, whichever it has turned out to be. */
    private OpwSolver solverOfLastStep() {
        List<Integer> order = step.occupations().majorityFirst();
        Map<Vector3, Spectrum> spectra = new HashMap<>();
        List<Vector3> points = map.grid().points();
        for (int k = 0; k < points.size(); k++) {
            spectra.put(
                    points.get(k),
                    new Spectrum(
                            order.stream().map(step.spectra().get(k)::energies).toArray(double[][]::new)));
        }
        return new OpwSolver(
                system.crystal(),
                system.cell().group().laueGroup(),
                system.crystal().electrons(),
                system.eigensolver(step.hamiltonians().getFirst()),
                order.stream().map(step.hamiltonians()::get).toList(),
                Optional.of(new OpwSolver.Sampled(
                        map.sampling().grid(), step.occupations().fermiLevelHartree(), spectra)));
    }

    private Sampling sampling(Sampling.Kind kind, Crystal crystal) {
        return new Sampling(
                request.grid().orElseGet(() -> kind.grid(crystal, run.comparedCrystals())),
                request.smearingHartree().orElse(kind.smearingHartree()));
    }
}
