package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Eigensystem;
import org.herring.numerics.algebra.Matrix;

/** From the Bloch states on a grid to the Wannier functions with the least spread. */
final class Localisation {
    /** The size of the turn that takes functions off a symmetric start, which may be a saddle point of the spread. */
    private static final double NUDGE = 0.1;

    /** A share of the spread. A smaller gain is no reason to give up a symmetry. */
    private static final double LEAST_GAIN = 1e-3;

    /** Below this overlap with a neighbour, a Bloch sum has a vortex that no small step removes. */
    private static final double SMOOTH = 0.1;

    /**
     * A wider window gives smaller functions, but their upper bands swing more and spoil the interpolation. So the
     * narrowest is taken whose start spreads at most so many times as much as the widest's.
     */
    private static final double WIDER_START = 1.4;

    private static final int MOST_STARTS = 3;

    /**
     * Wannier functions.
     *
     * @param data with the projections from which they started
     * @param frames their Bloch sums at each k, as columns over the bands
     */
    record Functions(BlochData data, EnergyWindows windows, List<Matrix> frames, Spread spread) {}

    /** A start without symmetry often leads to a local minimum, so its spread counts so many times. */
    private static final double UNSYMMETRIC = 2;

    private record Rated(Localisation localisation, InitialGuess start, double spread) {}

    private record Minimum(List<Matrix> unitaries, Spread spread) {}

    private final BlochData data;
    private final List<TrialOrbital> pool;
    private final WannierSettings request;
    private final EnergyWindows windows;
    private final Disentanglement disentanglement;
    private final RunContext run;

    /** The data's projections are on the pool. */
    private Localisation(
            BlochData data, List<TrialOrbital> pool, EnergyWindows windows, WannierSettings request, RunContext run) {
        this.data = data;
        this.pool = pool;
        this.windows = windows;
        this.request = request;
        this.run = run;
        disentanglement = new Disentanglement(data, windows, run);
    }

    /**
     * The functions, in the best of some windows.
     *
     * @param data with projections on the families' orbitals
     * @param describe is told how they were made
     */
    static Functions of(
            BlochData data,
            List<TrialOrbitalSet> families,
            List<EnergyWindows> choice,
            WannierSettings request,
            Consumer<String> describe,
            RunContext run) {
        List<TrialOrbital> pool =
                families.stream().flatMap(family -> family.trials().stream()).toList();
        Function<EnergyWindows, List<Rated>> rate =
                windows -> new Localisation(data, pool, windows, request, run).starts(families);
        List<Rated> widest = rate.apply(choice.getLast());
        if (widest.isEmpty()) {
            throw new CalculationException("At some k, the starting orbitals miss one of the states that the functions "
                    + "must span. Give other 'projections', with the symmetries of these bands, or widen 'window'.");
        }
        List<Rated> ranked = choice.stream()
                .limit(choice.size() - 1L)
                .map(rate)
                .filter(starts ->
                        !starts.isEmpty() && starts.getFirst().spread < WIDER_START * widest.getFirst().spread)
                .findFirst()
                .orElse(widest);
        Optional<Functions> found = Optional.empty();
        for (int i = 0; i < Math.min(MOST_STARTS, ranked.size()) && found.isEmpty(); i++) {
            Rated rated = ranked.get(i);
            found = rated.localisation.from(rated.start);
            found.ifPresent(any -> describe.accept(
                    "starting from " + rated.start.name() + "." + rated.localisation.windows.description()));
        }
        return found.orElseThrow(() -> new CalculationException("The localisation stalled before it reached "
                + "smooth functions of least spread. Raise 'iterations', give other "
                + "'projections', or use a finer 'kgrid'."));
    }

    /** Those that span the states everywhere, with the most localised first. */
    private List<Rated> starts(List<TrialOrbitalSet> families) {
        List<InitialGuess> candidates = request.projections().isPresent()
                ? List.of(new InitialGuess(
                        "the given projections",
                        IntStream.range(0, pool.size()).boxed().toList()))
                : InitialGuess.candidates(families, data, windows, disentanglement);
        List<Rated> rated = new ArrayList<>();
        for (InitialGuess start : candidates) {
            everywhere(k -> {
                        Matrix projections = start.of(data.projections().get(k));
                        return disentanglement
                                .nearest(k, projections)
                                .flatMap(subspace -> Eigensystem.orthonormalised(
                                                subspace.adjoint().times(projections))
                                        .map(subspace::times));
                    })
                    .map(frames -> spread(data, frames, start.centres(pool)).total())
                    .ifPresent(spread ->
                            rated.add(new Rated(this, start, start.isSymmetric() ? spread : UNSYMMETRIC * spread)));
        }
        rated.sort(Comparator.comparingDouble(Rated::spread));
        return rated;
    }

    /** Empty if the localisation stalls. */
    private Optional<Functions> from(InitialGuess start) {
        BlochData own = data.withProjections(start::of);
        List<Matrix> subspaces = disentanglement.subspaces(own.projections(), request.iterations());
        BlochData inside = own.within(subspaces, run);
        Optional<Minimum> best = minimum(inside, start.centres(pool));
        if (request.hybrids()) {
            Matrix turn = nudge(windows.functions());
            Optional<Minimum> mixed = minimum(inside.withProjections(each -> each.times(turn)), start.centres(pool));
            double bar =
                    (1 - LEAST_GAIN) * best.map(found -> found.spread.total()).orElse(Double.POSITIVE_INFINITY);
            if (mixed.isPresent() && mixed.get().spread.total() < bar) {
                best = mixed;
                own = own.withProjections(each -> each.times(turn));
                run.report()
                        .note("The functions are hybrids of their starting orbitals, which spread less than those.");
            }
        }
        BlochData started = own;
        return best.map(found -> new Functions(
                started,
                windows,
                run.inParallel(data.size(), k -> subspaces.get(k).times(found.unitaries.get(k))),
                found.spread));
    }

    private Optional<Minimum> minimum(BlochData inside, List<Vector3> guides) {
        LbfgsMinimiser descent = new LbfgsMinimiser(
                unitaries -> {
                    Spread spread = spread(inside, unitaries, guides);
                    return new LbfgsMinimiser.Point(unitaries, spread.total(), spread.gradient(unitaries, run));
                },
                run);
        return everywhere(k -> Eigensystem.orthonormalised(inside.projections().get(k)))
                .flatMap(start -> descent.minimise(start, request.iterations(), "spread"))
                .map(end -> new Minimum(end, spread(inside, end, guides)))
                .filter(found -> found.spread.leastOverlap() > SMOOTH);
    }

    private Spread spread(BlochData of, List<Matrix> frames, List<Vector3> guides) {
        return new Spread(of.stencil(), of.overlapsBetween(frames, run), guides);
    }

    private Optional<List<Matrix>> everywhere(IntFunction<Optional<Matrix>> atK) {
        List<Matrix> found = run.inParallel(data.size(), atK).stream()
                .flatMap(Optional::stream)
                .toList();
        return found.size() == data.size() ? Optional.of(found) : Optional.empty();
    }

    /** A real rotation, so that real functions stay so. */
    private static Matrix nudge(int size) {
        Random random = new Random(1);
        Matrix turn = Matrix.identity(size);
        for (int m = 0; m < size; m++) {
            for (int n = 0; n < m; n++) {
                double angle = NUDGE * random.nextGaussian() / Math.sqrt(size);
                turn.add(m, n, angle, 0);
                turn.add(n, m, -angle, 0);
            }
        }
        return Eigensystem.orthonormalised(turn).orElseThrow();
    }
}
