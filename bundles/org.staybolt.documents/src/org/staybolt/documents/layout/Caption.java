package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.evaluation.sketches.Scene;

/** Words what a drawing must say: the verdict, and the parts that fail, are not checked or have gaps. */
public final class Caption {
    /** One sentence of a caption. */
    public record Line(String text, Paper.Tone tone) {}

    private static final int MOST_NAMED = 20;
    private static final int MOST_LINES = 24;

    private Caption() {}

    /** @param top the part or machine that the drawing stands for */
    public static List<Line> of(PartResult top, Drawing drawing) {
        return of(top, drawing.shown(), drawing.sketch().problems());
    }

    /** @param shown the paths of the parts that are drawn */
    public static List<Line> of(PartResult top, Set<String> shown, List<Problem> undrawn) {
        List<PartResult> parts = top.withInnerParts();
        List<Line> lines = new ArrayList<>(List.of(new Line(UtilisationBand.words(top) + ".", Paper.Tone.of(top))));
        list(
                        "Failing: ",
                        parts.stream()
                                .filter(part -> part.failsItself() && shown.contains(part.path()))
                                .map(Caption::failure),
                        Paper.Tone.BAD)
                .ifPresent(lines::add);
        missing(top, shown).ifPresent(lines::add);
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
                                .map(gap ->
                                        (gap.path().isEmpty() ? "the machine" : gap.path()) + " (" + gap.gap() + ")"),
                        Paper.Tone.CAUTION)
                .ifPresent(lines::add);
        list("Not drawn, since the provider failed: ", undrawn.stream().map(Problem::path), Paper.Tone.CAUTION)
                .ifPresent(lines::add);
        return lines;
    }

    /** Returns the parts that fail and have no place in the drawing. */
    public static Optional<Line> missing(PartResult top, Set<String> shown) {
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

    /** Returns what a drawing or a picture that is made from solids says of its faint parts. */
    public static String suggested(Scene scene) {
        long count = scene.suggestions().size();
        return "Faint things, such as a chimney, are only suggested"
                + (count == 0
                        ? "."
                        : ", and so are the parts that lack a size; " + count + (count == 1 ? " size is" : " sizes are")
                                + " left out.");
    }

    /**
     * Breaks some lines, and the scope of the results, to fit a width.
     *
     * @param scope which load cases are shown; may be empty
     */
    public static List<Line> wrapped(List<Line> lines, String scope, Surface.Face face, double width) {
        return Stream.concat(
                        lines.stream(),
                        Stream.of(new Line(scope, Paper.Tone.FAINT)).filter(line -> !scope.isEmpty()))
                .flatMap(line -> wrapped(line, face, width))
                .limit(MOST_LINES)
                .toList();
    }

    private static Stream<Line> wrapped(Line line, Surface.Face face, double width) {
        List<String> rows = new ArrayList<>(List.of(""));
        for (String item : line.text().split("(?<=, )")) {
            String row = rows.get(rows.size() - 1);
            if (!row.isEmpty() && Fonts.MEASURE.width(row + item, face) > width) {
                rows.add(item);
            } else {
                rows.set(rows.size() - 1, row + item);
            }
        }
        return rows.stream().map(row -> new Line(row, line.tone()));
    }
}
