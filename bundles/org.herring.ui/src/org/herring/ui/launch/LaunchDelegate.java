package org.herring.ui.launch;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Starts the run of a launch configuration. */
public final class LaunchDelegate implements ILaunchConfigurationDelegate {
    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.of(configuration);
        IFile[] inputs = ResourcesPlugin.getWorkspace()
                .getRoot()
                .findFilesForLocationURI(Path.of(settings.file()).toUri());
        // What runs must be what the editor shows.
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> IDE.saveAllEditors(inputs, false));
        Runs.start(settings);
        // The worker outlives its runs, so the launch has no process to follow.
        DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
}
