package org.herring.ui.results;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.formats.Csv;
import org.herring.formats.Summary;
import org.herring.ui.Palette;
import org.herring.ui.Widgets;

/** Any table on the screen, with its copying and export. Rows are made only as they come into sight. */
final class DataTable {
    private static final int MARKED = 0x009e73;
    private static final int COLUMN_MARGIN = 26;

    private final org.eclipse.swt.widgets.Table widget;
    private Table table = new Table("", List.of(), List.of());
    private Status status = Status.CONVERGED;
    private List<List<String>> cells = List.of();
    private BiPredicate<Integer, Integer> isMarked = (row, column) -> false;

    DataTable(Composite parent) {
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
        // GTK complains on the terminal of a table that has no room for its scroll bars.
        widget.setSize(200, 100);
        widget.setHeaderVisible(true);
        widget.addListener(SWT.SetData, event -> {
            TableItem item = (TableItem) event.item;
            for (int column = 0; column < cells.size(); column++) {
                item.setText(column, cells.get(column).get(event.index));
                if (isMarked.test(event.index, column)) {
                    item.setBackground(column, Palette.current().tint(MARKED));
                    item.setFont(column, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
                }
            }
        });
    }

    Control control() {
        return widget;
    }

    void addButtons(Composite bar) {
        Widgets.button(bar, "Copy", this::copy);
        Widgets.button(
                bar,
                "Export CSV...",
                () -> Widgets.export(
                        table.name() + ".csv", () -> Csv.text(table, status).getBytes(StandardCharsets.UTF_8)));
    }

    void clear() {
        show(new Table("", List.of(), List.of()), Status.CONVERGED, (row, column) -> false);
    }

    /** Shows a table, with the cells marked that pass a test of row and column. */
    void show(Table shown, Status of, BiPredicate<Integer, Integer> marked) {
        widget.setRedraw(false);
        widget.removeAll();
        Arrays.stream(widget.getColumns()).forEach(TableColumn::dispose);
        table = shown;
        status = of;
        isMarked = marked;
        cells = IntStream.range(0, table.columns().size())
                .mapToObj(column -> Summary.cells(table, column))
                .toList();
        GC measure = new GC(widget);
        measure.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        for (int i = 0; i < cells.size(); i++) {
            int index = i;
            TableColumn column = new TableColumn(
                    widget,
                    table.rows().stream().anyMatch(row -> row.get(index) instanceof Double) ? SWT.RIGHT : SWT.LEFT);
            column.setText(table.columns().get(i).heading());
            String longest = cells.get(i).stream()
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            column.setWidth(
                    COLUMN_MARGIN + Math.max(measure.textExtent(longest).x, measure.textExtent(column.getText()).x));
        }
        measure.dispose();
        // GTK stretches the last column, which would put its numbers far from the others.
        new TableColumn(widget, SWT.LEFT).setWidth(COLUMN_MARGIN);
        widget.setItemCount(table.rows().size());
        widget.setRedraw(true);
    }

    /** With tabs between the cells, which is what spreadsheets paste. */
    private void copy() {
        Clipboard clipboard = new Clipboard(widget.getDisplay());
        clipboard.setContents(
                new Object[] {Csv.text(table, status, "\t")}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
