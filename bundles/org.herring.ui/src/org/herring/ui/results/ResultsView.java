package org.herring.ui.results;

import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.herring.formats.ResultFile;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;

/** The list of runs. The chosen one shows in the other views, and several are overlaid in the chart. */
public final class ResultsView extends View {
    public static final String ID = Ui.ID + ".results";

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());

    private TableViewer list;

    @Override
    protected void fill(Composite parent) {
        list = new TableViewer(parent, SWT.MULTI);
        Widgets.filling(list.getTable()).setToolTipText("Ctrl+click overlays several runs in the chart.");
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(element -> {
            History.Entry entry = (History.Entry) element;
            return entry.label() + (entry.isConverged() ? "" : ", NOT CONVERGED") + "  (" + TIME.format(entry.time())
                    + ")";
        }));
        History.ENTRIES.follow(parent, list::setInput);
        History.SHOWN.follow(
                parent,
                runs -> list.setSelection(new StructuredSelection(
                        runs.stream().flatMap(run -> run.entry().stream()).toList())));
        Ui.onSelection(
                list.getTable(),
                () -> Ui.attempt("This run cannot be read", () -> {
                    List<Run> runs = new ArrayList<>();
                    for (History.Entry entry : selected()) {
                        runs.add(History.read(entry));
                    }
                    History.SHOWN.set(runs);
                }));
        list.addOpenListener(event -> History.SHOWN.get().stream().findFirst().ifPresent(History::show));
        Widgets.contextMenu(list.getTable(), this::actions);
    }

    private List<History.Entry> selected() {
        return list.getStructuredSelection().stream()
                .map(History.Entry.class::cast)
                .toList();
    }

    private List<IAction> actions() {
        return History.SHOWN.get().stream()
                .limit(1)
                .filter(run -> run.entry().isPresent())
                .flatMap(run -> Stream.of(
                        Ui.action("Rename...", () -> rename(run.entry().orElseThrow())),
                        Ui.action("Show Its Input", () -> ((TableView) Ui.reveal(TableView.ID)).showInput()),
                        Ui.action(
                                "Save Its Input As...",
                                () -> Widgets.export(
                                        run.result().source().file(),
                                        () -> run.result().source().text().getBytes(StandardCharsets.UTF_8))),
                        Ui.action(
                                "Save Its Result As...",
                                () -> Widgets.export(
                                        ResultFile.NAME,
                                        () -> ResultFile.text(run.result()).getBytes(StandardCharsets.UTF_8))),
                        Ui.action("Remove...", this::remove)))
                .toList();
    }

    private static void rename(History.Entry entry) {
        InputDialog dialog = new InputDialog(
                Ui.shell(), "Rename", "The run's name in this list and in legends:", entry.name(), null);
        if (dialog.open() == Window.OK) {
            Ui.attempt("The run cannot be renamed", () -> History.rename(entry, dialog.getValue()));
        }
    }

    private void remove() {
        List<History.Entry> entries = selected();
        if (MessageDialog.openConfirm(
                Ui.shell(), "Remove", "Remove the chosen runs from this list? The files beside their inputs stay.")) {
            Ui.attempt("A run cannot be removed", () -> {
                for (History.Entry entry : entries) {
                    History.remove(entry);
                }
                History.showLatest();
            });
        }
    }
}
