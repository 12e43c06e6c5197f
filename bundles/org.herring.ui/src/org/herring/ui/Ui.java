package org.herring.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.herring.formats.TextFiles;

/** Short ways to the workbench. */
public final class Ui {
    /** The bundle's name, which begins each of its ids. */
    public static final String ID = "org.herring.ui";

    /** A step that the user has asked for, and that may fail. */
    public interface Step {
        void run() throws CoreException, IOException;
    }

    private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private Ui() {}

    public static IWorkbenchPage page() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (active == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : active).getActivePage();
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** The editor on top, if it is one of text. */
    public static Optional<ITextEditor> editor() {
        return Optional.ofNullable(Adapters.adapt(page().getActiveEditor(), ITextEditor.class));
    }

    /** Where the file in the editor on top lies. */
    public static Optional<Path> editedFile() {
        return editor().map(editor -> Adapters.adapt(editor.getEditorInput(), IFile.class))
                .map(IFile::getLocation)
                .map(IPath::toPath);
    }

    /** Brings a view to the top of its stack; the keyboard stays where it is. */
    public static IViewPart reveal(String viewId) {
        try {
            IViewPart view = page().showView(viewId, null, IWorkbenchPage.VIEW_CREATE);
            page().bringToTop(view);
            return view;
        } catch (PartInitException e) {
            throw new IllegalStateException("The view " + viewId + " cannot be opened", e);
        }
    }

    /** Runs on the display's thread, from any thread, unless the workbench has closed by then. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }

    /** Runs a step, and says whether it worked. If not, a dialog gives the sentence's beginning and then the cause. */
    public static boolean attempt(String failure, Step step) {
        try {
            step.run();
            return true;
        } catch (CoreException e) {
            MessageDialog.openError(
                    shell(), "Herring", failure + ": " + e.getStatus().getMessage());
        } catch (IOException e) {
            MessageDialog.openError(shell(), "Herring", failure + ": " + TextFiles.reason(e) + ".");
        }
        return false;
    }

    /** For a failure in the background that the user can do nothing about. */
    public static void log(Exception failure) {
        ILog.of(Ui.class).log(Status.error(Objects.toString(failure.getMessage()), failure));
    }

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** An entry for a menu. */
    public static IAction action(String label, Runnable work) {
        return new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** Calls back whenever a widget is chosen or pressed, and returns it. */
    public static <T extends Widget> T onSelection(T widget, Runnable work) {
        widget.addListener(SWT.Selection, event -> work.run());
        return widget;
    }

    /** Opens any file as text. */
    public static void edit(IFile file) {
        attempt(
                file.getName() + " cannot be opened",
                () -> IDE.openEditor(page(), new FileEditorInput(file), GENERIC_EDITOR));
    }
}
