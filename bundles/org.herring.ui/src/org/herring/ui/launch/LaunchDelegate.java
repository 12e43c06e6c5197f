package org.herring.ui.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;

/** Starts the run of a launch configuration. */
public final class LaunchDelegate implements ILaunchConfigurationDelegate {
    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        Runs.start(LaunchSettings.of(configuration));
        // The worker outlives its runs, so the launch has no process to follow.
        DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
}
