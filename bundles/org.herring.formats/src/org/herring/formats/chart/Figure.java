package org.herring.formats.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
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
    /** The colours of the groups of curves, which stay apart for colour-blind readers (Okabe and Ito, 2008). */
    private static final List<Integer> COLOURS = List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9);

    /** The first panel is this many times as wide as each of the others. */
    public static final int FIRST_PANEL_WIDTH = 4;

    /** A line of a legend; that of a shade has no colour of its own. */
    public record LegendLine(String text, Optional<Integer> colour) {}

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
        return figures.size() == 1
                ? first
                : new Figure(
                        first.title(),
                        first.panels().stream()
                                .map(panel -> {
                                    List<Chart.Curve> curves = new ArrayList<>();
                                    figures.forEach((name, figure) -> figure.panels().stream()
                                            .filter(other -> first.fits(figure)
                                                    && other.name().equals(panel.name()))
                                            .forEach(other -> other.curves()
                                                    .forEach(curve -> curves.add(new Chart.Curve(
                                                            other.groups().size() == 1
                                                                    ? name
                                                                    : name + ", " + curve.group(),
                                                            curve.x().stream()
                                                                    .map(x -> stretched(x, other.x(), panel.x()))
                                                                    .toList(),
                                                            curve.y(),
                                                            curve.notes())))));
                                    // A gap is that of one run only.
                                    Chart.Axis y = new Chart.Axis(
                                            panel.y().label(),
                                            panel.y().unit(),
                                            panel.y().from(),
                                            panel.y().to(),
                                            panel.y().marks());
                                    return new Chart(panel.name(), panel.title(), panel.x(), y, curves);
                                })
                                .toList());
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

    /** The lines of a chart's legend: its groups, if there are several, and its shades. */
    public static List<LegendLine> legend(Chart chart) {
        List<String> groups = chart.groups();
        return Stream.concat(
                        IntStream.range(0, groups.size() > 1 ? groups.size() : 0)
                                .mapToObj(i -> new LegendLine(groups.get(i), Optional.of(colour(i)))),
                        Stream.of(chart.x(), chart.y())
                                .flatMap(axis -> axis.shades().stream())
                                .map(shade -> new LegendLine(shade.label(), Optional.empty())))
                .toList();
    }

    /**
     * The annotations that lie in a chart's range and, with a line of text so high a share of it, do not cover each
     * other.
     */
    public static List<Chart.Annotation> legibleAnnotations(Chart chart, double lineShare) {
        List<Chart.Annotation> kept = new ArrayList<>();
        double line = lineShare * (chart.y().to() - chart.y().from());
        chart.annotations().stream()
                .filter(each ->
                        each.y() > chart.y().from() && each.y() < chart.y().to() - line)
                .filter(each -> kept.stream()
                        .noneMatch(other -> other.x() == each.x() && Math.abs(other.y() - each.y()) < line))
                .forEach(kept::add);
        return kept;
    }

    /** The colour of the group with this number, as 0xRRGGBB. */
    public static int colour(int group) {
        return COLOURS.get(group % COLOURS.size());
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

    /** Every point of every curve. */
    public Table table() {
        List<List<Object>> rows = new ArrayList<>();
        for (Chart panel : panels) {
            for (int number = 0; number < panel.curves().size(); number++) {
                Chart.Curve curve = panel.curves().get(number);
                for (int i = 0; i < curve.x().size(); i++) {
                    rows.add(List.of(
                            panel.x().heading(),
                            curve.group(),
                            number + 1,
                            curve.x().get(i),
                            curve.y().get(i),
                            curve.notes().isEmpty() ? "" : curve.notes().get(i)));
                }
            }
        }
        return new Table(
                panels.getFirst().name(),
                Stream.of("x axis", "group", "curve", "x", panels.getFirst().y().heading(), "note")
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
