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
import org.herring.lcao.ComplexMatrix;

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
    record Functions(BlochData data, Windows windows, List<ComplexMatrix> frames, Spread spread) {}

    /** A start without symmetry often leads to a local minimum, so its spread counts so many times. */
    private static final double UNSYMMETRIC = 2;

    private record Rated(Localisation localisation, Start start, double spread) {}

    private record Minimum(List<ComplexMatrix> unitaries, Spread spread) {}

    private final BlochData data;
    private final List<Trial> pool;
    private final Request request;
    private final Windows windows;
    private final Disentanglement disentanglement;
    private final RunContext run;

    /** The data's projections are on the pool. */
    private Localisation(BlochData data, List<Trial> pool, Windows windows, Request request, RunContext run) {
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
     * @param account is told how they were made
     */
    static Functions of(
            BlochData data,
            List<Family> families,
            List<Windows> choice,
            Request request,
            Consumer<String> account,
            RunContext run) {
        List<Trial> pool =
                families.stream().flatMap(family -> family.trials().stream()).toList();
        Function<Windows, List<Rated>> rate =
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
            found.ifPresent(any -> account.accept(
                    "starting from " + rated.start.name() + "." + rated.localisation.windows.description()));
        }
        return found.orElseThrow(() -> new CalculationException("The localisation stalled before it reached "
                + "smooth functions of least spread. Raise 'iterations', give other "
                + "'projections', or use a finer 'kgrid'."));
    }

    /** Those that span the states everywhere, with the most localised first. */
    private List<Rated> starts(List<Family> families) {
        List<Start> candidates = request.projections().isPresent()
                ? List.of(new Start(
                        "the given projections",
                        IntStream.range(0, pool.size()).boxed().toList()))
                : Start.candidates(families, data, windows, disentanglement);
        List<Rated> rated = new ArrayList<>();
        for (Start start : candidates) {
            everywhere(k -> {
                        ComplexMatrix projections = start.of(data.projections().get(k));
                        return disentanglement
                                .nearest(k, projections)
                                .flatMap(subspace -> subspace.adjoint()
                                        .times(projections)
                                        .orthonormalised()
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
    private Optional<Functions> from(Start start) {
        BlochData own = data.withProjections(start::of);
        List<ComplexMatrix> subspaces = disentanglement.subspaces(own.projections(), request.iterations());
        BlochData inside = own.within(subspaces, run);
        Optional<Minimum> best = minimum(inside, start.centres(pool));
        if (request.hybrids()) {
            ComplexMatrix turn = nudge(windows.functions());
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
        Descent descent = new Descent(
                unitaries -> {
                    Spread spread = spread(inside, unitaries, guides);
                    return new Descent.Point(unitaries, spread.total(), spread.gradient(unitaries, run));
                },
                run);
        return everywhere(k -> inside.projections().get(k).orthonormalised())
                .flatMap(start -> descent.minimise(start, request.iterations(), "spread"))
                .map(end -> new Minimum(end, spread(inside, end, guides)))
                .filter(found -> found.spread.leastOverlap() > SMOOTH);
    }

    private Spread spread(BlochData of, List<ComplexMatrix> frames, List<Vector3> guides) {
        return new Spread(of.stencil(), of.overlapsBetween(frames, run), guides);
    }

    private Optional<List<ComplexMatrix>> everywhere(IntFunction<Optional<ComplexMatrix>> atK) {
        List<ComplexMatrix> found = run.inParallel(data.size(), atK).stream()
                .flatMap(Optional::stream)
                .toList();
        return found.size() == data.size() ? Optional.of(found) : Optional.empty();
    }

    /** A real rotation, so that real functions stay so. */
    private static ComplexMatrix nudge(int size) {
        Random random = new Random(1);
        ComplexMatrix turn = ComplexMatrix.identity(size);
        for (int m = 0; m < size; m++) {
            for (int n = 0; n < m; n++) {
                double angle = NUDGE * random.nextGaussian() / Math.sqrt(size);
                turn.add(m, n, angle, 0);
                turn.add(n, m, -angle, 0);
            }
        }
        return turn.orthonormalised().orElseThrow();
    }
}
