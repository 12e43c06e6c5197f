package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.herring.api.result.CalculationResult;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.editor.Document;
import org.herring.ui.editor.OpenInputs;
import org.herring.ui.files.FileOpener;
import org.herring.ui.launch.Runs;
import org.herring.ui.results.History;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests in the workbench share. Each ends with no editor open and nothing in the error log. */
abstract class Bench {
    static final String QUICK = """
            let cutoff = 11 Ry

            crystal Silicon {
                lattice = fcc { a = 10.26 bohr }
                atom Si at (0, 0, 0)
                atom Si at (1/4, 1/4, 1/4)
            }

            calculation Quick for Silicon {
                potential = selfconsistent { xc = lda, relativity = none, kgrid = (3, 3, 3) }
                method = opw { cutoff = cutoff }
                compute bands { path = [L, Gamma, X], points = 20 }
            }
            """;

    /** Only a hang takes this long. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @TempDir
    Path folder;

    @BeforeEach
    void watchTheLog() {
        Platform.addLogListener(listener);
    }

    @AfterEach
    void tidyUp() {
        Ui.page().closeAllEditors(false);
        await("the editors to close", () -> OpenInputs.CURRENT.get().isEmpty());
        Platform.removeLogListener(listener);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
    }

    /** Opens a text from outside the workspace, and waits until it has been read. */
    Document open(String text) throws IOException {
        FileOpener.open(Files.writeString(folder.resolve("input.xtal"), text));
        return read();
    }

    static Document read() {
        Document document = Document.active().orElseThrow();
        await(
                "the text to be read",
                () -> OpenInputs.CURRENT
                        .get()
                        .filter(input -> input.content().text().equals(document.text()))
                        .isPresent());
        return document;
    }

    /** Selects the first place of some text, and types over it key by key. */
    static void type(Document document, String over, String keys) {
        select(document, over);
        StyledText widget = Adapters.adapt(document.editor(), ITextViewer.class).getTextWidget();
        keys.chars().forEach(key -> {
            Event press = new Event();
            press.character = (char) key;
            press.keyCode = key;
            widget.notifyListeners(SWT.KeyDown, press);
        });
    }

    static void select(Document document, String text) {
        Ui.page().activate(document.editor());
        document.editor().selectAndReveal(document.text().indexOf(text), text.length());
    }

    static void command(String name) throws CommandException {
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(Ui.ID + "." + name, null);
    }

    /** Presses Run, and waits for the result. */
    static CalculationResult run() throws CommandException {
        int before = History.ENTRIES.get().size();
        command("run");
        return awaitRun(before);
    }

    static CalculationResult awaitRun(int runsBefore) {
        await(
                "the run",
                () -> History.ENTRIES.get().size() > runsBefore
                        && !Runs.STATE.get().isRunning());
        return History.SHOWN.get().getFirst().result().calculations().getFirst();
    }

    /** Lets the workbench work until something holds, and then until it is idle. */
    static void await(String what, BooleanSupplier done) {
        Instant end = Instant.now().plus(PATIENCE);
        Display display = Display.getCurrent();
        for (boolean held = false; display.readAndDispatch() || !held; held = held || done.getAsBoolean()) {
            assertTrue(
                    Instant.now().isBefore(end),
                    () -> "Waited in vain for " + what + "; " + Runs.STATE.get().message());
            LockSupport.parkNanos(200_000);
        }
    }

    /** The controls of one type in a view, which is brought to the top. */
    static <T> List<T> controls(String viewId, Class<T> type) {
        Composite body = ((View) Ui.reveal(viewId)).body();
        await("the view", () -> true);
        return inside(body).filter(type::isInstance).map(type::cast).toList();
    }

    static Stream<Control> inside(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Bench::inside)
                        : Stream.of());
    }

    static void inDialog(String command, Consumer<Shell> work) {
        inDialog(() -> assertDoesNotThrow(() -> command(command)), work);
    }

    /** Does something that opens a dialog, and works in that; it is closed afterwards if it is still open. */
    static void inDialog(Runnable opening, Consumer<Shell> work) {
        Display display = Display.getCurrent();
        List<Shell> before = List.of(display.getShells());
        CompletableFuture<Void> done = new CompletableFuture<>();
        Listener opened = event -> {
            if (event.widget instanceof Shell shell && shell.getData() instanceof Dialog && !before.contains(shell)) {
                done.completeAsync(
                        () -> {
                            try {
                                work.accept(shell);
                                return null;
                            } finally {
                                if (!shell.isDisposed()) {
                                    shell.close();
                                }
                            }
                        },
                        display::asyncExec);
            }
        };
        display.addFilter(SWT.Show, opened);
        try {
            opening.run();
            await("the dialog", done::isDone);
        } finally {
            display.removeFilter(SWT.Show, opened);
        }
        done.join();
    }

    /** The field that follows a label. */
    static Text field(Shell dialog, String label) {
        return (Text) inside(dialog)
                .dropWhile(control -> !(control instanceof Label own
                        && own.getText().replace("&", "").startsWith(label)))
                .skip(1)
                .findFirst()
                .orElseThrow();
    }

    static Button button(Control parent, String beginning) {
        return inside(parent)
                .filter(Button.class::isInstance)
                .map(Button.class::cast)
                .filter(button -> button.getText().replace("&", "").startsWith(beginning))
                .reduce((first, last) -> last)
                .orElseThrow();
    }

    static void press(Control parent, String beginning) {
        assertTrue(button(parent, beginning).isEnabled(), beginning);
        notify(button(parent, beginning), SWT.Selection, 0, 0);
    }

    /** All that the labels of a view say. */
    static String words(String viewId) {
        return controls(viewId, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }

    /** One column of a view's table. */
    static List<String> column(String viewId, int index) {
        TableItem[] rows = controls(viewId, Table.class).getFirst().getItems();
        return Arrays.stream(rows).map(row -> row.getText(index)).toList();
    }

    static void press(String viewId, String beginning) {
        press(controls(viewId, Composite.class).getFirst(), beginning);
    }

    static void choose(Combo combo, String item) {
        assertTrue(combo.indexOf(item) >= 0, item);
        combo.select(combo.indexOf(item));
        notify(combo, SWT.Selection, 0, 0);
    }

    static void notify(Widget widget, int type, int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.count = 1;
        widget.notifyListeners(type, event);
        await("the event", () -> true);
    }
}
