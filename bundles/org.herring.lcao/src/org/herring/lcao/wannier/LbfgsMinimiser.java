package org.herring.lcao.wannier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.herring.api.RunContext;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;
import org.herring.numerics.algebra.Eigensystem;
import org.herring.numerics.algebra.Matrix;

/**
 * Minimises a function of matrices with orthonormal columns, one for each k, by limited-memory BFGS: Nocedal, Math.
 * Comp. 35, 773 (1980). After each step the columns are made orthonormal again.
 */
record LbfgsMinimiser(Function<List<Matrix>, LbfgsMinimiser.Point> function, RunContext run) {
    private static final int MEMORY = 12;
    private static final int MOST_HALVINGS = 20;

    /** In bohr², as the root mean square over k. The spread is then within about 1e-6 bohr² of its minimum. */
    private static final double SMALL_GRADIENT = 3e-4;

    /** Along a nearly flat valley the gradient dies slowly. It is enough that so many steps gain next to nothing. */
    private static final int PATIENCE = 25;

    private static final double SMALL_GAIN = 5e-5;
    private static final double VALLEY_GRADIENT = 0.02;

    /** The function's value, and its gradient along the constraint. */
    record Point(List<Matrix> frames, double value, List<Matrix> gradient) {
        double slope() {
            return Math.sqrt(dot(gradient, gradient) * gradient.size());
        }
    }

    private record Change(List<Matrix> step, List<Matrix> ofGradient, double product) {}

    /** The matrices at the minimum; empty if the steps have run out, or no longer lead down a slope. */
    Optional<List<Matrix>> minimise(List<Matrix> start, int iterations, String what) {
        Point point = function.apply(start);
        Deque<Change> history = new ArrayDeque<>();
        List<Double> values = new ArrayList<>();
        for (int iteration = 0; iteration <= iterations; iteration++) {
            values.add(point.value);
            boolean settled = iteration >= PATIENCE && values.get(iteration - PATIENCE) - point.value < SMALL_GAIN;
            if (point.slope() < (settled ? VALLEY_GRADIENT : SMALL_GRADIENT)) {
                return Optional.of(point.frames);
            }
            if (iteration % 50 == 0) {
                run.progress(
                        what + " " + Decimals.fixed(5, Unit.ANGSTROM.power(2).fromAtomic(point.value))
                                + " angstrom^2 after " + iteration + " steps");
            }
            Optional<Point> next = search(point, direction(point.gradient, history));
            if (next.isEmpty() && history.isEmpty()) {
                break;
            }
            if (next.isEmpty()) {
                history.clear();
                continue;
            }
            List<Matrix> step = sum(next.get().frames, -1, point.frames);
            List<Matrix> ofGradient = sum(next.get().gradient, -1, point.gradient);
            double product = dot(step, ofGradient);
            if (product > 0) {
                history.addFirst(new Change(step, ofGradient, product));
            }
            if (history.size() > MEMORY) {
                history.removeLast();
            }
            point = next.get();
        }
        return Optional.empty();
    }

    private Optional<Point> search(Point from, List<Matrix> uphill) {
        double slope = dot(from.gradient, uphill);
        double longest = Math.sqrt(
                uphill.stream().mapToDouble(each -> each.dot(each)).max().orElseThrow());
        double length = Math.min(1, 0.9 / longest);
        for (int i = 0; i < MOST_HALVINGS && slope > 0; i++, length /= 2) {
            List<Matrix> moved = sum(from.frames, -length, uphill);
            Point point = function.apply(run.inParallel(
                    moved.size(), k -> Eigensystem.orthonormalised(moved.get(k)).orElseThrow()));
            if (point.value < from.value - 1e-4 * length * slope) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }

    private static List<Matrix> direction(List<Matrix> gradient, Deque<Change> history) {
        List<Matrix> rest = scaled(1, gradient);
        Deque<Double> parts = new ArrayDeque<>();
        for (Change change : history) {
            parts.push(dot(change.step, rest) / change.product);
            add(rest, -parts.peek(), change.ofGradient);
        }
        Change last = history.peekFirst();
        List<Matrix> direction = scaled(
                last == null ? 0.002 * gradient.size() : last.product / dot(last.ofGradient, last.ofGradient), rest);
        for (Change change : history.reversed()) {
            add(direction, parts.pop() - dot(change.ofGradient, direction) / change.product, change.step);
        }
        return direction;
    }

    private static double dot(List<Matrix> a, List<Matrix> b) {
        return IntStream.range(0, a.size())
                .mapToDouble(k -> a.get(k).dot(b.get(k)))
                .sum();
    }

    private static List<Matrix> scaled(double factor, List<Matrix> x) {
        return x.stream().map(each -> each.times(factor, 0)).toList();
    }

    private static List<Matrix> add(List<Matrix> target, double factor, List<Matrix> x) {
        IntStream.range(0, x.size()).forEach(k -> target.get(k).add(factor, 0, x.get(k)));
        return target;
    }

    private static List<Matrix> sum(List<Matrix> a, double factor, List<Matrix> b) {
        return add(scaled(1, a), factor, b);
    }
}
