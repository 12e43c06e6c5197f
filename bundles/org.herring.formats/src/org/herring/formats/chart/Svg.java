package org.herring.formats.chart;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.result.Chart;
import org.herring.crystal.Decimals;

/** A figure as SVG, with its text as text. */
public final class Svg {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 520;
    private static final int LEFT = 76;
    private static final int RIGHT = WIDTH - 28;
    private static final int TOP = 44;
    private static final int BOTTOM = HEIGHT - 62;
    private static final int BETWEEN_PANELS = 22;
    private static final int PIXELS_PER_TICK = 48;
    private static final int PIXELS_PER_LETTER = 8;
    private static final int LEGEND_ROW = 20;
    private static final String SHADED = "fill=\"#fbeec1\"";

    private final StringBuilder out;
    private final Legend legend;
    private final Chart chart;
    private final double left;
    private final double right;

    private Svg(StringBuilder out, Legend legend, Chart chart, double left, double right) {
        this.out = out;
        this.legend = legend;
        this.chart = chart;
        this.left = left;
        this.right = right;
    }

    /** The drawing, with so many pixels for each of its units. */
    public static String text(Figure figure, int scale) {
        Legend legend = new Legend(figure);
        List<Legend.Entry> entries = legend.entries(text -> 44 + PIXELS_PER_LETTER * text.length(), WIDTH);
        int height = HEIGHT
                + (entries.isEmpty() ? 0 : LEGEND_ROW * (entries.getLast().row() + 1) + 4);
        StringBuilder out = new StringBuilder(
                String.format(Locale.ROOT, """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%4$d" height="%5$d" viewBox="0 0 %1$d %2$d"
                     font-family="Helvetica, Arial, Liberation Sans, DejaVu Sans, sans-serif" font-size="15">
                <title>%3$s</title>
                <rect width="%1$d" height="%2$d" fill="white"/>
                """, WIDTH, height, escaped(figure.title()), scale * WIDTH, scale * height));
        int others = figure.panels().size() - 1;
        double unit = (double) (RIGHT - LEFT - others * BETWEEN_PANELS) / (Figure.FIRST_PANEL_WIDTH + others);
        Svg panel = new Svg(out, legend, figure.panels().getFirst(), LEFT, LEFT + Figure.FIRST_PANEL_WIDTH * unit);
        panel.label((LEFT + RIGHT) / 2.0, TOP - 16, "middle", figure.title());
        panel.draw();
        panel.verticalAxis();
        entries.forEach(panel::explain);
        for (Chart chart : figure.panels().subList(1, others + 1)) {
            panel = new Svg(out, legend, chart, panel.right + BETWEEN_PANELS, panel.right + BETWEEN_PANELS + unit);
            panel.draw();
        }
        return out.append("</svg>\n").toString();
    }

    private void draw() {
        String id = "panel" + (int) left;
        out.append("<clipPath id=\"" + id + "\">");
        rectangle(left, TOP, right, BOTTOM, "");
        out.append("</clipPath>\n<g clip-path=\"url(#" + id + ")\">\n");
        chart.x().shades().forEach(shade -> rectangle(x(shade.from()), TOP, x(shade.to()), BOTTOM, SHADED));
        chart.y().shades().forEach(shade -> rectangle(left, y(shade.to()), right, y(shade.from()), SHADED));
        chart.x().marks().forEach(mark -> line(x(mark.at()), TOP, x(mark.at()), BOTTOM, "#b0b0b0"));
        chart.y().marks().forEach(mark -> line(left, y(mark.at()), right, y(mark.at()), "#b0b0b0"));
        stripes();
        for (Chart.Curve curve : chart.curves()) {
            polyline(
                    legend.pen(curve),
                    curve.weights().isEmpty() ? 1.5 : 0.5,
                    IntStream.range(0, curve.x().size())
                            .mapToObj(i -> new Stripe.Corner(
                                    x(curve.x().get(i)), y(curve.y().get(i))))
                            .toList());
        }
        for (Chart.Annotation note : Figure.legibleAnnotations(chart, 13.0 / (BOTTOM - TOP))) {
            boolean atEnd = x(note.x()) > right - 30;
            label(x(note.x()) + (atEnd ? -3 : 3), y(note.y()) - 3, atEnd ? "end" : "start", note.text());
        }
        out.append("</g>\n");
        rectangle(left, TOP, right, BOTTOM, "fill=\"none\" stroke=\"black\"");
        horizontalAxis();
    }

    private void stripes() {
        for (Chart.Curve curve : chart.curves()) {
            for (Stripe stripe : Stripe.of(curve, chart, right - left, BOTTOM - TOP)) {
                out.append("<polygon fill=\"" + hex(legend.pen(stripe.weight()).colour()) + "\" points=\""
                        + points(stripe.outline().stream()
                                .map(corner -> new Stripe.Corner(left + corner.x(), TOP + corner.y()))
                                .toList())
                        + "\"/>\n");
            }
        }
    }

    private void horizontalAxis() {
        List<Chart.Mark> ticks = Figure.ticks(chart.x(), (int) (right - left) / PIXELS_PER_TICK + 1);
        Set<Chart.Mark> lowered =
                Figure.lowered(chart.x(), ticks, right - left, text -> (PIXELS_PER_LETTER + 1) * text.length());
        for (Chart.Mark tick : ticks) {
            int drop = lowered.contains(tick) ? 17 : 0;
            line(x(tick.at()), BOTTOM, x(tick.at()), BOTTOM + 5, "black");
            label(x(tick.at()), BOTTOM + 22 + drop, "middle", tick.label());
        }
        boolean fits = PIXELS_PER_LETTER * chart.x().heading().length() < right - left;
        if (lowered.isEmpty()) {
            label(
                    (left + right) / 2,
                    HEIGHT - 16,
                    "middle",
                    fits || chart.x().unit().isEmpty()
                            ? chart.x().heading()
                            : chart.x().unit());
        }
    }

    private void verticalAxis() {
        for (Chart.Mark tick : Figure.ticks(chart.y(), (BOTTOM - TOP) / PIXELS_PER_TICK + 1)) {
            line(left - 5, y(tick.at()), left, y(tick.at()), "black");
            label(left - 9, y(tick.at()) + 5, "end", tick.label());
        }
        out.append("<g transform=\"rotate(-90)\">");
        label(-(TOP + BOTTOM) / 2.0, 22, "middle", chart.y().heading());
        out.append("</g>\n");
    }

    private void explain(Legend.Entry entry) {
        double middle = HEIGHT + LEGEND_ROW * entry.row() + 6;
        int start = entry.left() + 8;
        Legend.Pen pen = entry.pen();
        if (pen.stroke() == Legend.Stroke.STRIPE || pen.stroke() == Legend.Stroke.SHADE) {
            rectangle(
                    start,
                    middle - 5,
                    start + 22,
                    middle + 5,
                    pen.stroke() == Legend.Stroke.SHADE ? SHADED : "fill=\"" + hex(pen.colour()) + "\"");
        } else {
            polyline(pen, 2, List.of(new Stripe.Corner(start, middle), new Stripe.Corner(start + 22, middle)));
        }
        label(start + 28, middle + 5, "start", entry.text());
    }

    private void polyline(Legend.Pen pen, double width, List<Stripe.Corner> corners) {
        out.append("<polyline fill=\"none\" stroke-width=\"" + width + "\" stroke=\"" + hex(pen.colour())
                + (pen.stroke() == Legend.Stroke.DASHED ? "\" stroke-dasharray=\"5 3" : "") + "\" points=\""
                + points(corners) + "\"/>\n");
    }

    private static String points(List<Stripe.Corner> corners) {
        return corners.stream()
                .map(corner -> number(corner.x()) + "," + number(corner.y()))
                .collect(Collectors.joining(" "));
    }

    private double x(double value) {
        return left + (right - left) * Figure.share(value, chart.x());
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * Figure.share(value, chart.y());
    }

    private void rectangle(double x1, double y1, double x2, double y2, String style) {
        out.append("<rect x=\"" + number(x1) + "\" y=\"" + number(y1) + "\" width=\"" + number(x2 - x1) + "\" height=\""
                + number(y2 - y1) + "\" " + style + "/>\n");
    }

    private void line(double x1, double y1, double x2, double y2, String colour) {
        out.append("<path d=\"M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2) + "\" stroke=\""
                + colour + "\"/>\n");
    }

    private void label(double x, double y, String anchor, String text) {
        out.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\"" + anchor + "\">"
                + escaped(text) + "</text>\n");
    }

    private static String hex(int colour) {
        return "#%06x".formatted(colour);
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
