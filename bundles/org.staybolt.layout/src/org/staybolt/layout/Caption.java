package org.staybolt.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.results.PartResult;
import org.staybolt.results.Problem;
import org.staybolt.results.Verdict;

/** What a drawing must say in words: the verdict, and the parts that fail, are not checked or have gaps. */
public final class Caption {
    /** One sentence of it. */
    public record Line(String text, Paper.Tone tone) {}

    private static final int MOST_NAMED = 20;

    private Caption() {}

    /** @param top the part or machine that the drawing stands for */
    public static List<Line> of(PartResult top, Drawing drawing) {
        List<PartResult> parts = top.withInnerParts();
        List<Line> lines = new ArrayList<>(List.of(new Line(UtilisationBand.words(top) + ".", Paper.Tone.of(top))));
        Set<String> shown = drawing.shown();
        list(
                        "Failing: ",
                        parts.stream()
                                .filter(part -> part.failsItself() && shown.contains(part.path()))
                                .map(Caption::failure),
                        Paper.Tone.BAD)
                .ifPresent(lines::add);
        missing(top, drawing).ifPresent(lines::add);
        list(
                        "Not checked: ",
                        parts.stream()
                                .filter(part -> part.ownVerdict() == Verdict.INVALID)
                                .map(part -> part.path().isEmpty() ? "the machine" : part.path()),
                        Paper.Tone.UNKNOWN)
                .ifPresent(lines::add);
        list(
                        "Gaps: ",
                        parts.stream()
                                .flatMap(part -> part.problems().stream())
                                .filter(Problem::isGap)
                                .map(gap -> gap.path() + " (" + gap.gap() + ")"),
                        Paper.Tone.CAUTION)
                .ifPresent(lines::add);
        list(
                        "Not drawn, since the provider failed: ",
                        drawing.sketch().problems().stream().map(Problem::path),
                        Paper.Tone.CAUTION)
                .ifPresent(lines::add);
        return lines;
    }

    /** The parts that fail and have no place in the drawing. */
    public static Optional<Line> missing(PartResult top, Drawing drawing) {
        Set<String> shown = drawing.shown();
        return list(
                "Failing, and not in the drawing: ",
                top.withInnerParts().stream()
                        .filter(part -> part.failsItself() && !shown.contains(part.path()))
                        .map(Caption::failure),
                Paper.Tone.BAD);
    }

    private static String failure(PartResult part) {
        return part.path() + " (" + part.governing().orElseThrow().percent()
                + part.governing().orElseThrow().caseWords() + ")";
    }

    private static Optional<Line> list(String head, Stream<String> items, Paper.Tone tone) {
        List<String> all = items.toList();
        String rest = all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more." : ".";
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Line(all.stream().limit(MOST_NAMED).collect(Collectors.joining(", ", head, rest)), tone));
    }
}
