package org.herring.numerics.angular;

import java.util.Arrays;
import java.util.List;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Rows;

/**
 * Quadrature on the unit sphere, exact below degree 4·lmax: Gauss points in cos θ times even steps in φ. Tables
 * have a row for each direction and a column for each harmonic; callers must not change them.
 */
public final class AngularGrid {
    /** A five-point difference with this step is good to about 1e-11. */
    private static final double ARC_STEP = 5e-4;

    private final Harmonics harmonics;
    private final double[][] directions;
    private final double[] weights;
    private final double[][] values;
    private final double[][][] slopes;

    public AngularGrid(int lmax) {
        harmonics = new Harmonics(lmax);
        Quadrature polar = Quadrature.of(2 * lmax, -1, 1);
        int steps = 4 * lmax;
        int size = polar.size() * steps;
        directions = new double[size][];
        weights = new double[size];
        values = new double[size][];
        slopes = new double[2][size][];
        for (int i = 0; i < size; i++) {
            double cosTheta = polar.points()[i / steps];
            double sinTheta = Math.sqrt(1 - cosTheta * cosTheta);
            double cosPhi = Math.cos(2 * Math.PI * (i % steps) / steps);
            double sinPhi = Math.sin(2 * Math.PI * (i % steps) / steps);
            directions[i] = new double[] {sinTheta * cosPhi, sinTheta * sinPhi, cosTheta};
            weights[i] = polar.weights()[i / steps] * 2 * Math.PI / steps;
            values[i] = harmonicsAt(directions[i]);
            slopes[0][i] = slope(directions[i], new double[] {cosTheta * cosPhi, cosTheta * sinPhi, -sinTheta});
            slopes[1][i] = slope(directions[i], new double[] {-sinPhi, cosPhi, 0});
        }
    }

    public Harmonics harmonics() {
        return harmonics;
    }

    public int size() {
        return weights.length;
    }

    /** The weights, which add up to 4π. */
    public double[] weights() {
        return weights;
    }

    /**
     * The weights for a function that a group of rotations keeps: of the directions that those map onto each other,
     * the first has the weight of all, and the others none.
     */
    public double[] weights(List<double[][]> rotations) {
        double[] merged = weights.clone();
        int steps = 4 * harmonics.lmax();
        for (int i = 0; i < merged.length; i++) {
            for (int n = 0; n < rotations.size() && merged[i] > 0; n++) {
                double[] image = Rows.combine(directions[i], rotations.get(n));
                for (int ring = 0; ring < merged.length; ring += steps) {
                    for (int j = ring; j < ring + steps && Math.abs(directions[ring][2] - image[2]) < 1e-9; j++) {
                        if (j > i && Rows.dot(directions[j], image) > 1 - 1e-14) {
                            merged[i] += merged[j];
                            merged[j] = 0;
                        }
                    }
                }
            }
        }
        return merged;
    }

    public double[][] values() {
        return values;
    }

    /** The gradients of the harmonics on the unit sphere, along θ for tangent 0 and along φ for tangent 1. */
    public double[][] slopes(int tangent) {
        return slopes[tangent];
    }

    /** The matrix that takes values in the directions to their integrals with each column of a table. */
    public double[][] projector(double[][] table) {
        return Arrays.stream(Rows.transpose(table))
                .map(row -> Rows.times(row, weights))
                .toArray(double[][]::new);
    }

    /** The matrix ∫ Y_i(u) Y_j(Su) du, which takes the components of F(u) to those of F(Su); S is given by rows. */
    public double[][] rotation(double[][] orthogonal) {
        double[][] turned = Arrays.stream(Rows.product(directions, Rows.transpose(orthogonal)))
                .map(this::harmonicsAt)
                .toArray(double[][]::new);
        double[][] rotation = Rows.product(projector(values), turned);
        for (double[] row : rotation) {
            // Exact zeros let products with it skip most of their work.
            Arrays.setAll(row, j -> Math.abs(row[j]) < 1e-13 ? 0 : row[j]);
        }
        return rotation;
    }

    private double[] slope(double[] direction, double[] tangent) {
        double[] slope = new double[harmonics.count()];
        for (int step : new int[] {-2, -1, 1, 2}) {
            double weight = (Math.abs(step) == 1 ? 8.0 : -0.5) * step / (12 * ARC_STEP);
            Rows.addTo(slope, weight, harmonicsAt(Rows.sum(direction, step * ARC_STEP, tangent)));
        }
        return slope;
    }

    private double[] harmonicsAt(double[] vector) {
        return harmonics.at(vector[0], vector[1], vector[2]);
    }
}
