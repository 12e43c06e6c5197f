package org.herring.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.herring.ui.Ui;
import org.herring.ui.Workspace;
import org.herring.ui.launch.Runs;

/** Opens the workbench or, if one has this workspace already, hands it the files and ends. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException, CoreException {
        List<Path> files = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .takeWhile(argument -> !argument.startsWith("-"))
                .map(argument -> Path.of(argument).toAbsolutePath())
                .toList();
        Location workspace = Platform.getInstanceLocation();
        OpenRequests requests = new OpenRequests(Platform.getLocation().toPath());
        if (!workspace.lock()) {
            requests.send(files);
            System.err.println(
                    "herring: the IDE is open already" + (files.isEmpty() ? "." : ", and will show the files."));
            return EXIT_OK;
        }
        Display.setAppName("Herring");
        Display display = PlatformUI.createDisplay();

        int ending;
        try {
            ending = PlatformUI.createAndRunWorkbench(display, new Advisor(files, requests));
        } finally {
            Runs.shutDown();
            ResourcesPlugin.getWorkspace().save(true, null);
            display.dispose();
            workspace.release();
        }
        if (ending == PlatformUI.RETURN_RESTART) {
            // As after a change of theme. There is no native launcher that would do it.
            new ProcessBuilder(Workspace.launcher().toString()).inheritIO().start();
        }
        return EXIT_OK;
    }

    @Override
    public void stop() {
        Ui.later(() -> PlatformUI.getWorkbench().close());
    }
}
