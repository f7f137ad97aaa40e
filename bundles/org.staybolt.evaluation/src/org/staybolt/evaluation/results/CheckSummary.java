package org.staybolt.evaluation.results;

import java.util.List;

/**
 * Holds what a verdict alone does not tell of a part and all that is in it.
 *
 * @param checked whether any binding check was made
 * @param fails whether any fails, which an error elsewhere must not hide
 * @param gaps how many are open
 */
public record CheckSummary(boolean checked, boolean fails, int gaps) {
    static CheckSummary of(List<CheckResult> checks, List<Problem> problems, List<PartResult> parts) {
        boolean checked = false;
        boolean fails = false;
        int gaps = 0;
        for (CheckResult check : checks) {
            checked |= check.binding();
            fails |= check.binding() && check.fails();
        }
        for (Problem problem : problems) {
            gaps += problem.isGap() ? 1 : 0;
        }
        for (PartResult part : parts) {
            checked |= part.standing().checked;
            fails |= part.standing().fails;
            gaps += part.standing().gaps;
        }
        return new CheckSummary(checked, fails, gaps);
    }

    /** Gives words such as ", with 2 gaps", or none if there is no gap. */
    public String withGaps() {

        return gaps == 0 ? "" : ", with " + gaps + (gaps == 1 ? " gap" : " gaps");
    }
}
