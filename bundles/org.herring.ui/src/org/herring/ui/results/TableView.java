package org.herring.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.formats.Comparison;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;

/** Every table of a result, and as tables too its values, its settings, its messages and its input. */
public final class TableView extends View {
    public static final String ID = Ui.ID + ".tables";

    private static final String INPUT = "input";

    private ResultCombo<Table> choice;
    private Label message;
    private DataTable grid;

    @Override
    protected void fill(Composite parent) {
        Composite bar = Widgets.bar(parent);
        choice = new ResultCombo<>(bar, this::show);
        message = Widgets.message(parent);
        grid = new DataTable(parent);
        Widgets.filling(grid.control());
        grid.addButtons(bar);
        choice.follow(TableView::tables);
    }

    void showInput() {
        choice.choose(INPUT);
    }

    private void show(Optional<ResultCombo.Item<Table>> chosen) {
        grid.control().setVisible(chosen.isPresent());
        chosen.ifPresentOrElse(
                item -> {
                    ResultCombo.caution(
                            message,
                            item,
                            item.calculation().energyZero().isEmpty()
                                    ? ""
                                    : "Unless a column says otherwise, levels count from the "
                                            + item.calculation().energyZero() + ".");
                    grid.show(item.thing(), item.calculation().statusOfNumbers(), (row, column) -> false);
                },
                () -> {
                    Widgets.say(message, "The values and tables of a run show here.", false);
                    grid.clear();
                });
    }

    private static Map<String, Table> tables(CalculationResult result) {
        Source source = History.SHOWN.get().stream()
                .findFirst()
                .map(run -> run.result().source())
                .orElse(new Source("", "", List.of()));
        Map<String, Table> tables = new LinkedHashMap<>();
        add(
                tables,
                "values",
                "name, value, unit",
                result.values().entrySet().stream()
                        .map(value -> List.of(
                                value.getKey(),
                                Decimals.significant(10, value.getValue().value()),
                                value.getValue().unit())));
        result.tables()
                .forEach(table ->
                        tables.put(tables.containsKey(table.name()) ? table.name() + " table" : table.name(), table));
        if (result.values().size() <= 1) {
            // The first table is the one that shows, and should have something to say.
            tables.put("values", tables.remove("values"));
        }
        if (!result.files().isEmpty()) {
            add(
                    tables,
                    "files",
                    "file beside result.json, bytes",
                    result.files().stream().map(file -> List.of(file.name(), Long.toString(file.bytes()))));
        }
        add(
                tables,
                "settings",
                "setting, value, reason",
                Stream.concat(
                        Stream.of(
                                List.of("potential", result.input().potential().text(), ""),
                                List.of("method", result.input().method().text(), "")),
                        result.chosen().stream()
                                .map(chosen -> List.of(chosen.parameter(), chosen.value(), chosen.rule()))));
        add(
                tables,
                "messages",
                "kind, message",
                Stream.concat(
                        result.warnings().stream().map(text -> List.of("warning", text)),
                        result.notes().stream().map(text -> List.of("note", text))));
        add(
                tables,
                INPUT,
                "text",
                Stream.concat(
                                source.overrides().stream().map(override -> "// --set " + override),
                                source.text().lines())
                        .map(List::of));
        History.SHOWN.get().stream()
                .limit(1)
                .map(Run::result)
                .filter(whole -> whole.calculations().getFirst() == result)
                .flatMap(whole -> Comparison.of(whole).stream())
                .forEach(table -> tables.put("beside the other calculations", table));
        return tables;
    }

    private static void add(Map<String, Table> tables, String name, String columns, Stream<List<String>> rows) {
        tables.putIfAbsent(
                name, Table.of(name, columns, rows.map(List::<Object>copyOf).toList()));
    }
}
