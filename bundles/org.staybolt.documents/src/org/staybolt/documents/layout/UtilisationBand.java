package org.staybolt.documents.layout;

import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** A class of utilisation, as drawings and bars colour it. */
public enum UtilisationBand {
    LOW("under 50 %", 0xBFDDF2, 0x2B5876),
    MIDDLE("50 to 80 %", 0xA5D9B4, 0x2F6B48),
    HIGH("80 to 100 %", 0xF7DA8A, 0x85691C),
    OVER("✕ fails", 0xF0837C, 0xB0352F),
    INCOMPLETE("⚠ incomplete", 0xF5B27A, 0xA85A1A),
    UNKNOWN("? not checked", 0xD9C6EE, 0x604585),
    NONE("nothing to check", 0xD5DADF, 0x50565E);

    final int light;
    final int dark;

    private final String words;

    UtilisationBand(String words, int light, int dark) {
        this.words = words;
        this.light = light;
        this.dark = dark;
    }

    public String words() {
        return words;
    }

    public static UtilisationBand of(double utilisation) {
        if (utilisation > 1 + 1e-9) {
            return OVER;
        }
        return utilisation >= 0.8 ? HIGH : utilisation >= 0.5 ? MIDDLE : LOW;
    }

    public static UtilisationBand of(CheckResult check) {
        return check.fails() ? OVER : check.isMetUnsafely() ? INCOMPLETE : of(check.utilisation());
    }

    /** Returns the band of a part by its own checks, and not by those of the parts in it. */
    public static UtilisationBand of(PartResult part) {
        if (part.ownVerdict() == Verdict.INCOMPLETE) {
            return INCOMPLETE;
        }
        return part.ownVerdict() == Verdict.INVALID && !part.failsItself()
                ? UNKNOWN
                : part.governing().map(UtilisationBand::of).orElse(NONE);
    }

    /** Returns a verdict in a sign and a word, so that it never rests on colour. */
    public static String words(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "✓ Passes";
            case INCOMPLETE -> "⚠ Incomplete";
            case FAIL -> "✕ Fails";
            case INVALID -> "? Not checked";
        };
    }

    /** Returns how a check of a part stands, in a sign and a word. */
    public static String word(CheckResult check, PartResult part) {
        return switch (check.standing(part)) {
            case PASSES, FAILS -> words(check.verdict());
            case HOLDS -> "Holds";
            case UNSAFE -> "⚠ Unsafe";
        };
    }

    /** Returns how a check stands, with its utilisation and its safety. */
    public static String words(CheckResult check, PartResult part) {
        return word(check, part) + (check.isMetUnsafely() ? ", though met" : "") + " at " + check.percent()
                + check.caseWords() + Working.safety(check) + (check.binding() ? "" : " (not binding)");
    }

    /** Returns the verdict of a part with all that is in it, and its gaps. */
    public static String words(PartResult part) {
        String verdict = part.isIdle()
                ? "– Nothing to check"
                : part.verdict() == Verdict.INVALID && part.standing().fails()
                        ? "✕ Fails, and not all is checked"
                        : words(part.verdict());
        return verdict + part.standing().withGaps();
    }

    /** Returns the short text that goes with a part's colour, or an empty text if it has nothing to check. */
    public static String tag(PartResult part) {
        if (of(part) == UNKNOWN) {
            return "?";
        }
        String sign = part.failsItself() ? "✕ " : of(part) == INCOMPLETE ? "⚠ " : "";
        return (sign + part.governing().map(CheckResult::percent).orElse("")).strip();
    }
}
