package org.herring.classic.standing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.analysis.CheckedAnalysis;
import org.herring.api.Analysis;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.capability.TightBindingModel;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Rows;

/** The degree, the order and the limits that the analyses of standing waves share. */
record StandingWaveSettings(SBand band, int degree, Optional<PowerSeries> series, List<Double> limits) {
    static final ValueType<Integer> DEGREES = Types.integer(0, 40);
    static final ValueType<Integer> ORDERS = Types.integer(0, 30);

    private static final double HELD_SHARE = 0.98;
    private static final Parameter<Integer> DEGREE = Parameter.of(
                    "degree", DEGREES, "The highest degree of the cubic harmonics.")
            .withDefault(Value.Quantity.of(8));
    private static final Parameter<Integer> ORDER = Parameter.of(
                    "order", ORDERS, "The highest power of κ² in the paper's amplitudes.")
            .withDefault(Value.Quantity.of(6));
    private static final Parameter<List<Limits>> LIMITS = Parameter.of(
                    "limits",
                    Types.listOf(Types.group(new LimitsDeclaration())),
                    "Where the paper's branches end, each for one case with nearest neighbours only.")
            .automatic("in any other case, the κ that holds 98% of a branch's states");

    static final List<Parameter<?>> PARAMETERS = List.of(DEGREE, ORDER, LIMITS);

    private record Limits(List<Object> forCase, List<Double> kappas) {}

    private static final class LimitsDeclaration extends AbstractComponent<Limits> {
        private static final Parameter<String> LATTICE =
                Parameter.of("lattice", Types.choice("sc", "bcc", "fcc"), "The lattice of the case.");
        private static final Parameter<List<Double>> KAPPA =
                Parameter.of("kappa", Types.listOf(Types.quantity(0.1, 1000, Unit.NONE)), "The last κ of each branch.");

        LimitsDeclaration() {
            super("The ends of the branches.", LATTICE, DEGREE, ORDER, KAPPA);
        }

        @Override
        public Limits create(Arguments arguments) {
            int branches = CubicHarmonic.upTo(arguments.get(DEGREE)).size();
            if (arguments.get(KAPPA).size() != branches) {
                throw arguments.refusal(KAPPA, "This degree has " + branches + " branches. Give a κ for each.");
            }
            return new Limits(
                    List.of(arguments.get(LATTICE), arguments.get(DEGREE), arguments.get(ORDER)), arguments.get(KAPPA));
        }
    }

    /** An analysis that refuses any method but a cubic s band. */
    static Analysis ofBand(Arguments arguments, BiConsumer<SBand, RunContext> work) {
        return CheckedAnalysis.of((bands, run) -> work.accept(
                        bands.solver()
                                .capability(TightBindingModel.class)
                                .flatMap(SBand::of)
                                .orElseThrow(),
                        run))
                .checking((potential, method) -> SBand.of(method, arguments));
    }

    /** The same, for a component with {@link #PARAMETERS}. */
    static Analysis analysis(Arguments arguments, BiConsumer<StandingWaveSettings, RunContext> work) {
        return ofBand(arguments, (band, run) -> work.accept(of(band, arguments, run.report()), run));
    }

    private static StandingWaveSettings of(SBand band, Arguments arguments, Report report) {
        int degree = arguments.get(DEGREE);
        Optional<PowerSeries> series = PowerSeries.of(band, degree, arguments.get(ORDER));
        if (series.filter(PowerSeries::hasCount).isEmpty()) {
            report.note(
                    series.isEmpty()
                            ? "The band is isotropic to the fourth power of k, so the paper's series does not exist."
                            : "Below degree 4 or order 1, the paper's form has infinitely many states, so it "
                                    + "has no sums over them.");
            return new StandingWaveSettings(band, degree, series, List.of());
        }
        List<Object> thisCase = List.of(band.zone().word(), degree, arguments.get(ORDER));
        Optional<List<Double>> given = arguments.find(LIMITS).orElse(List.of()).stream()
                .filter(each -> each.forCase.equals(thisCase) && band.isNearestOnly())
                .map(Limits::kappas)
                .findFirst();
        if (given.isEmpty()) {
            report.note(
                    "No limits are given for this case, so each of the paper's branches ends at 98% of its states.");
        }
        List<Branch> branches = series.get().branches();
        List<Double> limits = given.orElseGet(() ->
                branches.stream().map(branch -> branch.holding(HELD_SHARE)).toList());
        if (IntStream.range(0, limits.size())
                .anyMatch(n -> Math.abs(branches.get(n).energy(limits.get(n))) > 2)) {
            report.note("The paper's series diverges before its branches end, so its band limit, density of states and "
                    + "Green's function mean little. Raise the order, or read the corrected form.");
        }
        return new StandingWaveSettings(band, degree, series, limits);
    }

    /** Whether the paper's form has a finite number of states, and so has limits. */
    boolean hasLimits() {
        return !limits.isEmpty();
    }

    Branch branch(int number) {
        return series.orElseThrow().branches().get(number);
    }

    /** The paper's states up to the limits, each with its coefficient at a site to some power; empty without limits. */
    Optional<StateSum> paperStates(Vector3 site, int power) {
        List<StateSum> parts = new ArrayList<>();
        for (int number = 0; number < limits.size(); number++) {
            Branch branch = branch(number);
            Quadrature rule = branch.upTo(limits.get(number));
            DoubleBinaryOperator orbital = series.orElseThrow().orbital(branch, site);
            parts.add(new StateSum(
                    Arrays.stream(rule.points()).map(branch::energy).toArray(),
                    Rows.times(
                            rule.weights(),
                            Arrays.stream(rule.points())
                                    .map(kappa -> branch.density(kappa)
                                            * Math.pow(orbital.applyAsDouble(site.length(), kappa), power))
                                    .toArray())));
        }
        return hasLimits() ? Optional.of(StateSum.of(parts)) : Optional.empty();
    }

    /** Headings such as "branch 1, branch 2". */
    static String branchHeadings(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> ", branch " + n).collect(Collectors.joining());
    }
}
