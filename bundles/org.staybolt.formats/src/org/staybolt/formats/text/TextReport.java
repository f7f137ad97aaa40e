package org.staybolt.formats.text;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.formats.text.Table.Cell;
import org.staybolt.units.quantity.UnitSystem;

/** The first thing that a user sees: the tree of parts with their verdicts, the warnings, and a summary. */
public final class TextReport {

    private static final int BAR = 8;

    private final CheckedFile file;
    private final UnitSystem units;
    private final boolean colour;

    public TextReport(CheckedFile file, UnitSystem units, boolean colour) {
        this.file = file;
        this.units = units;
        this.colour = colour;
    }

    public void tree(PrintWriter out) {
        MachineResult result = file.result();
        if (result.root().parts().isEmpty()) {
            return;
        }
        out.println(Style.BOLD.paint(result.name().isEmpty() ? file.name() : result.name(), colour)
                + Style.FAINT.paint("  (" + file.name() + ", " + units.id() + " units)", colour));
        out.println();
        Table table = new Table();
        table.heading(
                "Part", "Type", "Verdict", "Governing check", "Demand / limit", "Utilisation", "Safety", "Period rule");
        result.root().parts().forEach(part -> addRows(table, part, "", ""));
        table.lines("", colour).forEach(out::println);
        out.println();
    }

    private void addRows(Table table, PartResult part, String branch, String trunk) {
        Cell name = Cell.of(branch + part.name(), part.parts().isEmpty() ? Style.PLAIN : Style.BOLD);
        Cell type = Cell.of(part.shortType(), Style.FAINT);
        Cell verdict = Cell.of(word(part), Style.of(part));
        PartResult worst = part.worstPart().orElse(part);
        if (part.verdict() == Verdict.INVALID && !part.standing().fails()) {
            table.row(name, type, verdict, Cell.of(whyInvalid(part)).spanning());
        } else if (worst.governing().isEmpty()) {
            table.row(
                    name,
                    type,
                    verdict,
                    Cell.of(part.standing().gaps() > 0 ? "nothing is checked" : "nothing to check", Style.FAINT));
        } else if (worst == part) {
            CheckResult check = part.governing().orElseThrow();
            table.row(
                    name,
                    type,
                    verdict,
                    Cell.of(check.withCase(check.id())),
                    Cell.of(Working.demandAndLimit(check, units)),
                    bar(check, part),
                    Cell.of(Working.briefSafety(check)),
                    periodRule(part));
        } else {
            table.row(
                    name,
                    type,
                    verdict,
                    Cell.of("see " + shortPath(worst, part), Style.FAINT),
                    Cell.of(""),
                    bar(worst.governing().orElseThrow(), part),
                    Cell.of(""),
                    periodRule(part));
        }
        for (PartResult inner : part.parts()) {
            boolean last = inner == part.parts().get(part.parts().size() - 1);
            addRows(table, inner, trunk + (last ? "└ " : "├ "), trunk + (last ? "  " : "│ "));
        }
    }

    /** Returns at most the last two steps of the path from a part to one inside it. */
    private static String shortPath(PartResult inner, PartResult outer) {
        String path = inner.path().substring(outer.path().length() + 1);
        int parent = path.lastIndexOf('.', path.length() - inner.name().length() - 2);
        return path.substring(parent + 1);
    }

    private static String whyInvalid(PartResult part) {
        return part.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(problem -> problem.kind() == Problem.Kind.ERROR
                        ? "error" + (problem.line() > 0 ? " on line " + problem.line() : "")
                                + (problem.input().isEmpty() ? "" : " in " + problem.input())
                        : problem.message())
                .orElse("a part in it is not checked");
    }

    /** A part with nothing to check does not pass, and an error does not hide a failure. */
    static String word(PartResult part) {
        String verdict = part.isIdle()
                ? "–"
                : part.verdict() == Verdict.INVALID && part.standing().fails() ? "FAIL, INVALID" : word(part.verdict());
        return part.standing().gaps() == 0
                ? verdict
                : verdict + ", " + Summary.count(part.standing().gaps(), "gap");
    }

    static String word(Verdict verdict) {
        return verdict == Verdict.PASS ? verdict.id() : verdict.name();
    }

    private static Cell bar(CheckResult check, PartResult part) {
        int filled = (int) Math.max(0, Math.min(BAR, Math.rint(check.utilisation() * BAR)));
        String percent = check.percent();
        String text =
                "█".repeat(filled) + "░".repeat(BAR - filled) + " ".repeat(Math.max(1, 7 - percent.length())) + percent;
        return Cell.of(text, Style.of(check, part));
    }

    /** Returns the strictest of the authors' rules for the part. */
    private static Cell periodRule(PartResult part) {
        return part.checks().stream()
                .filter(check -> !check.source().basis().isTheory())
                .max(Comparator.comparingDouble(CheckResult::utilisation))
                .map(check -> Cell.of(
                        " ".repeat(Math.max(0, 5 - check.percent().length())) + check.percent() + " "
                                + check.source().basis().name(),
                        check.fails() || check.isMetUnsafely() ? Style.CAUTION : Style.FAINT))
                .orElse(Cell.of(""));
    }

    public void warnings(PrintWriter out) {
        List<Problem> warnings = file.problems(Problem.Kind.WARNING);
        warnings.forEach(warning -> out.println(Style.CAUTION.paint(file.describe(warning), colour)));
        if (!warnings.isEmpty()) {
            out.println();
        }
    }

    /** Lists the parts that fail, then sums up in one line. */
    public void summary(PrintWriter out) {
        new Summary(file).write(out, colour);
    }
}
