package org.staybolt.boilers.checks.internal.readings;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what one cell of a survey says. */
final class CellText {
    /** No boiler has a plate as thick as this, in metres. The bound is Staybolt's own. */
    static final double THICKEST = 0.15;

    static final double INCH = 0.0254;

    private static final String AMOUNT =
            "(?:(\\d{0,9}[.,]?\\d{1,17}(?:e[-+]\\d\\d?)?)|(?:(\\d{1,3})[ -])?(\\d{1,3})/([1-9]\\d{0,2}))"
                    + " ?(mm|cm|inch|inches|in\\.?|[\"″”]|thou|mils?)?";
    private static final Pattern NUMBER = Pattern.compile("(?i)" + AMOUNT);
    private static final Pattern MARKED = Pattern.compile("(?i)[^\\p{L}\\d.,]{0,4}+" + AMOUNT + "[^\\p{L}\\d%°]{0,4}");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}(\\.0)?");
    private static final Pattern BLANK = Pattern.compile("(?i)[x×–—-]|n/?a|stay|");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern DAY_OR_TIME =
            Pattern.compile("\\d{1,4}([-./])\\d\\d?\\1\\d{2,4}([ T].*)?|\\d\\d?:\\d\\d.*");

    private CellText() {}

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Tells whether it is a number, with or without marks such as a star or brackets round it. */
    static boolean isMarkedNumber(String text) {
        return MARKED.matcher(text).matches();
    }

    static boolean isWhole(String text) {
        return WHOLE.matcher(text).matches();
    }

    /** Tells whether it says that there is no reading here. */
    static boolean isBlank(String text) {
        return BLANK.matcher(text).matches();
    }

    static boolean hasWord(String text) {
        return WORD.matcher(text).find();
    }

    static boolean hasDigit(String text) {
        return DIGIT.matcher(text).find();
    }

    /** Tells whether it may be a mistyped number, as 0.3z1 is. */
    static boolean isGarbled(String text) {
        return hasDigit(text)
                && !hasWord(text)
                && !isMarkedNumber(text)
                && !GridLabels.isCode(text)
                && !DAY_OR_TIME.matcher(text).matches();
    }

    /**
     * Returns the thickness in metres, with any marks round the number left aside. It is not a number if there is none.
     *
     * @param unit of a bare number, in metres
     */
    static double thickness(String text, double unit) {
        Matcher number = MARKED.matcher(text);
        if (!number.matches()) {
            return Double.NaN;
        }
        double size =
                number.group(5) == null ? unit : UnitNames.size(number.group(5)).orElseThrow();
        return size
                * (number.group(1) != null
                        ? Double.parseDouble(number.group(1).replace(',', '.'))
                        : Integer.parseInt(Objects.toString(number.group(2), "0"))
                                + Double.parseDouble(number.group(3)) / Integer.parseInt(number.group(4)));
    }
}
