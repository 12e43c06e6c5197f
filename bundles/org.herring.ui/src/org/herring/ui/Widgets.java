package org.herring.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.herring.formats.TextFiles;

/** The few arrangements of controls that the views and dialogs share. */
public final class Widgets {
    private Widgets() {}

    /** Lets a control of a grid take all the room that is left. */
    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    /** Lets a control of a grid take the whole width. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** A row of small controls at the top of a view. */
    public static Composite bar(Composite parent) {
        Composite bar = wide(new Composite(parent, SWT.NONE));
        RowLayoutFactory.fillDefaults().margins(6, 3).spacing(6).center(true).applyTo(bar);
        return bar;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = Ui.onSelection(new Button(parent, SWT.PUSH), action);
        button.setText(text);
        return button;
    }

    /** A check box. The light theme would paint its square white, and so hide its white tick. */
    public static Button checkBox(Composite parent, String text, Runnable action) {
        Button box = Ui.onSelection(new Button(parent, SWT.CHECK), action);
        box.setText(text);
        box.setData(Palette.UNTHEMED, true);
        return box;
    }

    /** A text across a view, which takes no room while it is empty. */
    public static Label message(Composite parent) {
        Label label = wide(new Label(parent, SWT.WRAP));
        ((GridData) label.getLayoutData()).horizontalIndent = 6;
        return label;
    }

    /** Sets the text of a {@link #message}. */
    public static void say(Label message, String text, boolean isWarning) {
        message.setText(text.replace("&", "&&"));
        message.setData(Palette.UNTHEMED, true);
        message.setForeground(
                isWarning ? Palette.current().of(0xb02a00) : Palette.current().ink());
        message.setVisible(!text.isEmpty());
        ((GridData) message.getLayoutData()).exclude = text.isEmpty();
        message.getParent().layout(true, true);
    }

    /** Sets a drop-down list, keeping the choice if it is still there. */
    public static void offer(Combo combo, List<String> items) {
        int kept = items.indexOf(combo.getText());
        combo.setItems(items.toArray(String[]::new));
        combo.select(Math.max(kept, 0));
        combo.requestLayout();
    }

    /** Gives a control a context menu whose entries are made when it opens. */
    public static void contextMenu(Control control, Supplier<List<IAction>> entries) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> entries.get().forEach(shown::add));
        control.setMenu(menu.createContextMenu(control));
    }

    /** A dialog that begins in the folder of the file in the editor. */
    public static FileDialog fileDialog(int style) {
        FileDialog dialog = new FileDialog(Ui.shell(), style);
        Ui.editedFile().ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        return dialog;
    }

    /** Asks where to save a file, and writes it there. */
    public static void export(String name, Supplier<byte[]> content) {
        FileDialog dialog = fileDialog(SWT.SAVE);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen != null) {
            Ui.attempt(chosen + " cannot be written", () -> TextFiles.write(Path.of(chosen), content.get()));
        }
    }
}
