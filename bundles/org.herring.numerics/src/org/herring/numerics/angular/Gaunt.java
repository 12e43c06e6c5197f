package org.herring.numerics.angular;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.herring.numerics.algebra.Rows;

/** The integrals ∫ Y_i Y_j Y_k of three real harmonics. Most vanish, and only the others are kept. */
public final class Gaunt {
    private final int[][][] partners;
    private final double[][][] integrals;

    public Gaunt(AngularGrid grid) {
        double[][] harmonics = Rows.transpose(grid.values());
        double[][] weighted = grid.projector(grid.values());
        int count = harmonics.length;
        partners = new int[count][count][];
        integrals = new double[count][count][];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                double[] all = Rows.combine(Rows.times(weighted[i], harmonics[j]), grid.values());
                partners[i][j] = IntStream.range(0, count)
                        .filter(k -> Math.abs(all[k]) > 1e-12)
                        .toArray();
                integrals[i][j] =
                        Arrays.stream(partners[i][j]).mapToDouble(k -> all[k]).toArray();
                partners[j][i] = partners[i][j];
                integrals[j][i] = integrals[i][j];
            }
        }
    }

    /** ∫ Y_i Y_j F for the function F with the given components. */
    public double between(int i, int j, double[] components) {
        int[] partner = partners[i][j];
        double[] integral = integrals[i][j];
        double sum = 0;
        for (int n = 0; n < partner.length; n++) {
            sum += integral[n] * components[partner[n]];
        }
        return sum;
    }

    /** Adds the components of factor·Y_i·Y_j. */
    public void addProduct(int i, int j, double factor, double[] components) {
        int[] partner = partners[i][j];
        double[] integral = integrals[i][j];
        for (int n = 0; n < partner.length; n++) {
            components[partner[n]] += factor * integral[n];
        }
    }
}
