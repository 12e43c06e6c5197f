package org.herring.formats.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;

/** A chart, and any others beside it that share its vertical axis. The screen and the files show the same one. */
public record Figure(String title, List<Chart> panels) {

    /** The first panel is this many times as wide as each of the others. */
    public static final int FIRST_PANEL_WIDTH = 4;

    /** A chart alone. That of a calculation that did not converge says so in its title. */
    public static Figure of(Chart chart, Status status) {
        return new Figure(
                chart.title()
                        + (status == Status.CONVERGED
                                ? ""
                                : " (" + status.text().toUpperCase(Locale.ROOT) + ")"),
                List.of(chart));
    }

    /** A chart with, turned on their sides, those of its calculation whose horizontal axis is its vertical one. */
    public static Figure withCompanions(Chart chart, CalculationResult calculation) {
        Stream<Chart> companions = calculation.charts().stream()
                .filter(other -> chart.x().isLabelledByMarks()
                        && other.x().heading().equals(chart.y().heading()))
                .map(other -> new Chart(
                        other.name(),
                        other.title(),
                        other.y(),
                        chart.y(),
                        other.curves().stream()
                                .map(curve -> new Chart.Curve(curve.group(), curve.y(), curve.x(), curve.notes()))
                                .toList()));
        return new Figure(
                of(chart, calculation.status()).title(),
                Stream.concat(Stream.of(chart), companions).toList());
    }

    /** Figures on top of each other, by the names for the legend. Those that do not {@link #fit} are left out. */
    public static Figure overlay(SequencedMap<String, Figure> figures) {
        Figure first = figures.firstEntry().getValue();
        if (figures.size() == 1) {
            return first;
        }
        List<Chart> panels = new ArrayList<>();
        for (Chart panel : first.panels()) {
            List<Chart.Curve> curves = new ArrayList<>();
            figures.forEach(
                    (name, figure) -> curves.addAll(first.fits(figure) ? figure.curvesOver(panel, name) : List.of()));
            // A gap is that of one run only.
            Chart.Axis y = new Chart.Axis(
                    panel.y().label(),
                    panel.y().unit(),
                    panel.y().from(),
                    panel.y().to(),
                    panel.y().marks());
            // Bands keep the first one's window, beyond which some would seem to be missing.
            panels.add(
                    first.panels().getFirst().x().isLabelledByMarks()
                            ? new Chart(panel.name(), panel.title(), panel.x(), y, curves)
                            : new Chart(
                                    panel.name(),
                                    panel.title(),
                                    widest(figures.values(), first, Chart::x),
                                    widest(figures.values(), first, Chart::y),
                                    curves));
        }
        return new Figure(first.title(), panels);
    }

    private static Chart.Axis widest(Collection<Figure> figures, Figure first, Function<Chart, Chart.Axis> side) {
        Chart.Axis own = side.apply(first.panels().getFirst());
        return figures.stream()
                .filter(first::fits)
                .map(figure -> side.apply(figure.panels().getFirst()))
                .reduce(
                        new Chart.Axis(own.label(), own.unit(), own.from(), own.to(), own.marks()),
                        (a, b) -> a.between(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())));
    }

    /** Colours now tell the runs apart, so the weights go, and so do the partial densities beside them. */
    private List<Chart.Curve> curvesOver(Chart panel, String name) {
        List<String> main = panels.getFirst().groups();
        List<Chart.Curve> curves = new ArrayList<>();
        for (Chart own : panels) {
            for (Chart.Curve curve : own.curves()) {
                int group = own.groups().indexOf(curve.group());
                if (own.name().equals(panel.name()) && group < main.size()) {
                    curves.add(new Chart.Curve(
                            main.size() == 1 ? name : name + ", " + main.get(group),
                            curve.x().stream()
                                    .map(x -> stretched(x, own.x(), panel.x()))
                                    .toList(),
                            curve.y(),
                            curve.notes()));
                }
            }
        }
        return curves;
    }

    /** Whether another figure has the same axes: the same path, and energies from the same kind of zero. */
    public boolean fits(Figure other) {
        Function<Chart.Axis, List<String>> words = axis -> Stream.concat(
                        Stream.of(axis.heading()), axis.marks().stream().map(Chart.Mark::label))
                .toList();
        Chart own = panels.getFirst();
        Chart theirs = other.panels.getFirst();
        return words.apply(own.x()).equals(words.apply(theirs.x()))
                && words.apply(own.y()).equals(words.apply(theirs.y()));
    }

    /**
     * The annotations that lie in a chart's range. Those that would cover each other, with a line of text so high a
     * share of it, are joined from the lowest up, since one alone would seem to name its neighbour's level.
     */
    public static List<Chart.Annotation> legibleAnnotations(Chart chart, double lineShare) {
        double line = lineShare * (chart.y().to() - chart.y().from());
        List<Chart.Annotation> ascending = chart.annotations().stream()
                .filter(each ->
                        each.y() > chart.y().from() && each.y() < chart.y().to() - line)
                .sorted(Comparator.comparingDouble(Chart.Annotation::x).thenComparingDouble(Chart.Annotation::y))
                .toList();
        Map<Chart.Annotation, Set<String>> texts = new LinkedHashMap<>();
        Chart.Annotation lowest = null;
        for (Chart.Annotation each : ascending) {
            if (lowest == null || each.x() != lowest.x() || each.y() - lowest.y() >= line) {
                lowest = each;
            }
            texts.computeIfAbsent(lowest, any -> new LinkedHashSet<>()).add(each.text());
        }
        return texts.entrySet().stream()
                .map(each ->
                        new Chart.Annotation(each.getKey().x(), each.getKey().y(), String.join(", ", each.getValue())))
                .toList();
    }

    /** The marks in an axis's range. */
    public static List<Chart.Mark> visibleMarks(Chart.Axis axis) {
        return axis.marks().stream()
                .filter(mark -> mark.at() >= axis.from() && mark.at() <= axis.to())
                .toList();
    }

    /** An axis's own labels, or else about so many multiples of 1, 2 or 5 times a power of ten, or fewer. */
    public static List<Chart.Mark> ticks(Chart.Axis axis, int most) {
        if (axis.isLabelledByMarks()) {
            return visibleMarks(axis);
        }
        double least = (axis.to() - axis.from()) / Math.max(most, 2);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade
                * IntStream.of(1, 2, 5)
                        .filter(factor -> factor * decade >= least)
                        .findFirst()
                        .orElse(10);
        return LongStream.rangeClosed((long) Math.ceil(axis.from() / step), (long) Math.floor(axis.to() / step))
                .mapToObj(i -> new Chart.Mark(i * step, Decimals.significant(12, i * step)))
                .toList();
    }

    /** The ticks whose labels go on a second line, since they would run into the one before on an axis so long. */
    public static Set<Chart.Mark> lowered(
            Chart.Axis axis, List<Chart.Mark> ticks, double length, ToIntFunction<String> widthOf) {
        Set<Chart.Mark> lowered = new HashSet<>();
        double taken = Double.NEGATIVE_INFINITY;
        for (Chart.Mark tick : ticks) {
            double middle = length * share(tick.at(), axis);
            double half = widthOf.applyAsInt(tick.label()) / 2.0 + 1;
            if (axis.isLabelledByMarks() && middle - half < taken) {
                lowered.add(tick);
            } else {
                taken = middle + half;
            }
        }
        return lowered;
    }

    /** How far along an axis a value lies, from 0 to 1. */
    static double share(double value, Chart.Axis axis) {
        return (value - axis.from()) / (axis.to() - axis.from());
    }

    /** Every point of every curve, with a column for each weight. */
    public Table table() {
        List<String> weights = panels.getFirst().weightNames();
        List<List<Object>> rows = new ArrayList<>();
        for (Chart panel : panels) {
            for (int number = 0; number < panel.curves().size(); number++) {
                Chart.Curve curve = panel.curves().get(number);
                for (int i = 0; i < curve.x().size(); i++) {
                    List<Object> row = new ArrayList<>(List.of(
                            panel.x().heading(),
                            curve.group(),
                            number + 1,
                            curve.x().get(i),
                            curve.y().get(i),
                            curve.notes().isEmpty() ? "" : curve.notes().get(i)));
                    Map<String, Object> shares = new HashMap<>();
                    for (Chart.Weight weight : curve.weights()) {
                        shares.put(weight.name(), weight.shares().get(i));
                    }
                    weights.forEach(name -> row.add(shares.getOrDefault(name, "")));
                    rows.add(row);
                }
            }
        }
        return new Table(
                panels.getFirst().name(),
                Stream.concat(
                                Stream.of(
                                        "x axis",
                                        "group",
                                        "curve",
                                        "x",
                                        panels.getFirst().y().heading(),
                                        "note"),
                                weights.stream())
                        .map(name -> new Table.Column(name, ""))
                        .toList(),
                rows);
    }

    /** Paths through zones of different size are laid corner on corner. */
    private static double stretched(double x, Chart.Axis from, Chart.Axis to) {
        if (!from.isLabelledByMarks() || from.marks().size() < 2) {
            return x;
        }
        int leg = (int) Math.clamp(
                from.marks().stream().filter(mark -> mark.at() < x).count(),
                1,
                from.marks().size() - 1);
        double fraction = (x - from.marks().get(leg - 1).at())
                / (from.marks().get(leg).at() - from.marks().get(leg - 1).at());
        return (1 - fraction) * to.marks().get(leg - 1).at()
                + fraction * to.marks().get(leg).at();
    }
}
