package org.herring.classic.chain;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.herring.analysis.CheckedAnalysis;
import org.herring.analysis.EnergyScale;
import org.herring.api.Analysis;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.classic.Curves;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.numerics.algebra.Matrix;

/** The analysis {@code trialWannier}: the variational principle of Secs. III to V of Parzen. */
public final class TrialWannier extends AbstractComponent<Analysis> {
    private static final List<String> UNKNOWNS = List.of("p1", "p2", "p3", "p4");
    private static final int LISTED_COEFFICIENTS = 6;
    private static final int MOST_EVALUATIONS = 3000;

    private static final Parameter<Formula> FUNCTION = Parameter.of(
            "function",
            Types.formula(
                    Dimension.NONE,
                    Stream.concat(Stream.of("x"), UNKNOWNS.stream()).toArray(String[]::new)),
            "A localised function of x, whose parameters p1 to p4 are varied to give the least mean energy.");
    private static final Parameter<Integer> BAND = Parameter.of(
                    "band", Types.integer(1, 6), "The band; the function is made orthogonal to those below.")
            .withDefault(Value.Quantity.of(1));
    private static final Parameter<List<Double>> START = Parameter.of(
                    "start",
                    Types.listOf(Types.quantity(-1e6, 1e6, Unit.NONE)),
                    "The first values of p1, p2 and so on.")
            .automatic("1 for each");

    public TrialWannier() {
        super(
                "The Fourier coefficients of a chain's band from an optimised trial Wannier function, beside "
                        + "the exact ones.",
                FUNCTION,
                BAND,
                START,
                EnergyScale.UNIT);
    }

    @Override
    public Analysis create(Arguments arguments) {
        Formula formula = arguments.get(FUNCTION);
        int count = (int) UNKNOWNS.stream().takeWhile(formula::uses).count();
        if (!formula.uses("x") || UNKNOWNS.stream().skip(count).anyMatch(formula::uses)) {
            throw arguments.refusal(
                    FUNCTION, "Write a function of x, with its parameters numbered from p1, such as exp(-p1 * x^2).");
        }
        List<Double> start = arguments.find(START).orElse(Collections.nCopies(count, 1.0));
        if (start.size() != count) {
            throw arguments.refusal(START, "The function has " + count + " parameters. Give a value for each.");
        }
        Unit unit = EnergyScale.of(arguments).unit();
        return ChainBands.neededBy(
                arguments,
                CheckedAnalysis.of((structure, run) -> new Variation(formula, arguments.get(BAND), structure, run)
                                .report(
                                        start.stream()
                                                .mapToDouble(value -> value)
                                                .toArray(),
                                        unit))
                        .checking((potential, method) -> ChainPotential.of(potential, arguments)));
    }

    /** The work for one band of one chain. */
    private static final class Variation {
        private final Formula formula;
        private final int number;
        private final double period;
        private final ChainBands exact;
        private final TrialBand band;
        private final Report report;

        Variation(Formula formula, int number, BandStructure structure, RunContext run) {
            this.formula = formula;
            this.number = number;
            ChainPotential potential = (ChainPotential) structure.potential();
            period = potential.period();
            exact = structure.solver().capability(ChainBands.class).orElseThrow();
            band = new TrialBand(potential, number - 1, run);
            report = run.report();
        }

        void report(double[] start, Unit unit) {
            if (sums(start).isEmpty()) {
                throw new CalculationException(
                        "The trial function gives no band " + number + ": it is not finite, does not "
                                + "fall off, or has no part in that band at some k. Change it or 'start'.");
            }
            double[] best = start.length == 0 ? start : optimised(start);
            List<Matrix> sums = sums(best).orElseThrow();
            double[] trial = band.levels(sums);
            double[] levels = IntStream.range(0, trial.length)
                    .mapToDouble(i -> exact.levels(TrialBand.k(i), number)[number - 1])
                    .toArray();
            String name = "band" + number;
            IntStream.range(0, best.length).forEach(i -> report.value(name + "P" + (i + 1), best[i], ""));
            report.value(name + "TrialMean", Unit.ELECTRONVOLT.fromAtomic(TrialBand.coefficient(trial, 0)), "eV");
            report.value(name + "ExactMean", Unit.ELECTRONVOLT.fromAtomic(TrialBand.coefficient(levels, 0)), "eV");
            report.value(
                    name + "Overlap",
                    sums.stream().mapToDouble(sum -> sum.abs(0, 0)).average().orElseThrow(),
                    "");
            report.table(Table.of(
                    name + "Coefficients",
                    "n, trial (U), exact (U), trial sum (U), exact sum (U)".replace("U", unit.symbol()),
                    IntStream.range(0, LISTED_COEFFICIENTS)
                            .mapToObj(n -> Stream.<Object>concat(
                                            Stream.of(n),
                                            DoubleStream.of(
                                                            TrialBand.coefficient(trial, n),
                                                            TrialBand.coefficient(levels, n),
                                                            boundedSum(trial, n + 1),
                                                            boundedSum(levels, n + 1))
                                                    .mapToObj(unit::fromAtomic))
                                    .toList())
                            .toList()));
            List<Double> k = IntStream.range(0, trial.length)
                    .mapToObj(i -> 2 * Math.PI * TrialBand.k(i) / period)
                    .toList();
            report.chart(Curves.chart(
                    name,
                    "Band " + number + " from a trial function",
                    "k (1/bohr)",
                    "Energy from the potential's zero (" + unit.symbol() + ")",
                    List.of(
                            new Chart.Curve(
                                    "trial",
                                    k,
                                    Arrays.stream(trial)
                                            .mapToObj(unit::fromAtomic)
                                            .toList()),
                            new Chart.Curve(
                                    "exact",
                                    k,
                                    Arrays.stream(levels)
                                            .mapToObj(unit::fromAtomic)
                                            .toList()))));
            report.chart(Curves.chart(
                    name + "Function",
                    "The Wannier function of band " + number,
                    "x (bohr)",
                    "Amplitude (bohr^-1/2)",
                    List.of(
                            Curves.of("trial", -2.5 * period, 2.5 * period, band.function(sums)),
                            Curves.of("exact", -2.5 * period, 2.5 * period, band.function(band.exactPart(sums))))));
        }

        /** The sum of Eq. (4.5) over m coefficients, which no trial function can bring below the exact one. */
        private static double boundedSum(double[] levels, int m) {
            return IntStream.range(1 - m, m)
                    .mapToDouble(n -> (1 - Math.abs(n) / (double) m) * TrialBand.coefficient(levels, n))
                    .sum();
        }

        private double[] optimised(double[] start) {
            try {
                return new SimplexOptimizer(1e-13, 1e-11)
                        .optimize(
                                new MaxEval(MOST_EVALUATIONS),
                                new ObjectiveFunction(point -> sums(point)
                                        .map(sums -> TrialBand.coefficient(band.levels(sums), 0))
                                        .orElse(Double.MAX_VALUE)),
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                new NelderMeadSimplex(Arrays.stream(start)
                                        .map(value -> value == 0 ? 0.1 : -0.3 * value)
                                        .toArray()))
                        .getPoint();
            } catch (TooManyEvaluationsException e) {
                throw new CalculationException("The parameters of the trial function for band " + number
                        + " do not settle. Give a better 'start', or remove one that changes nothing, "
                        + "such as a factor of the whole.");
            }
        }

        /** Empty also if the function has not fallen off at the ends of the cells that are sampled. */
        private Optional<List<Matrix>> sums(double[] parameters) {
            DoubleUnaryOperator function = x -> {
                double[] variables = new double[1 + UNKNOWNS.size()];
                variables[0] = x;
                System.arraycopy(parameters, 0, variables, 1, parameters.length);
                return formula.at(variables);
            };
            DoubleUnaryOperator size = centre -> IntStream.range(-50, 50)
                    .mapToDouble(i -> Math.abs(function.applyAsDouble((centre + (i + 0.5) / 50) * period)))
                    .sum();
            double end = TrialBand.CELLS / 2.0 - 1;
            return size.applyAsDouble(end) + size.applyAsDouble(-end) < 0.1 * size.applyAsDouble(0)
                    ? band.sums(function)
                    : Optional.empty();
        }
    }
}
