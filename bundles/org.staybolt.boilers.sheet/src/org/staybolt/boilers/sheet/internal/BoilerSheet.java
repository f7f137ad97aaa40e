package org.staybolt.boilers.sheet.internal;

import java.io.IOException;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.api.Export;
import org.staybolt.boilers.Boiler;
import org.staybolt.boilers.Survey;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.report.Printable;
import org.staybolt.documents.report.Report;
import org.staybolt.documents.report.TitleBlock;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.model.Element;
import org.staybolt.model.schema.Tree;

/** The sheet for an inspector: what the boiler is, what it may carry, and what that rests on. */
final class BoilerSheet implements Printable {

    /** The sheet has room for this many characters of notes. */
    private static final int NOTES = 3000;

    private final CheckedBoiler boiler;
    private final TitleBlock titleBlock;
    private final DrawingStyle style;
    private final Runnable progress;
    private final LocalDate today;

    BoilerSheet(Export export) throws IOException {
        style = Report.style(export);
        boiler = CheckedBoiler.of(export, style.units());
        titleBlock = new TitleBlock(export);

        progress = export::progress;
        today = export.provenance().date();
    }

    @Override
    public DrawingStyle style() {
        return style;
    }

    @Override
    public String title() {
        return "Boiler sheet: " + titleBlock.machineName();
    }

    @Override
    public void write(Paper paper) {
        Drawing elevation = Drawing.elevationOf(boiler.machine(), boiler.model(), OrthographicView.SIDE, style());
        identity(paper);
        RatingChapter.write(paper, boiler, today);
        problems(paper);
        // Its colours and figures would look like passes.
        if (!elevation.isEmpty() && !boiler.isInDoubt()) {
            paper.drawing(elevation, 0.58);
            paper.legend();
            paper.paragraph("A part that lacks a size is drawn faintly, and is only suggested.", Paper.Tone.FAINT);
        }
        progress.run();
        new PartTables(paper, boiler).write();
        progress.run();
        surveys(paper);
        assumptions(paper);
        paper.heading(2, "Signatures", "");
        TitleBlock.signatures(paper, "Plates measured by", "Figures entered by", "Boiler inspected by");
    }

    private static String stated(@Nullable String text) {
        return text == null || text.isBlank() ? "not stated" : text;
    }

    private static String clipped(String notes, int room) {
        return notes.codePointCount(0, notes.length()) > room
                ? notes.substring(0, notes.offsetByCodePoints(0, room)) + "… (see the full report)"
                : notes;
    }

    private void identity(Paper paper) {
        Boiler model = boiler.model();
        paper.heading(1, "Boiler sheet", "");
        paper.paragraph(
                "This is a calculation. It is no official form and no certification, and it does not replace an"
                        + " inspection or a pressure test.",
                Paper.Tone.STRONG);
        paper.table(
                TitleBlock.ENTRIES,
                List.of(
                        TitleBlock.entry("Machine", titleBlock.machineName()),
                        TitleBlock.entry("Boiler", boiler.result().path()),
                        TitleBlock.entry("Number", stated(model.getNumber())),
                        TitleBlock.entry("Maker", stated(model.getMaker())),
                        TitleBlock.entry("Owner", stated(model.getOwner()))));
    }

    private void surveys(Paper paper) {
        List<EObject> surveys = boiler.parts(Survey.class::isInstance);
        if (!surveys.isEmpty()) {
            paper.heading(2, "Surveys", "");
        }
        for (EObject survey : surveys) {
            PartResult result = boiler.machine().resultOf(survey);
            Drawing map = Drawing.sketchOf(boiler.machine(), survey, style());
            paper.heading(4, boiler.name(result.path()) + ", " + stated(((Survey) survey).getDate()), "");
            if (result.figure("least").isEmpty()) {
                paper.paragraph("Its readings could not be read.", Paper.Tone.UNKNOWN);
                continue;
            }
            paper.paragraph(
                    boiler.shown(survey, "readings") + " readings; least " + boiler.shown(survey, "least") + ", mean "
                            + boiler.shown(survey, "mean") + ". " + loss(survey, result),
                    Paper.Tone.PLAIN);
            paper.drawing(map, 0.3);
        }
    }

    private String loss(EObject survey, PartResult result) {
        if (result.figure("lossRate").isEmpty()) {
            return "With no earlier thickness, the loss is not known.";
        }
        return "The least loses " + boiler.shown(survey, "lossRate") + "."
                + result.figure("yearsLeft")
                        .map(left -> left.value() > 0
                                ? " As typed, it is too thin " + boiler.rounded(left, RoundingMode.FLOOR)
                                        + "s after the survey."
                                : " It is too thin already.")
                        .orElse("");
    }

    /** Tells whether a problem is one of the boiler, one of the machine itself, or an error anywhere in the machine. */
    private boolean concerns(Problem problem, List<PartResult> roots) {
        return problem.path().isEmpty()
                || problem.isError()
                || roots.stream().anyMatch(root -> Tree.isWithin(problem.path(), root.path()))
                || problem.isGap()
                        && boiler.machine().result().root().problems().contains(problem);
    }

    private void problems(Paper paper) {
        List<PartResult> roots = boiler.rootResults();
        List<Problem> problems = boiler.machine().result().problems().stream()
                .filter(problem -> concerns(problem, roots))
                .toList();
        if (problems.isEmpty()) {
            paper.paragraph("The checks leave no open gap and give no warning.", Paper.Tone.PLAIN);
        } else {
            paper.heading(2, "Gaps and warnings", "");
        }
        problems.forEach(problem -> paper.paragraph(
                (problem.isError() ? "✕ " : "⚠ ")
                        + (problem.path().isEmpty() ? "" : boiler.name(problem.path()) + ": ")
                        + (problem.input().isEmpty() ? "" : problem.input() + ": ")
                        + problem.words(),
                problem.isError() ? Paper.Tone.BAD : Paper.Tone.CAUTION));
        Stream.concat(
                        Stream.of(boiler.machine().result().root()),
                        roots.stream().flatMap(root -> root.withInnerParts().stream()))
                .forEach(part -> part.accepted()
                        .forEach(gap -> paper.paragraph(
                                (part.path().isEmpty() ? "The machine" : boiler.name(part.path())) + ": " + gap.words(),
                                Paper.Tone.PLAIN)));
    }

    private void assumptions(Paper paper) {
        paper.heading(2, "Assumptions and origin", "");
        paper.paragraph(
                "The material is taken as sound and of the sizes given. Nothing is checked that the file does not"
                        + " describe. Pressures are gauge. The full report shows the working.",
                Paper.Tone.PLAIN);
        paper.paragraph(
                "No check covers "
                        + String.join("; ", boiler.machine().result().coverage().ways()) + ".",
                Paper.Tone.FAINT);
        Map<String, List<String>> noted = new LinkedHashMap<>();
        for (EObject part : Stream.concat(
                        Stream.<EObject>of(boiler.machine().file().machine(), boiler.model()),
                        boiler.parts(any -> true).stream())
                .toList()) {
            if (part instanceof Element element
                    && !Objects.toString(element.getNotes(), "").isBlank()) {
                noted.computeIfAbsent(element.getNotes(), notes -> new ArrayList<>())
                        .add(part.eContainer() == null ? "The machine" : boiler.name(Tree.path(part)));
            }
        }
        int room = NOTES / Math.max(1, noted.size());
        boolean tooLong = noted.keySet().stream().mapToInt(String::length).sum() > NOTES;
        noted.forEach((notes, parts) -> paper.paragraph(
                String.join(", ", parts) + ": " + (tooLong ? clipped(notes, room) : notes), Paper.Tone.FAINT));
        paper.table(
                TitleBlock.ENTRIES,
                Stream.concat(
                                titleBlock.identity().stream()
                                        .filter(row -> !row.get(1).text().isBlank()),
                                titleBlock.origin(boiler.result()).stream())
                        .toList());
    }
}
