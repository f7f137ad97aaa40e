package org.staybolt.report;

import java.util.Comparator;
import java.util.List;
import org.staybolt.layout.Paper;
import org.staybolt.layout.UtilisationBand;
import org.staybolt.results.PartResult;
import org.staybolt.results.Problem;
import org.staybolt.results.Tally;

/** The verdict and all that qualifies it. No report is without them. */
final class VerdictChapter {
    private final Scope scope;

    VerdictChapter(Scope scope) {
        this.scope = scope;
    }

    /** The gaps follow the verdict at once. */
    void verdict(Paper paper) {
        PartResult top = scope.result();
        String counts = Tally.of(
                        scope.parts().stream().map(scope.machine()::resultOf).toList())
                .words();
        paper.banner(
                UtilisationBand.words(top)
                        + (counts.isEmpty() ? "." : " (" + counts + ").")
                        + top.worstPart()
                                .map(worst -> " The highest utilisation is "
                                        + worst.governing().orElseThrow().percent() + ", in "
                                        + scope.clipped(worst.path()
                                                + worst.governing()
                                                        .orElseThrow()
                                                        .caseWords()) + ".")
                                .orElse(""),
                Paper.Tone.of(top));
        if (!scope.isWhole()) {
            PartResult root = scope.machine().result().root();
            paper.paragraph(
                    "That is the verdict on this part alone. The whole machine: " + UtilisationBand.words(root) + ".",
                    Paper.Tone.of(root));
        }
        list(
                paper,
                "What bears load and is not checked",
                scope.problems().stream().filter(Problem::isGap).toList(),
                "gaps");
    }

    void remarks(Paper paper) {
        List<String> accepted = scope.result().withInnerParts().stream()
                .flatMap(part -> part.accepted().stream().map(gap -> part.path() + ": " + gap.words()))
                .toList();
        if (!accepted.isEmpty()) {
            paper.heading(2, "Gaps that are accepted", "");
            scope.first(accepted).forEach(words -> paper.paragraph(scope.clipped(words), Paper.Tone.PLAIN));
            scope.rest(paper, accepted, "accepted gaps");
        }
        List<Problem> problems = scope.problems().stream()
                .filter(problem -> !problem.isGap())
                .sorted(Comparator.comparing(Problem::kind))
                .toList();
        boolean errors = problems.stream().anyMatch(Problem::isError);
        list(paper, errors ? "Errors and warnings" : "Warnings", problems, errors ? "errors and warnings" : "warnings");
    }

    private void list(Paper paper, String title, List<Problem> problems, String noun) {
        if (!problems.isEmpty()) {
            paper.heading(2, title, "");
            scope.first(problems)
                    .forEach(problem ->
                            paper.paragraph(scope.clipped(PartChapter.words(problem, "")), PartChapter.tone(problem)));
            scope.rest(paper, problems, noun);
        }
    }
}
