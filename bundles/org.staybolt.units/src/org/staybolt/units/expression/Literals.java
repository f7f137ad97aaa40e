package org.staybolt.units.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Gauges;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.QuantityMessage;
import org.staybolt.units.quantity.Temperatures;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitReader;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.units.quantity.Units;

/** Reads a number with its unit, and notes how it was understood. */
final class Literals {

    private static final Pattern ABSOLUTE = Pattern.compile("(?i)(at|psi|bar|[kh]Pa|(?-i:M)Pa)a(?![\\p{L}\\p{N}_])");
    private static final Pattern DATUM =
            Pattern.compile("(?i) ?\\((a|abs\\.?|g|ü)\\)| (abs(?:olute?|\\.)?|gauge|gage)(?![\\p{L}(])");

    private static final Pattern GAUGE =
            Pattern.compile("(?i) *+(?:([sb])\\.?w\\.?g\\.?|ga(?:u?ge|\\.)?)(?![\\p{L}\\p{N}_(])");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}(?= *+[\\p{L}#])");
    private static final Pattern ENGLISH =
            Pattern.compile("(?:in|ft|lb|\\p{L}*(?:lbf|psi)|kip|ksi|psf|hp|rpm|(?:long|short)_\\w+)(?:[\\d*/].*)?");
    private final Cursor cursor;
    private final boolean inCall;
    private final @Nullable UnitSystem system;
    private final List<String> readings = new ArrayList<>(0);
    private boolean absolute;

    /** @param inCall whether a comma could also part the arguments of a function */
    Literals(Cursor cursor, boolean inCall, @Nullable UnitSystem system) {
        this.cursor = cursor;
        this.inCall = inCall;
        this.system = system;
    }

    Expression.Literal read() {
        int start = cursor.at;
        double number = number();
        Matcher gauge = "sSbBgG".indexOf(cursor.peek()) < 0 ? null : cursor.take(GAUGE);
        if (gauge != null) {
            return gauged(number, gauge.group(1), cursor.text.substring(start, cursor.at));
        }
        Unit unit = unit();
        Quantity quantity = unit == null ? Quantity.of(number) : withSmallerUnits(unit.times(number), unit);
        String text = cursor.text.substring(start, cursor.at).strip();
        if (unit != null && cursor.peek() == '^') {
            throw new QuantityException(QuantityMessage.AMBIGUOUS_POWER.with(text));
        }
        if (absolute && unit != null) {
            quantity = gauge(quantity, unit, text);
        }
        return new Expression.Literal(
                quantity, text, String.join(", ", readings), absolute, unit == null ? 0 : unit.zero());
    }

    /** In an imperial machine 11,800 psi is thousands. A length keeps its doubt, since three decimals are usual there. */
    private double number() {
        int start = cursor.at;
        Matcher thousands = system == UnitSystem.IMPERIAL && !inCall ? cursor.take(THOUSANDS) : null;
        if (thousands != null) {
            Unit unit = new Literals(cursor, false, system).unit();
            cursor.at = thousands.end();
            if (unit != null
                    && !unit.dimension().equals(Dimension.LENGTH)
                    && ENGLISH.matcher(unit.symbol()).matches()) {
                String digits = thousands.group().replace(",", "");
                readings.add(thousands.group() + " read as " + digits);
                return Double.parseDouble(digits);
            }
        }
        cursor.at = start;
        return new Numerals(cursor, inCall).read();
    }

    private static Expression.Literal gauged(double number, @Nullable String initial, String text) {
        if (initial == null) {
            throw Gauges.unnamed(number);
        }
        if (text.startsWith("00")) {
            throw new QuantityException(QuantityMessage.GAUGE_WITH_NOUGHTS.with());
        }
        Unit inch = Units.parse("in");
        Quantity thickness = inch.times(Gauges.inches(number, initial.equalsIgnoreCase("b")));
        return new Expression.Literal(
                thickness, text, text + " read as " + inch.format(thickness.value(), 4), false, 0);
    }

    /** Adds the smaller units that follow, as in 12 ft 8 in, 6'-6" and 8 tons 5 cwt. */
    private Quantity withSmallerUnits(Quantity first, Unit unit) {
        if (unit.symbol().equals("ft")) {
            passHyphen();
        }
        if (unit.zero() != 0 || !Numerals.startsWith(cursor.peek())) {
            return first;
        }
        double number = new Numerals(cursor, inCall).read();
        Unit smaller = unit();
        if (smaller == null || !smaller.dimension().equals(unit.dimension()) || smaller.size() >= unit.size()) {
            throw new QuantityException(QuantityMessage.SECOND_UNIT_NOT_SMALLER.with());
        }
        return withSmallerUnits(first.plus(smaller.times(number)), smaller);
    }

    /** On a drawing 6'-6" is six and a half feet, and only there is the hyphen no minus. */
    private void passHyphen() {
        boolean marked = cursor.text.charAt(cursor.at - 1) == '\'';
        int start = cursor.at;
        if (cursor.take('-') && Numerals.startsWith(cursor.peek())) {
            boolean tight = cursor.at == start + 1;
            if (marked && tight) {
                return;
            }
            if (marked || tight) {
                throw new QuantityException(QuantityMessage.AMBIGUOUS_HYPHEN.with());
            }
        }
        cursor.at = start;
    }

    private @Nullable Unit unit() {
        char mark = cursor.peek();
        if (cursor.atEnd() || "+-*),^".indexOf(mark) >= 0 || cursor.text.startsWith("/ ", cursor.at)) {
            return null;
        }
        String rest = cursor.text.substring(cursor.at);
        if (Units.names().contains(rest)) {
            cursor.at += rest.length();
            return Units.parse(rest);
        }
        return anyUnit(mark);
    }

    private @Nullable Unit anyUnit(char mark) {
        if (mark == '"' || mark == '\'') {
            boolean doubled = cursor.text.startsWith("''", cursor.at);
            cursor.at += doubled ? 2 : 1;
            return Units.parse(mark == '"' || doubled ? "in" : "ft");
        }
        Matcher degrees = cursor.take(Temperatures.SPELLING);
        if (degrees != null) {
            return Temperatures.named(degrees.group());
        }
        Matcher pressure = cursor.take(ABSOLUTE);
        if (pressure != null) {
            absolute = true;
            return Units.parse(pressure.group(1));
        }
        Unit unit = spelt();
        Matcher datum = unit == null ? null : cursor.take(DATUM);
        if (datum != null) {
            absolute = datum.group().matches("(?i)\\W+a.*");
        }
        return unit;
    }

    private @Nullable Unit spelt() {
        int start = cursor.at;
        UnitReader reader = new UnitReader(cursor.text, start, system);
        Unit unit = reader.read();
        if (unit == null) {
            String word = cursor.word();
            if (!word.isEmpty()) {
                throw Units.unknown(word);
            }
            return null;
        }
        cursor.at = reader.end();
        String typed = cursor.text.substring(start, cursor.at);
        if (!typed.equals(unit.symbol()) && !typed.equals(unit.printed())) {
            readings.add(typed + " read as " + unit.printed());
        }
        return unit;
    }

    private Quantity gauge(Quantity amount, Unit unit, String text) {
        Dimension pressure = Dimension.of(Measure.PRESSURE);
        boolean byWeight =
                amount.dimension().times(Dimension.of(Measure.ACCELERATION)).equals(pressure);
        if (!byWeight && !amount.dimension().equals(pressure)) {
            throw new QuantityException(QuantityMessage.ABSOLUTE_NOT_PRESSURE.with());
        }
        Unit shown = new Unit(unit.symbol(), unit.size() * (byWeight ? Units.GRAVITY : 1), pressure);
        // By definition 1 ata is 0 atü, and so it is with Burg's atmosphere. Other units count from the standard one.
        double air = unit.symbol().matches("at|atm_W|kgf?/cm2")
                ? shown.size()
                : Units.parse("atm").size();
        double gauge = shown.size() * unit.count(amount.value()) - air;
        readings.add(text + " is absolute, read as " + shown.format(gauge, 5) + " gauge");
        return new Quantity(gauge, pressure);
    }
}
