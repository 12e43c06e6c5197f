package org.herring.ui.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.herring.api.internal.Catalogue;
import org.herring.language.meaning.XtalFile;
import org.herring.ui.Ui;
import org.herring.ui.Workspace;
import org.herring.ui.editor.EditorMenu;
import org.herring.ui.files.FileOpener;
import org.herring.ui.launch.RunOnSave;
import org.herring.ui.launch.Runs;
import org.herring.ui.results.History;

/** What happens when the workbench starts. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private final OpenRequests requests;

    Advisor(List<Path> files, OpenRequests requests) {
        this.files = files;
        this.requests = requests;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Ui.icon("folder"), true);
        // The parser and the components load while the window is built.
        Thread.ofPlatform().daemon().start(() -> {
            XtalFile.of("");
            // For about.mappings.
            System.setProperty("herring.version", Catalogue.installed().version());
        });
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(screen.width, 1560), Math.min(screen.height, 960)));
                window.setShowProgressIndicator(true);
                window.setTitle("Herring");
                window.getWindow().getPartService().addPartListener(new EditorMenu());
            }
        };
    }

    @Override
    public void postStartup() {
        Ui.attempt("The examples cannot be copied", () -> {
            boolean isFirstStart = !Workspace.examples().exists();
            Workspace.prepare();
            if (isFirstStart && files.isEmpty()) {
                FileOpener.open(Workspace.examples().getFile("silicon.xtal"));
            }
        });
        files.forEach(FileOpener::open);
        Ui.page().hideActionSet("org.eclipse.ui.edit.text.actionSet.annotationNavigation");
        requests.serve(Display.getCurrent());
        History.showLatest();
        RunOnSave.install();
        Runs.warmUp();
    }
}
