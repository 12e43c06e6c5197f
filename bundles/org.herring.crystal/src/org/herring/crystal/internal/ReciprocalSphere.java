package org.herring.crystal.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/**
 * The reciprocal lattice vectors up to a length, shortest first. A <em>series</em> is an array with a pair of doubles,
 * the complex coefficient, for each. A <em>cube</em> holds the same pairs by Miller index, so that the place of G - G′
 * follows from those of G and G′ by one subtraction.
 */
public final class ReciprocalSphere {
    private final Lattice reciprocal;
    private final List<Vector3> vectors;
    private final int[][] millerIndices;
    private final int[] reach = new int[3];
    private final int[] offsets;
    private final int[] indexInCube;
    private final int[] shells;
    private final double[] shellLengths;

    /** The vectors of a reciprocal lattice, in a reduced basis, that are no longer than the radius. */
    public ReciprocalSphere(Lattice reciprocal, double radius) {
        this.reciprocal = reciprocal;
        // The slack keeps rounding from cutting through a shell that lies exactly on the surface.
        vectors = reciprocal.pointsWithin(Vector3.ZERO, radius * (1 + 1e-8)).stream()
                .sorted(Comparator.comparingDouble(Vector3::length))
                .toList();
        millerIndices = vectors.stream().map(this::millerIndex).toArray(int[][]::new);
        Arrays.setAll(
                reach,
                axis -> Arrays.stream(millerIndices)
                        .mapToInt(m -> m[axis])
                        .max()
                        .orElseThrow());
        offsets = vectors.stream().mapToInt(this::offset).toArray();
        indexInCube = new int[(2 * reach[0] + 1) * (2 * reach[1] + 1) * (2 * reach[2] + 1)];
        shells = new int[size()];
        double[] lengths = new double[size()];
        for (int i = 0; i < size(); i++) {
            indexInCube[centre() + offsets[i]] = i;
            double length = vectors.get(i).length();
            shells[i] = i == 0 ? 0 : shells[i - 1] + (length - lengths[shells[i - 1]] > 1e-11 ? 1 : 0);
            lengths[shells[i]] = length;
        }
        shellLengths = Arrays.copyOf(lengths, shells[size() - 1] + 1);
    }

    public Lattice reciprocal() {
        return reciprocal;
    }

    public int size() {
        return vectors.size();
    }

    /** A Cartesian vector; number 0 is G = 0. */
    public Vector3 vector(int index) {
        return vectors.get(index);
    }

    /** The number of one of the vectors. */
    public int indexOf(Vector3 vector) {
        return indexInCube[centre() + offset(vector)];
    }

    public int[] millerIndex(int index) {
        return millerIndices[index].clone();
    }

    /** The largest Miller index on each axis. */
    public int[] reach() {
        return reach.clone();
    }

    /** The number of the set of equally long vectors that one belongs to. */
    public int shell(int index) {
        return shells[index];
    }

    public double[] shellLengths() {
        return shellLengths.clone();
    }

    public double[] zeroSeries() {
        return new double[2 * size()];
    }

    public double[] zeroCube() {
        return new double[2 * indexInCube.length];
    }

    /** The number of the pair for G = 0 in a cube. */
    public int centre() {
        return indexInCube.length / 2;
    }

    /** How many pairs from the centre of a cube any reciprocal lattice vector lies; it is linear in the vector. */
    public int offset(Vector3 vector) {
        int[] m = millerIndex(vector);
        return (m[0] * (2 * reach[1] + 1) + m[1]) * (2 * reach[2] + 1) + m[2];
    }

    public double[] cubeOf(double[] series) {
        double[] cube = zeroCube();
        for (int i = 0; i < size(); i++) {
            System.arraycopy(series, 2 * i, cube, 2 * (centre() + offsets[i]), 2);
        }
        return cube;
    }

    /** The series of the real function F + F*, where a cube holds the coefficients of F. */
    public double[] seriesWithConjugate(double[] cube) {
        double[] series = zeroSeries();
        for (int i = 0; i < size(); i++) {
            int plus = 2 * (centre() + offsets[i]);
            int minus = 2 * (centre() - offsets[i]);
            series[2 * i] = cube[plus] + cube[minus];
            series[2 * i + 1] = cube[plus + 1] - cube[minus + 1];
        }
        return series;
    }

    /** The series exp(iG·position). */
    public double[] phases(Vector3 position) {
        double[] phases = zeroSeries();
        IntStream.range(0, size()).forEach(i -> {
            double angle = vectors.get(i).dot(position);
            phases[2 * i] = Math.cos(angle);
            phases[2 * i + 1] = Math.sin(angle);
        });
        return phases;
    }

    private int[] millerIndex(Vector3 vector) {
        Vector3 m = reciprocal.fractional(vector).rounded();
        return new int[] {(int) m.x(), (int) m.y(), (int) m.z()};
    }

    /** About how many vectors up to a length the reciprocal lattice of a cell of some volume has. */
    public static double expectedSize(double volume, double radius) {
        return volume * Math.pow(radius, 3) / (6 * Math.PI * Math.PI);
    }
}
