package org.herring.ui.plugins;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.UserPlugin;
import org.herring.ui.Ui;
import org.herring.ui.Widgets;

/** The installed plug-ins, with buttons to install, test and remove them. */
public final class PluginDialog extends Dialog {
    private org.eclipse.swt.widgets.Table table;
    private Button remove;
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
        return new Point(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(22));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite bar = Widgets.bar(area);
        PluginCommands.editedProject().ifPresent(folder -> {
            Widgets.button(bar, "Install " + folder.getFileName(), () -> build("install", folder));
            Widgets.button(bar, "Test " + folder.getFileName(), () -> build("test", folder));
        });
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
        remove = Widgets.button(bar, "Remove", () -> run("remove", (String) table.getSelection()[0].getData()));
        table = Widgets.filling(new org.eclipse.swt.widgets.Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION));
        table.setHeaderVisible(true);
        Stream.of("Plug-in", "Version", "Build", "Components")
                .forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
        Ui.onSelection(table, () -> remove.setEnabled(table.getSelectionCount() > 0));
        message = Widgets.message(area);
        list("");
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    private void build(String command, Path project) {
        Ui.page().saveAllEditors(false);
        run(command, project.toString());
    }

    private void run(String command, String argument) {
        Widgets.say(message, "Working...", false);
        StringBuilder printed = new StringBuilder();
        Ui.attempt("It did not work", () -> printed.append(PluginCommands.run(command, argument)));
        if (!table.isDisposed()) {
            list(printed.toString());
        }
    }

    /** A jar that is left out has its row too, so that it can be removed. */
    private void list(String news) {
        Catalogue catalogue = Catalogue.installed();
        table.removeAll();
        for (Path jar : Catalogue.userJars()) {
            TableItem row = new TableItem(table, SWT.NONE);
            row.setData(jar.getFileName().toString());
            row.setText(catalogue.userPlugins().stream()
                    .filter(each -> each.jar().equals(jar))
                    .map(UserPlugin::plugin)
                    .map(plugin -> new String[] {
                        plugin.name(),
                        plugin.version(),
                        plugin.build(),
                        String.join(", ", catalogue.componentsOf(plugin))
                    })
                    .findFirst()
                    .orElse(new String[] {jar.getFileName().toString()}));
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
        remove.setEnabled(false);
        String faults =
                catalogue.faults().stream().map(fault -> "\n" + fault.message()).collect(Collectors.joining());
        Widgets.say(
                message,
                (news + (table.getItemCount() == 0 ? "\nNo plug-ins are installed." : faults)).strip(),
                !faults.isEmpty());
    }
}
