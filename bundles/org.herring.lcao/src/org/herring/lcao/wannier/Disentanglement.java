package org.herring.lcao.wannier;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.lcao.ComplexMatrix;

/**
 * Chooses at each k the subspace that changes least towards its neighbours, which makes the invariant part of the
 * spread least. A subspace is the frozen states and some combinations of the free ones, which are the unknowns.
 */
final class Disentanglement {
    private final BlochData data;
    private final int functions;
    private final RunContext run;
    private final List<ComplexMatrix> kept;
    private final List<ComplexMatrix> free;

    Disentanglement(BlochData data, Windows windows, RunContext run) {
        this.data = data;
        this.run = run;
        functions = windows.functions();
        kept = data.levels().stream().map(windows::kept).toList();
        free = data.levels().stream().map(windows::free).toList();
    }

    /** The subspace that is nearest to some projections at one k, after Sec. III G; empty if they do not span one. */
    Optional<ComplexMatrix> nearest(int k, ComplexMatrix projections) {
        return start(k, projections).map(mixture -> subspace(k, mixture));
    }

    /** The best subspaces, as columns over all bands. The data's projections must each have a {@link #nearest} one. */
    List<ComplexMatrix> subspaces(List<ComplexMatrix> projections, int iterations) {
        List<ComplexMatrix> end = new Descent(this::invariantSpread, run)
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

    private Optional<ComplexMatrix> start(int k, ComplexMatrix projections) {
        int frozen = kept.get(k).columns();
        int size = free.get(k).columns();
        return kept.get(k)
                .beside(free.get(k))
                .adjoint()
                .times(projections)
                .orthonormalised()
                .map(frame -> {
                    ComplexMatrix part = frame.rowRange(frozen, frozen + size);
                    return frozen == functions
                            ? new ComplexMatrix(size, 0)
                            : part.times(part.adjoint())
                                    .eigen()
                                    .vectors()
                                    .selectColumns(IntStream.range(size - functions + frozen, size));
                });
    }

    private ComplexMatrix subspace(int k, ComplexMatrix mixture) {
        return kept.get(k).beside(free.get(k).times(mixture));
    }

    private Descent.Point invariantSpread(List<ComplexMatrix> mixtures) {
        record Link(double weight, ComplexMatrix overlap, ComplexMatrix here, ComplexMatrix there) {}
        Stencil stencil = data.stencil();
        List<ComplexMatrix> frames = run.inParallel(data.size(), k -> subspace(k, mixtures.get(k)));
        List<List<Link>> links = run.inParallel(
                data.size(),
                k -> IntStream.range(0, stencil.steps().size())
                        .mapToObj(step -> {
                            int next = stencil.neighbour(k, step);
                            ComplexMatrix right =
                                    data.overlaps().get(k).get(step).times(frames.get(next));
                            ComplexMatrix left = frames.get(k)
                                    .adjoint()
                                    .times(data.overlaps().get(k).get(step));
                            ComplexMatrix overlap = left.times(frames.get(next));
                            return new Link(
                                    stencil.steps().get(step).weight() / data.size(),
                                    overlap,
                                    right.times(freeColumns(k, overlap.adjoint())),
                                    left.adjoint().times(freeColumns(next, overlap)));
                        })
                        .toList());
        List<ComplexMatrix> pulls = mixtures.stream()
                .map(each -> new ComplexMatrix(frames.getFirst().rows(), each.columns()))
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
        return new Descent.Point(mixtures, spread, run.inParallel(data.size(), k -> {
            ComplexMatrix gradient = free.get(k).adjoint().times(pulls.get(k));
            return gradient.add(
                    -1, 0, mixtures.get(k).times(mixtures.get(k).adjoint().times(gradient)));
        }));
    }

    private ComplexMatrix freeColumns(int k, ComplexMatrix matrix) {
        return matrix.selectColumns(IntStream.range(kept.get(k).columns(), functions));
    }
}
