package org.herring.engine.filling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.KPoint;

/**
 * Finds the minimum of a band over the whole zone. Bands have kinks where they touch, so the best samples are refined
 * by a pattern search, whose steps have the lattice's symmetry: most of them are then equivalent, and solved once.
 */
final class ZoneSearch {
    /** A coarser grid, such as one of Γ alone, would miss whole valleys. */
    private static final double LEAST_PERIOD_BOHR = 20;

    /** A model's grid can be far finer than the search needs. */
    private static final int MOST_SAMPLES = 27_000;

    private static final int MOST_VALLEYS = 3;
    private static final int MOST_ROUNDS = 40;

    /** A sample this far above the best minimum is taken not to lie in a deeper valley. */
    private static final double VALLEY_WINDOW = Unit.ELECTRONVOLT.toAtomic(0.3);

    /** If no neighbour rises by more, a parabola has less than a quarter of this left to give. */
    private static final double FLAT = Unit.ELECTRONVOLT.toAtomic(0.004);

    /** A smaller gain may be a plane wave entering the basis, and is no reason to leave a symmetric point. */
    private static final double LEAST_GAIN = Unit.ELECTRONVOLT.toAtomic(0.0005);

    /** A function's value at a k point. */
    record Sample(Vector3 k, double value) {}

    private final RunContext run;
    private final BrillouinZone zone;
    private final List<Matrix3> rotations;
    private final List<Vector3> points = new ArrayList<>();
    private final List<Vector3> directions;
    private final double spacing;
    private final double steps;

    ZoneSearch(BandSolver solver, RunContext run) {
        this.run = run;
        Lattice lattice = solver.crystal().lattice();
        zone = new BrillouinZone(lattice);
        rotations = solver.rotations();
        steps = solver.stepsHartree();
        KGrid grid = solver.grid()
                .filter(own -> own.period(lattice) >= LEAST_PERIOD_BOHR)
                .map(own -> own.size() > MOST_SAMPLES ? Sampling.Kind.METAL.grid(solver.crystal(), List.of()) : own)
                .orElseGet(() -> KGrid.withPeriod(LEAST_PERIOD_BOHR, lattice, rotations));
        points.addAll(new IrreducibleGrid(grid, lattice, rotations).points());
        for (KPoint named : zone.namedPoints()) {
            addIfNew(points, named.fractional());
        }
        spacing = grid.mesh(lattice).reduced().vector(2).length();
        directions = zone.faceNormals().stream()
                .map(normal -> zone.reciprocal().fractional(normal.times(1 / normal.length())))
                .toList();
    }

    /** The first samples: a grid and the named points. */
    List<Vector3> points() {
        return points;
    }

    /** The lowest value of a function of k, or the first that is found below the floor. */
    Sample minimum(ToDoubleFunction<Vector3> function, double floor) {
        List<Sample> samples = evaluate(function, points);
        Sample best = samples.getFirst();
        int valleys = 0;
        for (int i = 0; i < samples.size() && valleys < MOST_VALLEYS && best.value() > floor; i++) {
            Sample start = samples.get(i);
            if (start.value() < best.value() + VALLEY_WINDOW
                    && samples.subList(0, i).stream()
                            .allMatch(lower -> zone.distance(lower.k(), start.k(), rotations) > 1.2 * spacing)) {
                Sample found = descend(function, start, floor);
                best = found.value() < best.value() - LEAST_GAIN ? found : best;
                valleys++;
            }
        }
        // Where the bands have steps, a slightly better value beside a symmetric point is one of those.
        double limit = best.value() + steps;
        return samples.stream()
                .filter(sample -> sample.value() < limit
                        && zone.namedPoints().stream()
                                .anyMatch(named -> zone.distance(named.fractional(), sample.k(), rotations) < 1e-8))
                .min(Comparator.comparing(sample -> sample.k().length() > 0))
                .orElse(best);
    }

    private Sample descend(ToDoubleFunction<Vector3> function, Sample start, double floor) {
        Sample best = start;
        double step = spacing / 2;
        for (int round = 0; round < MOST_ROUNDS && best.value() > floor; round++) {
            List<Vector3> neighbours = new ArrayList<>();
            for (Vector3 direction : directions) {
                addIfNew(neighbours, best.k().plus(direction.times(step)));
            }
            List<Sample> around = evaluate(function, neighbours);
            double rise = around.getLast().value() - best.value();
            if (around.getFirst().value() < best.value() - LEAST_GAIN) {
                best = around.getFirst();
            } else if (rise < FLAT || step < 1e-5) {
                break;
            } else {
                step /= 3;
            }
        }
        return best;
    }

    private List<Sample> evaluate(ToDoubleFunction<Vector3> function, List<Vector3> at) {
        return run.inParallel(at.size(), i -> new Sample(at.get(i), function.applyAsDouble(at.get(i)))).stream()
                .sorted(Comparator.comparingDouble(Sample::value))
                .toList();
    }

    private void addIfNew(List<Vector3> known, Vector3 k) {
        if (known.stream().allMatch(other -> zone.distance(other, k, rotations) > 1e-8)) {
            known.add(k);
        }
    }
}
