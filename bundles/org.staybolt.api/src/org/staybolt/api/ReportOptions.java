package org.staybolt.api;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The options for a report. The verdict, what fails, the gaps and the errors are in every report.
 *
 * @param summary whether it is cut down to a few pages
 * @param letter whether a PDF is on Letter paper, and not on A4
 * @param titleBlock texts by the names of the machine's inputs, which they replace
 */
public record ReportOptions(boolean summary, Set<Chapter> chapters, boolean letter, Map<String, String> titleBlock) {
    /** A chapter that may be left out. */
    public enum Chapter {
        PICTURES("Pictures"),
        CASES("Load cases"),
        RANKING("Parts by utilisation"),
        MASSES("Masses"),
        PARTS("Each part's inputs and checks"),
        WORKING("The calculation of each check");

        private final String label;

        Chapter(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Returns the word for it after {@code --include}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean isInSummary() {
            return compareTo(RANKING) <= 0;
        }
    }

    public static final List<String> TITLE_BLOCK = List.of("project", "author", "revision");
    public static final ReportOptions USUAL = new ReportOptions(false, Set.of(Chapter.values()), false, Map.of());

    public boolean includes(Chapter chapter) {
        return chapters.contains(chapter) && (!summary || chapter.isInSummary());
    }
}
