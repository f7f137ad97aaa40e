package org.staybolt.evaluation.internal.figures;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.staybolt.evaluation.internal.sheets.InputGap;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.units.messages.Message;

/** Finds the gaps that lie in the text of one input. */
final class TypedDoubts {
    /** Drawings write 4 ft - 8 in for the sum. Group 1 is the feet, and the inches that follow are fewer than twelve. */
    private static final Pattern FEET_AND_DASH = Pattern.compile(
            "(?iu)((?<![\\p{L}_])(?:ft\\.?|foot|feet|fu(?:ss|ß)(?:_[wp])?))\\h*+[-‐-―−]\\h*+"
                    + "(?=(?:(?:1[01]|0?\\d)(?!\\d)|\\d++/|[.\\p{No}])[-\\d\\p{No}\\h/⁄.,]*+(?:in\\b|inch|zoll|[\"″”]))");

    private TypedDoubts() {}

    /** Gives the figure, and doubts it if its text gives cause. */
    static Figure cast(Evaluation evaluation, Node node, InputSlot slot, String text, Figure figure) {
        if (slot == node.rules.safetyFactor
                && figure.value() < evaluation.limits().leastSafetyFactor()) {
            Remedy remedy = evaluation.loadCase.retyping(
                    node, slot.name(), Integer.toString(evaluation.limits().leastSafetyFactor()));
            return evaluation.doubts.cast(
                    figure, Gap.in(node, InputGap.LOW, slot.name(), CheckMessage.SAFETY_FACTOR_LOW.with(), remedy));
        }
        if (text.indexOf('f') < 0 && text.indexOf('F') < 0
                || !FEET_AND_DASH.matcher(text).find()) {
            return figure;
        }
        String joined =
                FEET_AND_DASH.matcher(text).replaceAll(feet -> feet.group(1).matches("(?i)fu.*") ? "$1 + " : "$1 ");
        Figure sum = evaluation.inputs.read(node, slot, joined, UnaryOperator.identity());
        Message message = CheckMessage.FEET_AND_INCHES.with(
                node.listed(slot.name()), evaluation.amount(figure), evaluation.amount(sum), joined.strip());
        return sum.value() == figure.value()
                ? figure
                : evaluation.doubts.cast(
                        figure,
                        Gap.in(
                                node,
                                InputGap.FEET,
                                slot.name(),
                                message,
                                evaluation.loadCase.retyping(node, slot.name(), joined)));
    }
}
