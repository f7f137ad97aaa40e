package org.staybolt.documents.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.api.Export;
import org.staybolt.api.ReportOptions;
import org.staybolt.api.ReportOptions.Chapter;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Fonts;
import org.staybolt.documents.layout.PagePaper;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.PaperSize;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.model.Element;

/** The calculation of a machine or a part: whole, for someone who is to follow it with a calculator, or as a summary. */
public final class Report implements Printable {
    public static final int SUMMARY_PAGES = 6;

    private static final Face FACE = new Face(13.5, false, false);
    /** A summary tries these numbers of rows for each list, until it fits. */
    private static final int[] ROWS = {100, 70, 50, 35, 24, 16, 10, 6, 3};

    private static final List<String> ASSUMPTIONS = List.of(
            "All checks are elastic, and take the forces of running as static loads. They are for sound material of"
                    + " the sizes that are given. A part with no temperature is taken as cold. Nothing is checked that the"
                    + " machine's file does not describe.",
            "The limits hold the whole margin for shocks, wear and fatigue. Each is listed with its origin where a"
                    + " check uses it. Those of practice are Staybolt's own.",
            "Safety is what it takes to make a part give way, over what it bears. It does not depend on the limits"
                    + " that were chosen.",
            "Utilisation is demand over limit. A check that is marked as not binding is shown for comparison, and does"
                    + " not count towards the verdict.",
            "Pressures are gauge. Angles in formulas are in radians. A formula marked with an author's units takes"
                    + " bare numbers in them. Within one part, a figure that has been worked out is not worked out again.",
            "This report is a calculation aid, not a certification. It does not replace an inspector or a pressure"
                    + " test.");

    private final Export export;
    private final ReportOptions options;
    private final TitleBlock titleBlock;
    private final DrawingStyle style;

    public Report(Export export) {
        Fonts.readAhead();
        this.export = export;
        options = export.reportOptions();
        titleBlock = new TitleBlock(export);
        style = style(export);
    }

    public static DrawingStyle style(Export export) {
        return DrawingStyle.forPaper(FACE, export);
    }

    @Override
    public DrawingStyle style() {
        return style;
    }

    @Override
    public String title() {
        return titleBlock.machineName() + (export.part().isPresent() ? ": " + export.title() : "");
    }

    @Override
    public void write(Paper paper) {
        ReportScope whole = new ReportScope(export);
        // A sketch that fails is listed with the warnings, which come before the chapters.
        for (EObject part : hasParts() ? whole.parts() : List.<EObject>of()) {
            export.progress();
            export.evaluation().sketch(part);
        }
        RecordingPaper pictures = new RecordingPaper();
        if (options.includes(Chapter.PICTURES)) {
            new ShapeChapter(whole, style)
                    .pictures(
                            pictures,
                            options.summary() ? List.of(OrthographicView.SIDE) : List.of(OrthographicView.values()));
        }
        if (options.summary()) {
            summary(pictures).copyTo(paper);
            return;
        }
        RecordingPaper body = new RecordingPaper();
        body(body, whole, pictures);
        head(paper, whole);
        paper.heading(2, "Contents", "");
        paper.contents(body.headings());
        body.copyTo(paper);
    }

    private boolean hasParts() {
        return options.includes(Chapter.PARTS) || options.includes(Chapter.WORKING);
    }

    private RecordingPaper summary(RecordingPaper pictures) {
        PaperSize size = options.letter() ? PaperSize.LETTER : PaperSize.A4;
        RecordingPaper summary = new RecordingPaper();
        for (int rows : ROWS) {
            ReportScope scope = new ReportScope(export.evaluation(), export.element(), rows);
            summary = new RecordingPaper();
            head(summary, scope);
            body(summary, scope, pictures);
            PagePaper trial = new PagePaper(Fonts.MEASURE, style, size.roomAcross());
            summary.copyTo(trial);
            if (trial.cut(size).size() - 1 <= SUMMARY_PAGES) {
                break;
            }
        }
        return summary;
    }

    private void head(Paper paper, ReportScope scope) {
        paper.heading(1, scope.clipped(title()), "");
        paper.paragraph(
                (options.summary() ? "Summary of the strength calculation. " : "Strength calculation. ")
                        + scope.clipped(Objects.toString(export.model().getNotes(), "")),
                Paper.Tone.PLAIN);
        List<List<Paper.Cell>> rows = new ArrayList<>(titleBlock.identity());
        List<List<Paper.Cell>> origin = titleBlock.origin(scope.result());
        ReportScope roomy = new ReportScope(export.evaluation(), export.element(), Math.max(scope.most(), 16));
        rows.addAll(roomy.first(origin));
        rows.add(TitleBlock.entry("Units", style.units().title()));
        if (!export.evaluation().result().cases().isEmpty()) {
            rows.add(TitleBlock.entry("Load cases", export.evaluation().result().scope()));
        }
        String omitted = Stream.of(Chapter.values())
                .filter(chapter -> !options.includes(chapter) && (chapter != Chapter.PARTS || !hasParts()))
                .map(chapter -> chapter.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("; "));
        if (!omitted.isEmpty()) {
            rows.add(TitleBlock.entry("Left out", omitted));
        }
        paper.table(
                TitleBlock.ENTRIES,
                rows.stream()
                        .map(row -> TitleBlock.entry(
                                row.get(0).text(), scope.clipped(row.get(1).text())))
                        .toList());
        roomy.rest(paper, origin, "lines of this block");
        TitleBlock.signatures(paper, "Figures entered by", "Figures checked by");
        new VerdictChapter(scope).verdict(paper);
    }

    private void body(Paper paper, ReportScope scope, RecordingPaper pictures) {
        pictures.copyTo(paper);
        new VerdictChapter(scope).remarks(paper);
        if (options.includes(Chapter.CASES)) {
            CaseChapter.write(paper, scope, !options.summary());
        }
        boolean all = options.includes(Chapter.RANKING);
        if (all || scope.result().verdict() != Verdict.PASS) {
            paper.heading(2, all ? "Parts by utilisation" : "Parts that need attention", "");
            RankingTable.write(
                    paper, scope, style.units(), hasParts(), part -> all || part.ownVerdict() != Verdict.PASS);
        }
        if (options.includes(Chapter.MASSES)) {
            new ShapeChapter(scope, style).masses(paper);
        }
        paper.heading(2, "Assumptions", "");
        ASSUMPTIONS.forEach(assumption -> paper.paragraph(assumption, Paper.Tone.PLAIN));
        new VerdictChapter(scope).notChecked(paper);
        assumed(paper, scope);
        if (hasParts()) {
            parts(paper, scope);
        }
    }

    /** Lists the notes of the parts, unless their own chapters have them. Without those, a guessed size must not look like a measured one. */
    private void assumed(Paper paper, ReportScope scope) {
        Map<String, List<String>> noted = new LinkedHashMap<>();
        for (EObject part : hasParts() ? List.<EObject>of() : scope.parts()) {
            if (part instanceof Element element
                    && !Objects.toString(element.getNotes(), "").isBlank()) {
                noted.computeIfAbsent(element.getNotes(), notes -> new ArrayList<>())
                        .add(export.evaluation().resultOf(part).path());
            }
        }
        List<String> lines = noted.entrySet().stream()
                .map(note -> note.getValue().stream().limit(3).collect(Collectors.joining(", "))
                        + (note.getValue().size() > 3
                                ? " and " + (note.getValue().size() - 3) + " more"
                                : "") + ": " + note.getKey())
                .toList();
        if (!lines.isEmpty()) {
            paper.heading(4, "Notes in the file", "");
            scope.first(lines).forEach(line -> paper.paragraph(scope.clipped(line), Paper.Tone.FAINT));
            scope.rest(paper, lines, "notes");
        }
    }

    private void parts(Paper paper, ReportScope scope) {
        PartChapter chapters = new PartChapter(paper, export.evaluation(), style);
        chapters.inputs(export.model(), "Parameters and materials of the machine");
        for (EObject around : export.evaluation().parts()) {
            if (around != scope.top() && EcoreUtil.isAncestor(around, scope.top())) {
                chapters.inputs(
                        around,
                        "Inputs of " + export.evaluation().resultOf(around).path() + ", which holds the part");
            }
        }
        paper.heading(2, "The parts", "");
        List<EObject> parts = scope.parts();
        for (int i = 0; i < parts.size(); i++) {
            export.progress();
            chapters.write(parts.get(i), i + 1, options.includes(Chapter.WORKING));
        }
    }
}
