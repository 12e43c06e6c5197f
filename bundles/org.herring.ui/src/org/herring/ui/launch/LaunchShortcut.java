package org.herring.ui.launch;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.herring.ui.Ui;
import org.herring.ui.editor.Document;

/** Run As, the Run button and its key. They run a file as it is written and on this machine. */
public final class LaunchShortcut implements ILaunchShortcut {
    public static final String MODE = ILaunchManager.RUN_MODE;

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection structured
                && Adapters.adapt(structured.getFirstElement(), IFile.class) instanceof IFile file) {
            launch(file);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        if (Adapters.adapt(editor.getEditorInput(), IFile.class) instanceof IFile file) {
            launch(file);
        }
    }

    /** Opens the dialog on a configuration of the file in the editor. */
    public static void openDialog() {
        Ui.attempt("The launch configurations cannot be read", () -> {
            Optional<Document> document = Document.active();
            document.ifPresent(open -> Ui.page().saveEditor(open.editor(), false));
            Object selected =
                    document.isPresent() ? configurationOf(document.get().file(), any -> true) : type();
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                    Ui.shell(), new StructuredSelection(selected), IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
        });
    }

    public static void launch(IFile file) {
        Ui.attempt(
                file.getName() + " cannot be run",
                () -> DebugUITools.launch(
                        configurationOf(
                                file,
                                settings -> settings.overrides().isEmpty()
                                        && settings.calculation().isEmpty()
                                        && !settings.cluster().isUsed()),
                        MODE));
    }

    private static ILaunchConfiguration configurationOf(IFile file, Predicate<LaunchSettings> fits)
            throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        String path = file.getLocation().toOSString();
        for (ILaunchConfiguration known : manager.getLaunchConfigurations(type())) {
            if (LaunchSettings.of(known).file().equals(path) && fits.test(LaunchSettings.of(known))) {
                return known;
            }
        }
        ILaunchConfigurationWorkingCopy made =
                type().newInstance(null, manager.generateLaunchConfigurationName(file.getName()));
        LaunchSettings.of(path).storeIn(made);
        return made.doSave();
    }

    private static ILaunchConfigurationType type() {
        return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(LaunchSettings.TYPE);
    }
}
