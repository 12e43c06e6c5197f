package org.herring.lcao.wannier;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.numerics.algebra.Eigensystem;
import org.herring.numerics.algebra.Matrix;

/**
 * Chooses at each k the subspace that changes least towards its neighbours, which makes the invariant part of the
 * spread least. A subspace is the frozen states and some combinations of the free ones, which are the unknowns.
 */
final class Disentanglement {
    private final BlochData data;
    private final int functions;
    private final RunContext run;
    private final List<Matrix> kept;
    private final List<Matrix> free;

    Disentanglement(BlochData data, EnergyWindows windows, RunContext run) {
        this.data = data;
        this.run = run;
        functions = windows.functions();
        kept = data.levels().stream().map(windows::kept).toList();
        free = data.levels().stream().map(windows::free).toList();
    }

    /** The subspace that is nearest to some projections at one k, after Sec. III G; empty if they do not span one. */
    Optional<Matrix> nearest(int k, Matrix projections) {
        return start(k, projections).map(mixture -> subspace(k, mixture));
    }

    /** The best subspaces, as columns over all bands. The data's projections must each have a {@link #nearest} one. */
    List<Matrix> subspaces(List<Matrix> projections, int iterations) {
        List<Matrix> end = new LbfgsMinimiser(this::invariantSpread, run)
                .minimise(
                        run.inParallel(
                                data.size(), k -> start(k, projections.get(k)).orElseThrow()),
                        iterations,
                        "invariant spread")
                .orElseThrow(() -> new CalculationException(
                        "The disentanglement stalled before it found the smoothest subspace. Raise "
                                + "'iterations', narrow 'window', or give other 'projections'."));
        return run.inParallel(data.size(), k -> subspace(k, end.get(k)));
    }

    private Optional<Matrix> start(int k, Matrix projections) {
        int frozen = kept.get(k).columns();
        int size = free.get(k).columns();
        return Eigensystem.orthonormalised(
                        kept.get(k).beside(free.get(k)).adjoint().times(projections))
                .map(frame -> {
                    Matrix part = frame.rowBlock(frozen, size);
                    return frozen == functions
                            ? Matrix.complex(size, 0)
                            : Eigensystem.of(part.times(part.adjoint()))
                                    .vectors()
                                    .selectColumns(IntStream.range(size - functions + frozen, size));
                });
    }

    private Matrix subspace(int k, Matrix mixture) {
        return kept.get(k).beside(free.get(k).times(mixture));
    }

    private LbfgsMinimiser.Point invariantSpread(List<Matrix> mixtures) {
        record Link(double weight, Matrix overlap, Matrix here, Matrix there) {}
        Stencil stencil = data.stencil();
        List<Matrix> frames = run.inParallel(data.size(), k -> subspace(k, mixtures.get(k)));
        List<List<Link>> links = run.inParallel(
                data.size(),
                k -> IntStream.range(0, stencil.steps().size())
                        .mapToObj(step -> {
                            int next = stencil.neighbour(k, step);
                            Matrix right = data.overlaps().get(k).get(step).times(frames.get(next));
                            Matrix left = frames.get(k)
                                    .adjoint()
                                    .times(data.overlaps().get(k).get(step));
                            Matrix overlap = left.times(frames.get(next));
                            return new Link(
                                    stencil.steps().get(step).weight() / data.size(),
                                    overlap,
                                    right.times(overlap.rowBlock(
                                                    kept.get(k).columns(),
                                                    mixtures.get(k).columns())
                                            .adjoint()),
                                    left.adjoint()
                                            .times(overlap.columnBlock(
                                                    kept.get(next).columns(),
                                                    mixtures.get(next).columns())));
                        })
                        .toList());
        List<Matrix> pulls = mixtures.stream()
                .map(each -> Matrix.complex(frames.getFirst().rows(), each.columns()))
                .toList();
        double spread = 0;
        for (int k = 0; k < data.size(); k++) {
            for (int step = 0; step < stencil.steps().size(); step++) {
                Link link = links.get(k).get(step);
                spread += link.weight * (functions - link.overlap.dot(link.overlap));
                pulls.get(k).add(-2 * link.weight, 0, link.here);
                pulls.get(stencil.neighbour(k, step)).add(-2 * link.weight, 0, link.there);
            }
        }
        return new LbfgsMinimiser.Point(mixtures, spread, run.inParallel(data.size(), k -> {
            Matrix gradient = free.get(k).adjoint().times(pulls.get(k));
            return gradient.add(
                    -1, 0, mixtures.get(k).times(mixtures.get(k).adjoint().times(gradient)));
        }));
    }
}
