package org.staybolt.evaluation.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.quantity.UnitSystem;

/**
 * The result for one file.
 *
 * @param units the system that the file asks for
 * @param root the machine as a part with an empty path. It lists the top-level parameters and the materials.
 * @param attachments the other files that were read
 * @param cases the machine as typed, and then each load case; empty if it has none
 * @param shownCase the case that the root shows alone; empty if it has the worst of all
 */
public record MachineResult(
        String name,
        UnitSystem units,
        PartResult root,
        List<Attachment> attachments,
        List<CaseResult> cases,
        Optional<CaseResult> shownCase,
        Coverage coverage) {
    public static MachineResult of(UnreadableFile fault) {
        return refused(new Problem(Problem.Kind.ERROR, fault.path(), "", fault.line(), fault.message()));
    }

    /** Gives the result for a file of which nothing was checked. */
    public static MachineResult refused(Problem problem) {
        return new MachineResult(
                "",
                UnitSystem.SI,
                new PartResult(
                        "",
                        "",
                        "sb:Machine",
                        0,
                        Verdict.INVALID,
                        Verdict.INVALID,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(problem),
                        List.of(),
                        List.of()),
                List.of(),
                List.of(),
                Optional.empty(),
                Coverage.NONE);
    }

    public Verdict verdict() {
        return root.verdict();
    }

    /** Lists every part, in tree order. */
    public List<PartResult> parts() {
        List<PartResult> all = new ArrayList<>();
        root.addInnerParts(all);
        return all;
    }

    public Optional<PartResult> part(String path) {
        return parts().stream().filter(part -> part.path().equals(path)).findFirst();
    }

    /** Lists the problems in tree order. */
    public List<Problem> problems() {
        List<Problem> all = new ArrayList<>(root.problems());
        parts().forEach(part -> all.addAll(part.problems()));
        return all;
    }

    public List<Problem> warnings() {
        return problems().stream().filter(problem -> !problem.isError()).toList();
    }

    /** Gives a copy with more warnings about the machine as a whole. */
    public MachineResult withWarnings(List<Problem> more) {
        return new MachineResult(name, units, root.with(more), attachments, cases, shownCase, coverage);
    }

    /** Lists the cases that the verdict rests on. */
    public List<CaseResult> judgedCases() {
        return shownCase.map(List::of).orElse(cases);
    }

    /** Tells whether there is an error that lies in no part. A load case that could not be read may have been meant for any of them. */
    public boolean isInDoubt() {
        return problems().stream()
                .anyMatch(problem -> problem.isError()
                        && root.parts().stream().noneMatch(top -> Tree.isWithin(problem.path(), top.path())));
    }

    /** The verdict on one case must not hide that another is worse. Empty if none is. */
    public String worseCases() {
        String worse = cases.stream()
                .filter(each -> each.root().verdict().worse(verdict()) != verdict()
                        || each.root().verdict() == Verdict.FAIL
                                && shownCase.isPresent()
                                && !root.standing().fails())
                .map(each -> each.title()
                        + (each.root().verdict() == Verdict.INVALID
                                ? " (it has an error)"
                                : each.root().verdict() == Verdict.INCOMPLETE ? " (it has a gap)" : ""))
                .collect(Collectors.joining(", "));
        return worse.isEmpty() ? "" : "✕ Does not pass in: " + worse;
    }

    /** Gives a sentence that says which cases the results are of, or an empty text if the machine has none. */
    public String scope() {
        int count = cases.size() - 1;
        return shownCase
                .map(shown ->
                        (shown.name().isEmpty() ? "Only the machine as typed" : "Only the case '" + shown.name() + "'")
                                + " is shown and judged.")
                .orElse(
                        count < 1
                                ? ""
                                : "Each check shows the worst of the machine as typed and its "
                                        + (count == 1 ? "load case." : count + " load cases."));
    }
}
