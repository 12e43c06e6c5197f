package org.herring.ui.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.herring.ui.Ui;
import org.herring.ui.Widgets;

/** The installed plug-ins, with buttons to install and remove them. */
public final class PluginDialog extends Dialog {
    private org.eclipse.swt.widgets.List list;
    private Label message;

    public PluginDialog() {
        super(Ui.shell());
        setShellStyle(getShellStyle() | SWT.RESIZE);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Installed Plug-ins");
    }

    @Override
    protected Point getInitialSize() {
        return new Point(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(20));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite bar = Widgets.bar(area);
        Optional<Path> edited = Ui.editor()
                .map(editor -> Adapters.adapt(editor.getEditorInput(), IFile.class))
                .flatMap(file -> Stream.iterate(file.getLocation().toPath(), Objects::nonNull, Path::getParent)
                        .filter(folder -> Files.exists(folder.resolve("plugin.xml")))
                        .findFirst());
        edited.ifPresent(folder -> Widgets.button(bar, "Install " + folder.getFileName(), () -> {
            Ui.page().saveAllEditors(false);
            run("install", folder.toString());
        }));
        Widgets.button(
                bar,
                "Install a Folder...",
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(chosen -> run("install", chosen)));
        Widgets.button(
                bar,
                "Install a Jar...",
                () -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                        .ifPresent(chosen -> run("install", chosen)));
        Widgets.button(
                bar,
                "Remove",
                () -> Arrays.stream(list.getSelection())
                        .forEach(line -> run(
                                "remove",
                                line.replaceFirst("^The .*?plug-in ", "").split(" ")[0])));
        list = Widgets.filling(new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL));
        message = Widgets.message(area);
        parent.getDisplay().asyncExec(() -> run("list"));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    private void run(String... arguments) {
        Ui.attempt("It did not work", () -> {
            String printed = PluginCommands.run(arguments);
            String listed = arguments.length == 1 ? printed : PluginCommands.run("list");
            if (!list.isDisposed()) {
                list.setItems(listed.lines().toArray(String[]::new));
                Widgets.say(message, arguments.length == 1 ? "" : printed, false);
            }
        });
    }
}
