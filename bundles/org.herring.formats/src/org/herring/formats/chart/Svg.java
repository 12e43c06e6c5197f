package org.herring.formats.chart;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    private static final String SHADED = "fill=\"#fbeec1\"";

    private final StringBuilder out;
    private final Chart chart;
    private final double left;
    private final double right;

    private Svg(StringBuilder out, Chart chart, double left, double right) {
        this.out = out;
        this.chart = chart;
        this.left = left;
        this.right = right;
    }

    /** The drawing, with so many pixels for each of its units. */
    public static String text(Figure figure, int scale) {
        StringBuilder out = new StringBuilder(
                String.format(Locale.ROOT, """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%4$d" height="%5$d" viewBox="0 0 %1$d %2$d"
                     font-family="Helvetica, Arial, sans-serif" font-size="15">
                <title>%3$s</title>
                <rect width="%1$d" height="%2$d" fill="white"/>
                """, WIDTH, HEIGHT, escaped(figure.title()), scale * WIDTH, scale * HEIGHT));
        int others = figure.panels().size() - 1;
        double unit = (double) (RIGHT - LEFT - others * BETWEEN_PANELS) / (Figure.FIRST_PANEL_WIDTH + others);
        Svg panel = new Svg(out, figure.panels().getFirst(), LEFT, LEFT + Figure.FIRST_PANEL_WIDTH * unit);
        panel.label((LEFT + RIGHT) / 2.0, TOP - 16, "middle", figure.title());
        panel.draw();
        panel.verticalAxis();
        panel.legend();
        for (Chart chart : figure.panels().subList(1, others + 1)) {
            panel = new Svg(out, chart, panel.right + BETWEEN_PANELS, panel.right + BETWEEN_PANELS + unit);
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
        List<String> groups = chart.groups();
        for (Chart.Curve curve : chart.curves()) {
            String points = IntStream.range(0, curve.x().size())
                    .mapToObj(i -> number(x(curve.x().get(i))) + ","
                            + number(y(curve.y().get(i))))
                    .collect(Collectors.joining(" "));
            out.append("<polyline fill=\"none\" stroke-width=\"1.5\" stroke=\""
                    + hex(Figure.colour(groups.indexOf(curve.group()))) + "\" points=\"" + points + "\"/>\n");
        }
        for (Chart.Annotation note : Figure.legibleAnnotations(chart, 13.0 / (BOTTOM - TOP))) {
            boolean atEnd = x(note.x()) > right - 30;
            label(x(note.x()) + (atEnd ? -3 : 3), y(note.y()) - 3, atEnd ? "end" : "start", note.text());
        }
        out.append("</g>\n");
        rectangle(left, TOP, right, BOTTOM, "fill=\"none\" stroke=\"black\"");
        for (Chart.Mark tick : Figure.ticks(chart.x(), (int) (right - left) / PIXELS_PER_TICK + 1)) {
            line(x(tick.at()), BOTTOM, x(tick.at()), BOTTOM + 5, "black");
            label(x(tick.at()), BOTTOM + 22, "middle", tick.label());
        }
        boolean fits = PIXELS_PER_LETTER * chart.x().heading().length() < right - left;
        label(
                (left + right) / 2,
                HEIGHT - 16,
                "middle",
                fits || chart.x().unit().isEmpty()
                        ? chart.x().heading()
                        : chart.x().unit());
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

    private void legend() {
        List<Figure.LegendLine> lines = Figure.legend(chart);
        double start = right
                - 44
                - PIXELS_PER_LETTER
                        * lines.stream()
                                .mapToInt(line -> line.text().length())
                                .max()
                                .orElse(0);
        for (int i = 0; i < lines.size(); i++) {
            double middle = BOTTOM - 20 * (lines.size() - i) + 4;
            rectangle(start, middle - 10, right - 6, middle + 10, "fill=\"white\"");
            Optional<Integer> colour = lines.get(i).colour();
            double half = colour.isPresent() ? 1 : 6;
            rectangle(
                    start + 6,
                    middle - half,
                    start + 28,
                    middle + half,
                    colour.map(own -> "fill=\"" + hex(own) + "\"").orElse(SHADED));
            label(start + 34, middle + 5, "start", lines.get(i).text());
        }
    }

    private double x(double value) {
        return left
                + (right - left)
                        * (value - chart.x().from())
                        / (chart.x().to() - chart.x().from());
    }

    private double y(double value) {
        return BOTTOM
                - (BOTTOM - TOP)
                        * (value - chart.y().from())
                        / (chart.y().to() - chart.y().from());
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
