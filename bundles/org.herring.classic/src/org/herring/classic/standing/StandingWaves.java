package org.herring.classic.standing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.Analysis;
import org.herring.api.Report;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.classic.Curves;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** The analysis {@code standingWaves}. */
public final class StandingWaves extends AbstractComponent<Analysis> {
    private static final Parameter<List<Double>> AT = Parameter.of(
                    "at",
                    Types.listOf(Types.quantity(1e-3, 1000, Unit.NONE)),
                    "The κ for the table of levels; the first is drawn.")
            .withDefault(new Value.Sequence(List.of(Value.Quantity.of(2), Value.Quantity.of(1))));

    /** The step of Table VI. */
    private static final double KAPPA_STEP = 0.05;

    private static final double DRAWN_DISTANCE = 10;

    public StandingWaves() {
        super(
                "The branches of a cubic s band as standing waves: series, levels, coefficient functions and counts.",
                StandingWaveSettings.PARAMETERS,
                AT);
    }

    @Override
    public Analysis create(Arguments arguments) {
        return StandingWaveSettings.analysis(arguments, (setup, run) -> {
            Report report = run.report();
            CubicZone zone = setup.band().zone();
            report.value("alpha1", setup.band().term(1, new Vector3(0, 0, 1)), "");
            report.value("nearestFace", zone.radii()[1], "");
            report.value("farthestCorner", zone.farthest(), "");
            report.value(
                    "correctedCount",
                    ZoneShell.overZone(
                                    setup.band(),
                                    32,
                                    ZoneShell.pointsFor(setup.degree()),
                                    shell -> shell.standing(setup.degree()),
                                    run)
                            .total(),
                    "");
            setup.series().ifPresent(series -> {
                report.table(coefficients(series));
                report.table(almostFree(series, zone));
                report.table(Table.of(
                        "overlaps",
                        "kappa, largest overlap of two branches",
                        arguments.get(AT).stream()
                                .map(kappa -> List.<Object>of(kappa, series.largestOverlap(kappa)))
                                .toList()));
                report.chart(orbitals(series, arguments.get(AT).getFirst()));
            });
            if (setup.hasLimits()) {
                reportBranches(setup, report);
            }
            report.table(levels(setup, arguments.get(AT)));
            report.chart(energies(setup));
        });
    }

    /** Table I. */
    private static Table coefficients(PowerSeries series) {
        List<List<Object>> rows = new ArrayList<>();
        BiConsumer<String, ToDoubleFunction<Branch>> add = (name, value) -> rows.add(Stream.<Object>concat(
                        Stream.of(name), series.branches().stream().map(value::applyAsDouble))
                .toList());
        IntStream.rangeClosed(1, series.order() + 2).forEach(p -> add.accept("alpha" + p, branch -> branch.alpha()[p]));
        double[] factors = series.tableFactors();
        List<CubicHarmonic> harmonics = CubicHarmonic.upTo(series.degree());
        IntStream.range(1, harmonics.size())
                .forEach(i -> IntStream.rangeClosed(0, series.order())
                        .forEach(s -> add.accept(
                                "c" + harmonics.get(i).label() + "_" + s, branch -> factors[i] * branch.u()[i][s])));
        return Table.of("coefficients", "coefficient" + StandingWaveSettings.branchHeadings(harmonics.size()), rows);
    }

    /** Table VI: π² D(E) for E = κ²/2, as far as the sphere lies in the zone. */
    private static Table almostFree(PowerSeries series, CubicZone zone) {
        return Table.of(
                "almostFree",
                "kappa" + StandingWaveSettings.branchHeadings(series.branches().size()) + ", sum, Bloch",
                IntStream.rangeClosed(1, (int) (zone.radii()[1] / KAPPA_STEP))
                        .mapToObj(step -> {
                            double kappa = step * KAPPA_STEP;
                            double factor = Math.PI * Math.PI / kappa;
                            List<Double> parts = series.branches().stream()
                                    .map(branch -> factor * branch.density(kappa))
                                    .toList();
                            List<Object> row = new ArrayList<>(List.of(kappa));
                            row.addAll(parts);
                            row.addAll(
                                    List.of(parts.stream().reduce(0.0, Double::sum), factor * zone.freeDensity(kappa)));
                            return row;
                        })
                        .toList());
    }

    private static void reportBranches(StandingWaveSettings setup, Report report) {
        List<List<Object>> rows = new ArrayList<>();
        for (double limit : setup.limits()) {
            Branch branch = setup.branch(rows.size());
            double lowest = branch.least(branch::energy, limit);
            rows.add(List.of(
                    rows.size() + 1,
                    limit,
                    branch.count(Double.POSITIVE_INFINITY),
                    branch.count(limit),
                    branch.energy(lowest),
                    lowest,
                    branch.steepestFall()));
        }
        Table table = Table.of(
                "branches", "branch, limit, states, within the limit, lowest energy, at kappa, steepest fall", rows);
        report.table(table);
        double count = table.numbers(2).stream().reduce(0.0, Double::sum);
        report.value("paperCount", count, "");
        report.value("shareBeyondLimits", 1 - table.numbers(3).stream().reduce(0.0, Double::sum) / count, "");
        report.value("paperBandLimit", Collections.min(table.numbers(4)), "");

        report.value(
                "almostFreeWidthRatio",
                Math.pow(Collections.max(setup.limits()) / setup.band().zone().farthest(), 2),
                "");
    }

    /** The corrected levels are in descending order, which need not be that of the paper's branches. */
    private static Table levels(StandingWaveSettings setup, List<Double> kappas) {
        List<List<Object>> rows = new ArrayList<>();
        int count = CubicHarmonic.upTo(setup.degree()).size();
        for (double kappa : kappas) {
            Optional<StateSum> corrected = Optional.of(kappa)
                    .filter(own -> own < setup.band().zone().farthest())
                    .map(own -> corrected(setup, own));
            for (int n = 0; n < count; n++) {
                int fromTop = count - 1 - n;
                Optional<Branch> branch = setup.series().isPresent() ? Optional.of(setup.branch(n)) : Optional.empty();
                rows.add(Arrays.asList(
                        kappa,
                        n + 1,
                        branch.map(own -> own.energy(kappa)).orElse(null),
                        branch.map(own ->
                                        own.density(kappa) / setup.band().zone().freeDensity(kappa))
                                .orElse(null),
                        corrected.map(states -> states.energies()[fromTop]).orElse(null),
                        corrected.map(states -> states.weights()[fromTop]).orElse(null)));
            }
        }
        return Table.of(
                "standingLevels",
                "kappa, branch, paper's energy, paper's weight, corrected energy, corrected weight",
                rows);
    }

    private static StateSum corrected(StandingWaveSettings setup, double kappa) {
        return new ZoneShell(setup.band(), kappa, ZoneShell.pointsFor(setup.degree())).standing(setup.degree());
    }

    private static Chart energies(StandingWaveSettings setup) {
        double farthest = setup.band().zone().farthest();
        Map<Double, StateSum> shells = new HashMap<>();
        List<Chart.Curve> curves = new ArrayList<>(IntStream.range(
                        0, CubicHarmonic.upTo(setup.degree()).size())
                .mapToObj(n -> Curves.of(
                        "corrected",
                        0,
                        0.999 * farthest,
                        kappa -> shells.computeIfAbsent(kappa, own -> corrected(setup, own))
                                .energies()[n]))
                .toList());
        Chart frame =
                Curves.chart("standingEnergies", "Energies of the standing waves", "kappa", "Reduced energy", curves);
        setup.series()
                .ifPresent(series -> IntStream.range(0, series.branches().size())
                        .forEach(n -> curves.add(Curves.of(
                                "paper, branch " + (n + 1),
                                0,
                                setup.hasLimits() ? Math.min(setup.limits().get(n), 1.4 * farthest) : farthest,
                                setup.branch(n)::energy))));
        return new Chart(frame.name(), frame.title(), frame.x().between(0, 1.4 * farthest), frame.y(), curves);
    }

    private static Chart orbitals(PowerSeries series, double kappa) {
        return Curves.chart(
                "standingOrbitals",
                "Coefficient functions along (1, 1, 0) at kappa = " + Decimals.significant(4, kappa),
                "R",
                "A",
                IntStream.range(0, series.branches().size())
                        .mapToObj(n -> {
                            DoubleBinaryOperator orbital =
                                    series.orbital(series.branches().get(n), new Vector3(1, 1, 0));
                            return Curves.of(
                                    "branch " + (n + 1),
                                    0,
                                    DRAWN_DISTANCE,
                                    distance -> orbital.applyAsDouble(distance, kappa));
                        })
                        .toList());
    }
}
