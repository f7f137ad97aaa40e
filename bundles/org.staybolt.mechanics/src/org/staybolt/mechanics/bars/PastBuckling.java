package org.staybolt.mechanics.bars;

import org.staybolt.mechanics.ImpossibleInput;

/** Refuses a thrust that the bar cannot carry. */
public final class PastBuckling extends ImpossibleInput {
    private static final long serialVersionUID = 1L;

    PastBuckling() {
        super("the thrust is past the load at which it buckles");
    }
}
