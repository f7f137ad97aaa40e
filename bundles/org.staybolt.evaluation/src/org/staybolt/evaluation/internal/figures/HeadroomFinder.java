package org.staybolt.evaluation.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckResult;

/** Finds the factor on some inputs at which the first check reaches its limit. */
public interface HeadroomFinder {
    /**
     * Describes one search.
     *
     * @param scope the part in which inputs are scaled, with all that is inside it
     * @param scaled tells which inputs those are
     * @param raising whether a larger factor does harm, and not a smaller
     * @param judged the parts whose checks count
     */
    record Question(Node scope, BiPredicate<Node, InputSlot> scaled, boolean raising, List<Node> judged) {}

    /** The worst check at one factor. */
    record Worst(double factor, Node part, CheckResult check, double utilisation) {}

    /** Gives the factor with the check that sets it, as that check is now. It is empty if no factor passes or fails, or a part has an error. */
    Optional<Worst> find(Evaluation evaluation, Question question);
}
