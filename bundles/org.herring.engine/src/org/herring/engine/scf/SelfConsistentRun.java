package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.KohnShamPotential;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.result.Chart;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.engine.filling.BandEdges;
import org.herring.engine.filling.Sampling;
import org.herring.engine.opw.OpwSolver;
import org.herring.numerics.AndersonMixer;
import org.herring.numerics.algebra.Rows;

/**
 * Iterates the Kohn-Sham potential to self-consistency. Whether the crystal is a metal is known only on the way, so
 * an automatic k grid and smearing begin as an insulator's and change if the bands overlap.
 */
public final class SelfConsistentRun {
    private static final double MIXING = 0.7;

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

    private double[] potential;
    private KohnShamMap map;
    private KohnShamMap.Step step;
    private BandSolver solver;

    /** One row of the record of a run. */
    record Iteration(double energyHartree, double residualHartree) {}

    /** Prepares a run for an exactly symmetric crystal, with those operations of the group that keep the k grid. */
    public SelfConsistentRun(
            Crystal crystal, SpaceGroup symmetry, KohnShamPotential request, Resolution resolution, RunContext run) {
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
        forInsulator = sampling(Sampling.Kind.INSULATOR, crystal);
        forMetal = sampling(Sampling.Kind.METAL, crystal);
        cacheKey = List.of(resolution, forInsulator, forMetal).toString();
        system = new KohnShamSystem(crystal, group, request, resolution, run);
        layout = new PotentialVector(system.cell(), system.spins());
    }

    /** Runs, reports, and returns the bands of the last potential, converged or not. */
    public BandSolver solve() {
        Optional<double[]> cached = run.recall(cacheKey).filter(stored -> stored.length == layout.metric().length + 1);
        if (cached.isPresent()) {
            run.report().note("The potential came from the cache, and was checked to be self-consistent.");
            potential = Arrays.copyOfRange(cached.get(), 1, cached.get().length);
            iterate(cached.get()[0] == 1 ? forMetal : forInsulator, false);
        } else {
            potential = PotentialVector.pack(system.startingPotentials(run));
            iterateFromAtoms();
        }
        boolean asMetal = !map.sampling().equals(forInsulator) || forMetal.equals(forInsulator);
        if (isConverged() && cached.isEmpty()) {
            run.remember(
                    cacheKey,
                    DoubleStream.concat(DoubleStream.of(asMetal ? 1 : 0), Arrays.stream(potential))
                            .toArray());
        }
        new RunAccount(system, request, map, step, run.report())
                .report(history, asMetal ? Sampling.Kind.METAL : Sampling.Kind.INSULATOR);
        return solver;
    }

    private void iterateFromAtoms() {
        boolean mustBeMetal = system.spins() == 1 && system.crystal().electrons() % 2 == 1;
        if (mustBeMetal || forMetal.equals(forInsulator)) {
            iterate(forMetal, false);
            return;
        }
        iterate(forInsulator, true);
        if (mayGoOn() && !(isConverged() && BandEdges.find(solver, run).isPresent())) {
            run.progress("the bands overlap: going on as a metal");
            iterate(forMetal, false);
            if (mayGoOn() && BandEdges.find(solver, run).isPresent()) {
                run.progress("a gap has opened: going on as an insulator");
                iterate(forInsulator, false);
            }
        }
    }

    private void iterate(Sampling sampling, boolean stopIfMetal) {
        map = new KohnShamMap(system, sampling, run);
        run.progress("k grid " + sampling.grid() + " with " + map.grid().size() + " distinct points, "
                + map.basisAtGamma().size() + " basis functions");
        AndersonMixer mixer = new AndersonMixer(MIXING);
        int overlaps = 0;
        while (true) {
            step = map.apply(layout.unpack(potential));
            double[] residual = Rows.sum(PotentialVector.pack(step.newPotentials()), -1, potential);
            double size = Math.sqrt(Rows.dot(layout.metric(), residual, residual));
            history.add(new Iteration(step.energyHartree(), size));
            run.progress("iteration " + history.size() + ": energy "
                    + Decimals.fixed(5, Unit.ELECTRONVOLT.fromAtomic(step.energyHartree())) + " eV, residual "
                    + Decimals.significant(2, size) + " Ha");
            run.progress(residualChart());
            overlaps = BandEdges.haveGap(step.spectra(), system.crystal().electrons()) ? 0 : overlaps + 1;
            if (isConverged() || !mayGoOn() || stopIfMetal && overlaps == OVERLAPS_THAT_MAKE_A_METAL) {
                solver = solverOfLastStep();
                return;
            }
            potential = mixer.next(potential, residual, layout.metric());
        }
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

    private boolean isConverged() {
        return history.getLast().residualHartree() < request.toleranceHartree();
    }

    private boolean mayGoOn() {
        return history.size() < request.maxIterations();
    }

    /** The majority spin comes first, whichever it has turned out to be. */
    private BandSolver solverOfLastStep() {
        List<Integer> spins = IntStream.range(0, system.spins()).boxed().toList();
        List<Integer> order = step.occupations().moment() < 0 ? spins.reversed() : spins;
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
                system.space(),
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
