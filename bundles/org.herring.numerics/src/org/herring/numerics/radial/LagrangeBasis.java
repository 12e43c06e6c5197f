package org.herring.numerics.radial;

import java.util.Arrays;

/**
 * Polynomial interpolation through fixed nodes, in the barycentric form of Berrut and Trefethen, SIAM Review 46,
 * 501 (2004). It gives weights rather than values, so one evaluation serves any number of functions.
 */
public final class LagrangeBasis {
    private final double[] nodes;
    private final double[] barycentricWeights;

    LagrangeBasis(double[] nodes) {
        this.nodes = nodes.clone();
        barycentricWeights = new double[nodes.length];
        // A quarter of the range keeps the products near one, however many nodes there are.
        double scale = Math.abs(nodes[nodes.length - 1] - nodes[0]) / 4;
        for (int j = 0; j < nodes.length; j++) {
            double product = 1;
            for (int k = 0; k < nodes.length; k++) {
                product *= k == j ? 1 : (nodes[j] - nodes[k]) / scale;
            }
            barycentricWeights[j] = 1 / product;
        }
    }

    /** Enough Chebyshev nodes on [0, end] to interpolate waves up to the given wave number to about 1e-13. */
    public static LagrangeBasis forWaves(double end, double waveNumber) {
        // The Chebyshev coefficients of such a wave are the Bessel functions J_n(phase).
        double phase = end * waveNumber / 2;
        double[] nodes = new double[(int) Math.ceil(phase + 9 * Math.cbrt(phase)) + 6];
        Arrays.setAll(nodes, j -> end * (1 - Math.cos(Math.PI * (j + 0.5) / nodes.length)) / 2);
        return new LagrangeBasis(nodes);
    }

    public double[] nodes() {
        return nodes.clone();
    }

    /** The weight of each node's value in the value at x. */
    public double[] at(double x) {
        double[] weights = new double[nodes.length];
        double sum = 0;
        for (int j = 0; j < nodes.length; j++) {
            if (x == nodes[j]) {
                Arrays.fill(weights, 0);
                weights[j] = 1;
                return weights;
            }
            weights[j] = barycentricWeights[j] / (x - nodes[j]);
            sum += weights[j];
        }
        for (int j = 0; j < nodes.length; j++) {
            weights[j] /= sum;
        }
        return weights;
    }

    /** Row i holds the weight of each node's value in the derivative at node i. */
    double[][] derivativesAtNodes() {
        double[][] weights = new double[nodes.length][nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < nodes.length; j++) {
                if (j != i) {
                    weights[i][j] = barycentricWeights[j] / barycentricWeights[i] / (nodes[i] - nodes[j]);
                    weights[i][i] -= weights[i][j];
                }
            }
        }
        return weights;
    }
}
