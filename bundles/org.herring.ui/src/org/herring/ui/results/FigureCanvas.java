package org.herring.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.herring.api.result.Chart;
import org.herring.formats.chart.Figure;
import org.herring.formats.chart.Legend;
import org.herring.ui.Palette;

/** A figure on the screen: its panels, the axes around them, and zooming and panning with the mouse. */
public final class FigureCanvas extends Canvas {
    private static final double ZOOM_STEP = 0.8;
    private static final double DEEPEST_ZOOM = 1e-5;
    private static final int TICK = 4;
    private static final int SAMPLE = 20;

    private final List<Plot> plots = new ArrayList<>();
    private Optional<Figure> whole = Optional.empty();
    private List<Legend.Entry> entries = List.of();
    private Optional<Point> grabbed = Optional.empty();

    public FigureCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Resize, event -> arrange());
        addPaintListener(event -> paint(event.gc));
    }

    /** The figure as it is zoomed. */
    public Optional<Figure> figure() {
        return whole.map(figure ->
                new Figure(figure.title(), plots.stream().map(Plot::chart).toList()));
    }

    /** A zoom of the vertical axis outlasts a new figure on the same axes, such as that of the next run. */
    public void show(Optional<Figure> figure) {
        if (figure.equals(whole)) {
            return;
        }
        Optional<Chart.Axis> zoomed = figure().filter(now -> !now.equals(whole.orElseThrow())
                        && figure.filter(now::fits).isPresent())
                .map(now -> now.panels().getFirst().y());
        whole = figure;
        plots.forEach(Plot::dispose);
        plots.clear();
        for (Chart chart : figure.map(Figure::panels).orElse(List.of())) {
            Plot plot = new Plot(this, chart, new Legend(figure.orElseThrow()));
            plots.add(plot);
            plot.area().addListener(SWT.MouseWheel, event -> wheel(plot, event));
            plot.area().addListener(SWT.MouseDown, event -> grabbed = Optional.of(new Point(event.x, event.y)));
            plot.area().addListener(SWT.MouseUp, event -> grabbed = Optional.empty());
            plot.area().addListener(SWT.MouseMove, event -> grabbed.ifPresent(from -> drag(plot, from, event)));
            plot.area().addListener(SWT.MouseDoubleClick, event -> resetZoom());
        }
        zoomed.ifPresent(
                y -> setRanges(plots.getFirst(), plots.getFirst().chart().x(), y));
        arrange();
    }

    void resetZoom() {
        whole.ifPresent(figure -> IntStream.range(0, plots.size())
                .forEach(i -> plots.get(i).zoom(figure.panels().get(i))));
        arrange();
    }

    private void wheel(Plot plot, Event event) {
        double factor = event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP;
        Point size = plot.area().getSize();
        Chart chart = plot.chart();
        boolean sideways = (event.stateMask & SWT.MOD1) != 0;
        setRanges(
                plot,
                sideways ? scaled(chart.x(), factor, (double) event.x / size.x) : chart.x(),
                sideways ? chart.y() : scaled(chart.y(), factor, 1 - (double) event.y / size.y));
    }

    private void drag(Plot plot, Point from, Event event) {
        Point size = plot.area().getSize();
        grabbed = Optional.of(new Point(event.x, event.y));
        setRanges(
                plot,
                shifted(plot.chart().x(), (double) (from.x - event.x) / size.x),
                shifted(plot.chart().y(), (double) (event.y - from.y) / size.y));
    }

    /** The vertical range is that of all panels. Beyond the whole figure's range, bands would seem to be missing. */
    private void setRanges(Plot moved, Chart.Axis x, Chart.Axis y) {
        for (int i = 0; i < plots.size(); i++) {
            Chart full = whole.orElseThrow().panels().get(i);
            Plot plot = plots.get(i);
            plot.zoom(full.on(plot == moved ? inside(x, full.x()) : plot.chart().x(), inside(y, full.y())));
        }
        arrange();
    }

    private static Chart.Axis scaled(Chart.Axis axis, double factor, double fixedFraction) {
        double length = axis.to() - axis.from();
        double from = axis.from() + (1 - factor) * length * fixedFraction;
        return axis.between(from, from + factor * length);
    }

    private static Chart.Axis shifted(Chart.Axis axis, double fraction) {
        double shift = fraction * (axis.to() - axis.from());
        return axis.between(axis.from() + shift, axis.to() + shift);
    }

    private static Chart.Axis inside(Chart.Axis axis, Chart.Axis full) {
        double most = full.to() - full.from();
        double length = Math.max(axis.to() - axis.from(), DEEPEST_ZOOM * most);
        double from = Math.max(Math.min(axis.from(), full.to() - length), full.from());
        return length >= most ? full : full.between(from, from + length);
    }

    private void arrange() {
        if (!plots.isEmpty()) {
            GC gc = new GC(this);
            int line = gc.getFontMetrics().getHeight();
            int left = line
                    + 14
                    + Figure.ticks(plots.getFirst().chart().y(), getSize().y / (3 * line)).stream()
                            .mapToInt(tick -> gc.stringExtent(tick.label()).x)
                            .reduce(line, Math::max);
            entries =
                    new Legend(whole.orElseThrow()).entries(text -> 2 * SAMPLE + gc.stringExtent(text).x, getSize().x);
            gc.dispose();
            int below = line * (2 + (entries.isEmpty() ? 0 : entries.getLast().row() + 1)) + 10;
            int top = whole.orElseThrow().title().isEmpty() ? line / 2 : 3 * line / 2;
            int others = plots.size() - 1;
            int unit = Math.max((getSize().x - left - line * (others + 1)) / (Figure.FIRST_PANEL_WIDTH + others), 1);
            for (Plot plot : plots) {
                int width = unit * (plot == plots.getFirst() ? Figure.FIRST_PANEL_WIDTH : 1);
                plot.place(new Rectangle(left, top, width, Math.max(getSize().y - top - below, 1)));
                left += width + line;
            }
        }
        redraw();
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        gc.setBackground(palette.paper());
        gc.setForeground(palette.ink());
        gc.fillRectangle(getClientArea());
        if (plots.isEmpty()) {
            return;
        }
        int line = gc.getFontMetrics().getHeight();
        centred(gc, whole.orElseThrow().title(), getSize().x / 2, line / 4);
        for (Plot plot : plots) {
            Rectangle area = plot.bounds();
            Chart.Axis x = plot.chart().x();
            List<Chart.Mark> ticks = Figure.ticks(x, area.width / (3 * line) + 1);
            Set<Chart.Mark> lowered = Figure.lowered(x, ticks, area.width, text -> gc.stringExtent(text).x);
            for (Chart.Mark tick : ticks) {
                gc.drawLine(
                        area.x + plot.x(tick.at()),
                        area.y + area.height,
                        area.x + plot.x(tick.at()),
                        area.y + area.height + TICK);
                centred(
                        gc,
                        tick.label(),
                        area.x + plot.x(tick.at()),
                        area.y + area.height + TICK + (lowered.contains(tick) ? line : 0));
            }
            if (lowered.isEmpty()) {
                centred(gc, fitting(gc, x, area.width), area.x + area.width / 2, area.y + area.height + TICK + line);
            }
        }
        Plot first = plots.getFirst();
        Rectangle area = first.bounds();
        for (Chart.Mark tick : Figure.ticks(first.chart().y(), getSize().y / (3 * line))) {
            int y = area.y + first.y(tick.at());
            gc.drawLine(area.x - TICK, y, area.x, y);
            gc.drawString(tick.label(), area.x - TICK - 3 - gc.stringExtent(tick.label()).x, y - line / 2, true);
        }
        String heading = fitting(gc, first.chart().y(), getSize().y);
        Transform upright = new Transform(getDisplay());
        upright.rotate(-90);
        gc.setTransform(upright);
        centred(gc, heading, -Math.max(area.y + area.height / 2, gc.stringExtent(heading).x / 2 + 2), 2);
        gc.setTransform(null);
        upright.dispose();
        entries.forEach(
                entry -> explain(gc, palette, entry, area.y + area.height + TICK + 2 + line * (2 + entry.row())));
    }

    private static void explain(GC gc, Palette palette, Legend.Entry entry, int top) {
        int start = entry.left() + SAMPLE / 3;
        int middle = top + gc.getFontMetrics().getHeight() / 2;
        Legend.Stroke stroke = entry.pen().stroke();
        int half = stroke == Legend.Stroke.STRIPE || stroke == Legend.Stroke.SHADE ? 5 : 1;
        gc.setBackground(
                stroke == Legend.Stroke.SHADE
                        ? palette.tint(Plot.SHADE)
                        : palette.of(entry.pen().colour()));
        gc.fillRectangle(start, middle - half, SAMPLE, 2 * half);
        if (stroke == Legend.Stroke.DASHED) {
            gc.setBackground(palette.paper());
            gc.fillRectangle(start + SAMPLE / 2 - 2, middle - half, 4, 2 * half);
        }
        gc.drawString(entry.text(), start + SAMPLE + 5, top, true);
    }

    private static String fitting(GC gc, Chart.Axis axis, int room) {
        return gc.stringExtent(axis.heading()).x < room || axis.unit().isEmpty() ? axis.heading() : axis.unit();
    }

    private static void centred(GC gc, String text, int x, int y) {
        gc.drawString(text, x - gc.stringExtent(text).x / 2, y, true);
    }
}
