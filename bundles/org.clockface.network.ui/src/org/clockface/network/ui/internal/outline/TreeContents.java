package org.clockface.network.ui.internal.outline;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** A tree's contents, from a function for children and one for the parent. */
record TreeContents(Function<Object, List<?>> children, UnaryOperator<Object> parent) implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object node) {
        return children.apply(node).toArray();
    }

    @Override
    public Object getParent(Object node) {
        return parent.apply(node);
    }

    @Override
    public boolean hasChildren(Object node) {
        return !children.apply(node).isEmpty();
    }
}
