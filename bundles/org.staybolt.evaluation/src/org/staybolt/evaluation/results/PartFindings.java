package org.staybolt.evaluation.results;

import java.util.List;

/**
 * Lists the checks of one part, and the problems that were found with it. It has no verdict, since one part alone does not show that
 * anything passes.
 */
public record PartFindings(String path, List<CheckResult> checks, List<Problem> problems) {
    public static PartFindings of(PartResult part) {
        return new PartFindings(part.path(), part.checks(), part.problems());
    }
}
