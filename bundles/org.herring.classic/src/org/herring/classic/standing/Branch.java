package org.herring.classic.standing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.herring.numerics.Quadrature;

/**
 * One branch λ of the paper's power series.
 *
 * @param alpha the coefficients of κ^2p in the energy, Eq. (27)
 * @param u for each orthonormal harmonic, the coefficients of κ^2s in its amplitude, Eq. (25)
 */
record Branch(CubicZone zone, double[] alpha, double[][] u) {
    /** At order 1 the density falls only as 1/κ², so the mesh goes on to 1e9. */
    private static final int PANELS = 1300;

    private static final double FIRST_EDGE = 0.01;
    private static final double PANEL_RATIO = 1.02;
    private static final int POINTS = 8;

    /** The share of the states within which features are looked for. A far spike is high, but holds next to none. */
    private static final double BULK = 0.995;

    double energy(double kappa) {
        return polynomial(alpha, kappa);
    }

    double[] amplitudes(double kappa) {
        return Arrays.stream(u).mapToDouble(series -> polynomial(series, kappa)).toArray();
    }

    /** D(κ) of Eq. (40): the states for each site, spin and unit of κ. */
    double density(double kappa) {
        double squares = 0;
        for (double[] series : u) {
            double amplitude = polynomial(series, kappa);
            squares += amplitude * amplitude;
        }
        return zone.freeDensity(kappa) / squares;
    }

    /** The states up to a κ, which may be infinite. */
    double count(double limit) {
        return upTo(limit).integral(this::density);
    }

    /** For integrals with the density. */
    Quadrature upTo(double limit) {
        double[] edges = edges();
        double end = Math.min(limit, edges[edges.length - 1]);
        return Quadrature.of(
                POINTS,
                DoubleStream.concat(Arrays.stream(edges).filter(edge -> edge < end), DoubleStream.of(end))
                        .toArray());
    }

    /** The κ below which a share of all states lies. */
    double holding(double share) {
        double wanted = share * count(Double.POSITIVE_INFINITY);
        double[] edges = edges();
        int panel = 0;
        for (double states = between(0, edges[1]); states < wanted; states = between(edges[panel], edges[panel + 1])) {
            wanted -= states;
            panel++;
        }
        double start = edges[panel];
        double rest = wanted;
        return new BrentSolver(1e-12).solve(200, kappa -> between(start, kappa) - rest, start, edges[panel + 1]);
    }

    /** Where the density is highest. */
    double peak() {
        return least(kappa -> -density(kappa), holding(BULK));
    }

    /** Where the density falls most steeply, which the paper takes for the end of the band. */
    double steepestFall() {
        return least(kappa -> (density(kappa * (1 + 1e-6)) - density(kappa * (1 - 1e-6))) / kappa, holding(BULK));
    }

    /** Where a function is least, up to a limit. */
    double least(DoubleUnaryOperator function, double limit) {
        double[] mesh = DoubleStream.concat(Arrays.stream(upTo(limit).points()), DoubleStream.of(limit))
                .toArray();
        double[] values = Arrays.stream(mesh).map(function).toArray();
        int best = IntStream.range(0, mesh.length).reduce(0, (a, b) -> values[b] < values[a] ? b : a);
        return best == 0 || best == mesh.length - 1
                ? mesh[best]
                : new BrentOptimizer(1e-9, 1e-12)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(function::applyAsDouble),
                                GoalType.MINIMIZE,
                                new SearchInterval(mesh[best - 1], mesh[best + 1], mesh[best]))
                        .getPoint();
    }

    private double between(double from, double to) {
        return Quadrature.of(POINTS, from, to).integral(this::density);
    }

    /** They crowd around each zero of an amplitude, where the density can have a narrow spike. */
    private double[] edges() {
        DoubleStream.Builder edges = DoubleStream.builder().add(0);
        double edge = FIRST_EDGE;
        for (int panel = 0; panel < PANELS; panel++, edge *= PANEL_RATIO) {
            edges.add(edge);
            for (double[] series : u) {
                if (polynomial(series, edge) * polynomial(series, edge * PANEL_RATIO) < 0) {
                    double zero = new BrentSolver(1e-14)
                            .solve(500, kappa -> polynomial(series, kappa), edge, edge * PANEL_RATIO);
                    DoubleStream.iterate(0.02, offset -> offset > 1e-12, offset -> offset / 2)
                            .forEach(offset -> edges.add(zero * (1 - offset)).add(zero * (1 + offset)));
                }
            }
        }
        return edges.build().sorted().toArray();
    }

    private static double polynomial(double[] coefficients, double kappa) {
        double sum = 0;
        for (int s = coefficients.length - 1; s >= 0; s--) {
            sum = sum * kappa * kappa + coefficients[s];
        }
        return sum;
    }
}
