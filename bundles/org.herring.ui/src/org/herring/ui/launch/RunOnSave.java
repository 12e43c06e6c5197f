package org.herring.ui.launch;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.herring.ui.Ui;
import org.herring.ui.editor.Document;

/** While its toggle is on, runs the file in the editor each time that it is saved. */
public final class RunOnSave {
    private RunOnSave() {}

    public static void install() {
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            List<IResource> saved = new ArrayList<>();
                            try {
                                event.getDelta().accept(change -> {
                                    if ((change.getFlags() & IResourceDelta.CONTENT) != 0) {
                                        saved.add(change.getResource());
                                    }
                                    return true;
                                });
                            } catch (CoreException e) {
                                Ui.log(e);
                            }
                            Ui.later(() -> Document.active()
                                    .map(Document::file)
                                    .filter(file -> saved.contains(file) && isOn())
                                    .ifPresent(LaunchShortcut::launch));
                        },
                        IResourceChangeEvent.POST_CHANGE);
    }

    private static boolean isOn() {
        return Boolean.TRUE.equals(PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(Ui.ID + ".runOnSave")
                .getState(RegistryToggleState.STATE_ID)
                .getValue());
    }
}
