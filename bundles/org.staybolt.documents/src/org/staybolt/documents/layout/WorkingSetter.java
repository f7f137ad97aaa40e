package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.List;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.documents.layout.Typesetter.Box;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Trace;
import org.staybolt.units.expression.Expression;

/** Sets a check's working on a page: what is given, each formula with its numbers, and demand against limit. */
final class WorkingSetter {
    private final Page page;
    private final DrawingStyle style;
    private final Palette palette;
    private final Face face;
    private final Face small;
    private final double em;
    private final double left;

    WorkingSetter(Page page, DrawingStyle style, double left) {
        this.page = page;
        this.style = style;
        this.left = left;
        palette = style.palette();
        face = style.face();
        small = face.scaled(0.88);
        em = style.em();
    }

    void comparison(CheckResult check) {
        page.keep(3 * em);
        page.y += 0.5 * em;
        Typesetter setter = new Typesetter(page.fonts, palette.ink(), null);
        List<String> words = Working.comparisonParts(check, style.units());
        page.flow(
                List.of(
                        List.of(setter.letter(check.demand().letter(), face), setter.text(" = " + words.get(0), face)),
                        List.of(
                                setter.text("  " + words.get(1) + "  ", face),
                                setter.letter(check.limit().letter(), face),
                                setter.text(" = " + words.get(2), face))),
                left,
                em,
                0);
    }

    void passage(Trace.Passage passage, PartResult part) {
        Typesetter setter = new Typesetter(page.fonts, palette.ink(), null);
        for (Origin.Operand given : passage.givens()) {
            Figure figure = given.figure();
            Box amount = Typesetter.row(
                    setter.letter(given.letter(), face), setter.text(" = " + figure.format(style.units()), face));
            double baseline = page.y + 1.1 * em;
            page.place(1.5 * em, surface -> amount.painter().paint(surface, left + em, baseline));
            page.y += 0.18 * em;

            page.paragraph(
                    Working.meaning(figure, part, style.units()),
                    small,
                    palette.faint(),
                    Math.max(0.42 * page.width, left + amount.width() + 2 * em),
                    page.width);
            page.y += 0.1 * em;
        }
        for (Figure step : passage.steps()) {
            page.y += 0.45 * em;

            page.keep(2 * em);
            page.paragraph(Working.caption(step), small, palette.faint(), left, page.width);
            equation(step, setter);
        }
    }

    private void equation(Figure step, Typesetter setter) {
        Box letter = setter.letter(step.letter(), face);
        List<List<Box>> groups = new ArrayList<>(List.of(List.of(letter)));
        double room = page.width - left - 3 * em - letter.width();
        if (step.origin() instanceof Origin.Formula formula && !(formula.expression() instanceof Expression.Literal)) {
            groups.add(side(setter, formula.expression(), room));
            if (!formula.operands().isEmpty()) {
                groups.add(side(
                        new Typesetter(page.fonts, palette.ink(), Working.numbers(formula, style.units())),
                        formula.expression(),
                        room));
            }
        } else if (step.origin() instanceof Origin.Solved solved) {
            page.paragraph(solved.method(), small, palette.ink(), left + em, page.width);
        }
        Working.results(step, style.units())
                .forEach(result -> groups.add(List.of(setter.text(" = ", face), setter.text(result, face.inBold()))));
        page.flow(groups, left + em, letter.width(), 0.3 * em);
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
