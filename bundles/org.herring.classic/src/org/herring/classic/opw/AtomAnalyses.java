package org.herring.classic.opw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.herring.analysis.CheckedAnalysis;
import org.herring.analysis.EnergyScale;
import org.herring.api.Analysis;
import org.herring.api.AtomicSum;
import org.herring.api.CalculationException;
import org.herring.api.atom.AtomModel;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Formula;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.crystal.Crystal;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/** Analyses of the atoms of which a fixed potential is made. */
public final class AtomAnalyses {
    private static final List<Double> RADII =
            IntStream.rangeClosed(1, 250).mapToObj(i -> i / 50.0).toList();
    private static final Table.Column RADIUS = new Table.Column("r", "bohr");

    private AtomAnalyses() {}

    private static Analysis ofRadialPotential(Arguments arguments, Analysis analysis) {
        return CheckedAnalysis.of(analysis).checking((potential, method) -> {
            if (!(potential instanceof AtomicSum sum && sum.hasRadialForm())) {
                throw arguments.refusal(
                        "This needs an atom's potential in real space. Use radial, wignerSeitz or superposed.");
            }
        });
    }

    /** {@code orbitals}. */
    public static final class Orbitals implements Component<Analysis> {
        private static final Parameter<AtomModel> OF =
                Parameter.of("of", Types.component(Kind.ATOM), "The atom model.");

        @Override
        public String description() {
            return "The shells of the free atoms: their levels, norms and radial functions.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(OF, EnergyScale.UNIT);
        }

        @Override
        public Analysis create(Arguments arguments) {
            Unit unit = EnergyScale.of(arguments).unit();
            return CheckedAnalysis.of((bands, run) -> {
                        List<List<Object>> rows = new ArrayList<>();
                        List<Chart.Curve> curves = new ArrayList<>();
                        bands.solver()
                                .crystal()
                                .elements()
                                .forEach(element -> arguments
                                        .get(OF)
                                        .orbitals(element)
                                        .forEach(shell -> {
                                            double[] values =
                                                    ExtendedRadialGrid.sample(ExtendedRadialGrid.GRID, shell.radial());
                                            rows.add(Arrays.asList(
                                                    element + " " + shell.name(),
                                                    shell.electrons(),
                                                    shell.energyHartree()
                                                            .map(unit::fromAtomic)
                                                            .orElse(null),
                                                    Rows.dot(ExtendedRadialGrid.GRID.volumeWeights(), values, values),
                                                    shell.isCore() ? "core" : "valence"));
                                            curves.add(new Chart.Curve(
                                                    element + " " + shell.name(),
                                                    RADII,
                                                    RADII.stream()
                                                            .map(r -> r
                                                                    * shell.radial()
                                                                            .applyAsDouble(r))
                                                            .toList()));
                                        }));
                        run.report()
                                .table(Table.of(
                                        "orbitals",
                                        "shell, electrons, level from the vacuum (" + unit.symbol() + "), norm, part",
                                        rows));
                        run.report()
                                .chart(Chart.of(
                                        "orbitals",
                                        "Radial functions",
                                        RADIUS,
                                        new Table.Column("r R(r)", "bohr^-1/2"),
                                        curves));
                    })
                    .givingNumbers(false);
        }
    }

    /** {@code trialOrbital}. */
    public static final class Trial implements Component<Analysis> {
        private static final double WIDEST = Math.log(1e-3);
        private static final double NARROWEST = Math.log(1e3);
        private static final int SCANNED = 60;
        private static final double NEGLIGIBLE_TAIL = 1e-4;

        private static final Parameter<String> NAME =
                Parameter.of("name", Types.text(), "What the names of its two values begin with.");
        private static final Parameter<Integer> L = Parameter.of("l", Types.integer(0, 3), "The angular momentum.");
        private static final Parameter<Formula> RADIAL = Parameter.of(
                "radial",
                Types.formula(Dimension.NONE, "r", "x"),
                "R(r), of any norm, with a positive number x to vary.");

        @Override
        public String description() {
            return "The lowest energy of a trial function in the first atom's own "
                    + "potential, and the exponent that gives it.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(NAME, L, RADIAL);
        }

        @Override
        public Analysis create(Arguments arguments) {
            return ofRadialPotential(arguments, (bands, run) -> {
                Crystal crystal = bands.solver().crystal();
                RadialGrid grid = ExtendedRadialGrid.GRID;
                double[] potential = ExtendedRadialGrid.sample(
                        grid,
                        ((AtomicSum) bands.potential())
                                .radial(crystal, crystal.element(0))
                                .orElseThrow());
                DoubleUnaryOperator energy = logarithm -> {
                    double[] f = ExtendedRadialGrid.sample(
                            grid, r -> arguments.get(RADIAL).at(r, Math.exp(logarithm)));
                    return ExtendedRadialGrid.hamiltonian(grid, arguments.get(L), f, potential, f)
                            / Rows.dot(grid.volumeWeights(), f, f);
                };
                double step = (NARROWEST - WIDEST) / SCANNED;
                int best = IntStream.rangeClosed(0, SCANNED)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> energy.applyAsDouble(WIDEST + i * step)))
                        .orElseThrow();
                double[] density = ExtendedRadialGrid.sample(
                        grid, r -> Math.pow(r * arguments.get(RADIAL).at(r, Math.exp(WIDEST + best * step)), 2));
                if (best == 0
                        || best == SCANNED
                        || !(density[grid.size() - 1] < NEGLIGIBLE_TAIL * Rows.dot(grid.weights(), density))) {
                    throw new CalculationException("The trial function '" + arguments.get(NAME)
                            + "' has no best x between 0.001 and 1000 at which it dies away, "
                            + "so it is not bound. Try another.");
                }
                UnivariatePointValuePair minimum = new BrentOptimizer(1e-10, 1e-9)
                        .optimize(
                                new MaxEval(200),
                                new UnivariateObjectiveFunction(energy::applyAsDouble),
                                GoalType.MINIMIZE,
                                new SearchInterval(WIDEST + (best - 1) * step, WIDEST + (best + 1) * step));
                run.report().value(arguments.get(NAME) + "Exponent", Math.exp(minimum.getPoint()), "");
                run.report()
                        .value(arguments.get(NAME) + "Level", Unit.ELECTRONVOLT.fromAtomic(minimum.getValue()), "eV");
            });
        }
    }

    /** {@code profile}. */
    public static final class Profile implements Component<Analysis> {
        private static final Quadrature RULE = Quadrature.of(32, 0, 1);

        @Override
        public String description() {
            return "The first atom's potential beside the crystal's about it, and the factor by which "
                    + "a charge is screened if its Fourier components inside the zone are taken away.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(EnergyScale.UNIT);
        }

        @Override
        public Analysis create(Arguments arguments) {
            Unit unit = EnergyScale.of(arguments).unit();
            return ofRadialPotential(arguments, (bands, run) -> {
                Crystal crystal = bands.solver().crystal();
                AtomicSum sum = (AtomicSum) bands.potential();
                DoubleUnaryOperator atomic =
                        sum.radial(crystal, crystal.element(0)).orElseThrow();
                SphericalAverage around = new SphericalAverage(crystal, sum, 0);
                double zoneRadius =
                        Math.cbrt(6 * Math.PI * Math.PI / crystal.lattice().volume());
                run.report().value("potentialOffset", Unit.ELECTRONVOLT.fromAtomic(around.atNucleus()), "eV");
                run.report().value("zoneRadius", zoneRadius, "bohr^-1");
                String timesRadius = " (" + unit.symbol() + "*bohr)";
                Table table = Table.of(
                        "profile",
                        "r (bohr), r V of the atom" + timesRadius + ", r V of the crystal" + timesRadius
                                + ", screening factor",
                        RADII.stream()
                                .map(r -> List.<Object>of(
                                        r,
                                        r * unit.fromAtomic(atomic.applyAsDouble(r)),
                                        r * unit.fromAtomic(around.average(r)),
                                        1 - 2 / Math.PI * RULE.integral(t -> Math.sin(zoneRadius * r * t) / t)))
                                .toList());
                run.report().table(table);
                run.report()
                        .chart(Chart.of(
                                "profile",
                                "The potential about an atom",
                                RADIUS,
                                new Table.Column("r V", unit.symbol() + "*bohr"),
                                List.of(
                                        new Chart.Curve("atom", RADII, table.numbers(1)),
                                        new Chart.Curve("crystal", RADII, table.numbers(2)))));
            });
        }
    }
}
