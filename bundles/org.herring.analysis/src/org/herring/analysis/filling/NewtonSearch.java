package org.herring.analysis.filling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.Periodicity;

/**
 * Converges the place of a minimum in the zone, by Newton's method with central differences and a trust radius: Nocedal
 * and Wright, Numerical Optimization (2006), Ch. 4. A step counts only if the function falls, so a kink does no harm.
 */
final class NewtonSearch {
    /** The first trust radius, in 1/bohr. */
    private static final double FIRST_RADIUS = 0.02;

    /** The basis of one k serves within this distance, in 1/bohr, so that no plane wave enters near the end. */
    private static final double SAME_BASIS = 1e-3;

    /** A place is converged when the next step would be this share of the step of the differences. */
    private static final double CONVERGED = 1e-3;

    /**
     * A full Newton step leaves an error of about its square, so it is the last if it is shorter than this times the
     * square of the step of the differences: 0.005/bohr where the gap is wide.
     */
    private static final double LAST_STEP_BOHR = 5e5;

    private static final int MOST_STEPS = 15;
    private static final int MOST_CHEAP_STEPS = 300;
    private static final int MOST_SHORTENINGS = 4;

    /** A function of k that is smooth near a centre; both are in fractions. */
    interface Smooth {
        double at(Vector3 centre, Vector3 k);
    }

    /** A principal axis of the curvature, with the first and second derivatives along it. */
    private record Axis(Vector3 direction, double slope, double curvature) {
        double step(double radius) {
            return curvature * radius > Math.abs(slope) ? -slope / curvature : Math.copySign(radius, -slope);
        }

        double gain(double radius) {
            return -step(radius) * (slope + curvature * step(radius) / 2);
        }
    }

    private final Lattice reciprocal;
    private final List<Matrix3> rotations;
    private final List<Vector3> axes;
    private final boolean isCheap;
    private final RunContext run;

    /** Where levels are cheap, as a model's are, it goes on to the rounding. */
    NewtonSearch(BandSolver solver, Periodicity periodicity, boolean isCheap, RunContext run) {
        reciprocal = solver.crystal().lattice().reciprocal();
        rotations = solver.rotations();
        axes = periodicity.axes();
        this.isCheap = isCheap;
        this.run = run;
    }

    /**
     * The minimum that lies downhill from a start.
     *
     * @param difference the step of the differences at a k, in 1/bohr
     * @param noise the least change of the function that is no rounding, by its value
     */
    Sample minimum(Smooth function, Vector3 start, ToDoubleFunction<Vector3> difference, DoubleUnaryOperator noise) {
        Vector3 centre = start;
        Sample best = new Sample(start, function.at(centre, start));
        double radius = FIRST_RADIUS;
        for (int i = 0; i < (isCheap ? MOST_CHEAP_STEPS : MOST_STEPS); i++) {
            if (distance(best.k(), centre) > SAME_BASIS) {
                centre = best.k();
                best = new Sample(centre, function.at(centre, centre));
            }
            Vector3 basis = centre;
            Stencil stencil = new Stencil(k -> function.at(basis, k), basis, best, difference.applyAsDouble(best.k()));
            Optional<Sample> next = stencil.descend(radius, noise.applyAsDouble(best.value()));
            if (next.isEmpty()) {
                break;
            }
            double moved = distance(next.get().k(), best.k());
            radius = Math.clamp(3 * moved, stencil.step, 4 * FIRST_RADIUS);
            best = next.get();
            if (!isCheap && stencil.tookFullStep && moved < LAST_STEP_BOHR * stencil.step * stencil.step) {
                break;
            }
        }
        return best;
    }

    private double distance(Vector3 a, Vector3 b) {
        return reciprocal.cartesian(a.minus(b)).length();
    }

    /** The function at the points about one k that give its gradient and Hessian. */
    private final class Stencil {
        private final ToDoubleFunction<Vector3> function;
        private final Sample middle;
        private final double step;
        private final List<Matrix3> littleGroup;
        private final List<Vector3> offsets = new ArrayList<>();
        private final List<Sample> samples;
        private boolean tookFullStep;

        Stencil(ToDoubleFunction<Vector3> function, Vector3 basis, Sample middle, double step) {
            this.function = function;
            this.middle = middle;
            this.step = step;
            littleGroup = rotations.stream()
                    .filter(rotation -> keeps(rotation, basis) && keeps(rotation, middle.k()))
                    .toList();
            for (int i = 0; i < axes.size(); i++) {
                for (int j = 0; j <= i; j++) {
                    Stream.of(direction(i, j), direction(i, j).times(-1))
                            .filter(offset -> indexOf(offset) < 0)
                            .forEachOrdered(offsets::add);
                }
            }
            samples = run.inParallel(offsets.size(), i -> sample(offsets.get(i).times(step)));
        }

        /** A lower point, if there is one to be had. */
        Optional<Sample> descend(double radius, double noise) {
            List<Axis> principal = principalAxes();
            double reach = radius;
            for (int i = 0; i <= MOST_SHORTENINGS; i++) {
                Vector3 move = Vector3.ZERO;
                for (Axis axis : principal) {
                    move = axis.gain(reach) > noise ? move.plus(axis.direction.times(axis.step(reach))) : move;
                }
                if (move.length() < CONVERGED * step) {
                    break;
                }
                Sample trial = sample(move);
                if (trial.value() < middle.value() - noise) {
                    tookFullStep = i == 0 && principal.stream().allMatch(axis -> Math.abs(axis.step(radius)) < radius);
                    return Optional.of(trial);
                }
                reach = move.length() / 6;
            }
            return samples.stream()
                    .min(Comparator.comparingDouble(Sample::value))
                    .filter(lowest -> lowest.value() < middle.value() - noise);
        }

        private List<Axis> principalAxes() {
            Vector3 gradient = axes.stream()
                    .map(axis -> axis.times((value(axis) - value(axis.times(-1))) / (2 * step)))
                    .reduce(Vector3.ZERO, Vector3::plus);
            return QuadraticForm.principalAxes(
                            axes,
                            direction -> (value(direction) + value(direction.times(-1)) - 2 * middle.value())
                                    / (step * step))
                    .stream()
                    .map(axis -> new Axis(axis.direction(), gradient.dot(axis.direction()), axis.value()))
                    .toList();
        }

        private Vector3 direction(int i, int j) {
            return axes.get(i).plus(axes.get(j)).unit();
        }

        private double value(Vector3 offset) {
            return samples.get(indexOf(offset)).value();
        }

        /** Equivalent points are solved once. */
        private int indexOf(Vector3 offset) {
            return IntStream.range(0, offsets.size())
                    .filter(i -> littleGroup.stream()
                            .anyMatch(rotation ->
                                    rotation.times(offsets.get(i)).minus(offset).length() < 1e-9))
                    .findFirst()
                    .orElse(-1);
        }

        private Sample sample(Vector3 offset) {
            Vector3 k = middle.k().plus(reciprocal.fractional(offset));
            return new Sample(k, function.applyAsDouble(k));
        }

        private boolean keeps(Matrix3 rotation, Vector3 k) {
            Vector3 cartesian = reciprocal.cartesian(k);
            return reciprocal
                            .wrapped(rotation.times(cartesian).minus(cartesian))
                            .length()
                    < CONVERGED * CONVERGED * step + 1e-14;
        }
    }
}
