package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.BlochStates;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Factor;
import org.herring.numerics.algebra.Matrix;

/**
 * All that localisation needs of the Bloch states on a grid, for the chosen bands.
 *
 * @param levels for each k, in hartree from the zero
 * @param overlaps ⟨uₘ(k)|uₙ(k + b)⟩ for each k and step
 * @param projections ⟨ψₘ(k)|gₙ⟩ for each k
 */
record BlochData(Stencil stencil, List<double[]> levels, List<List<Matrix>> overlaps, List<Matrix> projections) {
    static final String NO_STATES = "This method has no Bloch states to make Wannier functions from. Use opw.";

    /** Goes through the grid plane by plane, and keeps only the states that a later plane needs. */
    static BlochData of(
            BandStructure structure,
            int spin,
            WannierSettings.Bands bands,
            Stencil stencil,
            List<TrialOrbital> trials,
            RunContext run) {
        KGrid grid = stencil.grid();
        int plane = grid.n2() * grid.n3();
        double volume = structure.solver().crystal().lattice().volume();
        BlochData data = new BlochData(stencil, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<Integer, BlochStates> held = new HashMap<>();
        for (int start = 0; start < grid.size(); start += plane) {
            int first = start;
            run.progress("Bloch states at k points " + (first + 1) + " to " + (first + plane) + " of " + grid.size());
            List<Integer> fresh = needed(stencil, first, first + plane).stream()
                    .filter(k -> !held.containsKey(k))
                    .toList();
            List<BlochStates> found = run.inParallel(
                    fresh.size(), i -> states(structure.solver(), grid.point(fresh.get(i)), spin, bands.end()));
            IntStream.range(0, fresh.size()).forEach(i -> held.put(fresh.get(i), found.get(i)));
            IntStream.range(first, first + plane)
                    .forEach(k -> data.levels.add(
                            Arrays.stream(held.get(k).fourierComponents().energiesHartree(), bands.first(), bands.end())
                                    .map(level -> level - structure.zeroHartree())
                                    .toArray()));
            data.projections.addAll(run.inParallel(
                    plane,
                    i -> TrialOrbital.projections(
                                    held.get(first + i).fourierComponents(), bands.first(), trials, volume)
                            .rowBlock(0, bands.count())
                            .copy()));
            data.overlaps.addAll(run.inParallel(
                    plane,
                    i -> IntStream.range(0, stencil.steps().size())
                            .mapToObj(step -> {
                                double[][] all = held.get(first + i)
                                        .overlaps(
                                                held.get(stencil.neighbour(first + i, step)),
                                                stencil.steps().get(step).b());
                                return Matrix.complex(all[0].length / 2, all)
                                        .block(bands.first(), bands.first(), bands.count(), bands.count())
                                        .copy();
                            })
                            .toList()));
            held.keySet().retainAll(needed(stencil, first + plane, grid.size()));
        }
        return data;
    }

    int size() {
        return levels.size();
    }

    /** The overlaps between the combinations of the states that are the columns of a matrix at each k. */
    List<List<Matrix>> overlapsBetween(List<Matrix> frames, RunContext run) {
        return run.inParallel(size(), k -> {
            Factor left = frames.get(k).adjoint();
            return IntStream.range(0, stencil.steps().size())
                    .mapToObj(
                            step -> left.times(overlaps.get(k).get(step)).times(frames.get(stencil.neighbour(k, step))))
                    .toList();
        });
    }

    /** The data of such combinations, but for their levels, which stay those of the bands. */
    BlochData within(List<Matrix> frames, RunContext run) {
        return new BlochData(
                stencil,
                levels,
                overlapsBetween(frames, run),
                run.inParallel(size(), k -> frames.get(k).adjoint().times(projections.get(k))));
    }

    BlochData withProjections(UnaryOperator<Matrix> change) {
        return new BlochData(
                stencil, levels, overlaps, projections.stream().map(change).toList());
    }

    private static Set<Integer> needed(Stencil stencil, int from, int to) {
        Set<Integer> points = new TreeSet<>();
        for (int k = from; k < to; k++) {
            points.add(k);
            for (int step = 0; step < stencil.steps().size(); step++) {
                points.add(stencil.neighbour(k, step));
            }
        }
        return points;
    }

    private static BlochStates states(BandSolver solver, Vector3 k, int spin, int count) {
        BlochStates states = solver.states(k, spin, count).orElseThrow(() -> new CalculationException(NO_STATES));
        if (states.fourierComponents().energiesHartree().length < count) {
            throw new CalculationException(
                    "The basis has fewer than " + count + " bands. Enlarge it, or ask for fewer.");
        }
        return states;
    }
}
