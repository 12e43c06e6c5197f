package org.herring.numerics.radial;

import java.util.Arrays;
import org.herring.numerics.algebra.Rows;

/**
 * B-splines of degree 7 on a radial grid. Only the first is non-zero at the start, and only the last at the end.
 * Each inner edge is a fourfold knot: with simple knots on such wide panels a silicon atom is off by 12 mHa.
 */
public final class BSplines {
    private static final int ORDER = 8;
    private static final int KNOT_MULTIPLICITY = 4;

    private final int count;

    /** Row s holds, at each point, the s-th of the splines that are non-zero in that point's panel. */
    private final double[][] values;

    private final double[][] slopes;

    public BSplines(RadialGrid grid) {
        count = ORDER + KNOT_MULTIPLICITY * (grid.panels() - 1);
        double[] knots = new double[count + ORDER];
        Arrays.setAll(
                knots,
                i -> grid.edges()[Math.clamp(Math.floorDiv(i - ORDER, KNOT_MULTIPLICITY) + 1, 0, grid.panels())]);
        double[][] byPoint = new double[grid.size()][];
        Arrays.setAll(byPoint, i -> coxDeBoor(knots, firstAt(i) + ORDER - 1, grid.radii()[i]));
        values = Rows.transpose(byPoint);
        slopes = Arrays.stream(values).map(grid::derivative).toArray(double[][]::new);
    }

    public int count() {
        return count;
    }

    /** The matrix of Σ (slopeWeights·B′ᵢB′ⱼ + valueWeights·BᵢBⱼ) over the grid's points. */
    public double[][] matrix(double[] slopeWeights, double[] valueWeights) {
        double[][] matrix = new double[count][count];
        for (int point = 0; point < valueWeights.length; point++) {
            int first = firstAt(point);
            for (int i = 0; i < ORDER; i++) {
                double slope = slopeWeights[point] * slopes[i][point];
                double value = valueWeights[point] * values[i][point];
                double[] row = matrix[first + i];
                for (int j = 0; j < ORDER; j++) {
                    row[first + j] += slope * slopes[j][point] + value * values[j][point];
                }
            }
        }
        return matrix;
    }

    /** The function with the given spline coefficients, at the grid's points. */
    public double[] function(double[] coefficients) {
        double[] function = new double[values[0].length];
        for (int point = 0; point < function.length; point++) {
            for (int i = 0; i < ORDER; i++) {
                function[point] += coefficients[firstAt(point) + i] * values[i][point];
            }
        }
        return function;
    }

    private static int firstAt(int point) {
        return KNOT_MULTIPLICITY * (point / RadialGrid.POINTS_PER_PANEL);
    }

    /** The splines that are non-zero between knots[interval] and the next knot, at x. */
    private static double[] coxDeBoor(double[] knots, int interval, double x) {
        double[] splines = new double[ORDER];
        splines[0] = 1;
        for (int degree = 1; degree < ORDER; degree++) {
            double carried = 0;
            for (int i = 0; i < degree; i++) {
                double toRight = knots[interval + 1 + i] - x;
                double fromLeft = x - knots[interval + 1 + i - degree];
                double share = splines[i] / (toRight + fromLeft);
                splines[i] = carried + toRight * share;
                carried = fromLeft * share;
            }
            splines[degree] = carried;
        }
        return splines;
    }
}
