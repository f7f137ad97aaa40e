package org.staybolt.formats.text;

import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** The look of a piece of text on a terminal. The words say the same without it. */
public enum Style {
    PLAIN(""),
    BOLD("1"),
    FAINT("2"),
    GOOD("32"),
    BAD("1;31"),
    CAUTION("33"),
    UNKNOWN("1;35");

    private final String code;

    Style(String code) {
        this.code = code;
    }

    static Style of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> GOOD;
            case INCOMPLETE -> CAUTION;
            case FAIL -> BAD;
            case INVALID -> UNKNOWN;
        };
    }

    /** A pass that rests on no check is not green. */
    public static Style of(PartResult part) {
        return part.standing().fails() ? BAD : part.isIdle() ? FAINT : of(part.verdict());
    }

    static Style of(CheckResult check, PartResult part) {
        return check.standing(part) == CheckResult.Standing.FAILS && check.binding()
                ? BAD
                : check.standing(part) == CheckResult.Standing.PASSES ? GOOD : CAUTION;
    }

    public String paint(String text, boolean colour) {
        String safe = printable(text);
        return colour && this != PLAIN && !safe.isBlank() ? "\u001b[" + code + "m" + safe + "\u001b[0m" : safe;
    }

    /** Users' text must not steer the terminal or break a line. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }
}
