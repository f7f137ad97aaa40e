package org.staybolt.documents.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Tally;
import org.staybolt.evaluation.results.Verdict;

/** The verdict and all that qualifies it. No report is without them. */
public final class VerdictChapter {
    private final ReportScope scope;

    VerdictChapter(ReportScope scope) {
        this.scope = scope;
    }

    /** The gaps follow the verdict at once. */
    void verdict(Paper paper) {
        PartResult top = scope.result();
        MachineResult whole = scope.machine().result();
        doubt(top, whole)
                .ifPresentOrElse(
                        words -> paper.banner(words, Paper.Tone.UNKNOWN),
                        () -> paper.banner(words(top), Paper.Tone.of(top)));

        oneCase(paper, whole);
        if (!scope.isWhole()) {
            PartResult root = whole.root();
            paper.paragraph(
                    "That is the verdict on this part alone. The whole machine: " + UtilisationBand.words(root) + ".",
                    Paper.Tone.of(root));
        }
        paper.paragraph(
                (whole.coverage().inForce() + " " + whole.coverage().leftOut("under Assumptions")).strip(),
                Paper.Tone.FAINT);
        list(
                paper,
                "Open gaps",
                scope.problems().stream().filter(Problem::isGap).toList(),
                "gaps");
    }

    private String words(PartResult top) {
        String counts = Tally.of(
                        scope.parts().stream().map(scope.machine()::resultOf).toList())
                .words();
        return UtilisationBand.words(top)
                + (counts.isEmpty() ? "." : " (" + counts + ").")
                + top.worstPart().map(this::highest).orElse("");
    }

    private String highest(PartResult worst) {
        CheckResult check = worst.governing().orElseThrow();
        return " The highest utilisation is " + check.percent() + ", in "
                + scope.clipped(worst.path() + check.caseWords()) + ".";
    }

    /** Returns what stands in place of a part's verdict when that cannot be trusted. */
    public static Optional<String> doubt(PartResult part, MachineResult whole) {
        return part.verdict().compareTo(Verdict.FAIL) < 0 && whole.isInDoubt()
                ? Optional.of(
                        UtilisationBand.words(Verdict.INVALID) + ": a load case or the machine itself has an error.")
                : Optional.empty();
    }

    /** If only one load case is judged, says so, and names those that are worse. */
    public static void oneCase(Paper paper, MachineResult result) {
        if (result.shownCase().isPresent()) {
            paper.paragraph(result.scope(), Paper.Tone.CAUTION);
        }
        if (!result.worseCases().isEmpty()) {
            paper.paragraph(result.worseCases() + ". That is of the whole machine.", Paper.Tone.BAD);
        }
    }

    void notChecked(Paper paper) {
        List<String> ways = scope.machine().result().coverage().ways();
        if (!ways.isEmpty()) {
            paper.heading(4, "What no check covers", "");
            paper.paragraph("In this machine: " + String.join("; ", ways) + ".", Paper.Tone.PLAIN);
        }
    }

    void remarks(Paper paper) {
        // What the machine itself accepts, such as a material's strength, concerns any of its parts.
        List<String> accepted = Stream.concat(
                        Stream.of(scope.machine().result().root()).filter(root -> !scope.isWhole()),
                        scope.result().withInnerParts().stream())
                .flatMap(part -> part.accepted().stream()
                        .map(gap -> (part.path().isEmpty() ? "" : part.path() + ": ") + gap.words()))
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
