package org.staybolt.evaluation.internal.figures;

import java.util.Optional;
import java.util.function.Supplier;
import org.staybolt.checks.Sheet;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;

/** Compares a typed load or temperature with the one that the machine gives. */
public final class TypedLoads {

    private static final String FROM_MACHINE = "what the machine gives it";

    private TypedLoads() {}

    /** Gives the words of a gap, if the input is below what it would be if it were left out. */
    public static Optional<String> belowMachine(Evaluation evaluation, Node node, InputSlot slot) {
        return below(evaluation, node, slot, () -> evaluation.inputs.fromMachine(node, slot), FROM_MACHINE);
    }

    /** Gives the words of a gap, if the input is below a reference. */
    static Optional<String> below(
            Evaluation evaluation, Node node, InputSlot slot, Supplier<Outcome<Figure>> reference, String what) {
        if (node.typed(slot) == null
                || evaluation.loadCase.isProof()
                || !(evaluation.outcome(node, slot) instanceof Outcome.Known<Figure> input)) {
            return Optional.empty();
        }
        Figure typed = input.value();
        return known(reference)
                .filter(given -> Math.abs(typed.value()) < (1 - Sheet.ROUNDING) * Math.abs(given.value()))
                .filter(given -> !evaluation.loadCase.reaches(typed))
                .map(given ->
                        slot.name() + " is typed as " + evaluation.amount(typed).words() + ", which is below " + what
                                + ", " + evaluation.amount(given).words()
                                + (what.equals(FROM_MACHINE)
                                        ? "; leave it out, or type at least that"
                                        : "; type at least that"));
    }

    /** The input is often typed just because the machine lacks something to work it out from. That is no error. */
    private static Optional<Figure> known(Supplier<Outcome<Figure>> reference) {
        try {
            return reference.get().known();
        } catch (AbsentFigure | InputFault lacking) {
            return Optional.empty();
        }
    }
}
