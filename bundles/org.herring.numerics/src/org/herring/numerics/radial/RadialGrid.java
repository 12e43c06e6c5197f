package org.herring.numerics.radial;

import java.util.Arrays;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Rows;

/**
 * Gauss-Legendre points in consecutive panels. A function is its values at the points; derivatives, running
 * integrals and values elsewhere are those of each panel's interpolating polynomial. Callers must not change
 * the arrays that they are handed.
 */
public final class RadialGrid {
    public static final int POINTS_PER_PANEL = 10;

    private static final Quadrature RULE = Quadrature.of(POINTS_PER_PANEL, -1, 1);
    private static final double[] NODES = RULE.points();
    private static final double[] NODE_WEIGHTS = RULE.weights();
    private static final LagrangeBasis PANEL;
    private static final double[][] DIFFERENTIATION;
    private static final double[][] INTEGRATION = new double[POINTS_PER_PANEL][POINTS_PER_PANEL];

    static {
        PANEL = new LagrangeBasis(NODES);
        DIFFERENTIATION = PANEL.derivativesAtNodes();
        for (int i = 0; i < POINTS_PER_PANEL; i++) {
            double half = (NODES[i] + 1) / 2;
            for (int j = 0; j < POINTS_PER_PANEL; j++) {
                Rows.addTo(INTEGRATION[i], half * NODE_WEIGHTS[j], PANEL.at(half * (NODES[j] + 1) - 1));
            }
        }
    }

    private final double[] edges;
    private final double[] radii;
    private final double[] weights;
    private final double[] volumeWeights;

    /** A grid with the given ascending panel edges. */
    public RadialGrid(double[] edges) {
        this.edges = edges.clone();
        Quadrature all = Quadrature.of(POINTS_PER_PANEL, edges);
        radii = all.points();
        weights = all.weights();
        volumeWeights = Rows.times(weights, power(2));
    }

    public int size() {
        return radii.length;
    }

    public int panels() {
        return edges.length - 1;
    }

    public double[] edges() {
        return edges;
    }

    /** The outer edge of the last panel. */
    public double end() {
        return edges[edges.length - 1];
    }

    public double[] radii() {
        return radii;
    }

    /** The weights for ∫ f dr. */
    public double[] weights() {
        return weights;
    }

    /** The weights for ∫ f r² dr. */
    public double[] volumeWeights() {
        return volumeWeights;
    }

    /** The function r to the given power. */
    public double[] power(int exponent) {
        double[] values = new double[radii.length];
        Arrays.setAll(values, i -> Math.pow(radii[i], exponent));
        return values;
    }

    public double[] derivative(double[] f) {
        double[] derivative = new double[radii.length];
        for (int i = 0; i < radii.length; i++) {
            int panel = i / POINTS_PER_PANEL;
            derivative[i] = overPanel(DIFFERENTIATION[i % POINTS_PER_PANEL], f, panel) / halfWidth(panel);
        }
        return derivative;
    }

    /** ∫ f dr from the grid's start to each point. */
    public double[] integralFromStart(double[] f) {
        double[] integral = new double[radii.length];
        double before = 0;
        for (int panel = 0; panel < panels(); panel++) {
            for (int i = 0; i < POINTS_PER_PANEL; i++) {
                integral[panel * POINTS_PER_PANEL + i] =
                        before + halfWidth(panel) * overPanel(INTEGRATION[i], f, panel);
            }
            before += halfWidth(panel) * overPanel(NODE_WEIGHTS, f, panel);
        }
        return integral;
    }

    /** ∫ f dr from each point to the grid's end, summed inwards so that a singular start spoils nothing else. */
    public double[] integralToEnd(double[] f) {
        double[] integral = new double[radii.length];
        double fromPanel = 0;
        for (int panel = panels() - 1; panel >= 0; panel--) {
            fromPanel += halfWidth(panel) * overPanel(NODE_WEIGHTS, f, panel);
            for (int i = 0; i < POINTS_PER_PANEL; i++) {
                integral[panel * POINTS_PER_PANEL + i] =
                        fromPanel - halfWidth(panel) * overPanel(INTEGRATION[i], f, panel);
            }
        }
        return integral;
    }

    /** The value at any radius of the grid's range; on an edge, that of the panel inside it. */
    public double valueAt(double[] f, double radius) {
        int found = Arrays.binarySearch(edges, radius);
        int panel = Math.clamp((found >= 0 ? found : -found - 1) - 1, 0, panels() - 1);
        return overPanel(PANEL.at((radius - edges[panel]) / halfWidth(panel) - 1), f, panel);
    }

    /** The function r^l (a + b r² + c r⁴) that has the value, slope and curvature of f at the grid's end. */
    public double[] smoothMatch(double[] f, int l) {
        double end = end();
        double[] slope = derivative(f);
        double value = valueAt(f, end);
        double first = end * valueAt(slope, end);
        double second = end * end * valueAt(derivative(slope), end);
        // The moments Σ p^n a_p of the coefficients a_p of (r/R)^(l + p), for p = 0, 2, 4.
        double moment1 = first - l * value;
        double moment2 = second + first - 2 * l * first + l * l * value;
        double c = (moment2 - 2 * moment1) / 8;
        double b = moment1 / 2 - 2 * c;
        double a = value - b - c;
        double[] match = new double[radii.length];
        for (int i = 0; i < radii.length; i++) {
            double x = radii[i] / end;
            match[i] = Math.pow(x, l) * (a + x * x * (b + x * x * c));
        }
        return match;
    }

    private double halfWidth(int panel) {
        return (edges[panel + 1] - edges[panel]) / 2;
    }

    private static double overPanel(double[] coefficients, double[] f, int panel) {
        double sum = 0;
        for (int j = 0; j < POINTS_PER_PANEL; j++) {
            sum += coefficients[j] * f[panel * POINTS_PER_PANEL + j];
        }
        return sum;
    }
}
