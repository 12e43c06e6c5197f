package org.herring.formats.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.result.Chart;

/** The outline of one weight of a curve, in pixels. A curve's stripes lie side by side along it. */
public record Stripe(Chart.Weight weight, List<Corner> outline) {
    /** The width of a share of 1, over the height of the chart. */
    static final double FULL_WIDTH = 0.018;

    /** A point of the drawing. */
    public record Corner(double x, double y) {}

    /** The stripes of a curve, in a chart of this size whose upper left corner is at the origin. */
    public static List<Stripe> of(Chart.Curve curve, Chart chart, double width, double height) {
        double[] x = curve.x().stream()
                .mapToDouble(value -> width * Figure.share(value, chart.x()))
                .toArray();
        double[] y = curve.y().stream()
                .mapToDouble(value -> height * (1 - Figure.share(value, chart.y())))
                .toArray();
        double full = FULL_WIDTH * height;
        double[] edge = new double[x.length];
        Arrays.setAll(
                edge,
                i -> -full
                        * curve.weights().stream()
                                .mapToDouble(weight -> weight.shares().get(i))
                                .sum()
                        / 2);
        List<Stripe> stripes = new ArrayList<>();
        for (Chart.Weight weight : curve.weights()) {
            List<Corner> outline = new ArrayList<>(beside(x, y, edge));
            Arrays.setAll(edge, i -> edge[i] + full * weight.shares().get(i));
            outline.addAll(beside(x, y, edge).reversed());
            stripes.add(new Stripe(weight, outline));
        }
        return stripes;
    }

    /** Distances count at right angles to the curve, so that a steep band is as fat as a flat one. */
    private static List<Corner> beside(double[] x, double[] y, double[] pixels) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> {
                    int before = Math.max(i - 1, 0);
                    int after = Math.min(i + 1, x.length - 1);
                    double slope = Math.atan2(y[after] - y[before], x[after] - x[before]);
                    return new Corner(x[i] - pixels[i] * Math.sin(slope), y[i] + pixels[i] * Math.cos(slope));
                })
                .toList();
    }
}
