package org.staybolt.evaluation.results;

import java.util.List;
import org.staybolt.model.schema.Tree;

/**
 * The whole machine in one load case.
 *
 * @param name empty for the machine as typed
 * @param changes what the case sets, each as {@code path = value}
 */
public record CaseResult(String name, boolean proof, List<String> changes, PartResult root) {
    /** The machine as typed has this name among the cases. */
    public static final String AS_TYPED = "as typed";

    public String title() {
        return name.isEmpty() ? AS_TYPED : name;
    }

    /** Tells whether one of its own lines has an error, so that the machine was not checked as the case meant. */
    public boolean isFaulty() {
        return !name.isEmpty()
                && root.problems().stream()
                        .anyMatch(problem -> problem.isError() && Tree.isWithin(problem.path(), name));
    }

    static String words(String name) {
        return name.isEmpty() ? "" : " in the case '" + name + "'";
    }
}
