package org.staybolt.formats.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.staybolt.evaluation.results.Problem;

/** The gaps and other warnings that go with a study. */
public final class StudyWarnings {
    private StudyWarnings() {}

    /** Returns a line for each warning, the gaps first. */
    public static List<String> lines(List<Problem> warnings) {
        return lines(warnings, "warning: ");
    }

    private static List<String> lines(List<Problem> warnings, String lead) {
        List<String> lines = new ArrayList<>();
        warnings.stream()
                .sorted(Comparator.comparing(warning -> !warning.isGap()))
                .forEach(warning -> lines.add(Style.printable(
                        lead + (warning.path().isEmpty() ? "" : warning.path() + ": ") + warning.words())));
        return lines;
    }

    /** Returns those lines for a dialog, which has room for only a few. */
    public static String brief(List<Problem> warnings, int most) {
        List<String> lines = lines(warnings, "⚠ ");
        return lines.stream().limit(most).collect(Collectors.joining("\n"))
                + (lines.size() > most ? "\nand " + (lines.size() - most) + " more" : "");
    }
}
