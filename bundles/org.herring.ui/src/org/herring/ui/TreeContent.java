package org.herring.ui;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.viewers.ITreeContentProvider;

/**
 * The content of a tree whose input is the list of its roots.
 *
 * @param <T> the type of its nodes
 */
public record TreeContent<T>(Class<T> type, Function<T, List<T>> children) implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object roots) {
        return ((List<?>) roots).toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        return children.apply(type.cast(node)).toArray();
    }

    @Override
    public Object getParent(Object node) {
        return null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return getChildren(node).length > 0;
    }
}
