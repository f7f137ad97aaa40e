package org.staybolt.evaluation.internal.tree;

import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.Slot;
import org.staybolt.model.schema.Tree;

/**
 * Holds what is remembered of one slot in one node.
 *
 * @param <T> what the slot gives
 */
public final class Cell<T> extends Dependencies.Watched {
    public final Slot<T> slot;
    public final Node node;

    /** This is set while it is being worked out. */
    public boolean busy;

    /** This counts the inputs in the longest chain that ends here. */
    public int height;

    /** This is null until it is worked out. */
    @Nullable
    public Outcome<T> outcome;

    /** This is set if it could be different under the limits of practice. */
    public boolean followsBooks;

    public Cell(Node node, Slot<T> slot) {
        this.node = node;
        this.slot = slot;
    }

    @Override
    protected void forget() {
        outcome = null;
    }

    public String path() {
        return Tree.join(node.part.path, node.listed(slot.name()));
    }
}
