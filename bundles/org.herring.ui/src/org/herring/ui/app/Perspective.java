package org.herring.ui.app;

import java.util.Arrays;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.herring.ui.Ui;
import org.herring.ui.editor.ProblemsView;
import org.herring.ui.files.FilesView;
import org.herring.ui.launch.ProgressView;
import org.herring.ui.results.ChartView;
import org.herring.ui.results.ConvergenceView;
import org.herring.ui.results.ResultsView;
import org.herring.ui.results.TableView;
import org.herring.ui.structure.CrystalView;

/** Files and results on the left, the editor, pictures on the right, and tables below. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = Ui.ID + ".perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        add(layout.createFolder("files", IPageLayout.LEFT, 0.17f, editor), FilesView.ID, IPageLayout.ID_OUTLINE);
        add(layout.createFolder("results", IPageLayout.BOTTOM, 0.38f, "files"), ResultsView.ID);
        add(layout.createFolder("progress", IPageLayout.BOTTOM, 0.52f, "results"), ProgressView.ID);
        add(
                layout.createFolder("tables", IPageLayout.BOTTOM, 0.68f, editor),
                ProblemsView.ID,
                ConvergenceView.ID,
                TableView.ID,
                IConsoleConstants.ID_CONSOLE_VIEW);
        add(
                layout.createFolder("pictures", IPageLayout.RIGHT, 0.47f, editor),
                WelcomeView.ID,
                ChartView.ID,
                CrystalView.ID);
    }

    private static void add(IFolderLayout folder, String... views) {
        Arrays.stream(views).forEach(folder::addView);
    }
}
