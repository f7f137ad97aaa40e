package org.staybolt.units.expression;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.QuantityMessage;

/** Reads a number, in the spellings of drawings, workshops and spreadsheets. */
final class Numerals {
    private static final Pattern DECIMAL = Pattern.compile("(?:\\d++(?:[.,]\\d++|\\.)?|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    /** Groups of three digits where they cannot be decimals: 1 500, 2,000,000, 1,500.5, 1.500,5. */
    private static final Pattern GROUPED = Pattern.compile(
            "[1-9]\\d{0,2}(?:( )\\d{3}(?: \\d{3}){0,4}(?:[.,]\\d++)?"
                    + "|(,)\\d{3}(?:(?:,\\d{3}){1,4}(?:\\.\\d++)?|\\.\\d++)|(\\.)\\d{3}(?:(?:\\.\\d{3}){1,4}(?:,\\d++)?|,\\d++))(?![\\d/])");

    private static final Pattern FRACTION =
            Pattern.compile("(?:(\\d++)( ++|-))?(\\d++)/(\\d++)(?![.,]\\d|[eE][-+]?\\d)(?=( *+[\\p{L}\"'°%])?)");
    private static final Pattern SIGN = Pattern.compile("(?:(\\d++)([ -])?)?([¼-¾⅐-⅞])");
    private static final Pattern POWER_OF_TEN =
            Pattern.compile(" ?[*·x] ?10(?:\\^([-+]?\\d{1,3})|(⁻?[⁰¹²³⁴-⁹]{1,3}))(?= *+\\p{L})");

    private final Cursor cursor;
    private final boolean inCall;
    private final int start;

    /** @param inCall whether a comma could also part the arguments of a function */
    Numerals(Cursor cursor, boolean inCall) {
        this.cursor = cursor;
        this.inCall = inCall;
        start = cursor.at;
    }

    static boolean startsWith(char first) {
        return first >= '0' && first <= '9'
                || first == '.'
                || first >= '¼' && first <= '¾'
                || first >= '⅐' && first <= '⅞';
    }

    double read() {
        int end = plainEnd();
        if (end > start) {
            cursor.at = end;
            return Double.parseDouble(cursor.text.substring(start, end));
        }
        return inAnySpelling();
    }

    /** Most numbers are digits with a point or none, and then plainly end. Zero if this one is not. */
    private int plainEnd() {
        String text = cursor.text;
        int end = digitsFrom(start);
        if (end > start && text.startsWith(".", end)) {
            end = digitsFrom(end + 1);
        }
        boolean ends = end == text.length()
                || text.charAt(end) == ')'
                || text.charAt(end) == ' ' && end + 1 < text.length() && isPlainSequel(text.charAt(end + 1));
        return ends ? end : 0;
    }

    private boolean isPlainSequel(char sign) {
        return "*·x".indexOf(sign) < 0 ? !startsWith(sign) && sign != ' ' : !cursor.text.contains("10");
    }

    private int digitsFrom(int from) {
        int end = from;
        while (end < cursor.text.length() && cursor.text.charAt(end) >= '0' && cursor.text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private double inAnySpelling() {
        Matcher sign = cursor.take(SIGN);
        if (sign != null && isOneNumber(sign.group(2), "")) {
            String[] parts =
                    Normalizer.normalize(sign.group(3), Normalizer.Form.NFKD).split("⁄");
            return mixed(sign.group(1), parts[0], parts[1]);
        }
        cursor.at = start;
        Matcher fraction = cursor.take(FRACTION);
        if (fraction != null && isFraction(fraction)) {
            return mixed(fraction.group(1), fraction.group(3), fraction.group(4));
        }
        cursor.at = start;
        return scaled(decimal());
    }

    /** With no unit, 3/8 is an ordinary division. */
    private boolean isFraction(Matcher fraction) {
        String joint = fraction.group(2);
        if (fraction.group(5) != null) {
            return isOneNumber(joint, fraction.group());
        }
        if ("-".equals(joint) && cursor.text.strip().equals(fraction.group())) {
            throw new QuantityException(QuantityMessage.AMBIGUOUS_MIXED_NUMBER.with(
                    fraction.group(),
                    fraction.group().replace('-', ' '),
                    fraction.group().replace("-", " - ")));
        }
        return joint != null && joint.isBlank();
    }

    private String before() {
        return cursor.text.substring(0, start).stripTrailing();
    }

    /** In x^2/4 in and x*2-3/8 in the first number belongs to the operator before it. */
    private boolean isOneNumber(@Nullable String joint, String fraction) {
        boolean hyphen = "-".equals(joint);
        if (!hyphen && (joint != null || fraction.isEmpty())) {
            return true;
        }
        if (before().endsWith("/")) {
            throw new QuantityException(
                    QuantityMessage.AMBIGUOUS_DIVISOR.with(cursor.text.substring(start, cursor.at)));
        }
        return !before().endsWith("^") && !(hyphen && before().endsWith("*"));
    }

    private static double mixed(@Nullable String whole, String numerator, String denominator) {
        double fraction = Quantity.of(Double.parseDouble(numerator))
                .over(Quantity.of(Double.parseDouble(denominator)))
                .value();
        if (whole != null && fraction >= 1) {
            throw new QuantityException(QuantityMessage.IMPROPER_FRACTION.with(numerator, denominator));
        }
        return whole == null ? fraction : Double.parseDouble(whole) + fraction;
    }

    private double decimal() {
        Matcher grouped = cursor.take(GROUPED);
        if (grouped != null && !(inCall && grouped.group().contains(","))) {
            String mark = grouped.group(1) != null ? " " : grouped.group(2) != null ? "," : ".";
            return Double.parseDouble(grouped.group().replace(mark, "").replace(',', '.'));
        }
        cursor.at = start;
        Matcher matcher = cursor.take(DECIMAL);
        if (matcher == null) {
            throw cursor.expected("a number");
        }
        return matcher.group().contains(",") ? withComma(matcher.group()) : Double.parseDouble(matcher.group());
    }

    private double withComma(String digits) {
        String pointed = digits.replace(',', '.');
        if (THOUSANDS.matcher(digits).matches()) {
            throw new QuantityException(QuantityMessage.AMBIGUOUS_COMMA.with(digits, digits.replace(",", ""), pointed));
        }
        if (inCall) {
            throw new QuantityException(QuantityMessage.AMBIGUOUS_ARGUMENTS.with(digits, pointed));
        }
        return Double.parseDouble(pointed);
    }

    /** Applies a power of ten, as in 2.1·10^6 kgf/cm2, where the unit would otherwise belong to the exponent. */
    private double scaled(double number) {
        Matcher power = cursor.take(POWER_OF_TEN);
        if (power == null) {
            return number;
        }
        if (before().endsWith("/") || before().endsWith("^")) {
            throw new QuantityException(QuantityMessage.AMBIGUOUS_EXPONENT.with());
        }
        String exponent = power.group(1) == null
                ? Normalizer.normalize(power.group(2), Normalizer.Form.NFKD).replace('−', '-')
                : power.group(1);
        return number * Double.parseDouble("1e" + exponent);
    }
}
