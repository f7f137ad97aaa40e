package org.staybolt.formats.text;

import java.util.ArrayList;
import java.util.List;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Trace;
import org.staybolt.formats.text.Table.Cell;
import org.staybolt.units.quantity.UnitSystem;

/** Words one part in full: its inputs, values and checks, and if asked the working of each. */
public final class Explanation {
    private static final int WIDTH = 100;

    private final PartResult part;
    private final UnitSystem units;
    private final boolean colour;
    private final List<String> lines = new ArrayList<>();

    private Explanation(PartResult part, UnitSystem units, boolean colour) {
        this.part = part;
        this.units = units;
        this.colour = colour;
    }

    public static List<String> lines(PartResult part, UnitSystem units, boolean colour, boolean working) {
        Explanation explanation = new Explanation(part, units, colour);
        explanation.overview();
        if (working) {
            explanation.working();
        }
        explanation.notes();
        return explanation.lines;
    }

    /** Returns the working of one check on its own, as plain text. */
    static List<String> of(CheckResult check, PartResult part, UnitSystem units) {
        Explanation explanation = new Explanation(part, units, false);
        explanation.check(check, new Trace(part));
        return explanation.lines;
    }

    private void overview() {
        lines.add(Style.BOLD.paint(part.path(), colour)
                + Style.FAINT.paint("  " + part.type() + "  ", colour)
                + Style.of(part).paint(TextReport.word(part), colour));
        lines.add("");
        Table inputs = new Table();
        part.settings()
                .forEach(setting -> inputs.row(
                        Cell.of(setting.name()), Cell.of(setting.text()), Cell.of(setting.how(), Style.FAINT)));
        part.inputs()
                .forEach(input -> inputs.row(
                        Cell.of(input.name()),
                        Cell.of(input.format(units)),
                        Cell.of(Working.provenance(input, part, units), Style.FAINT)));
        section("Inputs", inputs);
        Table values = new Table();
        part.values()
                .forEach(value -> values.row(
                        Cell.of(value.name()), Cell.of(value.format(units)), Cell.of(value.label(), Style.FAINT)));
        section("Values", values);
        Table checks = new Table();
        for (CheckResult check : part.checks()) {
            checks.row(
                    Cell.of(check.id()),
                    Cell.of(check.source().basis().name()),
                    Cell.of(Working.demandAndLimit(check, units)),
                    Cell.of(check.percent()).alignedRight(),
                    verdict(check),
                    Cell.of(role(check) + Working.safety(check), Style.FAINT));
        }
        section("Checks", checks);
    }

    private Cell verdict(CheckResult check) {
        String word = switch (check.standing(part)) {
            case PASSES, FAILS -> TextReport.word(check.verdict());
            case HOLDS -> "holds";
            case UNSAFE -> "UNSAFE";
        };
        return Cell.of(word, Style.of(check, part));
    }

    private static String role(CheckResult check) {
        return (check.binding() ? "binding" : "for comparison")
                + (check.loadCase().isEmpty() ? "" : ",")
                + check.caseWords();
    }

    private void section(String title, Table table) {
        if (!table.isEmpty()) {
            lines.add(Style.BOLD.paint(title, colour));
            lines.addAll(table.lines("  ", colour));
            lines.add("");
        }
    }

    private void working() {
        Trace trace = new Trace(part);
        for (CheckResult check : part.checks()) {
            check(check, trace);
            lines.add("");
        }
        Trace.Passage rest = trace.ofValues(part);
        if (!rest.steps().isEmpty()) {
            lines.add(Style.BOLD.paint(
                    part.checks().isEmpty() ? "Calculation" : "Calculation of the other values", colour));
            passage(rest);
            lines.add("");
        }
    }

    private void check(CheckResult check, Trace trace) {
        lines.add(Style.BOLD.paint(check.id() + ": " + check.label(), colour)
                + Style.FAINT.paint("  (" + role(check) + ")", colour));
        lines.add("  Source: " + check.source().citation());
        passage(trace.of(check));
        Cell verdict = verdict(check);
        lines.add("  Demand and limit");
        lines.add("    " + Working.comparison(check, units) + ", utilisation " + check.percent() + ": "
                + verdict.style().paint(verdict.text(), colour));
        check.safety().ifPresent(safety -> lines.add("    Safety " + safety.words()));
    }

    private void passage(Trace.Passage passage) {
        Table givens = new Table();
        for (Origin.Operand given : passage.givens()) {
            Figure figure = given.figure();
            String provenance = Working.provenance(figure, part, units);
            givens.row(
                    Cell.of(given.letter()),
                    Cell.of("= " + figure.format(units)),
                    Cell.of(figure.label() + (provenance.isEmpty() ? "" : "; " + provenance), Style.FAINT));
        }
        if (!givens.isEmpty()) {
            lines.add("  Given");
            lines.addAll(givens.lines("    ", colour));
        }
        passage.steps().forEach(this::step);
    }

    private void step(Figure figure) {
        String source = Working.source(figure);
        lines.add("  " + Style.printable(figure.label())
                + (source.isEmpty() ? "" : Style.FAINT.paint("  [" + source + "]", colour)));
        List<String> sides = Working.equation(figure, units);
        String whole = "    " + String.join(" = ", sides);
        if (whole.length() <= WIDTH) {
            lines.add(whole);
            return;
        }
        for (int i = 1; i < sides.size(); i++) {
            lines.add("    "
                    + (i == 1 ? figure.letter() : " ".repeat(figure.letter().length())) + " = " + sides.get(i));
        }
    }

    private void notes() {
        Table notes = new Table();
        part.notes().forEach(notes::row);
        part.accepted().forEach(accepted -> notes.row(accepted.words()));
        section("Notes", notes);
    }
}
