package org.staybolt.evaluation.internal.figures;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.tree.Node;

/**
 * A part's children as its provider sees them. It costs nothing to make, so each of a thousand steps may ask for its neighbour. It is
 * copied only if the provider changes it, as by sorting.
 */
final class ChildList extends AbstractList<Subject> implements RandomAccess {
    private final NodeSubject parent;
    private final List<Node> nodes;
    private @Nullable List<Subject> copy;

    ChildList(NodeSubject parent, List<Node> nodes) {
        this.parent = parent;
        this.nodes = nodes;
    }

    private List<Subject> changeable() {
        List<Subject> own = copy;
        if (own == null) {
            own = new ArrayList<>(this);
            copy = own;
        }
        return own;
    }

    @Override
    public Subject get(int index) {
        return copy == null ? parent.of(nodes.get(index)) : changeable().get(index);
    }

    @Override
    public int size() {
        return copy == null ? nodes.size() : changeable().size();
    }

    @Override
    public Subject set(int index, Subject subject) {
        return changeable().set(index, subject);
    }

    @Override
    public void add(int index, Subject subject) {
        changeable().add(index, subject);
    }

    @Override
    public Subject remove(int index) {
        return changeable().remove(index);
    }
}
