package org.staybolt.evaluation.internal.figures;

import java.util.Objects;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.tree.Node;

/**
 * One input that a case changes.
 *
 * @param row the element that says so
 */
public record CaseChange(Node row, Node target, InputSlot slot, String text) {
    public boolean sets(Node node, String input) {
        return target == node && slot.name().equals(input);
    }

    public String words() {
        return Objects.toString(row.typed("path"), "").strip() + " = " + text.strip();
    }
}
