package org.staybolt.units.quantity;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.Measure;

/** The table of units, and the reader of composed ones such as {@code Pfund_W/Zoll_W2}. */
public final class Units {
    /** Standard gravity in m/s². */
    public static final double GRAVITY = 9.80665;

    /** A name with its power: cm, cm2, cm^2, cm². */
    private static final Pattern FACTOR = Pattern.compile(
            "((?:long|short) tons?|[\\p{L}_]+|°)(?:\\^?([1-9])|([²³⁴]))?(?![\\p{L}\\p{N}_]|\\.[\\p{L}\\d'])");

    private static final Map<String, String> AMBIGUOUS = Map.of(
            "zoll", "Zoll_W (Vienna) or Zoll_P (Prussia)",
            "fuss", "Fuss_W (Vienna) or Fuss_P (Prussia)",
            "fuß", "Fuss_W (Vienna) or Fuss_P (Prussia)",
            "linie", "Linie_W (Vienna) or Linie_P (Prussia)",
            "pfund", "Pfund_W (Vienna) or Pfund_P (Prussia)",
            "centner", "Centner_W (Vienna)",
            "ton", "long_ton (2240 lb), short_ton (2000 lb) or t (1000 kg)",
            "tons", "long_ton (2240 lb), short_ton (2000 lb) or t (1000 kg)");

    private static final Map<String, Unit> TABLE = new LinkedHashMap<>();
    private static final Map<Measure, Unit> SI = new EnumMap<>(Measure.class);

    static {
        TABLE.put("m", new Unit("m", 1, Dimension.LENGTH));
        TABLE.put("kg", new Unit("kg", 1, Dimension.MASS));
        TABLE.put("s", new Unit("s", 1, Dimension.TIME));
        TABLE.put("rad", new Unit("rad", 1, Dimension.NONE));
        defineSi();
        defineTechnical();
        defineImperial();
        defineGerman();
        for (Measure measure : Measure.values()) {
            SI.put(measure, parse(measure.siUnit()));
        }
    }

    private Units() {}

    private static void defineSi() {
        define("mm", 1e-3, "m");
        define("cm", 1e-2, "m");
        define("km", 1e3, "m");
        define("g", 1e-3, "kg");
        define("t tonne tonnes", 1e3, "kg");
        define("min", 60, "s");
        define("h", 3600, "s");
        define("N", 1, "kg*m/s2");
        define("kN", 1e3, "N");
        define("MN", 1e6, "N");
        define("Pa", 1, "N/m2");
        define("kPa", 1e3, "Pa");
        define("MPa", 1e6, "Pa");
        define("GPa", 1e9, "Pa");
        define("bar", 1e5, "Pa");
        define("J", 1, "N*m");
        define("kJ", 1e3, "J");
        define("W", 1, "J/s");
        define("kW", 1e3, "W");
        define("deg °", Math.PI / 180, "rad");
        define("rev U", 2 * Math.PI, "rad");
        define("rpm", 1, "rev/min");
    }

    private static void defineTechnical() {
        define("kgf kp", GRAVITY, "N");
        define("tf", 1e3, "kgf");
        define("at atü", 1, "kgf/cm2");
        define("PS", 75, "kgf*m/s");
    }

    private static void defineImperial() {
        define("in inch inches", 0.0254, "m");
        define("ft foot feet", 0.3048, "m");
        define("lb lbs", 0.45359237, "kg");
        define("lbf", 0.45359237, "kgf");
        define("long_ton long_tons ton_long", 2240, "lb");
        define("short_ton short_tons ton_short", 2000, "lb");
        define("psi psig", 1, "lbf/in2");
        define("ksi", 1e3, "psi");
        define("hp", 550, "ft*lbf/s");
        define("mph", 5280, "ft/h");
        define("atm", 101_325, "Pa");
    }

    /** The books use the Pfund as a weight, so it is a force here. */
    private static void defineGerman() {
        define("Zoll_W", 26.340053, "mm");
        define("Fuss_W", 12, "Zoll_W");
        define("Linie_W", 1.0 / 12, "Zoll_W");
        define("Pfund_W", 0.56006, "kgf");
        define("Centner_W", 100, "Pfund_W");
        define("atm_W", 12.75, "Pfund_W/Zoll_W2");
        define("PS_W", 430, "Fuss_W*Pfund_W/s");
        define("Zoll_P", 26.1545, "mm");
        define("Fuss_P", 12, "Zoll_P");
        define("Linie_P", 1.0 / 12, "Zoll_P");
        define("Pfund_P", 0.467711, "kgf");
    }

    private static void define(String names, double number, String of) {
        Unit base = parse(of);
        for (String name : names.split(" ")) {
            TABLE.put(name, new Unit(name, number * base.size(), base.dimension()));
        }
    }

    /** The names of all simple units. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(TABLE.keySet());
    }

    public static Unit si(Measure measure) {
        return Objects.requireNonNull(SI.get(measure));
    }

    /** Reads text that is one unit and nothing else; "1" is the unit of a plain number. */
    public static Unit parse(String text) {
        if (text.equals("1")) {
            return new Unit(text, 1, Dimension.NONE);
        }
        return scan(text, 0).filter(unit -> unit.symbol().equals(text)).orElseThrow(() -> unknown(text));
    }

    /** The longest unit that starts at this place. Its symbol is the text that it takes up. */
    public static Optional<Unit> scan(String text, int start) {
        Matcher matcher = FACTOR.matcher(text);
        Unit whole = factor(matcher.region(start, text.length()));
        while (whole != null) {
            int end = start + whole.symbol().length();
            char operator = end < text.length() ? text.charAt(end) : ' ';
            Unit next = "*·/".indexOf(operator) < 0 ? null : factor(matcher.region(end + 1, text.length()));
            if (next == null) {
                return Optional.of(whole);
            }
            Quantity one = operator == '/'
                    ? whole.times(1).over(next.times(1))
                    : whole.times(1).times(next.times(1));
            whole = new Unit(text.substring(start, matcher.end()), one.value(), one.dimension());
        }
        return Optional.empty();
    }

    private static @Nullable Unit factor(Matcher matcher) {
        Unit unit = matcher.lookingAt() ? TABLE.get(matcher.group(1).replace(' ', '_')) : null;
        if (unit == null) {
            return null;
        }
        int power = 1;
        if (matcher.group(2) != null) {
            power = Integer.parseInt(matcher.group(2));
        } else if (matcher.group(3) != null) {
            power = 2 + "²³⁴".indexOf(matcher.group(3));
        }
        return new Unit(
                matcher.group(), Math.pow(unit.size(), power), unit.dimension().power(power));
    }

    /** The error for a word that stands where a unit should. */
    public static QuantityException unknown(String word) {
        String name = word.replaceAll("[\\d²³⁴]+$", "");
        String readings = AMBIGUOUS.get(name.toLowerCase(Locale.ROOT));
        if (readings != null) {
            return new QuantityException("the unit '" + word + "' is ambiguous: write " + readings);
        }
        return new QuantityException("unknown unit '" + word + "'" + Spelling.hint(name, TABLE.keySet()));
    }
}
