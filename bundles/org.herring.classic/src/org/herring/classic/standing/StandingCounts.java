package org.herring.classic.standing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.herring.api.Analysis;
import org.herring.api.Report;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.classic.Curves;

/** The analysis {@code standingCounts}: Tables II and III and the two figures. */
public final class StandingCounts extends AbstractComponent<Analysis> {
    private static final Parameter<List<Integer>> DEGREES = Parameter.of(
            "degrees", Types.listOf(StandingWaveSettings.DEGREES), "The degrees of the harmonics; the last is drawn.");
    private static final Parameter<List<Integer>> ORDERS =
            Parameter.of("orders", Types.listOf(StandingWaveSettings.ORDERS), "The orders of the series.");

    private static final int MOST_DRAWN_BRANCHES = 4;

    public StandingCounts() {
        super("How the count of standing waves and their G(1) change with the degree and the order.", DEGREES, ORDERS);
    }

    @Override
    public Analysis create(Arguments arguments) {
        List<Integer> degrees = arguments.get(DEGREES).stream().distinct().toList();
        List<Integer> orders =
                arguments.get(ORDERS).stream().distinct().sorted().toList();
        return StandingWaveSettings.ofBand(arguments, (band, run) -> {
            List<List<Object>> counts = new ArrayList<>();
            List<List<Object>> falls = new ArrayList<>();
            for (int degree : degrees) {
                StateSum corrected =
                        ZoneShell.overZone(band, 32, ZoneShell.pointsFor(degree), shell -> shell.standing(degree), run);
                List<Optional<PowerSeries>> all = orders.stream()
                        .map(order -> PowerSeries.of(band, degree, order))
                        .toList();
                counts.addAll(run.inParallel(
                        orders.size(),
                        i -> Arrays.asList(
                                degree,
                                orders.get(i),
                                all.get(i)
                                        .<Object>map(series -> series.hasCount() ? series.count() : "infinite")
                                        .orElse(null),
                                corrected.total(),
                                corrected.green(Complex.ONE).getReal())));
                List<PowerSeries> found = all.stream().flatMap(Optional::stream).toList();
                run.inParallel(found.size(), i -> falls(found.get(i))).forEach(falls::addAll);
                if (degree == arguments.get(DEGREES).getLast() && !found.isEmpty()) {
                    draw(band.zone(), found, run.report());
                }
            }
            run.report()
                    .table(Table.of(
                            "counts", "degree, order, paper's count, corrected count, corrected G at 1", counts));
            run.report()
                    .table(Table.of(
                            "falls",
                            "degree, order, branch, steepest fall, maximum at kappa, height of pi^2 D",
                            falls));
        });
    }

    private static List<List<Object>> falls(PowerSeries series) {
        return IntStream.range(0, series.hasCount() ? series.branches().size() : 0)
                .mapToObj(n -> {
                    Branch branch = series.branches().get(n);
                    double peak = branch.peak();
                    return List.<Object>of(
                            series.degree(),
                            series.order(),
                            n + 1,
                            branch.steepestFall(),
                            peak,
                            Math.PI * Math.PI * branch.density(peak));
                })
                .toList();
    }

    private static void draw(CubicZone zone, List<PowerSeries> byOrder, Report report) {
        double farthest = zone.farthest();
        for (int n = 0;
                n < Math.min(MOST_DRAWN_BRANCHES, byOrder.getFirst().branches().size());
                n++) {
            int number = n;
            report.chart(logarithmic(Curves.chart(
                    "branchDensity" + (n + 1),
                    "States of branch " + (n + 1) + " in " + zone.word(),
                    "kappa",
                    "log10 of pi^2 D",
                    byOrder.stream()
                            .map(series -> Curves.of(
                                    "order " + series.order(),
                                    0,
                                    4 * farthest,
                                    kappa -> Math.log10(Math.PI
                                            * Math.PI
                                            * series.branches().get(number).density(kappa))))
                            .toList())));
        }
        // The energy is κ²/2, in units of its value at the farthest corner.
        BiFunction<String, DoubleUnaryOperator, Chart.Curve> curve =
                (group, density) -> Curves.of(group, 0, 2.5, energy -> {
                    double kappa = farthest * Math.sqrt(energy);
                    return Math.log10(Math.PI * Math.PI * density.applyAsDouble(kappa) / kappa);
                });
        List<Chart.Curve> curves = new ArrayList<>(List.of(curve.apply(
                "Bloch",
                kappa -> zone.freeDensity(kappa) * zone.inside(kappa, 12).total())));
        byOrder.forEach(series -> curves.add(curve.apply(
                "order " + series.order(),
                kappa -> series.branches().stream()
                        .mapToDouble(branch -> branch.density(kappa))
                        .sum())));
        report.chart(logarithmic(Curves.chart(
                "almostFree",
                "Almost free electrons in " + zone.word(),
                "Energy in widths of Bloch's band",
                "log10 of pi^2 D",
                curves)));
    }

    /** Down to a thousandth. */
    private static Chart logarithmic(Chart chart) {
        return chart.on(
                chart.x(),
                chart.y().between(Math.min(-3, chart.y().to() - 3), chart.y().to()));
    }
}
