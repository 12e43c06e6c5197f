package org.herring.analysis.filling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;

/**
 * Finds the lowest valley of a band, to about a meV. Bands have kinks where they touch, so the best samples are refined
 * by a pattern search, whose steps have the lattice's symmetry: most of them are then equivalent, and solved once. The
 * most promising step is followed along its line.
 */
final class BandMinimumSearch {

    private static final int MOST_VALLEYS = 3;
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_ALONG_A_LINE = 5;
    private static final double SAME = 1e-8;

    /** In 1/bohr. A band that is level over this step can hide a dip of 1.4 meV divided by its mass. */
    private static final double FINE_STEP = 0.02;

    /** A sample this far above the best minimum is taken not to lie in a deeper valley. */
    private static final double VALLEY_WINDOW = Unit.ELECTRONVOLT.toAtomic(0.3);

    /** If no neighbour rises by more, a parabola has less than a quarter of this left to give. */
    private static final double FLAT = Unit.ELECTRONVOLT.toAtomic(0.004);

    /** A smaller gain may be a plane wave entering the basis, and is no reason to leave a symmetric point. */
    static final double LEAST_GAIN = Unit.ELECTRONVOLT.toAtomic(0.0005);

    /** The most that a plane wave's entering a usable basis does to a level. */
    private static final double LARGEST_STEP = Unit.ELECTRONVOLT.toAtomic(0.01);

    /** A function's values at some distances along a line. */
    private record Line(Vector3 origin, Vector3 direction, NavigableMap<Double, Double> values) {
        Vector3 at(double distance) {
            return origin.plus(direction.times(distance));
        }

        Map.Entry<Double, Double> lowest() {
            return Collections.min(
                    values.entrySet(),
                    Map.Entry.<Double, Double>comparingByValue()
                            .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())));
        }

        double highest() {
            return Collections.max(values.values());
        }

        /** Twice as far if the lowest value is the outermost, and else the vertex of the parabola about it. */
        double next() {
            double lowest = lowest().getKey();
            return isBracketed() ? lowest - parabola()[0] / (2 * parabola()[1]) : 2 * lowest;
        }

        double hopedFor() {
            return lowest().getValue() - (isBracketed() ? parabola()[0] * parabola()[0] / (4 * parabola()[1]) : 0);
        }

        boolean isWorthAnother() {
            return !isBracketed() || hopedFor() < lowest().getValue() - LEAST_GAIN / 5;
        }

        private boolean isBracketed() {
            return values.lowerKey(lowest().getKey()) != null && values.higherKey(lowest().getKey()) != null;
        }

        /** The slope and half the curvature at the lowest value. */
        private double[] parabola() {
            Map.Entry<Double, Double> middle = lowest();
            Map.Entry<Double, Double> left = values.lowerEntry(middle.getKey());
            Map.Entry<Double, Double> right = values.higherEntry(middle.getKey());
            double before = (middle.getValue() - left.getValue()) / (middle.getKey() - left.getKey());
            double after = (right.getValue() - middle.getValue()) / (right.getKey() - middle.getKey());
            double half = (after - before) / (right.getKey() - left.getKey());
            return new double[] {before + half * (middle.getKey() - left.getKey()), half};
        }
    }

    private final RunContext run;
    private final BrillouinZone zone;
    private final List<Matrix3> rotations;
    private final ZoneSamples grid;
    private final List<Vector3> directions;
    /** From Γ, valleys most often lie on the way to a named point. */
    private final List<Vector3> fromGamma;

    private final double steps;

    BandMinimumSearch(BandSolver solver, BrillouinZone zone, ZoneSamples grid, RunContext run) {
        this.run = run;
        this.zone = zone;
        rotations = solver.rotations();
        steps = solver.stepsHartree();
        this.grid = grid;
        directions = zone.faceNormals().stream()
                .map(normal -> zone.reciprocal().fractional(normal.unit()))
                .toList();
        fromGamma = Stream.concat(
                        directions.stream(),
                        zone.namedPoints().stream()
                                .map(KPoint::fractional)
                                .filter(k -> k.length() > 0)
                                .limit(3)
                                .map(k -> k.times(
                                        1 / zone.reciprocal().cartesian(k).length())))
                .toList();
    }

    /** The lowest value of a function of k, or the first that is found below the floor. */
    Sample minimum(ToDoubleFunction<Vector3> function, double floor) {
        List<Sample> samples = evaluate(function, grid.points());
        Sample best = samples.getFirst();
        int valleys = 0;
        for (int i = 0; i < samples.size() && valleys < MOST_VALLEYS && best.value() > floor; i++) {
            Sample start = samples.get(i);
            if (start.value() < best.value() + VALLEY_WINDOW
                    && samples.subList(0, i).stream()
                            .allMatch(lower -> zone.distance(lower.k(), start.k(), rotations) > 1.2 * grid.spacing())) {
                Sample found = descend(function, start, floor);
                best = found.value() < best.value() - LEAST_GAIN ? found : best;
                valleys++;
            }
        }
        // Where the bands have steps, a slightly better value beside a symmetric point is one of those.
        Sample lowest = best;
        double beside = Math.clamp((best.value() - floor) / 50, 0, LARGEST_STEP);
        return samples.stream()
                .filter(sample -> sample.value()
                                < lowest.value()
                                        + Math.max(
                                                steps,
                                                zone.distance(sample.k(), lowest.k(), rotations) < FINE_STEP / 2
                                                        ? beside
                                                        : 0)
                        && grid.isNamed(sample.k()))
                .min(Comparator.comparing(sample -> sample.k().length() > 0))
                .orElse(best);
    }

    private Sample descend(ToDoubleFunction<Vector3> function, Sample start, double floor) {
        Sample best = start;
        double step = grid.spacing() / 2;
        for (int round = 0; round < MOST_ROUNDS && best.value() > floor; round++) {
            List<Line> lines =
                    poll(function, best, round == 0 && start.k().length() == 0 ? fromGamma : directions, step);
            Line steepest = Collections.min(lines, Comparator.comparingDouble(Line::hopedFor));
            Sample found = steepest.hopedFor() < best.value() - LEAST_GAIN ? follow(function, steepest) : best;
            double rise = lines.stream().mapToDouble(Line::highest).max().orElseThrow() - best.value();
            if (found.value() < best.value() - LEAST_GAIN) {
                best = found;
                step = step > FINE_STEP ? FINE_STEP : step;
            } else if (rise < FLAT || step <= FINE_STEP) {
                break;
            } else {
                step = Math.min(step / 3, FINE_STEP);
            }
        }
        return best;
    }

    /** The function a step ahead and a step back in each direction, solved once for equivalent points. */
    private List<Line> poll(ToDoubleFunction<Vector3> function, Sample centre, List<Vector3> polled, double step) {
        List<Vector3> neighbours = new ArrayList<>();
        polled.forEach(direction -> List.of(step, -step)
                .forEach(length -> addIfNew(neighbours, centre.k().plus(direction.times(length)))));
        List<Sample> solved = evaluate(function, neighbours);
        ToDoubleFunction<Vector3> known = k -> solved.stream()
                .filter(each -> zone.distance(each.k(), k, rotations) <= SAME)
                .findFirst()
                .orElseThrow()
                .value();
        return polled.stream()
                .map(direction -> new Line(
                        centre.k(),
                        direction,
                        new TreeMap<>(Map.of(
                                -step,
                                known.applyAsDouble(centre.k().minus(direction.times(step))),
                                0.0,
                                centre.value(),
                                step,
                                known.applyAsDouble(centre.k().plus(direction.times(step)))))))
                .toList();
    }

    private Sample follow(ToDoubleFunction<Vector3> function, Line line) {
        for (int i = 0; i < MOST_ALONG_A_LINE && line.isWorthAnother(); i++) {
            double distance = line.next();
            line.values()
                    .put(
                            distance,
                            evaluate(function, List.of(line.at(distance)))
                                    .getFirst()
                                    .value());
        }
        return new Sample(line.at(line.lowest().getKey()), line.lowest().getValue());
    }

    private List<Sample> evaluate(ToDoubleFunction<Vector3> function, List<Vector3> at) {
        return run.inParallel(at.size(), i -> new Sample(at.get(i), function.applyAsDouble(at.get(i)))).stream()
                .sorted(Comparator.comparingDouble(Sample::value))
                .toList();
    }

    private void addIfNew(List<Vector3> known, Vector3 k) {
        if (known.stream().allMatch(other -> zone.distance(other, k, rotations) > SAME)) {
            known.add(k);
        }
    }
}
