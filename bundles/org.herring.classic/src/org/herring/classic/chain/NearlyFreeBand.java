package org.herring.classic.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.analysis.CheckedAnalysis;
import org.herring.analysis.EnergyScale;
import org.herring.api.Analysis;
import org.herring.api.CalculationException;
import org.herring.api.Report;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.classic.Curves;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;

/** The analysis {@code nearlyFreeBand}: Secs. VI to VIII of Parzen. */
public final class NearlyFreeBand extends AbstractComponent<Analysis> {
    private static final Parameter<List<Double>> PERIODS = Parameter.of(
                    "periods", Types.listOf(Types.quantity(1e-3, 2000, Unit.BOHR)), "Further periods for the tables.")
            .automatic("none");
    private static final Parameter<Double> EXPONENT = Parameter.of(
                    "exponent", Types.quantity(1e-6, 1e4, Unit.BOHR.power(-2)), "That of the core's Gaussian.")
            .automatic("the one that gives the least energy in a single well");
    private static final Parameter<Double> BINDING = Parameter.of(
                    "binding", Types.quantity(-1000, 0, Unit.RYDBERG), "The core level, from the rim of the well.")
            .automatic("that of a single square well, or else the middle of the lowest band");

    private static final int LISTED_COEFFICIENTS = 4;

    /** The three methods at one period. */
    private record Case(GaussianCore core, ChainBands exact) {
        double edge() {
            return Math.PI / core.potential().period();
        }

        double level(int band, double k) {
            return exact.levels(k / (2 * edge()), band + 1)[band];
        }

        /** The bands by their names. The exact one falls from k = 0, and the others rise. */
        Map<String, DoubleUnaryOperator> bands() {
            Map<String, DoubleUnaryOperator> bands = new LinkedHashMap<>();
            bands.put("exact", k -> level(1, k));
            bands.put("wannier", k -> core.wannierBand(k, GaussianCore.PRINTED_FACTOR));
            bands.put("correctedWannier", k -> core.wannierBand(k, GaussianCore.DERIVED_FACTOR));
            bands.put("opw", core::opwBand);
            return bands;
        }

        /** The bottom and the width of each band. */
        Map<String, Double> figures() {
            Map<String, Double> figures = new LinkedHashMap<>();
            bands().forEach((name, band) -> {
                double bottom = name.equals("exact") ? edge() : 0;
                figures.put(name + "Bottom", band.applyAsDouble(bottom));
                figures.put(name + "Width", band.applyAsDouble(edge() - bottom) - band.applyAsDouble(bottom));
            });
            return figures;
        }
    }

    public NearlyFreeBand() {
        super(
                "The second band of a chain from a trial Wannier function and from one OPW, beside the exact one.",
                PERIODS,
                EXPONENT,
                BINDING,
                EnergyScale.UNIT);
    }

    @Override
    public Analysis create(Arguments arguments) {
        Unit unit = EnergyScale.of(arguments).unit();
        return ChainBands.neededBy(
                arguments,
                CheckedAnalysis.of((structure, run) -> {
                            ChainPotential potential = (ChainPotential) structure.potential();
                            ChainBands exact = structure
                                    .solver()
                                    .capability(ChainBands.class)
                                    .orElseThrow();
                            Case own = at(potential, exact, arguments);
                            reportValues(own, run.report());
                            reportCharts(own, unit, run.report());
                            List<Case> cases = new ArrayList<>();
                            for (double period : new TreeSet<>(Stream.concat(
                                            Stream.of(potential.period()),
                                            arguments.find(PERIODS).orElse(List.of()).stream())
                                    .toList())) {
                                try {
                                    ChainPotential other = potential.withPeriod(period);
                                    cases.add(at(other, exact.of(other), arguments));
                                } catch (CalculationException e) {
                                    run.report()
                                            .note("The period " + Decimals.significant(4, period)
                                                    + " bohr is left out. " + e.getMessage());
                                }
                            }
                            reportTables(own, cases, unit, run.report());
                        })
                        .checking((potential, method) -> check(ChainPotential.of(potential, arguments), arguments)));
    }

    private static void check(ChainPotential potential, Arguments arguments) {
        double[] points = potential.cell(0).points();
        double range = Arrays.stream(points)
                .map(x -> Math.abs(potential.at(x) - GaussianCore.rim(potential)))
                .max()
                .orElseThrow();
        if (potential.mean() >= GaussianCore.rim(potential)
                || Arrays.stream(points).anyMatch(x -> Math.abs(potential.at(x) - potential.at(-x)) > 1e-6 * range)) {
            throw arguments.refusal(
                    "The core is a Gaussian at x = 0, so the potential must be an even well there. For any "
                            + "other, use trialWannier.");
        }
        try {
            core(potential, 0, arguments);
        } catch (CalculationException e) {
            throw arguments.refusal(e.getMessage());
        }
    }

    private static Case at(ChainPotential potential, ChainBands exact, Arguments arguments) {
        double level = arguments
                .find(BINDING)
                .map(binding -> GaussianCore.rim(potential) + binding)
                .orElseGet(() -> potential.wellLevel().orElseGet(() -> exact.levels(0.25, 1)[0]));
        return new Case(core(potential, level, arguments), exact);
    }

    private static GaussianCore core(ChainPotential potential, double level, Arguments arguments) {
        GaussianCore core = new GaussianCore(
                potential,
                potential.mean(),
                arguments.find(EXPONENT).orElseGet(() -> GaussianCore.bestExponent(potential)),
                level);
        if (potential.period() <= core.shortestPeriod()) {
            throw new CalculationException("The core functions overlap too much. Make the period longer than "
                    + Decimals.significant(3, core.shortestPeriod()) + " bohr, or the wells deeper.");
        }
        return core;
    }

    private static void reportValues(Case own, Report report) {
        GaussianCore core = own.core;
        double rim = GaussianCore.rim(core.potential());
        BiConsumer<String, Double> energy =
                (name, hartree) -> report.value(name, Unit.ELECTRONVOLT.fromAtomic(hartree), "eV");
        report.value("alpha", core.alpha(), "bohr^-2");
        energy.accept("Eb", core.coreLevel() - rim);
        energy.accept("gaussianEnergy", GaussianCore.energy(core.potential(), core.alpha()) - rim);
        energy.accept("meanPotential", core.meanPotential());
        own.figures().forEach(energy);
        report.note("The exact second band falls from k = 0, and the approximate ones rise, so compare their "
                + "bottoms and widths. "
                + "'wannier' has the paper's factor 3 in Eq. (6.9b), and 'correctedWannier' the right one, 6.");
        if (own.level(1, 0) < rim) {
            report.warn("The second band is bound in the wells, where nearly free trial functions do not describe "
                    + "it. Use trialWannier.");
        }
    }

    private static void reportCharts(Case own, Unit unit, Report report) {
        GaussianCore core = own.core;
        double a = core.potential().period();
        String energy = "Energy from the potential's zero (" + unit.symbol() + ")";
        List<Chart.Curve> bands = new ArrayList<>();
        own.bands()
                .forEach((name, band) ->
                        bands.add(Curves.of(name, 0, own.edge(), k -> unit.fromAtomic(band.applyAsDouble(k)))));
        report.chart(Curves.chart("secondBand", "The second band", "k (1/bohr)", energy, bands));
        report.chart(Curves.chart(
                "coreBand",
                "The core band",
                "k (1/bohr)",
                energy,
                List.of(
                        Curves.of("exact", 0, own.edge(), k -> unit.fromAtomic(own.level(0, k))),
                        Curves.of("core level", 0, own.edge(), k -> unit.fromAtomic(core.coreLevel())))));
        Chart potential = Curves.chart(
                "potential",
                "The potential",
                "x (bohr)",
                energy,
                Stream.concat(
                                IntStream.rangeClosed(-1, 1)
                                        .mapToObj(cell -> Curves.of(
                                                "potential",
                                                (cell - 0.5) * a,
                                                (cell + 0.5) * a,
                                                x -> unit.fromAtomic(
                                                        core.potential().at(x - cell * a)))),
                                Stream.of(Curves.of(
                                        "core level", -1.5 * a, 1.5 * a, x -> unit.fromAtomic(core.coreLevel()))))
                        .toList());
        report.chart(new Chart(
                potential.name(),
                potential.title(),
                potential.x(),
                potential.y(),
                potential.curves(),
                labels(core.potential(), unit)));
        report.chart(Curves.chart(
                "trialFunction",
                "The trial function and its parts",
                "x (bohr)",
                "Amplitude (bohr^-1/2)",
                List.of(
                        Curves.of("trial function", -2.5 * a, 2.5 * a, core::trialFunction),
                        Curves.of("free electrons", -2.5 * a, 2.5 * a, core::freeFunction),
                        Curves.of("core", -2.5 * a, 2.5 * a, core::coreFunction))));
    }

    /** The symbols of Fig. 1. */
    private static List<Chart.Annotation> labels(ChainPotential potential, Unit unit) {
        if (!(potential instanceof SquareWells.Wells wells)) {
            return List.of();
        }
        double top = unit.fromAtomic(wells.between());
        double depth = unit.fromAtomic(wells.depth());
        return List.of(
                new Chart.Annotation(wells.period() / 2, top, "B = " + Decimals.significant(4, top)),
                new Chart.Annotation(wells.halfWidth(), top - depth / 3, "V0 = " + Decimals.significant(4, depth)),
                new Chart.Annotation(
                        wells.halfWidth(), top - depth, "d = " + Decimals.significant(4, wells.halfWidth())),
                new Chart.Annotation(wells.period(), top - depth, "a = " + Decimals.significant(4, wells.period())));
    }

    private static void reportTables(Case own, List<Case> cases, Unit unit, Report report) {
        Function<String, String> headings =
                names -> (", " + names).replaceAll("([^,])(?=,|$)", "$1 (" + unit.symbol() + ")");
        BiFunction<List<Object>, DoubleStream, List<Object>> row =
                (start, energies) -> Stream.concat(start.stream(), energies.mapToObj(unit::fromAtomic))
                        .toList();
        Table table = Table.of(
                "secondBand",
                "period (bohr)" + headings.apply(String.join(", ", own.figures().keySet())),
                cases.stream()
                        .map(each -> row.apply(
                                List.of(each.core.potential().period()),
                                each.figures().values().stream().mapToDouble(value -> value)))
                        .toList());
        report.table(table);
        report.table(Table.of(
                "steps",
                "period (bohr), c0, c1"
                        + headings.apply("change of e0, change of e1, band 1 bottom, band 1 top, band 3 bottom"),
                cases.stream()
                        .map(each -> row.apply(
                                List.of(each.core.potential().period(), each.core.overlap(0), each.core.overlap(1)),
                                DoubleStream.of(
                                        each.core.change(0, GaussianCore.PRINTED_FACTOR),
                                        each.core.change(1, GaussianCore.PRINTED_FACTOR),
                                        each.level(0, 0),
                                        each.level(0, each.edge()),
                                        each.level(2, 0))))
                        .toList()));
        report.table(Table.of(
                "freeCoefficients",
                "n" + headings.apply("as printed, as derived"),
                IntStream.range(0, LISTED_COEFFICIENTS)
                        .mapToObj(n -> row.apply(
                                List.of(n),
                                DoubleStream.of(
                                        own.core.free(n, GaussianCore.PRINTED_FACTOR),
                                        own.core.free(n, GaussianCore.DERIVED_FACTOR))))
                        .toList()));
        report.table(Table.of(
                "dispersion",
                "k (pi/a)" + headings.apply(String.join(", ", own.bands().keySet())),
                IntStream.rangeClosed(0, 10)
                        .mapToObj(i -> row.apply(
                                List.of(i / 10.0),
                                own.bands().values().stream()
                                        .mapToDouble(band -> band.applyAsDouble(own.edge() * i / 10))))
                        .toList()));
        if (cases.size() > 1) {
            report.chart(Curves.chart(
                    "widths",
                    "The width of the second band",
                    "Period (bohr)",
                    "Width (" + unit.symbol() + ")",
                    own.bands().keySet().stream()
                            .map(name -> new Chart.Curve(
                                    name, table.numbers(0), table.numbers(table.indexOf(name + "Width"))))
                            .toList()));
        }
    }
}
