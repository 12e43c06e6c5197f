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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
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

    private ResultCombo<Chart> choice;
    private Button together;
    private Label message;
    private FigureCanvas canvas;

    @Override
    protected void fill(Composite parent) {
        Composite bar = Widgets.bar(parent);
        choice = new ResultCombo<>(bar, this::show);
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
        together = Widgets.checkBox(bar, "All calculations", () -> show(choice.chosen()));
        together.setToolTipText("Overlays this chart of each calculation of the run.");
        together.setLayoutData(new RowData());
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

    private void show(Optional<ResultCombo.Item<Chart>> chosen) {
        if (chosen.isEmpty()) {
            Widgets.say(
                    message,
                    "The charts of a run show here. For one, a calculation needs a line such as:  compute bands",
                    false);
            canvas.show(Optional.empty());
            return;
        }
        ResultCombo.Item<Chart> item = chosen.get();
        List<CalculationResult> siblings = withChart(item.run(), item).toList();
        together.setVisible(siblings.size() > 1);
        ((RowData) together.getLayoutData()).exclude = siblings.size() <= 1;

        List<String> leftOut = new ArrayList<>();
        SequencedMap<String, Figure> figures = figures(item, siblings.size() > 1 && together.getSelection(), leftOut);
        ResultCombo.caution(
                message,
                item,
                !leftOut.isEmpty()
                        ? "Left out, for another path or energy zero: " + String.join("; ", leftOut)
                        : figures.size() == 1
                                ? Summary.gap(item.calculation()).orElse("")
                                : "The energies of each count from its own zero.");
        canvas.show(Optional.of(Figure.overlay(figures)));
    }

    /** What is overlaid, by its name in the legend; the names of what does not fit are added to a list. */
    private static SequencedMap<String, Figure> figures(
            ResultCombo.Item<Chart> item, boolean allCalculations, List<String> leftOut) {
        List<Run> runs = Stream.concat(
                        Stream.of(item.run()), History.SHOWN.get().stream().skip(1))
                .toList();
        Figure own = figure(item.calculation(), item);
        SequencedMap<String, Figure> figures = new LinkedHashMap<>();
        for (Run run : runs) {
            Map<Boolean, List<CalculationResult>> fits =
                    withChart(run, item).collect(Collectors.partitioningBy(each -> own.fits(figure(each, item))));
            Function<CalculationResult, String> nameOf = each -> legend(
                    allCalculations ? (runs.size() > 1 ? run.label() + ", " : "") + each.name() : run.label(), each);
            for (CalculationResult each : fits.get(true).stream()
                    .limit(allCalculations ? Long.MAX_VALUE : 1)
                    .toList()) {
                String name = nameOf.apply(each);
                // The user may have given two runs one name.
                figures.put(
                        figures.containsKey(name) ? name + " (" + (figures.size() + 1) + ")" : name,
                        figure(each, item));
            }
            if (fits.get(true).isEmpty()) {
                leftOut.add(run.label());
            } else if (allCalculations) {
                fits.get(false).stream().map(nameOf).forEach(leftOut::add);
            }
        }
        return figures;
    }

    /** The calculations of a run that have a chart of the chosen one's name, that of the same name first. */
    private static Stream<CalculationResult> withChart(Run run, ResultCombo.Item<Chart> chosen) {
        return run.result().calculations().stream()
                .filter(each ->
                        each.charts().stream().anyMatch(chart -> chart.name().equals(chosen.name())))
                .sorted(Comparator.comparing(
                        each -> !each.name().equals(chosen.calculation().name())));
    }

    private static Figure figure(CalculationResult calculation, ResultCombo.Item<Chart> chosen) {
        return Figure.withCompanions(
                calculation.charts().stream()
                        .filter(chart -> chart.name().equals(chosen.name()))
                        .findFirst()
                        .orElseThrow(),
                calculation);
    }

    private static String legend(String name, CalculationResult calculation) {
        return name
                + (calculation.status() == Status.CONVERGED
                        ? ""
                        : " (" + calculation.status().text() + ")");
    }
}
