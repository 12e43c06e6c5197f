package org.herring.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.formats.Convergence;
import org.herring.formats.chart.Figure;
import org.herring.language.editing.Symbol;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Edit;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;
import org.herring.ui.Workspace;
import org.herring.ui.editor.Document;

/** A study's table beside the chart of its error, with the first setting that meets a tolerance. */
public final class ConvergenceView extends View {
    public static final String ID = Ui.ID + ".convergence";

    private ResultCombo<Convergence> choice;
    private Combo quantity;
    private Text tolerance;
    private Label unit;
    private Button asGrid;
    private Button use;
    private Label message;
    private DataTable grid;
    private FigureCanvas chart;
    private Map<String, String> converged = Map.of();

    @Override
    protected void fill(Composite parent) {
        Composite bar = Widgets.bar(parent);
        choice = new ResultCombo<>(bar, this::offerQuantities);
        quantity = Ui.onSelection(new Combo(bar, SWT.READ_ONLY), this::show);
        Widgets.label(bar, "within");
        tolerance = new Text(bar, SWT.BORDER);
        tolerance.setText("10");
        RowDataFactory.swtDefaults().hint(48, SWT.DEFAULT).applyTo(tolerance);
        tolerance.addListener(SWT.Modify, event -> show());
        unit = Widgets.label(bar, "");
        use = Widgets.button(bar, "", this::writeIntoFile);
        message = Widgets.message(parent);
        SashForm sides = Widgets.filling(new SashForm(parent, SWT.HORIZONTAL));
        grid = new DataTable(sides);
        chart = new FigureCanvas(sides);
        sides.setWeights(3, 1);
        grid.addButtons(bar);
        asGrid = Widgets.checkBox(bar, "As a grid", this::show);
        asGrid.setSelection(true);
        choice.follow(calculation -> Convergence.of(calculation)
                .map(study -> Map.of(String.join(", ", calculation.studied()), study))
                .orElse(Map.of()));
    }

    private void offerQuantities(Optional<ResultCombo.Item<Convergence>> chosen) {
        boolean isFirst = quantity.getItemCount() == 0;
        chosen.map(ResultCombo.Item::thing).ifPresent(study -> {
            Widgets.offer(
                    quantity,
                    study.quantities().stream()
                            .map(column -> study.table().columns().get(column).name())
                            .toList());
            if (isFirst) {
                quantity.select(study.quantities().indexOf(study.quantity()));
            }
        });
        show();
    }

    private void show() {
        grid.control().getParent().setVisible(choice.chosen().isPresent());
        if (choice.chosen().isEmpty()) {
            Widgets.say(
                    message,
                    "A study shows here. Add one to a calculation, such as:  "
                            + "converge cutoff over [10 Ry, 14 Ry, 18 Ry]",
                    false);
            grid.clear();
            chart.show(Optional.empty());
            return;
        }
        ResultCombo.Item<Convergence> item = choice.chosen().orElseThrow();
        Convergence study = item.thing().by(item.thing().quantities().get(quantity.getSelectionIndex()));
        Optional<Double> limit = Optional.of(tolerance.getText().strip())
                .filter(text -> text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?"))
                .map(Double::valueOf)
                .filter(number -> number > 0);
        // Until the last row is there, nothing can be measured against it.
        Optional<Integer> first =
                limit.filter(any -> item.run().entry().isPresent()).flatMap(study::firstWithin);
        converged = first.map(study::settings).orElse(Map.of());
        String settings = converged.entrySet().stream()
                .map(each -> each.getKey() + " = " + each.getValue())
                .collect(Collectors.joining(", "));
        unit.setText(study.unit());
        use.setText(first.isPresent() ? "Write " + settings + " into the file" : "Write into the file");
        use.setEnabled(first.isPresent());
        asGrid.setVisible(study.parameters() > 1);
        if (study.parameters() > 1 && asGrid.getSelection()) {
            Table pivot = study.grid();
            int inner = pivot.columns().size() - study.parameters() + 1;
            grid.show(
                    pivot,
                    item.calculation().status(),
                    (row, column) -> column >= study.parameters() - 1
                            && first.equals(Optional.of(row * inner + column - study.parameters() + 1)));
        } else {
            grid.show(study.table(), item.calculation().status(), (row, column) -> first.equals(Optional.of(row)));
        }
        chart.show(limit.map(number -> new Figure("", List.of(study.errorChart(number)))));
        ResultCombo.caution(
                message,
                item,
                item.run().entry().isEmpty()
                        ? ""
                        : limit.isEmpty()
                                ? "Write the tolerance as a positive number."
                                : verdict(study, first.isPresent(), settings));
    }

    private static String verdict(Convergence study, boolean isMet, String settings) {
        Table.Column column = study.table().columns().get(study.quantity());
        return (isMet
                        ? "From " + settings + " on, every row is within the tolerance of the last."
                        : "No row is shown to be within the tolerance of the last. To converge a setting, go further.")
                + study.extrapolated()
                        .map(limit -> " The trend leads to " + column.name() + " = " + Decimals.fixed(4, limit) + " "
                                + column.unit() + ".")
                        .orElse("");
    }

    /** A result from the command line names only its file, so that must be the one in the editor. */
    private void writeIntoFile() {
        Run run = choice.chosen().orElseThrow().run();
        run.input().ifPresent(Workspace::edit);
        Optional<Document> document = Document.active()
                .filter(open -> open.file()
                        .getLocation()
                        .lastSegment()
                        .equals(run.result().source().file()));
        List<Edit> edits = document.stream()
                .map(open -> XtalFile.of(open.text()))
                .flatMap(file -> converged.entrySet().stream()
                        .flatMap(setting -> Symbol.assignment(file, setting.getKey(), setting.getValue()).stream()))
                .toList();
        if (edits.size() == converged.size()) {
            document.orElseThrow().apply(edits);
        } else {
            Widgets.say(
                    message,
                    "Open " + run.result().source().file() + " first. It must have a let for "
                            + String.join(" and ", converged.keySet()) + ".",
                    true);
        }
    }
}
