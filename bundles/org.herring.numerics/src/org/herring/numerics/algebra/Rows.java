package org.herring.numerics.algebra;

import java.util.List;

/** Vectors and short tables in Java arrays, too small for a native call to pay. */
public final class Rows {
    private Rows() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The sum of weights·a·b. */
    public static double dot(double[] weights, double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }

    /** Adds factor·x to the target. */
    public static void addTo(double[] target, double factor, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * x[i];
        }
    }

    /** Adds factor·x to the target, row by row. */
    public static void addTo(double[][] target, double factor, double[][] x) {
        for (int i = 0; i < target.length; i++) {
            addTo(target[i], factor, x[i]);
        }
    }

    /** The new vector a + factor·b. */
    public static double[] sum(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        addTo(sum, factor, b);
        return sum;
    }

    /** The new table a + factor·b. */
    public static double[][] sum(double[][] a, double factor, double[][] b) {
        double[][] sum = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            sum[i] = sum(a[i], factor, b[i]);
        }
        return sum;
    }

    public static double[] scaled(double factor, double[] x) {
        double[] scaled = new double[x.length];
        addTo(scaled, factor, x);
        return scaled;
    }

    /** The product element by element, as long as a. */
    public static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    /** The sum of the rows, each times its coefficient. */
    public static double[] combine(double[] coefficients, double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i] != 0) {
                addTo(sum, coefficients[i], rows[i]);
            }
        }
        return sum;
    }

    /** The matrix product of two tables. */
    public static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = combine(a[i], b);
        }
        return product;
    }

    public static double[][] transpose(double[][] table) {
        double[][] transposed = new double[table[0].length][table.length];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = table[i][j];
            }
        }
        return transposed;
    }

    /** The rows one after the other. */
    public static double[] concatenated(List<double[]> rows) {
        double[] all = new double[rows.stream().mapToInt(row -> row.length).sum()];
        int next = 0;
        for (double[] row : rows) {
            System.arraycopy(row, 0, all, next, row.length);
            next += row.length;
        }
        return all;
    }

    /** Fills the rows, one after the other, from such an array. */
    public static void split(double[] all, List<double[]> rows) {
        int next = 0;
        for (double[] row : rows) {
            System.arraycopy(all, next, row, 0, row.length);
            next += row.length;
        }
    }
}
