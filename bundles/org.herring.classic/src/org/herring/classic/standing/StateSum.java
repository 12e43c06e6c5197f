package org.herring.classic.standing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.herring.numerics.algebra.Rows;

/** Levels with the weights that they have in a Green's function: a quadrature of one over the band. */
record StateSum(double[] energies, double[] weights) {
    static StateSum of(List<StateSum> parts) {
        return new StateSum(
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.energies))
                        .toArray(),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.weights))
                        .toArray());
    }

    StateSum times(double factor) {
        return new StateSum(energies, Rows.scaled(factor, weights));
    }

    double total() {
        return Arrays.stream(weights).sum();
    }

    /** Whether a real energy lies among the levels, where the sum means nothing. */
    boolean surrounds(double energy) {
        DoubleSummaryStatistics range = range();
        return energy >= range.getMin() && energy <= range.getMax();
    }

    /** G(z); not a number at a real z among the levels. */
    Complex green(Complex z) {
        return z.getImaginary() == 0 && surrounds(z.getReal()) ? Complex.NaN : sum(z.getReal(), z.getImaginary());
    }

    /** The level at which U G = 1, for a potential U on one site: Koster and Slater, Phys. Rev. 95, 1167 (1954). */
    OptionalDouble boundLevel(double strength) {
        // A quadrature diverges at its outermost level, which lies just within the band.
        DoubleSummaryStatistics range = range();
        double edge = strength > 0 ? Math.max(1, range.getMax() + 1e-9) : range.getMin() - 1e-3;
        UnivariateFunction excess = energy -> strength * sum(energy, 0).getReal() - 1;
        double far = edge + 1.01 * strength * total();
        return excess.value(edge) > 0
                ? OptionalDouble.of(new BrentSolver(1e-11).solve(200, excess, Math.min(edge, far), Math.max(edge, far)))
                : OptionalDouble.empty();
    }

    private DoubleSummaryStatistics range() {
        return IntStream.range(0, energies.length)
                .filter(i -> weights[i] != 0)
                .mapToDouble(i -> energies[i])
                .summaryStatistics();
    }

    private Complex sum(double x, double y) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < energies.length; i++) {
            double factor = weights[i] == 0 ? 0 : weights[i] / ((x - energies[i]) * (x - energies[i]) + y * y);
            real += factor * (x - energies[i]);
            imaginary -= factor * y;
        }
        return new Complex(real, imaginary);
    }
}
