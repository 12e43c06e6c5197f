package org.herring.ui.files;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.views.navigator.ResourceComparator;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;
import org.herring.ui.editor.OpenInputs;

/** The workspace's files, without Eclipse's own and without the folders of results. */
public final class FilesView extends View {
    public static final String ID = Ui.ID + ".files";

    @Override
    protected void fill(Composite parent) {
        TreeViewer tree = new TreeViewer(parent, SWT.SINGLE);
        Widgets.filling(tree.getTree());
        tree.setContentProvider(new WorkbenchContentProvider());
        tree.setLabelProvider(new WorkbenchLabelProvider() {
            @Override
            protected ImageDescriptor decorateImage(ImageDescriptor usual, Object element) {
                return element instanceof IFile file
                        ? ("xtal".equalsIgnoreCase(file.getFileExtension())
                                ? Ui.icon("crystal")
                                : PlatformUI.getWorkbench()
                                        .getSharedImages()
                                        .getImageDescriptor(ISharedImages.IMG_OBJ_FILE))
                        : Ui.icon("folder");
            }
        });
        tree.setComparator(new ResourceComparator(ResourceComparator.NAME));
        tree.addFilter(new ViewerFilter() {
            @Override
            public boolean select(Viewer viewer, Object folder, Object element) {
                return element instanceof IResource resource
                        && !resource.getName().startsWith(".")
                        && !resource.getName().endsWith("-results");
            }
        });
        tree.setAutoExpandLevel(2);
        tree.setInput(ResourcesPlugin.getWorkspace().getRoot());
        OpenInputs.CURRENT.follow(
                tree.getTree(),
                current -> current.ifPresent(
                        input -> tree.expandToLevel(input.file().getParent(), 1)));
        tree.addOpenListener(event -> selected(tree).ifPresent(FileOpener::open));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            shown.add(Ui.action("New Crystal...", NewCrystalWizard::open));
            selected(tree).stream().flatMap(file -> actions(file).stream()).forEach(shown::add);
            shown.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
        tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
        getSite().registerContextMenu(menu, tree);
        getSite().setSelectionProvider(tree);
    }

    private static Optional<IFile> selected(TreeViewer tree) {
        return Optional.ofNullable(tree.getStructuredSelection().getFirstElement())
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast);
    }

    private static List<IAction> actions(IFile file) {
        IAction open = Ui.action("Open as Text", () -> Ui.edit(file));
        Runnable delete = () ->
                Ui.attempt(file.getName() + " cannot be removed", () -> file.delete(IResource.KEEP_HISTORY, null));
        if (file.isLinked()) {
            return List.of(open, Ui.action("Remove from This List", delete));
        }
        return List.of(open, Ui.action("Rename...", () -> rename(file)), Ui.action("Delete...", () -> {
            if (MessageDialog.openConfirm(Ui.shell(), "Delete", "Delete " + file.getLocation() + "?")) {
                delete.run();
            }
        }));
    }

    private static void rename(IFile file) {
        InputDialog dialog = new InputDialog(
                Ui.shell(),
                "Rename",
                "The new name:",
                file.getName(),
                name -> !ResourcesPlugin.getWorkspace()
                                .validateName(name, IResource.FILE)
                                .isOK()
                        ? "A file cannot have this name."
                        : file.getParent().findMember(name) != null ? "A file has this name already." : null);
        if (dialog.open() == Window.OK) {
            Ui.attempt(
                    file.getName() + " cannot be renamed",
                    () -> file.move(file.getParent().getFullPath().append(dialog.getValue()), false, null));
        }
    }
}
