package org.staybolt.evaluation.internal;

import java.util.Locale;

/** The choices of the input {@code limits}. */
enum LimitSet {
    BOOKS,
    PRACTICE,
    RULES;

    /** That of the nearest assembly which names one. */
    static LimitSet of(Node node) {
        for (Node around = node; around != null; around = around.parent) {
            InputSlot slot = around.rules.limits;
            String option = slot == null ? null : Inputs.choice(around, slot.input);
            if (option != null) {
                return valueOf(option.toUpperCase(Locale.ROOT));
            }
        }
        return BOOKS;
    }
}
