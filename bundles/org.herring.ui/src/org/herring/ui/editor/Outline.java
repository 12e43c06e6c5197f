package org.herring.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.herring.language.editing.OutlineItem;
import org.herring.ui.TreeContent;
import org.herring.ui.Ui;

/** Gives an editor its page in the Outline view. */
public final class Outline implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object editor, Class<T> type) {
        return type.cast(new Page((ITextEditor) editor));
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }

    private static final class Page extends ContentOutlinePage {
        private final ITextEditor editor;

        Page(ITextEditor editor) {
            this.editor = editor;
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            TreeViewer tree = getTreeViewer();
            tree.setContentProvider(new TreeContent<>(OutlineItem.class, OutlineItem::children));
            tree.setLabelProvider(LabelProvider.createTextProvider(item -> ((OutlineItem) item).label()));
            tree.setAutoExpandLevel(2);
            Ui.onSelection(tree.getTree(), () -> {
                if (tree.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
                    editor.selectAndReveal(item.span().offset(), item.span().length());
                }
            });
            OpenInputs.CURRENT.follow(
                    tree.getTree(),
                    current -> current.filter(
                                    input -> input.file().equals(Adapters.adapt(editor.getEditorInput(), IFile.class)))
                            .ifPresent(input -> tree.setInput(OutlineItem.of(input.content()))));
        }
    }
}
