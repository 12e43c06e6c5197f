package org.herring.ui.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.HandlerUtil;
import org.herring.language.editing.Formatting;
import org.herring.ui.Ui;
import org.herring.ui.Widgets;
import org.herring.ui.editor.Document;
import org.herring.ui.files.FileOpener;
import org.herring.ui.files.NewCrystalWizard;
import org.herring.ui.launch.LaunchShortcut;
import org.herring.ui.launch.Runs;
import org.herring.ui.plugins.NewPluginWizard;
import org.herring.ui.plugins.PluginCommands;
import org.herring.ui.plugins.PluginDialog;

/** The handler of each command that {@code plugin.xml} declares. */
public final class Commands extends AbstractHandler {
    private static final String[] PREFERENCE_PAGES = Stream.of(
                    "Workbench", "Views", "ColorsAndFonts", "Editors", "GeneralTextEditor", "Keys")
            .map(page -> "org.eclipse.ui.preferencePages." + page)
            .toArray(String[]::new);

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        String name = event.getCommand().getId().substring(Ui.ID.length() + 1);
        switch (name) {
            case "newCrystal" -> NewCrystalWizard.open();
            case "newPlugin" -> NewPluginWizard.open();
            case "plugins" -> new PluginDialog().open();
            case "bench" -> PluginCommands.bench();
            case "open" -> openFile();
            case "preferences" ->
                PreferencesUtil.createPreferenceDialogOn(
                                Ui.shell(),
                                PREFERENCE_PAGES[1],
                                PREFERENCE_PAGES,
                                null,
                                PreferencesUtil.OPTION_FILTER_LOCKED)
                        .open();
            case "run" ->
                Document.active()
                        .ifPresentOrElse(
                                document -> LaunchShortcut.launch(document.file()), PluginCommands::installAndRun);
            case "runWith" -> LaunchShortcut.openDialog();
            case "runOnSave" -> HandlerUtil.toggleCommandState(event.getCommand());
            case "stop" -> Runs.cancel();
            case "format" ->
                Document.active().ifPresent(document -> document.apply(Formatting.format(document.text())));
            case "toggleComment" ->
                Document.active()
                        .ifPresent(document ->
                                document.apply(Formatting.toggleComment(document.text(), document.selection())));
            case "rename" -> Document.active().ifPresent(Document::rename);
            default -> throw new ExecutionException("Nothing handles the command " + name);
        }
        return null;
    }

    static void openFile() {
        FileDialog dialog = Widgets.fileDialog(SWT.OPEN);
        dialog.setFilterExtensions(
                "*.xtal;*.json;*.cif;*.CIF;*.mcif;*POSCAR*;*CONTCAR*;*XDATCAR*;*.vasp;"
                        + "*.in;*.pwi;*.xyz;*.extxyz;*.xsf;*.axsf;*.cell;*.struct;*.win",
                "*");
        dialog.setFilterNames("Inputs, structures and results", "All files");
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(FileOpener::open);
    }
}
