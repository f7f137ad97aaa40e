package org.staybolt.units.expression;

import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.Units;

/** Reads a number with its unit, in the spellings of drawings and workshops. */
final class Literals {
    private static final Pattern DECIMAL = Pattern.compile("(?:\\d+(?:[.,]\\d+|\\.)?|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern FRACTION =
            Pattern.compile("(?:(\\d+)([ -]))?(\\d+)/(\\d+)(?= *[\\p{L}\"'])(?![eE][-+]?\\d)");
    private static final Pattern SIGN = Pattern.compile("(?:(\\d+) ?)?([¼-¾⅐-⅞])");
    private static final Pattern WORD = Pattern.compile(Parser.WORD);
    private static final Set<String> FEET = Set.of("ft", "foot", "feet");
    private static final Set<String> INCHES = Set.of("in", "inch", "inches");

    private final Cursor cursor;
    private final boolean inCall;

    private Literals(Cursor cursor, boolean inCall) {
        this.cursor = cursor;
        this.inCall = inCall;
    }

    static boolean startsWith(char first) {
        return first >= '0' && first <= '9'
                || first == '.'
                || first >= '¼' && first <= '¾'
                || first >= '⅐' && first <= '⅞';
    }

    /** @param inCall whether a comma could also part the arguments of a function */
    static Expression.Literal read(Cursor cursor, boolean inCall) {
        int start = cursor.at;
        Quantity quantity = new Literals(cursor, inCall).quantity();
        return new Expression.Literal(
                quantity, cursor.text.substring(start, cursor.at).strip());
    }

    private Quantity quantity() {
        double number = number();
        Unit unit = unit();
        if (unit == null) {
            return Quantity.of(number);
        }
        if (!FEET.contains(unit.symbol()) || !startsWith(cursor.peek())) {
            return unit.times(number);
        }
        double inches = number();
        Unit second = unit();
        if (second == null || !INCHES.contains(second.symbol())) {
            throw new QuantityException("a number after feet must be in inches, as in 12 ft 8 in");
        }
        return unit.times(number).plus(second.times(inches));
    }

    private double number() {
        int start = cursor.at;
        Matcher sign = cursor.take(SIGN);
        if (sign != null) {
            String[] parts =
                    Normalizer.normalize(sign.group(2), Normalizer.Form.NFKD).split("⁄");
            return mixed(sign.group(1), parts[0], parts[1]);
        }
        Matcher fraction = cursor.take(FRACTION);
        if (fraction != null && isOneNumber(fraction, start)) {
            return mixed(fraction.group(1), fraction.group(3), fraction.group(4));
        }
        cursor.at = start;
        return decimal();
    }

    /** In x^2/4 in and x*2-3/8 in the first number belongs to the operator before it. */
    private boolean isOneNumber(Matcher fraction, int start) {
        if (" ".equals(fraction.group(2))) {
            return true;
        }
        String before = cursor.text.substring(0, start).stripTrailing();
        if (before.endsWith("/")) {
            throw new QuantityException(
                    "dividing by " + fraction.group() + " is ambiguous: put brackets round the divisor");
        }
        return !before.endsWith("^") && !("-".equals(fraction.group(2)) && before.endsWith("*"));
    }

    private static double mixed(@Nullable String whole, String numerator, String denominator) {
        double fraction = Quantity.of(Double.parseDouble(numerator))
                .over(Quantity.of(Double.parseDouble(denominator)))
                .value();
        return whole == null ? fraction : Double.parseDouble(whole) + fraction;
    }

    private double decimal() {
        Matcher matcher = cursor.take(DECIMAL);
        if (matcher == null) {
            throw cursor.expected("a number");
        }
        String digits = matcher.group();
        String pointed = digits.replace(',', '.');
        if (THOUSANDS.matcher(digits).matches()) {
            throw new QuantityException(
                    "'" + digits + "' is ambiguous: write " + digits.replace(",", "") + " or " + pointed);
        }
        if (inCall && digits.contains(",")) {
            throw new QuantityException("'" + digits + "' is ambiguous inside a function: write " + pointed
                    + " for one number, or put a space after the comma for two");
        }
        return Double.parseDouble(pointed);
    }

    private @Nullable Unit unit() {
        char mark = cursor.here();
        if (mark == '"' || mark == '\'') {
            cursor.at++;
            return Units.parse(mark == '"' ? "in" : "ft");
        }
        cursor.peek();
        Optional<Unit> unit = Units.scan(cursor.text, cursor.at);
        if (unit.isPresent()) {
            cursor.at += unit.get().symbol().length();
            return unit.get();
        }
        Matcher word = cursor.take(WORD);
        if (word != null) {
            throw Units.unknown(word.group());
        }
        return null;
    }
}
