package org.staybolt.evaluation.internal.cache;

import org.staybolt.evaluation.internal.tree.Cell;

/** Unwinds a computation whose chain of references has grown too long for the Java stack. Only the cache that threw it may catch it. */
public final class TooDeep extends Error {
    private static final long serialVersionUID = 1L;

    final transient Cell<?> cell;
    final transient FigureCache cache;

    TooDeep(Cell<?> cell, FigureCache cache) {
        super(null, null, false, false);
        this.cell = cell;
        this.cache = cache;
    }
}
