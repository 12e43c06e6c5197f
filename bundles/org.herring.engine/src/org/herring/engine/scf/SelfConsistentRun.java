package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herring.analysis.filling.BandEdges;
import org.herring.analysis.filling.FermiLevel;
import org.herring.analysis.filling.KSampling;
import org.herring.api.KohnShamPotential;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.engine.operators.Hamiltonian;
import org.herring.engine.solver.Eigensolver;
import org.herring.engine.solver.OpwSolver;
import org.herring.numerics.algebra.Rows;

/**
 * Iterates the Kohn-Sham potential to self-consistency. Whether the crystal is a metal is known only on the way, so
 * an automatic k grid and smearing begin as an insulator's and change if the bands overlap.
 */
final class SelfConsistentRun {
    /** A grid of more irreducible points than this is preceded by one with half its divisions. */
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
    private final MixedVariables variables;
    private final KSampling forInsulator;
    private final KSampling forMetal;
    private final String cacheKey;
    private final List<Iteration> history = new ArrayList<>();

    private final Mixer mixer;
    private double[] input;
    private double[] residual;
    private double residualHartree = FIRST_RESIDUAL_HARTREE;
    private KohnShamMap map;
    private KohnShamMap.Step step;
    private Eigensolver eigensolver;
    private OpwSolver solver;

    /** What a potential in the cache is: converged for one kind of crystal, on its way, or where a run gave up. */
    private enum CacheState {
        INSULATOR,
        METAL,
        UNFINISHED,
        USELESS
    }

    /** One row of the record of a run. */
    record Iteration(double energyHartree, double residualHartree) {}

    /** Prepares a run, on a k sampling that is settled or else on the request's or an automatic one. */
    SelfConsistentRun(
            KohnShamSystem system,
            KohnShamPotential request,
            Optional<KSampling> settled,
            String basisKey,
            RunContext run) {
        this.system = system;
        this.request = request;
        this.run = run;
        forInsulator = settled.orElseGet(() -> sampling(KSampling.Kind.INSULATOR));
        forMetal = settled.orElseGet(() -> sampling(KSampling.Kind.METAL));
        cacheKey = List.of(basisKey, forInsulator, forMetal).toString();
        variables = new MixedVariables(system.functional().operatorKinds(), system.spins());
        mixer = new Mixer(variables, run);
    }

    /** Runs, and returns the bands of the last potential, converged or not. */
    OpwSolver solve() {
        findPotential();
        if (sampling().smearing().usesTetrahedra()
                && BandEdges.findOrTouching(solver, run).isEmpty()) {
            solver = solverOfLastStep(FermiLevel.of(
                    solver, sampling().grid(), step.spectra().getFirst().count(), run));
        }
        return solver;
    }

    private void findPotential() {
        Optional<double[]> stored =
                run.recall(cacheKey).filter(numbers -> numbers.length == variables.metric().length + 1);
        CacheState state =
                stored.map(numbers -> CacheState.values()[(int) numbers[0]]).orElse(CacheState.USELESS);
        input = state == CacheState.USELESS
                ? variables.pack(system.startingOperators(run))
                : Arrays.copyOfRange(stored.orElseThrow(), 1, stored.orElseThrow().length);
        if (state == CacheState.INSULATOR || state == CacheState.METAL) {
            run.report().note("The potential came from the cache, and was checked to be self-consistent.");
            residualHartree = request.toleranceHartree();
            converge(state == CacheState.METAL ? forMetal : forInsulator, false);
            if (history.size() == 1) {
                return;
            }
        } else {
            if (state == CacheState.UNFINISHED) {
                run.report().note("Resumed from the potential of a run that was interrupted.");
            }
            findKindAndIterate(state == CacheState.USELESS);
        }
        remember(
                !isConverged()
                        ? CacheState.USELESS
                        : kind() == KSampling.Kind.METAL ? CacheState.METAL : CacheState.INSULATOR);
    }

    /** Reports the last step, with the automatic settings as those of a kind of crystal. */
    void report(KSampling.Kind kind) {
        new ScfReport(system, request, map, step, run.report()).report(history, kind);
        new ScfChecks(system, request, step, run.report()).check(history);
        new SmearingChecks(system, request, map, step, solver, run).check();
    }

    double energyHartree() {
        return step.output().energyHartree();
    }

    boolean isConverged() {
        return residualHartree < request.toleranceHartree();
    }

    KSampling sampling() {
        return map.sampling();
    }

    int basisSize() {
        return map.basisSize();
    }

    KSampling.Kind kind() {
        return !map.sampling().equals(forInsulator) || forMetal.equals(forInsulator)
                ? KSampling.Kind.METAL
                : KSampling.Kind.INSULATOR;
    }

    private void remember(CacheState state) {
        double[] numbers = new double[1 + input.length];
        numbers[0] = state.ordinal();
        System.arraycopy(input, 0, numbers, 1, input.length);
        run.remember(cacheKey, numbers);
    }

    private void findKindAndIterate(boolean fromAtoms) {
        boolean mustBeMetal = system.crystal().electrons() % system.electronsPerLevel() != 0;
        boolean isSettled = mustBeMetal || forMetal.equals(forInsulator);
        boolean overlapped = fromAtoms && startCoarsely(isSettled ? forMetal : forInsulator);
        if (!isSettled && !overlapped) {
            converge(forInsulator, true);
            if (!mayGoOn() || isConverged() && hasGapEverywhere()) {
                return;
            }
        }
        if (!isSettled) {
            run.progress("the bands have no gap: going on as a metal");
            startCoarsely(forMetal);
        }
        converge(forMetal, false);
        if (!isSettled && mayGoOn() && hasGapEverywhere()) {
            run.progress("a gap has opened: going on as an insulator");
            converge(forInsulator, false);
        }
    }

    /** Takes the first steps, which need no fine grid, on a coarse one. Returns whether its bands kept overlapping. */
    private boolean startCoarsely(KSampling fine) {
        KGrid grid = fine.grid();
        KSampling coarse = new KSampling(
                new KGrid(Math.ceilDiv(grid.n1(), 2), Math.ceilDiv(grid.n2(), 2), Math.ceilDiv(grid.n3(), 2)),
                fine.smearing());
        Lattice lattice = system.crystal().lattice();
        List<Matrix3> rotations = system.cell().group().laueGroup();
        if (request.maxIterations() - history.size() < 3 * MOST_COARSE_ITERATIONS
                || !rotations.stream().allMatch(rotation -> coarse.grid().isKeptBy(rotation, lattice))
                || new IrreducibleGrid(grid, lattice, rotations).size() <= MOST_POINTS_AT_START
                || system.spins() == 2 && coarse.grid().period(lattice) < KSampling.LEAST_PERIOD_FOR_MOMENTS_BOHR) {
            return false;
        }
        int overlaps = iterate(
                coarse, COARSE_TOLERANCE_HARTREE, history.size() + MOST_COARSE_ITERATIONS, !fine.equals(forMetal));
        mix();
        return overlaps >= OVERLAPS_THAT_MAKE_A_METAL;
    }

    private void converge(KSampling sampling, boolean stopIfMetal) {
        iterate(sampling, request.toleranceHartree(), request.maxIterations(), stopIfMetal);
        solver = solverOfLastStep(step.occupations().fermiLevelHartree());
        map.release();
    }

    /**
     * Iterates on one k grid, and leaves the last step unmixed. Returns in how many last steps the bands overlapped.
     */
    private int iterate(KSampling sampling, double toleranceHartree, int lastIteration, boolean stopIfMetal) {
        map = new KohnShamMap(system, sampling, run);
        mixer.changeGrid();
        run.progress("k grid " + sampling.grid() + " with " + map.grid().size() + " irreducible points, "
                + map.basisSize() + " basis functions");
        for (int overlaps = 0; ; mix()) {
            takeStep();
            overlaps = hasGap() ? 0 : overlaps + 1;
            if (residualHartree < toleranceHartree
                    || history.size() >= lastIteration
                    || stopIfMetal && overlaps == OVERLAPS_THAT_MAKE_A_METAL) {
                return overlaps;
            }
        }
    }

    private void takeStep() {
        List<Hamiltonian> hamiltonians = run.inParallel(
                system.spins(), spin -> Hamiltonian.of(system.basisSet(), variables.unpack(input, spin)));
        if (eigensolver == null) {
            eigensolver = new Eigensolver(hamiltonians.getFirst(), Eigensolver.Algorithm.AUTOMATIC);
        }

        while (true) {
            double expected = residualHartree;
            step = map.apply(hamiltonians, eigensolver, expected);
            residual = Rows.sum(variables.pack(step.output()::operators), -1, input);
            residualHartree = variables.norm(residual);
            if (expected <= Math.max(request.toleranceHartree(), residualHartree) || !mayBeFalse(step.noiseHartree())) {
                break;
            }
            // The step is repeated with better states. The earlier ones have shown no true response either.
            mixer.forgetHistory();
        }
        history.add(new Iteration(energyHartree(), residualHartree));
        run.progress("iteration " + history.size() + ": energy "
                + Decimals.fixed(5, Unit.ELECTRONVOLT.fromAtomic(energyHartree())) + " eV, residual "
                + Decimals.significant(2, residualHartree) + " Ha");
        run.progress(ScfReport.residualChart(history, request.toleranceHartree()));
    }

    /**
     * States that meet a loose tolerance as they are give the last output again, at which the mixer has aimed. A
     * residual below their noise may then be false, so it must neither end the run nor mislead the mixer by much.
     */
    private boolean mayBeFalse(double noiseHartree) {
        return residualHartree < Math.min(noiseHartree, Math.max(request.toleranceHartree(), noiseHartree / 100));
    }

    private void mix() {
        input = mixer.next(input, residual);
        remember(CacheState.UNFINISHED);
    }

    private boolean hasGapEverywhere() {
        run.progress("looking for a gap between the points of the grid");
        return BandEdges.find(solver, run).isPresent();
    }

    private boolean hasGap() {
        return BandEdges.haveGap(
                step.spectra(), system.electronsPerLevel(), system.crystal().electrons());
    }

    private boolean mayGoOn() {
        return history.size() < request.maxIterations();
    }

    /** The majority spin comes first, whichever it has turned out to be. */
    private OpwSolver solverOfLastStep(double fermiLevelHartree) {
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
                system.symmetry(),
                system.crystal().electrons(),
                eigensolver,
                order.stream().map(step.hamiltonians()::get).toList(),
                Optional.of(
                        new OpwSolver.GroundState(map.sampling().grid(), fermiLevelHartree, energyHartree(), spectra)));
    }

    private KSampling sampling(KSampling.Kind kind) {
        KGrid grid = request.grid().orElseGet(() -> kind.grid(system.crystal(), run.comparedCrystals()));
        return new KSampling(grid, request.smearing().orElseGet(() -> kind.smearingOn(grid, system.crystal())));
    }
}
