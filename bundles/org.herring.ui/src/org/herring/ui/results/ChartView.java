package org.herring.ui.results;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Status;
import org.herring.formats.Csv;
import org.herring.formats.Summary;
import org.herring.formats.chart.Figure;
import org.herring.formats.chart.Svg;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;

/** Any chart of a result, with the density of states beside the bands, and those of other chosen runs over it. */
public final class ChartView extends View {
    public static final String ID = Ui.ID + ".chart";

    /** About 300 dots an inch at the width of a page. */
    private static final int PNG_SCALE = 3;

    private Choice<Chart> choice;
    private Label message;
    private FigureCanvas canvas;

    @Override
    protected void fill(Composite parent) {
        Composite bar = Widgets.bar(parent);
        choice = new Choice<>(bar, this::show);
        message = Widgets.message(parent);
        canvas = Widgets.filling(new FigureCanvas(parent));
        Widgets.button(bar, "Reset Zoom", canvas::resetZoom)
                .setToolTipText("The wheel zooms the vertical axis, and with Ctrl the horizontal. Drag to pan.");
        for (String format : List.of("svg", "png", "csv")) {
            Widgets.button(
                            bar,
                            format.toUpperCase(Locale.ROOT) + "...",
                            () -> Widgets.export(
                                    choice.chosen().orElseThrow().name() + "." + format, () -> export(format)))
                    .setToolTipText("Exports the chart as it is zoomed.");
        }
        choice.follow(calculation -> calculation.charts().stream()
                .collect(Collectors.toMap(Chart::name, chart -> chart, (a, b) -> a, LinkedHashMap::new)));
    }

    /** What is shown, as a file with this extension. */
    public byte[] export(String format) {
        Figure figure = canvas.figure().orElseThrow();
        if (format.equals("csv")) {
            return Csv.text(
                            figure.table(),
                            choice.chosen().orElseThrow().calculation().status())
                    .getBytes(StandardCharsets.UTF_8);
        }
        if (format.equals("svg")) {
            return Svg.text(figure, 1).getBytes(StandardCharsets.UTF_8);
        }
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {
            new ImageData(new ByteArrayInputStream(Svg.text(figure, PNG_SCALE).getBytes(StandardCharsets.UTF_8)))
        };
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        loader.save(png, SWT.IMAGE_PNG);
        return png.toByteArray();
    }

    private void show(Optional<Choice.Item<Chart>> chosen) {
        if (chosen.isEmpty()) {
            Widgets.say(
                    message,
                    "The charts of a run show here. For one, a calculation needs a line such as:  compute bands",
                    false);
            canvas.show(Optional.empty());
            return;
        }
        Choice.Item<Chart> item = chosen.get();
        Figure own = Figure.withCompanions(item.thing(), item.calculation());
        SequencedMap<String, Figure> figures = new LinkedHashMap<>(Map.of(legend(item.run(), item.calculation()), own));
        List<String> leftOut = new ArrayList<>();
        for (Run run : History.SHOWN.get().stream().skip(1).toList()) {
            run.result().calculations().stream()
                    .sorted(Comparator.comparing(calculation ->
                            !calculation.name().equals(item.calculation().name())))
                    .flatMap(calculation -> calculation.charts().stream()
                            .filter(chart -> chart.name().equals(item.name()))
                            .map(chart ->
                                    Map.entry(legend(run, calculation), Figure.withCompanions(chart, calculation))))
                    .filter(other -> own.fits(other.getValue()))
                    .findFirst()
                    .ifPresentOrElse(
                            other -> figures.put(other.getKey(), other.getValue()), () -> leftOut.add(run.label()));
        }
        Choice.caution(
                message,
                item,
                !leftOut.isEmpty()
                        ? "Left out, for another path or energy zero: " + String.join("; ", leftOut)
                        : figures.size() == 1
                                ? Summary.gap(item.calculation()).orElse("")
                                : "Each run's energies count from its own zero.");
        canvas.show(Optional.of(Figure.overlay(figures)));
    }

    private static String legend(Run run, CalculationResult calculation) {
        return run.label()
                + (calculation.status() == Status.CONVERGED
                        ? ""
                        : " (" + calculation.status().text() + ")");
    }
}
