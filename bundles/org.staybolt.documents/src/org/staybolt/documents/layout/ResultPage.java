package org.staybolt.documents.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.results.Acceptance;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Coverage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Trace;
import org.staybolt.evaluation.results.Verdict;

/** Lays out one part's result: its verdict, theory beside the period rules, its values, and the working of each check. */
public final class ResultPage {
    private static final int MOST_PARTS = 40;
    private static final int MOST_GAPS = 12;
    private static final double LEFT = 12;

    private final Page page;
    private final PartResult part;
    private final DrawingStyle style;
    private final Palette palette;
    private final Face face;
    private final Face small;
    private final double em;
    private final Glossary glossary;

    private ResultPage(PartResult part, Glossary glossary, DrawingStyle style, Surface fonts, double width) {
        this.glossary = glossary;
        page = new Page(fonts, width);
        this.part = part;
        this.style = style;
        palette = style.palette();
        face = style.face();
        small = face.scaled(0.88);
        em = style.em();
    }

    /** @param coverage that of the whole machine, which is told under its verdict */
    public static Page of(
            PartResult part, Coverage coverage, Glossary glossary, DrawingStyle style, Surface fonts, double width) {
        ResultPage result = new ResultPage(part, glossary, style, fonts, width);
        result.verdict();
        result.coverage(coverage);
        result.sideBySide();
        result.innerParts();
        result.values();
        result.working();
        return result.page;
    }

    private void paragraph(String text, Face type, int colour) {
        page.paragraph(text, type, colour, LEFT, page.width);
    }

    private void heading(String title, double left, double right) {
        page.y += 0.8 * em;
        page.paragraph(title, face.inBold(), palette.ink(), left, right);
        page.y += 0.1 * em;
        page.rule(left, right, palette.rule());
        page.y += 0.3 * em;
    }

    private void verdict() {
        paragraph(
                UtilisationBand.words(part),
                face.scaled(1.25).inBold(),
                Paper.Tone.of(part).colour(palette));
        if (part.verdict() != Verdict.INVALID || part.standing().fails()) {
            part.worstPart().ifPresent(worst -> paragraph(governs(worst), face, palette.ink()));
        } else if (part.ownVerdict() != Verdict.INVALID) {
            paragraph("A part in it is not checked.", face, palette.ink());
        }
        problems();
    }

    private void coverage(Coverage coverage) {
        if (part.path().isEmpty() && !coverage.inForce().isEmpty()) {
            page.y += 0.3 * em;
            paragraph(coverage.inForce() + " " + coverage.leftOut("in the report"), small, palette.faint());
        }
    }

    /** Writes the part's own problems, then the gaps of the parts in it, then the gaps that it accepts. */
    private void problems() {
        for (Problem problem : part.problems()) {
            page.y += 0.3 * em;
            String place = problem.path().equals(part.path())
                    ? ""
                    : problem.path().substring(problem.path().lastIndexOf('.') + 1) + ": ";
            paragraph(
                    (problem.isError() ? "" : "⚠ ") + place + glossary.words(problem),
                    face,
                    problem.isError() ? palette.unknown() : palette.caution());
        }
        part.parts().stream()
                .flatMap(inner -> inner.standing().gaps() == 0 ? Stream.empty() : inner.withInnerParts().stream())
                .flatMap(inner -> inner.problems().stream())
                .filter(Problem::isGap)
                .limit(MOST_GAPS)
                .forEach(gap -> {
                    page.y += 0.3 * em;
                    paragraph("⚠ " + pathInside(gap.path()) + ": " + glossary.words(gap), face, palette.caution());
                });
        for (Acceptance accepted : part.accepted()) {
            page.y += 0.3 * em;
            paragraph(accepted.words(), small, palette.faint());
        }
    }

    private String pathInside(String path) {
        return path.substring(part.path().isEmpty() ? 0 : part.path().length() + 1);
    }

    private String governs(PartResult worst) {
        CheckResult check = worst.governing().orElseThrow();
        return (worst == part ? "" : pathInside(worst.path()) + ": ") + check.label() + " is at " + check.percent()
                + " of its limit" + check.caseWords() + ".";
    }

    private void sideBySide() {
        if (part.checks().isEmpty()) {
            return;
        }
        double top = page.y;
        column("Theory", true, LEFT, page.width / 2 - 0.6 * em);
        double bottom = page.y;
        page.y = top;
        column("Period rules and codes", false, page.width / 2 + 0.6 * em, page.width);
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
            String role = (!check.binding() ? ", not binding" : theory ? "" : ", binding")
                    + (check.loadCase().isEmpty() ? "" : ",")
                    + check.caseWords();
            page.paragraph(Working.demandAndLimit(check, style.units()) + role, small, palette.faint(), left, right);
            check.safety()
                    .filter(any -> theory)
                    .ifPresent(
                            safety -> page.paragraph("Safety " + safety.words(), small, palette.faint(), left, right));
            barLine(check, UtilisationBand.word(check, part), colour(check), left, right);
            page.link(left, top, right, check.id());
            page.y += 0.5 * em;
        }
    }

    private void barLine(CheckResult check, String word, int colour, double left, double right) {
        double top = page.y;
        double words = 6.6 * em;
        page.place(1.3 * em, surface -> {
            style.bar(surface, check, left, top, right - left - words);
            surface.text(word, right - words + 0.4 * em, top + 0.95 * em, small, colour);
        });
        page.y += 1.3 * em;
    }

    private int colour(CheckResult check) {
        return Paper.Tone.of(check, part).colour(palette);
    }

    private void innerParts() {
        if (!part.parts().isEmpty()) {
            heading("Parts in it", LEFT, page.width);
        }
        for (PartResult inner : part.parts().stream().limit(MOST_PARTS).toList()) {
            Optional<CheckResult> check = inner.worstPart()
                    .flatMap(PartResult::governing)
                    .filter(worst -> inner.verdict() != Verdict.INVALID || worst.fails());
            double top = page.y;
            page.paragraph(inner.name() + inner.standing().withGaps(), face, palette.ink(), LEFT, page.width / 2);
            double bottom = page.y;
            page.y = top;
            check.ifPresentOrElse(
                    governing -> barLine(
                            governing,
                            UtilisationBand.words(governing.fails() ? Verdict.FAIL : inner.verdict()),
                            Paper.Tone.of(inner).colour(palette),
                            page.width / 2,
                            page.width),
                    () -> page.paragraph(
                            inner.verdict() == Verdict.PASS
                                    ? UtilisationBand.NONE.words()
                                    : UtilisationBand.words(inner.verdict()),
                            small,
                            Paper.Tone.of(inner).colour(palette),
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
            String amount = value.format(style.units());
            double left = page.width - page.fonts.width(amount, face);
            double baseline = page.y + 1.05 * em;
            page.place(1.4 * em, surface -> surface.text(amount, left, baseline, face, palette.ink()));
            page.paragraph(value.label(), face, palette.ink(), LEFT, left - em);
            page.y += 0.1 * em;
        }
        for (String note : part.notes()) {
            page.y += 0.3 * em;
            paragraph(glossary.note(note), small, palette.faint());
        }
    }

    private void working() {
        Trace trace = new Trace(part);
        WorkingSetter working = new WorkingSetter(page, style, LEFT);
        for (CheckResult check : part.checks()) {
            page.anchor(check.id());
            heading("Calculation: " + check.label() + check.caseWords(), LEFT, page.width);
            paragraph(check.source().citation(), small, palette.faint());
            working.passage(trace.of(check), part);
            working.comparison(check);
            paragraph(UtilisationBand.words(check, part), face.inBold(), colour(check));
        }
        Trace.Passage rest = trace.ofValues(part);
        if (!rest.steps().isEmpty()) {
            heading(part.checks().isEmpty() ? "Calculation" : "Calculation of the other values", LEFT, page.width);
            working.passage(rest, part);
        }
    }
}
