package org.staybolt.documents.layout;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Trace;
import org.staybolt.evaluation.results.Verdict;

/** The medium that a report is written on, from the top down. */
public interface Paper {
    /** The way in which a piece of text stands out. */
    enum Tone {
        PLAIN,
        FAINT,
        STRONG,
        GOOD,
        BAD,
        CAUTION,
        UNKNOWN;

        public static Tone of(Verdict verdict) {
            return switch (verdict) {
                case PASS -> GOOD;
                case INCOMPLETE -> CAUTION;
                case FAIL -> BAD;
                case INVALID -> UNKNOWN;
            };
        }

        public static Tone of(PartResult part) {
            return part.standing().fails() ? BAD : part.isIdle() ? FAINT : of(part.verdict());
        }

        /** @param part the one that it is a check of */
        public static Tone of(CheckResult check, PartResult part) {
            return switch (check.standing(part)) {
                case PASSES -> GOOD;
                case HOLDS -> PLAIN;
                case UNSAFE -> CAUTION;
                case FAILS -> check.binding() ? BAD : CAUTION;
            };
        }

        public int colour(Palette palette) {
            return switch (this) {
                case PLAIN, STRONG -> palette.ink();
                case FAINT -> palette.faint();
                case GOOD -> palette.good();
                case BAD -> palette.bad();
                case CAUTION -> palette.caution();
                case UNKNOWN -> palette.unknown();
            };
        }
    }

    /** @param share of the table's width */
    record TableColumn(String title, double share, boolean right) {
        public TableColumn(String title, double share) {
            this(title, share, false);
        }
    }

    /**
     * A cell of a table, which holds text or the bar of a check.
     *
     * @param link the anchor that it leads to, or empty
     */
    record Cell(
            String text, Tone tone, String link, @Nullable CheckResult bar) {
        public static Cell of(String text) {
            return of(text, Tone.PLAIN);
        }

        public static Cell of(String text, Tone tone) {
            return new Cell(text, tone, "", null);
        }

        public static Cell of(CheckResult check) {
            return new Cell(check.percent(), Tone.PLAIN, "", check);
        }
    }

    /** A line of the contents. */
    record Entry(int level, String text, String anchor) {}

    /** Each entry leads to the heading that has its anchor. */
    void contents(List<Entry> entries);

    /** @param level 1 for the title, down to 4 */
    void heading(int level, String text, String anchor);

    void paragraph(String text, Tone tone);

    /** Writes a line in a box, which nobody can miss. */
    void banner(String text, Tone tone);

    /** It has no heading row if the titles are empty. */
    void table(List<TableColumn> columns, List<List<Cell>> rows);

    /** @param most the greatest height, as a share of the width */
    void drawing(Drawing drawing, double most);

    /** Places a picture in the middle of the page. */
    void picture(Picture picture);

    void legend();

    void working(Trace.Passage passage, PartResult part);

    void comparison(CheckResult check);
}
