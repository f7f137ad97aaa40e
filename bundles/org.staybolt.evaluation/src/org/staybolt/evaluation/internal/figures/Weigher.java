package org.staybolt.evaluation.internal.figures;

import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Weight;
import org.staybolt.evaluation.internal.sheets.MassSlot;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;

/** Gives the masses of parts from their solids. */
public interface Weigher {
    Outcome<Figure> figure(Evaluation evaluation, Node node, MassSlot slot);

    /**
     * Weighs one copy of a part with all that is in it, in its own coordinates.
     *
     * @param apart tells which parts are left out, with all that they hold
     * @param log is told the mass of each part, for the working
     */
    Weight weigh(Evaluation evaluation, Node node, Predicate<Node> apart, @Nullable SolverInputs log);

    /** Says why a part's own mass is not known or not complete. The text is empty if it is known. */
    String lack(Evaluation evaluation, Node node);
}
