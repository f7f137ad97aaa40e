package org.staybolt.formats.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Tally;
import org.staybolt.evaluation.results.Verdict;

/** The last lines of a check: the parts that fail, and the verdict with its gaps. */
final class Summary {
    private static final int MOST_NAMED = 8;

    private final CheckedFile file;
    private final MachineResult result;
    private final Tally tally;
    private final int errors;

    Summary(CheckedFile file) {
        this.file = file;
        result = file.result();
        tally = Tally.of(result.parts());
        errors = file.problems(Problem.Kind.ERROR).size();
    }

    void write(PrintWriter out, boolean colour) {
        if (tally.failing().size() > MOST_NAMED) {
            out.println(Style.BOLD.paint("These parts fail:", colour));
            Table table = new Table();
            tally.failing()
                    .forEach(part -> table.row(
                            Table.Cell.of(part.path()),
                            Table.Cell.of(part.governing().orElseThrow().id()),
                            Table.Cell.of(part.governing().orElseThrow().percent(), Style.BAD)
                                    .alignedRight()));
            table.lines("  ", colour).forEach(out::println);
            out.println();
        }
        cases(out, colour);
        if (tally.parts() > 0) {
            accepted().forEach(line -> out.println(Style.printable(line)));
            Stream.of(result.coverage().inForce(), result.coverage().leftOut("in the report"))
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> out.println(Style.FAINT.paint(line, colour)));
            out.println(Style.FAINT.paint(Working.DISCLAIMER, colour));
        }
        PartResult root = result.root();
        List<String> clauses = counts();
        root.worstPart()
                .filter(part -> errors == 0)
                .ifPresent(part -> clauses.add(
                        "highest utilisation " + part.governing().orElseThrow().percent() + " in " + part.path()
                                + part.governing().orElseThrow().caseWords()));
        int others = result.warnings().size() - root.standing().gaps();
        if (others > 0) {
            clauses.add(count(others, root.standing().gaps() > 0 ? "other warning" : "warning"));
        }
        String verdict = root.isIdle() ? "NOTHING CHECKED" : root.verdict().name();
        out.println(Style.of(root).paint(verdict + root.standing().withGaps(), colour)
                + Style.printable(": " + String.join("; ", clauses) + "."));
    }

    private Stream<String> accepted() {
        return result.root().withInnerParts().stream()
                .flatMap(part -> part.accepted().stream()
                        .map(gap -> "Accepted: " + (part.path().isEmpty() ? "" : part.path() + ", ") + "gap '"
                                + gap.gap() + "': " + gap.reason()));
    }

    private void cases(PrintWriter out, boolean colour) {
        if (result.cases().isEmpty()) {
            return;
        }
        Table table = new Table();
        table.heading("Load case", "Verdict", "Highest", "In");
        for (CaseResult loadCase : result.judgedCases()) {
            Optional<PartResult> worst = loadCase.root().worstPart();
            table.row(
                    Table.Cell.of(loadCase.title() + (loadCase.proof() ? " (proof)" : "")),
                    Table.Cell.of(TextReport.word(loadCase.root()), Style.of(loadCase.root())),
                    Table.Cell.of(worst.flatMap(PartResult::governing)
                                    .map(CheckResult::percent)
                                    .orElse(""))
                            .alignedRight(),
                    Table.Cell.of(worst.map(part -> part.path() + ", "
                                    + part.governing().orElseThrow().id())
                            .orElse("")));
        }
        table.lines("", colour).forEach(out::println);
        out.println();
        out.println(Style.printable(result.scope()));
    }

    private List<String> counts() {
        List<String> clauses = new ArrayList<>();
        String all = count(tally.parts(), "part");
        if (errors > 0) {
            clauses.add(count(errors, "error") + (file.name().isEmpty() ? "" : " in " + file.name()));
            clauses.add(tally.parts() == 0 ? "nothing was checked" : tally.invalid() + " of " + all + " not checked");
        }
        int failing = tally.failing().size();
        if (failing > 0) {
            String names = tally.failing().stream().map(PartResult::path).collect(Collectors.joining(", ", " (", ")"));
            clauses.add(
                    failing + " of " + all + (failing == 1 ? " fails" : " fail") + (failing > MOST_NAMED ? "" : names));
        }
        if (clauses.isEmpty()) {
            clauses.add(result.verdict() == Verdict.INCOMPLETE ? unfinished() : passes());
        }
        return clauses;
    }

    private String unfinished() {
        return (result.root().standing().checked() ? "nothing fails, but" : "no check could be made, and")
                + " each gap must be filled, or accepted with a reason";
    }

    private String passes() {
        if (tally.passing() == 0) {
            return tally.parts() == 0 ? "there are no parts to check" : "there is nothing to check";
        }
        String checked = tally.idle() == 0 ? "" : "checked ";
        return (tally.passing() == 1
                        ? "the " + checked + "part passes"
                        : "all " + tally.passing() + " " + checked + "parts pass")
                + (tally.idle() == 0
                        ? ""
                        : "; " + tally.idle() + (tally.idle() == 1 ? " has" : " have") + " nothing to check");
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
