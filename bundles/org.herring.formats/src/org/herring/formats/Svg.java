package org.herring.formats;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.herring.api.result.Chart;
import org.herring.api.result.Status;
import org.herring.crystal.Decimals;

/** A chart as SVG, with its text as text. */
public final class Svg {
    /** The colours of the groups of curves, which stay apart for colour-blind readers (Okabe and Ito, 2008). */
    public static final List<Integer> COLOURS = List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9);

    private static final int WIDTH = 720;
    private static final int HEIGHT = 520;
    private static final int LEFT = 72;
    private static final int RIGHT = WIDTH - 28;
    private static final int TOP = 44;
    private static final int BOTTOM = HEIGHT - 60;
    private static final int MOST_TICKS = 9;

    private final Chart chart;
    private final StringBuilder out = new StringBuilder();

    private Svg(Chart chart) {
        this.chart = chart;
    }

    /** The chart of a calculation that did not converge says so in its title. */
    public static String text(Chart chart, Status status) {
        return new Svg(chart).draw(title(chart, status));
    }

    /** The title that a chart has wherever it is drawn. */
    public static String title(Chart chart, Status status) {
        return chart.title()
                + (status == Status.CONVERGED ? "" : " (" + status.text().toUpperCase(Locale.ROOT) + ")");
    }

    private String draw(String title) {
        String frame = "x=\"" + LEFT + "\" y=\"" + TOP + "\" width=\"" + (RIGHT - LEFT) + "\" height=\""
                + (BOTTOM - TOP) + "\"";
        out.append(String.format(Locale.ROOT, """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d"
                     font-family="Helvetica, Arial, sans-serif" font-size="15">
                <title>%3$s</title>
                <rect width="%1$d" height="%2$d" fill="white"/>
                <clipPath id="plot"><rect %4$s/></clipPath>
                """, WIDTH, HEIGHT, escaped(title), frame));
        label((LEFT + RIGHT) / 2.0, TOP - 16, "middle", title);
        axes();
        curves();
        out.append("<rect ").append(frame).append(" fill=\"none\" stroke=\"black\"/>\n");
        List<String> groups = chart.groups();
        for (int i = 0; i < groups.size() && groups.size() > 1; i++) {
            out.append("<rect x=\"" + (RIGHT - 150) + "\" y=\"" + (TOP + 6 + 20 * i)
                    + "\" width=\"144\" height=\"20\" fill=\"white\"/>\n");
            line(RIGHT - 144, TOP + 16 + 20 * i, RIGHT - 120, TOP + 16 + 20 * i, colour(i));
            label(RIGHT - 114, TOP + 21 + 20 * i, "start", groups.get(i));
        }
        return out.append("</svg>\n").toString();
    }

    private void axes() {
        visible(chart.x()).forEach(mark -> line(x(mark.at()), TOP, x(mark.at()), BOTTOM, "#b0b0b0"));
        visible(chart.y()).forEach(mark -> line(LEFT, y(mark.at()), RIGHT, y(mark.at()), "#b0b0b0"));
        for (Chart.Mark tick : ticks(chart.x())) {
            line(x(tick.at()), BOTTOM, x(tick.at()), BOTTOM + 5, "black");
            label(x(tick.at()), BOTTOM + 22, "middle", tick.label());
        }
        for (Chart.Mark tick : ticks(chart.y())) {
            line(LEFT - 5, y(tick.at()), LEFT, y(tick.at()), "black");
            label(LEFT - 9, y(tick.at()) + 5, "end", tick.label());
        }
        label((LEFT + RIGHT) / 2.0, HEIGHT - 14, "middle", chart.x().heading());
        out.append("<g transform=\"rotate(-90)\">");
        label(-(TOP + BOTTOM) / 2.0, 22, "middle", chart.y().heading());
        out.append("</g>\n");
    }

    private void curves() {
        List<String> groups = chart.groups();
        out.append("<g clip-path=\"url(#plot)\" fill=\"none\" stroke-width=\"1.5\" stroke-linejoin=\"round\">\n");
        for (Chart.Curve curve : chart.curves()) {
            String points = IntStream.range(0, curve.x().size())
                    .mapToObj(i -> number(x(curve.x().get(i))) + ","
                            + number(y(curve.y().get(i))))
                    .collect(Collectors.joining(" "));
            out.append(
                    "<polyline stroke=\"" + colour(groups.indexOf(curve.group())) + "\" points=\"" + points + "\"/>\n");
        }
        out.append("</g>\n");
    }

    private static List<Chart.Mark> visible(Chart.Axis axis) {
        return axis.marks().stream()
                .filter(mark -> mark.at() >= axis.from() && mark.at() <= axis.to())
                .toList();
    }

    /** The axis's own labels, or else multiples of 1, 2 or 5 times a power of ten. */
    private static List<Chart.Mark> ticks(Chart.Axis axis) {
        if (axis.isLabelledByMarks()) {
            return visible(axis);
        }
        double least = (axis.to() - axis.from()) / MOST_TICKS;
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

    private double x(double value) {
        return LEFT
                + (RIGHT - LEFT)
                        * (value - chart.x().from())
                        / (chart.x().to() - chart.x().from());
    }

    private double y(double value) {
        return BOTTOM
                - (BOTTOM - TOP)
                        * (value - chart.y().from())
                        / (chart.y().to() - chart.y().from());
    }

    private void line(double x1, double y1, double x2, double y2, String colour) {
        out.append("<path d=\"M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2) + "\" stroke=\""
                + colour + "\"/>\n");
    }

    private void label(double x, double y, String anchor, String text) {
        out.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\"" + anchor + "\">"
                + escaped(text) + "</text>\n");
    }

    private static String colour(int group) {
        return "#%06x".formatted(COLOURS.get(group % COLOURS.size()));
    }

    private static String number(double pixels) {
        return Decimals.upTo(2, pixels);
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
