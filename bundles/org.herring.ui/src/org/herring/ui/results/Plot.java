package org.herring.ui.results;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.herring.api.result.Chart;
import org.herring.crystal.Decimals;
import org.herring.formats.chart.Figure;
import org.herring.formats.chart.Legend;
import org.herring.formats.chart.Stripe;
import org.herring.ui.Palette;
import org.herring.ui.Ui;

/** One panel of a figure in SWTChart. Its axes cannot put labels at chosen places, so the canvas around draws them. */
final class Plot {
    static final int SHADE = 0xf0b400;
    private static final int FEW_POINTS = 40;
    private static final int TOOLTIP_REACH = 12;
    private static final int MOST_MARGIN = 50;

    private final Composite frame;
    private final org.eclipse.swtchart.Chart widget;
    private final Palette palette = Palette.current();
    private final Legend legend;
    private Chart chart;

    Plot(Composite parent, Chart chart, Legend legend) {
        this.legend = legend;
        frame = new Composite(parent, SWT.NONE);
        widget = new org.eclipse.swtchart.Chart(frame, SWT.NONE);
        widget.suspendUpdate(true);
        widget.getTitle().setVisible(false);
        widget.getLegend().setVisible(false);
        widget.enableCompress(false);
        for (IAxis axis : widget.getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
        for (Control control : List.of(widget, area())) {
            control.setData(Palette.UNTHEMED, true);
            control.setBackground(palette.paper());
        }
        for (int i = 0; i < chart.curves().size(); i++) {
            add(
                    i,
                    chart.curves().get(i),
                    !chart.x().isLabelledByMarks() || chart.curves().size() == 1);
        }
        widget.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                paintBehind(event.gc);
            }

            @Override
            public boolean drawBehindSeries() {
                return true;
            }
        });
        widget.getPlotArea().addCustomPaintListener(event -> paintInFront(event.gc));
        area().addListener(SWT.MouseMove, event -> area().setToolTipText(tooltip(event.x, event.y)));
        area().addListener(SWT.Resize, event -> Ui.later(this::cutOffMargins));
        zoom(chart);
        widget.suspendUpdate(false);
    }

    Chart chart() {
        return chart;
    }

    /** The control in which the curves are drawn. */
    Control area() {
        return widget.getPlotArea().getControl();
    }

    /** Puts the area in a rectangle of the parent. */
    void place(Rectangle bounds) {
        frame.setBounds(bounds);
        cutOffMargins();
    }

    /** The workbench may put off a layout, so this runs again whenever the area has changed. */
    private void cutOffMargins() {
        if (widget.isDisposed()) {
            return;
        }
        Rectangle inner = area().getBounds();
        Point outer = widget.getSize();
        Point wanted = frame.getSize();
        if (inner.width > 0 && outer.x - inner.width < MOST_MARGIN && outer.y - inner.height < MOST_MARGIN) {
            widget.setBounds(-inner.x, -inner.y, wanted.x + outer.x - inner.width, wanted.y + outer.y - inner.height);
        } else {
            widget.setSize(wanted.x + MOST_MARGIN, wanted.y + MOST_MARGIN);
        }
        widget.updateLayout();
        frame.getParent().redraw();
    }

    Rectangle bounds() {
        return frame.getBounds();
    }

    /** Shows the same curves on other ranges. */
    void zoom(Chart zoomed) {
        chart = zoomed;
        widget.getAxisSet()
                .getXAxis(0)
                .setRange(new Range(chart.x().from(), chart.x().to()));
        widget.getAxisSet()
                .getYAxis(0)
                .setRange(new Range(chart.y().from(), chart.y().to()));
        area().redraw();
    }

    void dispose() {
        frame.dispose();
    }

    int x(double value) {
        return widget.getAxisSet().getXAxis(0).getPixelCoordinate(value);
    }

    int y(double value) {
        return widget.getAxisSet().getYAxis(0).getPixelCoordinate(value);
    }

    private void add(int number, Chart.Curve curve, boolean mayShowPoints) {
        ILineSeries<?> series =
                (ILineSeries<?>) widget.getSeriesSet().createSeries(ISeries.SeriesType.LINE, "curve " + number);
        series.setXSeries(curve.x().stream().mapToDouble(Double::doubleValue).toArray());
        series.setYSeries(curve.y().stream().mapToDouble(Double::doubleValue).toArray());
        Legend.Pen pen = legend.pen(curve);
        series.setLineColor(palette.of(pen.colour()));
        series.setSymbolColor(palette.of(pen.colour()));
        series.setLineStyle(pen.stroke() == Legend.Stroke.DASHED ? LineStyle.DASH : LineStyle.SOLID);
        series.setSymbolSize(3);
        series.setSymbolType(
                mayShowPoints && curve.x().size() < FEW_POINTS
                        ? ILineSeries.PlotSymbolType.CIRCLE
                        : ILineSeries.PlotSymbolType.NONE);
        series.setLineWidth(curve.weights().isEmpty() ? 2 : 1);
        series.setAntialias(SWT.ON);
    }

    private void paintBehind(GC gc) {
        Point size = area().getSize();
        gc.setBackground(palette.tint(SHADE));
        chart.x()
                .shades()
                .forEach(shade -> gc.fillRectangle(x(shade.from()), 0, x(shade.to()) - x(shade.from()), size.y));
        chart.y()
                .shades()
                .forEach(shade -> gc.fillRectangle(0, y(shade.to()), size.x, y(shade.from()) - y(shade.to())));
        gc.setForeground(palette.faint());
        Figure.visibleMarks(chart.x()).forEach(mark -> gc.drawLine(x(mark.at()), 0, x(mark.at()), size.y));
        Figure.visibleMarks(chart.y()).forEach(mark -> gc.drawLine(0, y(mark.at()), size.x, y(mark.at())));
        gc.setAntialias(SWT.ON);
        for (Chart.Curve curve : chart.curves()) {
            for (Stripe stripe : Stripe.of(curve, chart, size.x, size.y)) {
                org.eclipse.swt.graphics.Path outline = new org.eclipse.swt.graphics.Path(gc.getDevice());
                Stripe.Corner start = stripe.outline().getFirst();
                outline.moveTo((float) start.x(), (float) start.y());
                stripe.outline().forEach(corner -> outline.lineTo((float) corner.x(), (float) corner.y()));
                gc.setBackground(palette.of(legend.pen(stripe.weight()).colour()));
                gc.fillPath(outline);
                outline.dispose();
            }
        }
    }

    private void paintInFront(GC gc) {
        Point size = area().getSize();
        gc.setLineWidth(1);
        gc.setForeground(palette.ink());
        gc.drawRectangle(0, 0, size.x - 1, size.y - 1);

        int height = gc.getFontMetrics().getHeight();
        for (Chart.Annotation note : Figure.legibleAnnotations(chart, 0.8 * height / size.y)) {
            gc.drawString(
                    note.text(),
                    Math.min(x(note.x()) + 3, size.x - 3 - gc.stringExtent(note.text()).x),
                    y(note.y()) - height,
                    true);
        }
    }

    /** All points that lie where the one nearest to the mouse does, since degenerate bands hide each other. */
    private String tooltip(int mouseX, int mouseY) {
        double nearest = TOOLTIP_REACH;
        Set<String> lines = new LinkedHashSet<>();
        for (Chart.Curve curve : chart.curves()) {
            for (int i = 0; i < curve.x().size(); i++) {
                double distance =
                        Math.hypot(x(curve.x().get(i)) - mouseX, y(curve.y().get(i)) - mouseY);
                if (distance < nearest) {
                    nearest = distance;
                    lines.clear();
                }
                if (distance == nearest) {
                    lines.add((chart.groups().size() > 1 ? curve.group() + ": " : "")
                            + (curve.notes().isEmpty()
                                    ? reading(curve.x().get(i), chart.x())
                                    : curve.notes().get(i)) + ", "
                            + reading(curve.y().get(i), chart.y()) + shares(curve, i));
                }
            }
        }
        return lines.isEmpty() ? null : String.join("\n", lines).replace("&", "&&");
    }

    private static String shares(Chart.Curve curve, int point) {
        return curve.weights().stream()
                .filter(weight -> weight.shares().get(point) >= 0.005)
                .map(weight -> ", " + Math.round(100 * weight.shares().get(point)) + " % " + weight.name())
                .collect(Collectors.joining());
    }

    private static String reading(double value, Chart.Axis axis) {
        return (Decimals.fixed(3, value) + " " + axis.unit()).strip();
    }
}
