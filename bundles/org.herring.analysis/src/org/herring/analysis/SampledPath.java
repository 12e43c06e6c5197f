package org.herring.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.herring.api.CalculationException;
import org.herring.api.result.Chart;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KPath;
import org.herring.crystal.zone.KPoint;

/** Evenly spaced points along a path, with every corner among them. Distances are in 1/Å, and a break adds none. */
public final class SampledPath {
    private static final double DEFAULT_SPACING_PER_BOHR = 0.025;
    private static final int LEAST_DEFAULT_STEPS = 4;

    /** The most points that a path may have. */
    static final int MOST_POINTS = 10_000;

    /** A point of the path; the label is empty between corners. */
    public record Point(int stretch, double distance, Vector3 k, String label) {}

    private final List<Point> points = new ArrayList<>();
    private final List<Chart.Mark> corners = new ArrayList<>();

    /**
     * With about this many points in all, or else at a spacing that shows any band smoothly.
     *
     * @throws CalculationException if that makes too many
     */
    public SampledPath(KPath path, Lattice reciprocal, Optional<Integer> count) {
        tooLong(path, reciprocal, count).ifPresent(message -> {
            throw new CalculationException(message);
        });
        PrimitiveIterator.OfInt stepsOfLegs =
                Arrays.stream(steps(path, reciprocal, count)).iterator();
        double distance = 0;
        for (int stretch = 0; stretch < path.stretches().size(); stretch++) {
            List<KPoint> ends = path.stretches().get(stretch);
            addCorner(stretch, distance, ends.getFirst());
            for (int i = 1; i < ends.size(); i++) {
                double length = length(ends.get(i - 1), ends.get(i), reciprocal);
                int steps = stepsOfLegs.nextInt();
                double shown = Unit.ANGSTROM.power(-1).fromAtomic(length);
                for (int step = 1; step < steps; step++) {
                    double fraction = (double) step / steps;
                    points.add(new Point(
                            stretch,
                            distance + fraction * shown,
                            ends.get(i - 1).fractional().towards(ends.get(i).fractional(), fraction),
                            ""));
                }
                distance += shown;
                addCorner(stretch, distance, ends.get(i));
            }
        }
    }

    /** The refusal of a path that would have too many points, if it would. */
    public static Optional<String> tooLong(KPath path, Lattice reciprocal, Optional<Integer> count) {
        long corners = path.stretches().stream().mapToLong(List::size).sum();
        long all = path.stretches().size()
                + Arrays.stream(steps(path, reciprocal, count)).asLongStream().sum();
        return all <= MOST_POINTS
                ? Optional.empty()
                : Optional.of("A path may have " + MOST_POINTS + " points, and this would have " + all + ". "
                        + (corners > MOST_POINTS ? "Use fewer corners." : "Shorten it, or set 'points' to fewer."));
    }

    /** For each leg. A number of points that is asked for is kept within the limit if the corners leave room. */
    private static int[] steps(KPath path, Lattice reciprocal, Optional<Integer> count) {
        double[] lengths = path.legs().stream()
                .mapToDouble(leg -> length(leg.from(), leg.to(), reciprocal))
                .toArray();
        int room = Math.max(1, MOST_POINTS - lengths.length - path.stretches().size());
        double spacing = count.map(wanted -> Arrays.stream(lengths).sum() / Math.min(wanted, room))
                .orElse(DEFAULT_SPACING_PER_BOHR);
        return Arrays.stream(lengths)
                .mapToInt(length -> Math.clamp(
                        Math.round(length / spacing), count.isPresent() ? 1 : LEAST_DEFAULT_STEPS, Integer.MAX_VALUE))
                .toArray();
    }

    public List<Point> points() {
        return points;
    }

    /** The axis of distance, marked at the corners; a break shows as "K|U". */
    public Chart.Axis axis() {
        return new Chart.Axis("Wave vector", "", 0, corners.getLast().at(), corners);
    }

    private void addCorner(int stretch, double distance, KPoint corner) {
        points.add(new Point(stretch, distance, corner.fractional(), corner.label()));
        String label = corner.symbol();
        if (!corners.isEmpty() && corners.getLast().at() == distance) {
            String before = corners.removeLast().label();
            label = before.equals(label) ? label : before + "|" + label;
        }
        corners.add(new Chart.Mark(distance, label));
    }

    private static double length(KPoint from, KPoint to, Lattice reciprocal) {
        return reciprocal.cartesian(to.fractional().minus(from.fractional())).length();
    }
}
