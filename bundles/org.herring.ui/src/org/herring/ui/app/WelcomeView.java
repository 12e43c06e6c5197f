package org.herring.ui.app;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;
import org.herring.ui.Workspace;
import org.herring.ui.files.FileOpener;
import org.herring.ui.files.NewCrystalWizard;

/** The first page: what to press, the examples, and a new crystal. */
public final class WelcomeView extends View {
    public static final String ID = Ui.ID + ".welcome";

    @Override
    protected void fill(Composite parent) {
        ScrolledComposite scrolled = Widgets.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
        Composite page = new Composite(scrolled, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 20).spacing(0, 10).applyTo(page);
        heading(page, "The electronic bands of a crystal");
        line(
                page,
                "Press Ctrl+R, or the green arrow, to run the file in the editor. Mistakes are underlined as you type: "
                        + "Ctrl+1 mends them, and Ctrl+Space shows what may come next.",
                () -> {});
        line(
                page,
                "<a>Describe a new crystal</a> by its structure, its elements and its lattice constant.",
                NewCrystalWizard::open);
        line(
                page,
                "<a>Open a file</a>: an input, a result, or a structure file, which becomes an input.",
                Commands::openFile);
        heading(page, "Examples");
        Workspace.shippedExamples()
                .forEach((path, purpose) -> line(
                        page,
                        "<a>" + path + "</a>   " + purpose.replace("&", "&&"),
                        () -> Ui.attempt(path + " cannot be copied", () -> {
                            Workspace.prepare();
                            FileOpener.open(Workspace.examples().getFile(path));
                        })));
        scrolled.setContent(page);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.addListener(
                SWT.Resize,
                event -> scrolled.setMinHeight(page.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y));
    }

    private static void heading(Composite page, String text) {
        Label label = new Label(page, SWT.NONE);
        label.setText(text);
        label.setFont(JFaceResources.getHeaderFont());
    }

    private static void line(Composite page, String text, Runnable action) {
        Link link = Ui.onSelection(new Link(page, SWT.WRAP), action);
        link.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(link);
    }
}
