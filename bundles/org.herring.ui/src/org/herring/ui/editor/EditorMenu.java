package org.herring.ui.editor;

import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.herring.ui.Ui;

/** Gives each editor the context menu of {@code plugin.xml}, in place of those of a general IDE. */
public final class EditorMenu implements IPartListener2 {
    private static final String ID = Ui.ID + ".editorMenu";

    @Override
    public void partOpened(IWorkbenchPartReference opened) {
        if (opened.getPart(false) instanceof ITextEditor editor
                && editor.getAdapter(Control.class) instanceof StyledText text) {
            MenuManager menu = new MenuManager();
            menu.setRemoveAllWhenShown(true);
            menu.addMenuListener(shown -> Stream.of("edit", IWorkbenchActionConstants.MB_ADDITIONS)
                    .map(Separator::new)
                    .forEach(shown::add));
            text.setMenu(menu.createContextMenu(text));
            editor.getEditorSite().registerContextMenu(ID, menu, editor.getSelectionProvider(), true);
            editor.getAdapter(IVerticalRulerInfo.class).getControl().setMenu(text.getMenu());
        }
    }
}
