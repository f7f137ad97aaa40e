package org.staybolt.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.staybolt.checks.results.CheckResult;
import org.staybolt.checks.results.MachineResult;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Problem;
import org.staybolt.checks.results.Verdict;
import org.staybolt.report.Table.Cell;
import org.staybolt.units.quantity.UnitSystem;

/** The first thing that a user sees: the tree of parts with their verdicts, the warnings, and a summary. */
public final class TextReport {
    public static final String DISCLAIMER = "Staybolt is a calculation aid, not a certification.";

    private static final int BAR = 8;
    private static final int MOST_NAMED = 8;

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
        table.heading("Part", "Type", "Verdict", "Governing check", "Demand / limit", "Utilisation", "Period rule");
        result.root().parts().forEach(part -> addRows(table, part, "", ""));
        table.lines("", colour).forEach(out::println);
        out.println();
    }

    private void addRows(Table table, PartResult part, String branch, String trunk) {
        Cell name = Cell.of(branch + part.name(), part.parts().isEmpty() ? Style.PLAIN : Style.BOLD);
        Cell type = Cell.of(part.shortType(), Style.FAINT);
        Cell verdict = Cell.of(word(part.verdict()), Style.of(part.verdict()));
        PartResult worst = part.worstPart().orElse(part);
        if (part.verdict() == Verdict.INVALID) {
            table.row(name, type, verdict, Cell.of(whyInvalid(part)).spanning());
        } else if (worst.governing().isEmpty()) {
            table.row(name, type, verdict, Cell.of("nothing to check", Style.FAINT));
        } else if (worst == part) {
            CheckResult check = part.governing().orElseThrow();
            table.row(
                    name,
                    type,
                    verdict,
                    Cell.of(check.id()),
                    Cell.of(Working.demandAndLimit(check, units)),
                    bar(check),
                    periodRule(part));
        } else {
            table.row(
                    name,
                    type,
                    verdict,
                    Cell.of("see " + shortPath(worst, part), Style.FAINT),
                    Cell.of(""),
                    bar(worst.governing().orElseThrow()),
                    periodRule(part));
        }
        for (PartResult inner : part.parts()) {
            boolean last = inner == part.parts().get(part.parts().size() - 1);
            addRows(table, inner, trunk + (last ? "└ " : "├ "), trunk + (last ? "  " : "│ "));
        }
    }

    /** At most the last two steps of the way from a part to one inside it. */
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

    static String word(Verdict verdict) {
        return verdict == Verdict.PASS ? verdict.id() : verdict.name();
    }

    private static Cell bar(CheckResult check) {
        int filled = (int) Math.max(0, Math.min(BAR, Math.rint(check.utilisation() * BAR)));
        String percent = check.percent();
        String text =
                "█".repeat(filled) + "░".repeat(BAR - filled) + " ".repeat(Math.max(1, 7 - percent.length())) + percent;
        return Cell.of(text, Style.of(check.verdict()));
    }

    /** The strictest of the authors' rules for the part. */
    private static Cell periodRule(PartResult part) {
        return part.checks().stream()
                .filter(check -> !check.source().basis().isTheory())
                .max(Comparator.comparingDouble(CheckResult::utilisation))
                .map(check -> Cell.of(
                        " ".repeat(Math.max(0, 5 - check.percent().length())) + check.percent() + " "
                                + check.source().basis().name(),
                        check.fails() ? Style.CAUTION : Style.FAINT))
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
        MachineResult result = file.result();
        List<PartResult> parts = result.parts();
        List<PartResult> failing =
                parts.stream().filter(part -> part.ownVerdict() == Verdict.FAIL).toList();
        if (failing.size() > MOST_NAMED) {
            out.println(Style.BOLD.paint("These parts fail:", colour));
            Table table = new Table();
            failing.forEach(part -> table.row(
                    Cell.of(part.path()),
                    Cell.of(part.governing().orElseThrow().id()),
                    Cell.of(part.governing().orElseThrow().percent(), Style.BAD).alignedRight()));
            table.lines("  ", colour).forEach(out::println);
            out.println();
        }
        if (!parts.isEmpty()) {
            out.println(Style.FAINT.paint(DISCLAIMER, colour));
        }
        List<String> clauses = new ArrayList<>(counts(parts, failing));
        int warnings = file.problems(Problem.Kind.WARNING).size();
        if (warnings > 0) {
            clauses.add(count(warnings, "warning"));
        }
        out.println(Style.of(result.verdict()).paint(result.verdict().name(), colour)
                + Style.printable(": " + String.join("; ", clauses) + "."));
    }

    private List<String> counts(List<PartResult> parts, List<PartResult> failing) {
        List<String> clauses = new ArrayList<>();
        int errors = file.problems(Problem.Kind.ERROR).size();
        if (errors > 0) {
            long unchecked = parts.stream()
                    .filter(part -> part.ownVerdict() == Verdict.INVALID)
                    .count();
            clauses.add(count(errors, "error") + (file.name().isEmpty() ? "" : " in " + file.name()));
            clauses.add(
                    parts.isEmpty()
                            ? "nothing was checked"
                            : unchecked + " of " + count(parts.size(), "part") + " not checked");
        }
        if (!failing.isEmpty()) {
            String names = failing.stream().map(PartResult::path).collect(Collectors.joining(", ", " (", ")"));
            clauses.add(failing.size() + " of " + count(parts.size(), "part")
                    + (failing.size() == 1 ? " fails" : " fail") + (failing.size() > MOST_NAMED ? "" : names));
        }
        if (clauses.isEmpty()) {
            clauses.add(passes(parts.size()));
        }
        file.result()
                .root()
                .worstPart()
                .filter(part -> errors == 0)
                .ifPresent(part -> clauses.add(
                        "highest utilisation " + part.governing().orElseThrow().percent() + " in " + part.path()));
        return clauses;
    }

    private static String passes(int parts) {
        return switch (parts) {
            case 0 -> "there are no parts to check";
            case 1 -> "the part passes";
            default -> "all " + parts + " parts pass";
        };
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
