package org.staybolt.documents.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Trace;
import org.staybolt.model.Element;
import org.staybolt.model.Parameter;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** Writes one part's chapter of a report: its sketch, inputs, checks and values, and the working of each check. */
final class PartChapter {
    private final Paper paper;
    private final EvaluatedMachine machine;
    private final DrawingStyle style;

    /** This holds each part's figures that an input or another part takes. */
    private final Map<String, List<Figure>> handedOn = new HashMap<>();

    PartChapter(Paper paper, EvaluatedMachine machine, DrawingStyle style) {
        this.paper = paper;
        this.machine = machine;
        this.style = style;
        for (PartResult part : machine.result().parts()) {
            Trace trace = new Trace(part);
            Stream<Origin.Operand> givens = Stream.concat(
                            part.checks().stream()
                                    .filter(check -> check.loadCase().isEmpty()
                                            || machine.result().shownCase().isPresent())
                                    .map(trace::of),
                            Stream.of(part).map(trace::ofValues))
                    .flatMap(passage -> passage.givens().stream());
            Stream.concat(
                            givens,
                            part.inputs().stream()
                                    .filter(input -> input.origin() instanceof Origin.Typed)
                                    .flatMap(input -> input.origin().operands().stream()))
                    .map(Origin.Operand::figure)
                    .forEach(this::handOn);
        }
    }

    private void handOn(Figure figure) {
        Figure source = figure;
        while (source.origin() instanceof Origin.Taken taken) {
            source = taken.from();
        }
        if (source.origin() instanceof Origin.Formula || source.origin() instanceof Origin.Solved) {
            handedOn.computeIfAbsent(source.part(), path -> new ArrayList<>()).add(source);
        }
    }

    static String anchor(int number) {
        return "part" + number;
    }

    /** @param around the path that goes without saying */
    static String words(Problem problem, String around) {
        return (problem.isError() ? "Error: " : "⚠ ")
                + (problem.path().equals(around) ? "" : problem.path() + ": ")
                + problem.words();
    }

    static Paper.Tone tone(Problem problem) {
        return problem.isError() ? Paper.Tone.UNKNOWN : Paper.Tone.CAUTION;
    }

    void write(EObject element, int number, boolean withWorking) {
        PartResult part = machine.resultOf(element);
        paper.heading(3, number + "  " + part.path(), anchor(number));
        String type = element instanceof UnknownPart ? part.type() : Types.label(element.eClass());
        paper.paragraph(
                type + ":  " + UtilisationBand.words(part)
                        + (part.verdict() == part.ownVerdict() ? "" : ", for a part in it"),
                Paper.Tone.of(part));
        if (element instanceof Element named && named.getNotes() != null) {
            paper.paragraph(named.getNotes(), Paper.Tone.PLAIN);
        }
        part.problems().forEach(problem -> paper.paragraph(words(problem, part.path()), tone(problem)));
        part.accepted().forEach(accepted -> paper.paragraph(accepted.words(), Paper.Tone.PLAIN));
        Drawing sketch = Drawing.sketchOf(machine, element, style);
        if (!sketch.isEmpty()) {
            paper.drawing(sketch, sketch.isDense() ? 0.56 : 0.3);
        }
        inputs(element, "Inputs");
        checks(part);
        values(part);
        if (withWorking) {
            working(part);
        }
    }

    private void working(PartResult part) {
        Trace trace = new Trace(part);
        part.checks().forEach(check -> working(check, trace.of(check), part));
        Trace.Passage rest = part.checks().isEmpty()
                ? trace.ofValues(part)
                : trace.ofFigures(handedOn.getOrDefault(part.path(), List.of()));
        if (!rest.steps().isEmpty()) {
            paper.heading(
                    4,
                    part.checks().isEmpty() ? "Calculation" : "Calculation of the values that are used elsewhere",
                    "");
            paper.working(rest, part);
        }
    }

    void inputs(EObject element, String title) {
        PartResult part = machine.resultOf(element);
        List<List<Paper.Cell>> rows = new ArrayList<>();
        part.settings()
                .forEach(setting -> rows.add(List.of(
                        Paper.Cell.of(setting.label()),
                        Paper.Cell.of(setting.text()),
                        Paper.Cell.of(setting.how(), Paper.Tone.FAINT))));
        for (Figure input : part.inputs()) {
            Optional<Parameter> parameter = Tree.find(element, input.name())
                    .filter(Parameter.class::isInstance)
                    .map(Parameter.class::cast);
            String how = Stream.concat(
                            Stream.of(Working.provenance(input, part, style.units())),
                            parameter.map(Parameter::getNotes).stream())
                    .filter(words -> !words.isEmpty())
                    .collect(Collectors.joining(". "));
            rows.add(List.of(
                    Paper.Cell.of(parameter.isPresent() ? input.name() : input.label()),
                    Paper.Cell.of(input.format(style.units())),
                    Paper.Cell.of(how, Paper.Tone.FAINT)));
        }
        if (!rows.isEmpty()) {
            paper.heading(4, title, "");
            paper.table(
                    List.of(
                            new Paper.TableColumn("", 0.27),
                            new Paper.TableColumn("", 0.22, true),
                            new Paper.TableColumn("", 0.51)),
                    rows);
        }
    }

    private void checks(PartResult part) {
        if (!part.checks().isEmpty()) {
            paper.heading(4, "Checks", "");
            paper.table(
                    List.of(
                            new Paper.TableColumn("Check", 0.24),
                            new Paper.TableColumn("Basis", 0.22),
                            new Paper.TableColumn("Demand / limit", 0.21),
                            new Paper.TableColumn("Used", 0.09),
                            new Paper.TableColumn("Safety", 0.14),
                            new Paper.TableColumn("Verdict", 0.1)),
                    part.checks().stream()
                            .map(check -> List.of(
                                    Paper.Cell.of(check.withCase(check.label())),
                                    Paper.Cell.of(
                                            check.source().basis().name()
                                                    + (check.binding() ? ", binding" : ", not binding"),
                                            check.binding() ? Paper.Tone.PLAIN : Paper.Tone.FAINT),
                                    Paper.Cell.of(Working.demandAndLimit(check, style.units())),
                                    Paper.Cell.of(check),
                                    Paper.Cell.of(Working.briefSafety(check)),
                                    Paper.Cell.of(UtilisationBand.word(check, part), Paper.Tone.of(check, part))))
                            .toList());
        }
    }

    /** Writes the values in two columns, which are read downward. */
    private void values(PartResult part) {
        List<Figure> values = part.values();
        int half = (values.size() + 1) / 2;
        if (half > 0) {
            paper.heading(4, "Values", "");
            List<Paper.TableColumn> pair =
                    List.of(new Paper.TableColumn("", 0.31), new Paper.TableColumn("", 0.19, true));
            paper.table(
                    Stream.concat(pair.stream(), pair.stream()).toList(),
                    IntStream.range(0, half)
                            .mapToObj(row -> Stream.of(row, row + half)
                                    .filter(i -> i < values.size())
                                    .map(values::get)
                                    .flatMap(value -> Stream.of(
                                            Paper.Cell.of(value.label(), Paper.Tone.FAINT),
                                            Paper.Cell.of(value.format(style.units()))))
                                    .toList())
                            .toList());
        }
        part.notes().forEach(note -> paper.paragraph(note, Paper.Tone.FAINT));
    }

    private void working(CheckResult check, Trace.Passage passage, PartResult part) {
        paper.heading(4, "Working: " + check.label() + " (" + check.id() + ")" + check.caseWords(), "");
        paper.paragraph("Source: " + check.source().citation(), Paper.Tone.PLAIN);
        paper.working(passage, part);
        paper.comparison(check);
        paper.paragraph(UtilisationBand.words(check, part), Paper.Tone.of(check, part));
    }
}
