package org.staybolt.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.api.internal.ExportJob;
import org.staybolt.api.internal.Provenance;
import org.staybolt.checks.Basis;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.layout.DrawingStyle;
import org.staybolt.layout.Palette;
import org.staybolt.layout.Paper;
import org.staybolt.layout.Surface.Face;
import org.staybolt.layout.UtilisationBand;
import org.staybolt.results.CaseRow;
import org.staybolt.results.CheckResult;
import org.staybolt.results.MachineResult;
import org.staybolt.results.PartResult;
import org.staybolt.results.Problem;
import org.staybolt.results.Setting;
import org.staybolt.results.Tally;
import org.staybolt.results.Verdict;
import org.staybolt.wording.Working;

/** The whole calculation of a machine, for someone who is to follow it with a calculator. */
public final class Report implements Printable {
    /** The columns of a table of {@link #entry} rows. */
    public static final List<Paper.Heading> ENTRIES = List.of(new Paper.Heading("", 0.14), new Paper.Heading("", 0.86));

    private static final Face FACE = new Face(13.5, false, false);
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

    private final EvaluatedMachine machine;
    private final Provenance provenance;
    private final DrawingStyle look;
    private final Runnable progress;

    public Report(ExportJob job) {
        machine = job.machine();
        provenance = job.provenance();
        look = new DrawingStyle(Palette.LIGHT, FACE, job.units());
        progress = job.progress();
    }

    @Override
    public DrawingStyle style() {
        return look;
    }

    @Override
    public String title() {
        return machine.result().name().isEmpty()
                ? provenance.fileName()
                : machine.result().name();
    }

    @Override
    public void write(Paper paper) {
        List<EObject> parts = machine.parts();
        // A sketch that fails is listed with the warnings, which come before the chapters.
        for (EObject part : parts) {
            progress.run();
            machine.sketch(part);
        }

        titleBlock(paper);
        gaps(paper);
        ShapeChapter shapes = new ShapeChapter(machine, look);
        shapes.pictures(paper);
        problems(paper);
        CaseChapter.write(paper, machine.result());
        paper.heading(2, "Parts by utilisation", "");
        ranking(paper, parts.stream().map(machine::resultOf).toList());
        shapes.masses(paper);
        paper.heading(2, "Assumptions", "");
        ASSUMPTIONS.forEach(assumption -> paper.paragraph(assumption, Paper.Tone.PLAIN));
        PartChapter chapters = new PartChapter(paper, machine, look);
        chapters.inputs(machine.file().machine(), "Parameters and materials of the machine");
        paper.heading(2, "The parts", "");
        for (int i = 0; i < parts.size(); i++) {
            progress.run();
            chapters.write(parts.get(i), i + 1);
        }
    }

    public static List<Paper.Cell> entry(String key, String value) {
        return List.of(Paper.Cell.of(key, Paper.Tone.FAINT), Paper.Cell.of(value));
    }

    private void titleBlock(Paper paper) {
        paper.heading(1, title(), "");
        paper.paragraph(
                "Strength calculation. "
                        + Objects.toString(machine.file().machine().getNotes(), ""),
                Paper.Tone.PLAIN);
        List<List<Paper.Cell>> rows = origin(machine.result().root());
        rows.add(entry("Units", look.units().title()));
        if (!machine.result().cases().isEmpty()) {
            rows.add(entry("Load cases", machine.result().scope()));
        }
        paper.table(ENTRIES, rows);
        paper.banner(verdict(), Paper.Tone.of(machine.result().root()));
    }

    /** The lines of a title block that say what a part's results were made from, and by which rules. */
    public List<List<Paper.Cell>> origin(PartResult top) {
        List<List<Paper.Cell>> rows =
                new ArrayList<>(List.of(entry("File", provenance.fileName()), entry("SHA-256", provenance.hash())));
        provenance.changes().forEach(change -> rows.add(entry("Changed", change)));
        machine.result()
                .attachments()
                .forEach(other -> rows.add(entry(
                        "It reads",
                        other.file().getFileName()
                                + (other.hash().isEmpty() ? ", which cannot be read" : ", SHA-256 " + other.hash()))));
        rows.add(entry("Made", provenance.date() + " by Staybolt " + provenance.version()));
        rows.add(entry(
                "Binding",
                Stream.concat(
                                Stream.of(Basis.THEORY.name()),
                                top.withInnerParts().stream()
                                        .flatMap(part -> part.checks().stream())
                                        .filter(CheckResult::binding)
                                        .map(check -> check.source().basis().name()))
                        .distinct()
                        .collect(Collectors.joining(", "))));
        rows.add(entry("Limits", limits()));
        return rows;
    }

    /** The machine's, and those of the assemblies that name others. */
    private String limits() {
        PartResult root = machine.result().root();
        Function<PartResult, Optional<String>> named = part -> part.settings().stream()
                .filter(setting -> setting.name().equals("limits"))
                .map(Setting::text)
                .findFirst();
        return Stream.concat(
                        Stream.of(named.apply(root).orElse("books")),
                        machine.result().parts().stream()
                                .flatMap(part ->
                                        named.apply(part).map(limits -> limits + " in " + part.path()).stream()))
                .collect(Collectors.joining("; "));
    }

    /** They qualify the verdict, so they follow it at once. */
    private void gaps(Paper paper) {
        List<Problem> open =
                machine.result().problems().stream().filter(Problem::isGap).toList();
        if (!open.isEmpty()) {
            paper.heading(2, "What bears load and is not checked", "");
            open.forEach(gap -> PartChapter.problem(paper, gap, ""));
        }
    }

    private void acceptedGaps(Paper paper) {
        List<PartResult> accepting = machine.result().parts().stream()
                .filter(part -> !part.accepted().isEmpty())
                .toList();
        if (!accepting.isEmpty()) {
            paper.heading(2, "Gaps that are accepted", "");
            accepting.forEach(part -> part.accepted()
                    .forEach(accepted -> paper.paragraph(part.path() + ": " + accepted.words(), Paper.Tone.PLAIN)));
        }
    }

    private String verdict() {
        MachineResult result = machine.result();
        String counts = Tally.of(result.parts()).words();
        return UtilisationBand.words(result.root())
                + (counts.isEmpty() ? "." : " (" + counts + ").")
                + result.root()
                        .worstPart()
                        .map(worst -> " The highest utilisation is "
                                + worst.governing().orElseThrow().percent() + ", in " + worst.path()
                                + worst.governing().orElseThrow().caseWords() + ".")
                        .orElse("");
    }

    private void problems(Paper paper) {
        acceptedGaps(paper);
        List<Problem> problems = machine.result().problems().stream()
                .filter(problem -> !problem.isGap())
                .toList();
        if (!problems.isEmpty()) {
            paper.heading(2, problems.stream().anyMatch(Problem::isError) ? "Errors and warnings" : "Warnings", "");
            problems.forEach(problem -> PartChapter.problem(paper, problem, ""));
        }
    }

    /** What is not checked comes first, then what fails. */
    private void ranking(Paper paper, List<PartResult> parts) {
        Comparator<Integer> worstFirst = Comparator.<Integer, Verdict>comparing(
                        i -> parts.get(i).ownVerdict())
                .thenComparingDouble(i ->
                        parts.get(i).governing().map(CheckResult::utilisation).orElse(-1.0))
                .reversed();
        List<List<Paper.Cell>> rows = IntStream.range(0, parts.size())
                .boxed()
                .filter(i -> UtilisationBand.of(parts.get(i)) != UtilisationBand.NONE)
                .sorted(worstFirst)
                .map(i -> {
                    PartResult part = parts.get(i);
                    Optional<CheckResult> check = CaseRow.check(part);
                    Verdict verdict = part.failsItself() ? Verdict.FAIL : part.ownVerdict();
                    boolean gapped =
                            verdict == Verdict.PASS && part.problems().stream().anyMatch(Problem::isGap);
                    return List.of(
                            Paper.Cell.of(Integer.toString(i + 1), Paper.Tone.FAINT),
                            new Paper.Cell(part.path(), Paper.Tone.PLAIN, PartChapter.anchor(i + 1), null),
                            Paper.Cell.of(
                                    check.map(each -> each.withCase(each.id())).orElse("")),
                            Paper.Cell.of(check.map(each -> Working.demandAndLimit(each, look.units()))
                                    .orElse("")),
                            check.map(Paper.Cell::of).orElse(Paper.Cell.of("")),
                            Paper.Cell.of(check.map(Working::briefSafety).orElse("")),
                            gapped
                                    ? Paper.Cell.of("⚠ Gap", Paper.Tone.CAUTION)
                                    : Paper.Cell.of(UtilisationBand.words(verdict), Paper.Tone.of(verdict)));
                })
                .toList();
        if (rows.isEmpty()) {
            paper.paragraph("No part has anything to check.", Paper.Tone.PLAIN);
        } else {
            paper.table(
                    List.of(
                            new Paper.Heading("No.", 0.05),
                            new Paper.Heading("Part", 0.25),
                            new Paper.Heading("Check", 0.2),
                            new Paper.Heading("Demand / limit", 0.18),
                            new Paper.Heading("Used", 0.085),
                            new Paper.Heading("Safety", 0.135),
                            new Paper.Heading("Verdict", 0.1)),
                    rows);
        }
    }
}
