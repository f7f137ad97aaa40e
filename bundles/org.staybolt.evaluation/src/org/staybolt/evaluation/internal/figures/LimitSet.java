package org.staybolt.evaluation.internal.figures;

import java.util.Locale;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.tree.Node;

/** The choices of the input {@code limits}. */
public enum LimitSet {
    BOOKS,
    PRACTICE,
    RULES;

    /** Gives the limits of the nearest assembly that names any. */
    public static LimitSet named(Node node) {
        for (Node around = node; around != null; around = around.parent) {
            InputSlot slot = around.rules.limits;
            String option = slot == null ? null : Inputs.choice(around, slot.input);
            if (option != null) {
                return valueOf(option.toUpperCase(Locale.ROOT));
            }
        }
        return PRACTICE;
    }

    /** Gives the limits that figures are being worked out with. A part that is held to the books is checked a second time, by practice. */
    static LimitSet of(Evaluation evaluation, Node node) {
        LimitSet limits = named(node);
        return limits == BOOKS && !evaluation.memory.followsBooks() ? PRACTICE : limits;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
