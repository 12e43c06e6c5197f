package org.herring.classic.chain;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.herring.numerics.Quadrature;

/**
 * The band above a core band in Parzen's two approximations. The core function is exp(-αx²), and it is taken for an
 * eigenfunction with the level of a single well.
 */
record GaussianCore(ChainPotential potential, double meanPotential, double alpha, double coreLevel) {
    /** Eq. (6.9b) as it is printed and used in Table I. */
    static final int PRINTED_FACTOR = 3;

    /** What the Fourier series of k² has in its place. */
    static final int DERIVED_FACTOR = 6;

    /** The exponent that gives the least energy in a single well, Eq. (8.1). */
    static double bestExponent(ChainPotential potential) {
        double start = IntStream.rangeClosed(-28, 18)
                        .boxed()
                        .min(Comparator.comparingDouble(step -> energy(potential, Math.exp(step / 2.0))))
                        .orElseThrow()
                / 2.0;
        return Math.exp(new BrentOptimizer(1e-10, 1e-9)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(log -> energy(potential, Math.exp(log))),
                        GoalType.MINIMIZE,
                        new SearchInterval(start - 0.5, start + 0.5))
                .getPoint());
    }

    /** Of the Gaussian in a single well, outside whose cell the potential stays as it is at the edge. */
    static double energy(ChainPotential potential, double alpha) {
        double rim = rim(potential);
        return alpha / 2
                + rim
                + Math.sqrt(2 * alpha / Math.PI)
                        * potential.cell(200).integral(x -> (potential.at(x) - rim) * Math.exp(-2 * alpha * x * x));
    }

    static double rim(ChainPotential potential) {
        return potential.at(potential.period() / 2);
    }

    /** At this period, a plane wave would lie wholly within the core band. */
    double shortestPeriod() {
        return Math.sqrt(2 * Math.PI / alpha);
    }

    /** The Fourier coefficient cₙ of the core's overlap with a plane wave, Eq. (6.2). */
    double overlap(int n) {
        double a = potential.period();
        return Quadrature.of(48, 0, Math.PI / a).integral(k -> Math.sqrt(squaredOverlap(k)) * Math.cos(k * n * a))
                * a
                / Math.PI;
    }

    /** The Fourier coefficient of the free band, Eq. (6.9). */
    double free(int n, int factor) {
        double mean = Math.pow(Math.PI / potential.period(), 2) / 6;
        return n == 0 ? mean : mean * (1 - n % 2 * 2) * factor / Math.pow(Math.PI * n, 2);
    }

    /** What the potential and the core add to that, Eq. (6.13). */
    double change(int n, int factor) {
        double squared = Math.pow(overlap(0), 2);
        return (squared * free(n, factor) + (n == 0 ? meanPotential - squared * coreLevel : 0)) / (1 - squared);
    }

    /** Eq. (6.10). */
    double wannierBand(double k, int factor) {
        return k * k / 2 + change(0, factor) + 2 * change(1, factor) * Math.cos(k * potential.period());
    }

    /** Eq. (7.4). */
    double opwBand(double k) {
        return (k * k / 2 + meanPotential - squaredOverlap(k) * coreLevel) / (1 - squaredOverlap(k));
    }

    /** The Wannier function of free electrons, Eq. (2.5). */
    double freeFunction(double x) {
        return new Sinc(true).value(x / potential.period()) / Math.sqrt(potential.period());
    }

    double coreFunction(double x) {
        return Math.pow(2 * alpha / Math.PI, 0.25) * Math.exp(-alpha * x * x);
    }

    /** U of Eq. (6.6). */
    double trialFunction(double x) {
        return (freeFunction(x) - overlap(0) * coreFunction(x)) / Math.sqrt(1 - Math.pow(overlap(0), 2));
    }

    private double squaredOverlap(double k) {
        return shortestPeriod() / potential.period() * Math.exp(-k * k / (2 * alpha));
    }
}
