package org.herring.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.herring.analysis.filling.QuadraticForm;
import org.herring.analysis.filling.Resolution;
import org.herring.api.BandSolver;
import org.herring.api.CalculationException;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.Periodicity;

/** The levels of one spin about a k point, in the basis of that point. Offsets and directions are Cartesian. */
final class BandsNearPoint {
    /** A fourth derivative needs a step this much longer than a second, or it is all rounding. */
    private static final double QUARTIC_STEPS = 40.0 / 3;

    /** A band that is off its parabola by this share is no longer parabolic. */
    private static final double PARABOLIC_WITHIN = 0.1;

    /** In 1/bohr. */
    private static final double FARTHEST = 0.2;

    /** Lies on no line or plane of symmetry. */
    private static final Vector3 GENERAL_DIRECTION = new Vector3(0.83, 0.47, 0.29);

    private final BandSolver solver;
    private final Vector3 k;
    private final int spin;
    private final int count;
    private final Resolution resolution;
    private final Periodicity periodicity;
    private final Map<Vector3, double[]> known = new HashMap<>();
    private final int[] touching;

    BandsNearPoint(BandSolver solver, Vector3 k, int spin, int band) {
        this.solver = solver;
        this.k = k;
        this.spin = spin;
        count = band + 7;
        resolution = Resolution.of(solver);
        periodicity = solver.periodicity();
        double[] here = levels(Vector3.ZERO);
        if (band >= here.length) {
            throw new CalculationException("The basis has only " + here.length + " bands. Ask for a lower one.");
        }
        touching = IntStream.range(0, here.length)
                .filter(other -> Math.abs(here[other] - here[band]) < resolution.degeneracy())
                .toArray();
    }

    /** The band that was asked for, and those that have its level here. */
    int[] touching() {
        return touching.clone();
    }

    double level(int band) {
        return levels(Vector3.ZERO)[band];
    }

    /** How many different bands leave the level; a Kramers pair that stays together is one. */
    int branches() {
        if (touching.length == 1) {
            return 1;
        }
        double[] beside = levels(periodicity.projected(GENERAL_DIRECTION).unit().times(10 * BandShape.FIRST_STEP));
        return 1
                + (int) Arrays.stream(touching)
                        .skip(1)
                        .filter(band ->
                                beside[band] - beside[band - 1] > 2 * splitting() + resolution.degeneracy() / 10)
                        .count();
    }

    BandShape shape(int band, Vector3 direction) {
        return BandShape.of(rise(band, direction), touching.length > 1, 1e3 * resolution.noise() + 30 * splitting());
    }

    /** The coefficient of k⁴ of a parabola. */
    double quartic(int band, Vector3 direction, BandShape shape) {
        DoubleUnaryOperator rise = rise(band, direction);
        double step = QUARTIC_STEPS * shape.step();
        return (rise.applyAsDouble(2 * step) - 4 * rise.applyAsDouble(step)) / (12 * Math.pow(step, 4));
    }

    /** The principal axes of a band that has no other branch. */
    List<Vector3> massAxes(int band) {
        return QuadraticForm.principalAxes(
                        periodicity.axes(), direction -> shape(band, direction).coefficient())
                .stream()
                .map(QuadraticForm.Axis::direction)
                .toList();
    }

    /** The principal velocities of a cone of two branches, the slowest first; none along a line of such points. */
    double[] coneVelocities() {
        ToDoubleFunction<Vector3> velocity = direction -> {
            BandShape upper = shape(touching[touching.length - 1], direction);
            return upper.kind() == BandShape.Kind.CONE ? upper.coefficient() : 0;
        };
        return QuadraticForm.principalAxes(
                        periodicity.axes(), direction -> Math.pow(velocity.applyAsDouble(direction), 2))
                .stream()
                .mapToDouble(axis -> axis.value() > 0 ? velocity.applyAsDouble(axis.direction()) : 0)
                .filter(each -> each > 0)
                .sorted()
                .toArray();
    }

    /** The slope that the branches share, which tilts a cone. */
    double tilt() {
        ToDoubleFunction<Vector3> mean = offset -> Arrays.stream(touching)
                .mapToDouble(band -> levels(offset)[band])
                .average()
                .orElseThrow();
        double step = BandShape.FIRST_STEP / 2;
        return Math.sqrt(periodicity.axes().stream()
                .mapToDouble(axis ->
                        (mean.applyAsDouble(axis.times(step)) - mean.applyAsDouble(axis.times(-step))) / (2 * step))
                .map(slope -> slope * slope)
                .sum());
    }

    /** The energy from the level at which a band leaves its parabola, if that is within a limit. */
    OptionalDouble parabolicUpTo(int band, Vector3 direction, BandShape shape, double limitHartree) {
        DoubleUnaryOperator rise = rise(band, direction);
        DoubleUnaryOperator excess =
                distance -> Math.abs(rise.applyAsDouble(distance) / (shape.coefficient() * distance * distance) - 1)
                        - PARABOLIC_WITHIN;
        double end = Math.min(FARTHEST, Math.sqrt(limitHartree / Math.abs(shape.coefficient())));
        if (end <= shape.step() || excess.applyAsDouble(end) < 0 || excess.applyAsDouble(shape.step()) > 0) {
            return OptionalDouble.empty();
        }
        double distance = new BrentSolver(0.01, 1e-12).solve(100, excess::applyAsDouble, shape.step(), end);
        return OptionalDouble.of(Math.abs(rise.applyAsDouble(distance)));
    }

    private double splitting() {
        return level(touching[touching.length - 1]) - level(touching[0]);
    }

    /** The even part of a band's rise from the centre, by the distance along a direction. */
    private DoubleUnaryOperator rise(int band, Vector3 direction) {
        Vector3 unit = direction.unit();
        return step -> (levels(unit.times(step))[band] + levels(unit.times(-step))[band]) / 2 - level(band);
    }

    private double[] levels(Vector3 offset) {
        Lattice reciprocal = solver.crystal().lattice().reciprocal();
        return known.computeIfAbsent(
                offset,
                own -> solver.spectrumNear(k, k.plus(reciprocal.fractional(own)), count)
                        .energies(spin));
    }
}
