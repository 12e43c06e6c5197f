package org.herring.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.api.FourierPotential;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.numerics.FourierBox;

/** The Fourier series of a periodic function, from samples on a grid that is refined until the series has died away. */
final class SampledSeries {
    private static final int MOST_POINTS = 1 << 21;

    /** The first grid has points half a bohr apart, or as many as this allows. */
    private static final int MOST_POINTS_AT_FIRST = 1 << 18;

    /** Of the function's root-mean-square deviation from its mean. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Of the same: how far the series may miss the function between the samples, and how far on the finest grid. */
    private static final double CLOSE = 1e-5;

    private static final double USELESS = 0.5;
    private static final int PROBES = 8;

    private final int[] reach;
    private final FourierBox box;
    private final double[] coefficients;
    private final double amplitude;
    private final double negligible;

    private SampledSeries(ToDoubleFunction<Vector3> function, int[] reach) {
        this.reach = reach;
        box = new FourierBox(reach);
        coefficients = new double[2 * box.points()];
        forEachFrequency(m -> coefficients[2 * box.slot(m)] =
                function.applyAsDouble(new Vector3(fraction(m, 0), fraction(m, 1), fraction(m, 2))) / box.points());
        box.analyse(coefficients);
        amplitude = Math.sqrt(IntStream.range(1, box.points())
                .mapToDouble(slot -> size(slot) * size(slot))
                .sum());
        negligible = NEGLIGIBLE * amplitude + 1e-14 * size(0);
    }

    /** That of a function of the fractions of a lattice's vectors. */
    static SampledSeries of(ToDoubleFunction<Vector3> function, Lattice lattice) {
        double[] lengths =
                lattice.vectors().stream().mapToDouble(Vector3::length).toArray();
        double perBohr = Math.min(1, Math.cbrt(MOST_POINTS_AT_FIRST / (8 * lengths[0] * lengths[1] * lengths[2])));
        int[] first = Arrays.stream(lengths)
                .mapToInt(length -> (int) Math.max(4, perBohr * length))
                .toArray();
        SampledSeries series = new SampledSeries(function, first);
        while (true) {
            int[] finer = series.finerReach();
            // A wave that is too short for the grid looks like a long one on it, but not between its points.
            if (Arrays.equals(finer, series.reach)) {
                if (series.fits(function, CLOSE)) {
                    return series;
                }
                finer = Arrays.stream(finer).map(each -> 2 * each + 1).toArray();
            }
            if (8.0 * finer[0] * finer[1] * finer[2] > MOST_POINTS) {
                if (series.fits(function, USELESS)) {
                    return series;
                }
                throw new CalculationException(
                        "The potential's formula varies too quickly to be sampled. Make it smoother.");
            }
            series = new SampledSeries(function, finer);
        }
    }

    /** The same fractions each time, on no symmetry element and on no grid. */
    static List<Vector3> scatteredPoints(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble()))
                .limit(count)
                .toList();
    }

    /** That of exp(2πi m·x). */
    FourierPotential.Coefficient coefficient(int[] m) {
        int slot = box.slot(m);
        return IntStream.range(0, 3).allMatch(axis -> Math.abs(m[axis]) <= reach[axis]) && size(slot) > negligible
                ? new FourierPotential.Coefficient(coefficients[2 * slot], coefficients[2 * slot + 1])
                : new FourierPotential.Coefficient(0, 0);
    }

    /** Doubled along each axis on whose outer half there is anything. */
    private int[] finerReach() {
        int[] finer = reach.clone();
        forEachFrequency(m -> {
            for (int axis = 0; axis < 3; axis++) {
                if (2 * Math.abs(m[axis]) > reach[axis] && size(box.slot(m)) > negligible) {
                    finer[axis] = 2 * reach[axis];
                }
            }
        });
        return finer;
    }

    private boolean fits(ToDoubleFunction<Vector3> function, double share) {
        List<Vector3> points = scatteredPoints(PROBES);
        double[] misses = points.stream().mapToDouble(function).toArray();
        forEachFrequency(m -> {
            int slot = box.slot(m);
            for (int i = 0; i < PROBES && size(slot) > negligible; i++) {
                double angle = 2 * Math.PI * points.get(i).dot(new Vector3(m[0], m[1], m[2]));
                misses[i] -= coefficients[2 * slot] * Math.cos(angle) - coefficients[2 * slot + 1] * Math.sin(angle);
            }
        });
        return Arrays.stream(misses).allMatch(miss -> Math.abs(miss) <= share * amplitude + 100 * negligible);
    }

    private void forEachFrequency(Consumer<int[]> action) {
        int[] m = new int[3];
        for (m[0] = -box.size(0) / 2; 2 * m[0] < box.size(0); m[0]++) {
            for (m[1] = -box.size(1) / 2; 2 * m[1] < box.size(1); m[1]++) {
                for (m[2] = -box.size(2) / 2; 2 * m[2] < box.size(2); m[2]++) {
                    action.accept(m);
                }
            }
        }
    }

    /** From 0 up to 1. */
    private double fraction(int[] index, int axis) {
        return (double) Math.floorMod(index[axis], box.size(axis)) / box.size(axis);
    }

    private double size(int slot) {
        return Math.sqrt(coefficients[2 * slot] * coefficients[2 * slot]
                + coefficients[2 * slot + 1] * coefficients[2 * slot + 1]);
    }
}
