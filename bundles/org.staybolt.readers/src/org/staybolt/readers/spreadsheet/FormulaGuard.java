package org.staybolt.readers.spreadsheet;

import java.util.regex.Pattern;

/** Adds and removes the apostrophe before text that a spreadsheet would run as a formula, or would take for thousands or for a date. */
public final class FormulaGuard {
    /** What looks guarded already is guarded again, so that it comes back as it was. */
    private static final Pattern RISKY =
            Pattern.compile("(?s)'*+(?:-?\\d{1,3}\\.\\d{3}|\\d{4}-\\d\\d(?:-\\d\\d)?|(?!-[\\d.]++\\z)[=+\\-@\t\r].*)");

    private FormulaGuard() {}

    public static String add(String text) {
        return RISKY.matcher(text).matches() ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && RISKY.matcher(text).matches() ? text.substring(1) : text;
    }
}
