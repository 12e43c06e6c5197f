package org.herring.atom;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;

/**
 * The slips in a functional that would let a run converge to a wrong answer. Each is found from the energy at a few
 * densities, whether that is compiled or typed.
 */
public enum FunctionalTrial {
    GRADIENT(
            "no gradient read unless declared",
            1e-12,
            FunctionalTrial::undeclaredGradient,
            "reads the gradient, but its usesGradient() is false, so it would be given none. Make that return true."),
    DERIVATIVES(
            "derivatives equal finite differences",
            1e-5,
            functional -> worst((rs, s) -> derivativeError(functional, rs, s)),
            "has derivatives that are not those of its energy. Build it from the point's Duals alone, "
                    + "and not from their value()."),
    PER_VOLUME(
            "energy is per volume",
            0.1,
            FunctionalTrial::growthInVacuum,
            "falls off more slowly than the density, as an energy per electron does. "
                    + "It must be per volume: multiply it by the density."),
    SEES_SPIN(
            "energy depends on the spins",
            0.5,
            functional -> isBlindToSpin(functional) ? 1 : 0,
            "depends on the total density alone, so it can give no moment. Write it in the density of each spin; "
                    + "for exchange that is (E[2 nUp] + E[2 nDown]) / 2, which spinScaling = true gives a formula."),
    SPIN_SCALING(
            "uniform exchange follows the spins",
            0.05,
            FunctionalTrial::missedExchangeGain,
            "has exchange that is not (E[2 nUp] + E[2 nDown]) / 2 even in the uniform gas, so moments will be off. "
                    + "Look for a term in the total density alone."),
    EQUAL_SPINS(
            "equal spins give the unpolarised energy",
            1e-4,
            functional -> worst((rs, s) ->
                    mismatch(energy(functional, variables(rs, s)), energy(functional, shared(variables(rs, s), 0.5)))),
            "has one energy for an unpolarised point and another for equal spins. Make the two forms agree."),
    SWAPPED_SPINS(
            "up and down are treated alike",
            1e-9,
            functional -> worst((rs, s) -> mismatch(
                    energy(functional, shared(variables(rs, s), 0.7)),
                    energy(functional, shared(variables(rs, s), 0.3)))),
            "changes when the spins are swapped, which acts as a magnetic field. "
                    + "Unless that is meant, treat up and down alike.");

    /** At this Wigner-Seitz radius in bohr, only exchange is left of a functional. */
    public static final double EXCHANGE_RADIUS = 1e-8;

    private static final double[] RADII = {0.05, 0.5, 2, 5, 30};
    private static final double[] GRADIENTS = {0.1, 1, 3};

    private final String condition;
    private final double limit;
    private final ToDoubleFunction<Functional> measure;
    private final String fault;

    FunctionalTrial(String condition, double limit, ToDoubleFunction<Functional> measure, String fault) {
        this.condition = condition;
        this.limit = limit;
        this.measure = measure;
        this.fault = fault;
    }

    /** Refuses a setting's functional if its run is sure to be wrong, and warns of what may be meant. */
    public static void check(Arguments arguments, Parameter<Functional> setting, boolean spin) {
        Functional functional = arguments.get(setting);
        for (FunctionalTrial trial : values()) {
            if ((spin || !trial.needsSpin()) && trial.isFailedBy(functional)) {
                if (trial == GRADIENT || trial == SEES_SPIN) {
                    throw arguments.refusal(setting, trial.message(functional));
                }
                arguments.warn(setting, trial.message(functional));
            }
        }
    }

    /** What holds of a sound functional, in a few words. */
    public String condition() {
        return condition;
    }

    public boolean needsSpin() {
        return compareTo(SEES_SPIN) >= 0;
    }

    /** How far a functional is from the condition. */
    public double error(Functional functional) {
        return measure.applyAsDouble(functional);
    }

    /** The largest error that passes. */
    public double limit() {
        return limit;
    }

    /** The fault and its remedy, under the functional's name. */
    public String message(Functional functional) {
        return "The functional '" + functional + "' " + fault;
    }

    /** The density and sigma for a Wigner-Seitz radius and a reduced gradient. */
    public static double[] variables(double rs, double s) {
        double n = 3 / (4 * Math.PI * rs * rs * rs);
        return new double[] {n, Math.pow(2 * Math.cbrt(3 * Math.PI * Math.PI * n) * n * s, 2)};
    }

    /** At the two variables of an unpolarised point, or the five of a polarised one. */
    public static Dual energy(Functional functional, double... x) {
        return functional.energy(
                x.length == 2
                        ? DensityPoint.unpolarised(x[0], x[1])
                        : DensityPoint.polarised(x[0], x[1], x[2], x[3], x[4]));
    }

    /** The energy over the exchange of the uniform gas. */
    public static double enhancement(Functional functional, double rs, double s) {
        double[] variables = variables(rs, s);
        return energy(functional, variables).value() / (-0.75 * Math.cbrt(3 * variables[0] / Math.PI) * variables[0]);
    }

    /** The largest value of a measure over some Wigner-Seitz radii and reduced gradients. */
    public static double worst(double[] radii, double[] gradients, DoubleBinaryOperator measure) {
        return Arrays.stream(radii)
                .flatMap(rs -> Arrays.stream(gradients).map(s -> measure.applyAsDouble(rs, s)))
                .max()
                .orElseThrow();
    }

    private static double worst(DoubleBinaryOperator measure) {
        return worst(RADII, GRADIENTS, measure);
    }

    private boolean isFailedBy(Functional functional) {
        try {
            return error(functional) > limit;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            // The run may never meet these densities. If it does, it names the functional and the place.
            return false;
        }
    }

    private static double undeclaredGradient(Functional functional) {
        return functional.usesGradient()
                ? 0
                : worst((rs, s) ->
                        mismatch(energy(functional, variables(rs, s)), energy(functional, variables(rs, s / 2))));
    }

    /** By how much the energy's power of the density is below 1, from valence densities to those of a tail. */
    private static double growthInVacuum(Functional functional) {
        return -worst(new double[] {2, 5, 30}, new double[] {1e-9}, (rs, s) -> {
                    double near = energy(functional, variables(rs, s)).value();
                    double far = energy(functional, variables(2 * rs, s)).value();
                    return near * far > 0 ? Math.min(Math.log(near / far) / Math.log(8) - 1, 0) : 0;
                })
                + 0.0;
    }

    private static boolean isBlindToSpin(Functional functional) {
        return worst((rs, s) -> Math.abs(enhancement(functional, rs, s))) > 0
                && worst((rs, s) -> mismatch(
                                energy(functional, shared(variables(rs, s), 0.5)),
                                energy(functional, shared(variables(rs, s), 0.8))))
                        < 1e-12;
    }

    /**
     * Oliver and Perdew, Phys. Rev. A 20, 397 (1979). Without exchange, or without spin, there is nothing to compare.
     */
    private static double missedExchangeGain(Functional functional) {
        double strength = Math.abs(enhancement(functional, EXCHANGE_RADIUS, 1e-9));
        if (strength < 0.01 || strength > 100 || isBlindToSpin(functional)) {
            return 0;
        }
        double[] total = variables(EXCHANGE_RADIUS, 1e-9);
        double gain = (energy(functional, shared(total, 0.8)).value()
                                + energy(functional, shared(total, 0.2)).value())
                        / (2 * energy(functional, shared(total, 0.5)).value())
                - 1;
        return Math.abs(gain / ((Math.pow(1.6, 4.0 / 3) + Math.pow(0.4, 4.0 / 3)) / 2 - 1) - 1);
    }

    /** The variables of two spins that share a density and its gradient. */
    private static double[] shared(double[] total, double up) {
        double down = 1 - up;
        return new double[] {
            up * total[0], down * total[0], up * up * total[1], up * down * total[1], down * down * total[1]
        };
    }

    private static double mismatch(Dual one, Dual other) {
        return Math.abs(one.value() - other.value())
                / Math.max(Math.max(Math.abs(one.value()), Math.abs(other.value())), Double.MIN_NORMAL);
    }

    private static double derivativeError(Functional functional, double rs, double s) {
        double[] total = variables(rs, s);
        Dual plain = energy(functional, total);
        double error = difference(functional, total, plain.byDensity(0), plain.bySigma(0, 0));
        if (!functional.allowsPolarisation()) {
            return error;
        }
        double[] spins = {0.7 * total[0], 0.3 * total[0], 0.5 * total[1], 0.15 * total[1], 0.2 * total[1]};
        Dual e = energy(functional, spins);
        return Math.max(
                error,
                difference(
                        functional,
                        spins,
                        e.byDensity(0),
                        e.byDensity(1),
                        e.bySigma(0, 0),
                        e.bySigma(0, 1),
                        e.bySigma(1, 1)));
    }

    /** The largest error of x·∂e/∂x, against e or, where terms cancel, a thousandth of the uniform gas's exchange. */
    private static double difference(Functional functional, double[] variables, double... derivatives) {
        double step = 1e-5;
        return IntStream.range(0, variables.length)
                .mapToDouble(i -> {
                    DoubleUnaryOperator scaled = factor -> energy(
                                    functional,
                                    IntStream.range(0, variables.length)
                                            .mapToDouble(j -> variables[j] * (i == j ? factor : 1))
                                            .toArray())
                            .value();
                    return Math.abs((scaled.applyAsDouble(1 + step) - scaled.applyAsDouble(1 - step)) / (2 * step)
                                    - variables[i] * derivatives[i])
                            / Math.max(Math.abs(scaled.applyAsDouble(1)), 1e-3 * Math.pow(variables[0], 4.0 / 3));
                })
                .max()
                .orElseThrow();
    }
}
