package org.staybolt.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** Gives a tree its content by functions of a row. */
@NonNullByDefault({})
public record TreeContent(Function<Object, List<?>> children, Function<Object, Optional<?>> parent)
        implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object row) {
        return children.apply(row).toArray();
    }

    @Override
    public Object getParent(Object row) {
        Optional<?> found = parent.apply(row);
        return found.isPresent() ? found.get() : null;
    }

    @Override
    public boolean hasChildren(Object row) {
        return !children.apply(row).isEmpty();
    }
}
