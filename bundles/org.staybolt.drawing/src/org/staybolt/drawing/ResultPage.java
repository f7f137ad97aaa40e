package org.staybolt.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.staybolt.checks.results.CheckResult;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Origin;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Problem;
import org.staybolt.checks.results.Trace;
import org.staybolt.checks.results.Verdict;
import org.staybolt.drawing.Surface.Face;
import org.staybolt.drawing.Typesetter.Box;
import org.staybolt.report.Working;
import org.staybolt.units.expression.Expression;

/** One part's result: its verdict, theory beside the period rules, its values, and the working of each check. */
public final class ResultPage {
    private static final int MOST_PARTS = 40;
    private static final double LEFT = 12;

    private final Page page;
    private final PartResult part;
    private final Look look;
    private final Palette palette;
    private final Face face;
    private final Face small;
    private final double em;

    private ResultPage(PartResult part, Look look, Surface fonts, double width) {
        page = new Page(fonts, width);
        this.part = part;
        this.look = look;
        palette = look.palette();
        face = look.face();
        small = face.scaled(0.88);
        em = look.em();
    }

    public static Page of(PartResult part, Look look, Surface fonts, double width) {
        ResultPage result = new ResultPage(part, look, fonts, width);
        result.verdict();
        result.sideBySide();
        result.innerParts();
        result.values();
        result.working();
        return result.page;
    }

    private void paragraph(String text, Face style, int colour) {
        page.paragraph(text, style, colour, LEFT, page.width);
    }

    private void heading(String title, double left, double right) {
        page.y += 0.8 * em;
        page.paragraph(title, face.inBold(), palette.ink(), left, right);
        page.y += 0.1 * em;
        page.rule(left, right, palette.rule());
        page.y += 0.3 * em;
    }

    private void verdict() {
        paragraph(Band.words(part.verdict()), face.scaled(1.25).inBold(), palette.of(part.verdict()));
        if (part.verdict() != Verdict.INVALID) {
            paragraph(
                    part.worstPart().map(this::governs).orElse("There is nothing to check here."), face, palette.ink());
        } else if (part.ownVerdict() != Verdict.INVALID) {
            paragraph("A part in it is not checked.", face, palette.ink());
        }
        for (Problem problem : part.problems()) {
            page.y += 0.3 * em;
            String place = problem.path().equals(part.path())
                    ? ""
                    : problem.path().substring(problem.path().lastIndexOf('.') + 1) + ": ";
            paragraph(
                    (problem.isError() ? "" : "⚠ ") + place + problem.message(),
                    face,
                    problem.isError() ? palette.unknown() : palette.caution());
        }
    }

    private String governs(PartResult worst) {
        CheckResult check = worst.governing().orElseThrow();
        return (worst == part ? "" : worst.name() + ": ") + check.label() + " is at " + check.percent()
                + " of its limit.";
    }

    private void sideBySide() {
        if (part.checks().isEmpty()) {
            return;
        }
        double top = page.y;
        column("Theory", true, LEFT, page.width / 2 - 0.6 * em);
        double bottom = page.y;
        page.y = top;
        column("Period rules", false, page.width / 2 + 0.6 * em, page.width);
        page.y = Math.max(page.y, bottom);
    }

    private void column(String title, boolean theory, double left, double right) {
        heading(title, left, right);
        List<CheckResult> checks = part.checks().stream()
                .filter(check -> check.source().basis().isTheory() == theory)
                .toList();
        if (checks.isEmpty()) {
            page.paragraph("None applies.", small, palette.faint(), left, right);
        }
        for (CheckResult check : checks) {
            double top = page.y;
            page.paragraph(
                    (theory ? "" : check.source().basis().name() + ": ") + check.label(),
                    face,
                    palette.accent(),
                    left,
                    right);
            String role = theory ? "" : check.binding() ? ", binding" : ", not binding";
            page.paragraph(Working.demandAndLimit(check, look.units()) + role, small, palette.faint(), left, right);
            barLine(check, left, right);
            page.link(left, top, right, check.id());
            page.y += 0.5 * em;
        }
    }

    private void barLine(CheckResult check, double left, double right) {
        double top = page.y;
        double words = 5.4 * em;
        page.place(1.3 * em, surface -> {
            look.bar(surface, check, left, top, right - left - words);
            surface.text(Band.words(check.verdict()), right - words + 0.4 * em, top + 0.95 * em, small, colour(check));
        });
        page.y += 1.3 * em;
    }

    private int colour(CheckResult check) {
        return check.fails() && !check.binding() ? palette.caution() : palette.of(check.verdict());
    }

    private void innerParts() {
        if (!part.parts().isEmpty()) {
            heading("Parts in it", LEFT, page.width);
        }
        for (PartResult inner : part.parts().stream().limit(MOST_PARTS).toList()) {
            Optional<CheckResult> check =
                    inner.worstPart().flatMap(PartResult::governing).filter(any -> inner.verdict() != Verdict.INVALID);
            double top = page.y;
            page.paragraph(inner.name(), face, palette.ink(), LEFT, page.width / 2);
            double bottom = page.y;
            page.y = top;
            check.ifPresentOrElse(
                    governing -> barLine(governing, page.width / 2, page.width),
                    () -> page.paragraph(
                            inner.verdict() == Verdict.PASS ? Band.NONE.words() : Band.words(inner.verdict()),
                            small,
                            inner.verdict() == Verdict.PASS ? palette.faint() : palette.unknown(),
                            page.width / 2,
                            page.width));
            page.y = bottom + 0.2 * em;
        }
        if (part.parts().size() > MOST_PARTS) {
            paragraph("and " + (part.parts().size() - MOST_PARTS) + " more", small, palette.faint());
        }
    }

    private void values() {
        if (!part.values().isEmpty()) {
            heading("Values", LEFT, page.width);
        }
        for (Figure value : part.values()) {
            String amount = value.format(look.units());
            double left = page.width - page.fonts.width(amount, face);
            double baseline = page.y + 1.05 * em;
            page.place(1.4 * em, surface -> surface.text(amount, left, baseline, face, palette.ink()));
            page.paragraph(value.label(), face, palette.ink(), LEFT, left - em);
            page.y += 0.1 * em;
        }
        for (String note : part.notes()) {
            page.y += 0.3 * em;
            paragraph(note, small, palette.faint());
        }
    }

    private void working() {
        Trace trace = new Trace(part);
        for (CheckResult check : part.checks()) {
            page.anchor(check.id());
            heading("Working: " + check.label(), LEFT, page.width);
            paragraph(check.source().citation(), small, palette.faint());
            passage(trace.of(check));
            page.y += 0.5 * em;
            Typesetter setter = new Typesetter(page.fonts, palette.ink(), null);
            List<String> words = Working.comparisonParts(check, look.units());
            page.flow(
                    List.of(
                            List.of(
                                    setter.letter(check.demand().letter(), face),
                                    setter.text(" = " + words.get(0), face)),
                            List.of(
                                    setter.text("  " + words.get(1) + "  ", face),
                                    setter.letter(check.limit().letter(), face),
                                    setter.text(" = " + words.get(2), face))),
                    LEFT,
                    em,
                    0);
            paragraph(
                    Band.words(check.verdict()) + " at " + check.percent() + (check.binding() ? "" : " (not binding)"),
                    face.inBold(),
                    colour(check));
        }
        Trace.Passage rest = trace.ofValues(part);
        if (!rest.steps().isEmpty()) {
            heading(part.checks().isEmpty() ? "Working" : "Working of the other values", LEFT, page.width);
            passage(rest);
        }
    }

    private void passage(Trace.Passage passage) {
        Typesetter setter = new Typesetter(page.fonts, palette.ink(), null);
        for (Origin.Operand given : passage.givens()) {
            Figure figure = given.figure();
            Box amount = Typesetter.row(
                    setter.letter(given.letter(), face), setter.text(" = " + figure.format(look.units()), face));
            double baseline = page.y + 1.1 * em;
            page.place(1.5 * em, surface -> amount.painter().paint(surface, LEFT + em, baseline));
            page.y += 0.18 * em;
            String provenance = Working.provenance(figure, part, look.units());
            page.paragraph(
                    figure.label() + (provenance.isEmpty() ? "" : "; " + provenance),
                    small,
                    palette.faint(),
                    Math.max(0.42 * page.width, LEFT + amount.width() + 2 * em),
                    page.width);
            page.y += 0.1 * em;
        }
        for (Figure step : passage.steps()) {
            page.y += 0.45 * em;
            String source = Working.source(step);
            paragraph(step.label() + (source.isEmpty() ? "" : " (" + source + ")"), small, palette.faint());
            equation(step, setter);
        }
    }

    private void equation(Figure step, Typesetter setter) {
        Box letter = setter.letter(step.letter(), face);
        List<List<Box>> groups = new ArrayList<>(List.of(List.of(letter)));
        double room = page.width - LEFT - 3 * em - letter.width();
        if (step.origin() instanceof Origin.Formula formula && !(formula.expression() instanceof Expression.Literal)) {
            groups.add(side(setter, formula.expression(), room));
            if (!formula.operands().isEmpty()) {
                groups.add(side(
                        new Typesetter(page.fonts, palette.ink(), Working.numbers(formula, look.units())),
                        formula.expression(),
                        room));
            }
        } else if (step.origin() instanceof Origin.Solved solved) {
            page.paragraph(solved.method(), small, palette.ink(), LEFT + em, page.width);
        }
        Working.results(step, look.units())
                .forEach(result -> groups.add(List.of(setter.text(" = ", face), setter.text(result, face.inBold()))));
        page.flow(groups, LEFT + em, letter.width(), 0.3 * em);
    }

    /** A side whose widest piece does not fit is set smaller. */
    private List<Box> side(Typesetter setter, Expression expression, double room) {
        double widest = setter.pieces(expression, face).stream()
                .mapToDouble(Box::width)
                .max()
                .orElseThrow();
        List<Box> pieces = new ArrayList<>(setter.pieces(
                expression, face.scaled(Math.max(0.5, Math.min(1, Math.floor(20 * room / widest) / 20)))));
        pieces.set(0, Typesetter.row(setter.text(" = ", face), pieces.get(0)));
        return pieces;
    }
}
