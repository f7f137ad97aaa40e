package org.staybolt.units.quantity;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Spelling;

/** The table of units. */
public final class Units {
    /** This is standard gravity in m/s². */
    public static final double GRAVITY = 9.80665;

    private static final Map<String, Unit> TABLE = new LinkedHashMap<>();
    /** This holds the units by their other names, and by any name in small letters. */
    private static final Map<String, Unit> ALIASES = new HashMap<>();

    private static final Map<String, Unit> FOLDED = new HashMap<>();
    private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();
    private static final int MOST_REMEMBERED = 1000;

    private static final Map<Measure, Unit> SI = new EnumMap<>(Measure.class);

    static {
        define("m metre metres meter meters", 1, new Unit("m", 1, Dimension.LENGTH));
        define(
                "kg kgs kilo kilos kilogram kilograms kilogramme kilogrammes Kilogramm",
                1,
                new Unit("kg", 1, Dimension.MASS));
        define("s sec secs second seconds Sekunde Sekunden", 1, new Unit("s", 1, Dimension.TIME));
        define("rad radian radians", 1, new Unit("rad", 1, Dimension.NONE));
        defineSi();
        defineTechnical();
        defineImperial();
        defineGerman();
        for (Measure measure : Measure.values()) {
            SI.put(measure, measure == Measure.TEMPERATURE ? Temperatures.KELVIN : parse(measure.siUnit()));
        }
    }

    private Units() {}

    private static void defineSi() {
        define("µm μm um micron microns", 1e-6, "m");
        define("mm millimetre millimetres millimeter millimeters", 1e-3, "m");
        define("cm centimetre centimetres centimeter centimeters Zentimeter", 1e-2, "m");
        define("dm decimetre decimetres decimeter decimeters", 1e-1, "m");
        define("km kilometre kilometres kilometer kilometers", 1e3, "m");
        define("litre litres liter liters", 1, "dm3");
        define("g gram grams gramme grammes Gramm", 1e-3, "kg");
        define("t tonne tonnes Tonnen metric_ton metric_tons", 1e3, "kg");
        define("min mins minute minutes Minuten", 60, "s");
        define("h hr hrs hour hours Stunde Stunden", 3600, "s");
        define("year years yr yrs Jahr Jahre", 365.25 * 24, "h");
        define("N newton newtons", 1, "kg*m/s2");
        define("daN", 10, "N");
        define("kN kilonewton kilonewtons", 1e3, "N");
        define("MN meganewton meganewtons", 1e6, "N");
        define("Pa pascal pascals", 1, "N/m2");
        define("hPa mbar", 1e2, "Pa");
        define("kPa kilopascal kilopascals", 1e3, "Pa");
        define("MPa megapascal megapascals", 1e6, "Pa");
        define("GPa gigapascal gigapascals", 1e9, "Pa");
        define("bar bars barg barü", 1e5, "Pa");
        define("J joule joules", 1, "N*m");
        define("kJ kilojoule kilojoules", 1e3, "J");
        define("W watt watts", 1, "J/s");
        define("kW kilowatt kilowatts", 1e3, "W");
        define("MW megawatt megawatts", 1e6, "W");
        define("deg ° degs degree degrees Grad", Math.PI / 180, "rad");
        define("rev U revs revolution revolutions", 2 * Math.PI, "rad");
        define("rpm Upm", 1, "rev/min");
        define("%", 0.01, "rad");
    }

    private static void defineTechnical() {
        define("kgf kp kilopond", GRAVITY, "N");
        define("tf Mp", 1e3, "kgf");
        define("at atü atue atu", 1, "kgf/cm2");
        define("PS", 75, "kgf*m/s");
    }

    private static void defineImperial() {
        define("in ins inch inches", 0.0254, "m");
        define("thou", 1e-3, "in");
        define("ft foot feet", 0.3048, "m");
        define("yd yds yard yards", 3, "ft");
        define("lb lbs pound pounds #", 0.45359237, "kg");
        define("lbf", 0.45359237, "kgf");
        define("kip kips", 1e3, "lbf");
        define("long_ton long_tons ton_long", 2240, "lb");
        define("short_ton short_tons ton_short", 2000, "lb");
        define("long_cwt", 112, "lb");
        define("psi psig", 1, "lbf/in2");
        define("ksi", 1e3, "psi");
        define("psf", 1, "lbf/ft2");
        define("imperial_gallon imperial_gallons", 4.54609, "litre");
        define("us_gallon us_gallons", 231, "in3");
        define("hp horsepower", 550, "ft*lbf/s");
        define("mph", 5280, "ft/h");
        define("atm", 101_325, "Pa");
    }

    /** The books use the Pfund as a weight, so it is a force here. */
    private static void defineGerman() {
        define("Zoll_W", 26.340053, "mm");
        define("Fuss_W Fuß_W", 12, "Zoll_W");
        define("Linie_W Linien_W", 1.0 / 12, "Zoll_W");
        define("Pfund_W", 0.56006, "kgf");
        define("Centner_W Zentner_W", 100, "Pfund_W");
        define("atm_W", 12.75, "Pfund_W/Zoll_W2");
        define("PS_W", 430, "Fuss_W*Pfund_W/s");
        define("Zoll_P", 26.1545, "mm");
        define("Fuss_P Fuß_P", 12, "Zoll_P");
        define("Linie_P Linien_P", 1.0 / 12, "Zoll_P");
        define("Pfund_P", 0.467711, "kgf");
    }

    private static void define(String names, double number, String of) {
        define(names, number, parse(of, null));
    }

    /** The first name is the symbol. */
    private static void define(String names, double number, Unit of) {
        String[] all = names.split(" ");
        Unit unit = new Unit(all[0], number * of.size(), of.dimension());
        TABLE.put(all[0], unit);
        for (String name : all) {
            ALIASES.put(name, unit);
            FOLDED.put(name.toLowerCase(Locale.ROOT), unit);
        }
    }

    static Unit get(String symbol) {
        return Objects.requireNonNull(TABLE.get(symbol));
    }

    static @Nullable Unit named(String name) {
        return ALIASES.get(name);
    }

    static @Nullable Unit inAnyCase(String name) {
        return FOLDED.get(name.toLowerCase(Locale.ROOT));
    }

    /** Tells whether the word is a unit only by its SI prefix. After * or / such a word is read as a name. */
    public static boolean isPrefixed(String word) {
        return inAnyCase(word) == null && Prefixes.named(word) != null;
    }

    /** Lists the symbols of the simple units, without those that any SI prefix makes of them. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(TABLE.keySet());
    }

    public static Unit si(Measure measure) {
        return Objects.requireNonNull(SI.get(measure));
    }

    /** Reads text that is one unit and nothing else; "1" is the unit of a plain number. */
    public static Unit parse(String text) {
        Unit unit = PARSED.get(text);
        if (unit == null) {
            unit = text.equals("1") ? new Unit(text, 1, Dimension.NONE) : parse(text, null);
            if (PARSED.size() < MOST_REMEMBERED) {
                PARSED.put(text, unit);
            }
        }
        return unit;
    }

    /** @param system settles a word such as Zoll; null if none does */
    public static Unit parse(String text, @Nullable UnitSystem system) {
        UnitReader reader = new UnitReader(text, 0, system);
        Unit unit = reader.read();
        if (unit == null || reader.end() < text.length()) {
            unit = Temperatures.named(text);
        }
        if (unit == null) {
            throw unknown(text);
        }
        return unit;
    }

    /** Gives the error for a word that stands where a unit should. */
    public static QuantityException unknown(String word) {
        return new QuantityException(QuantityMessage.UNKNOWN_UNIT.with(
                word, Spelling.hint(word.replaceAll("[\\d²³⁴]+$", ""), new TreeSet<>(ALIASES.keySet()))));
    }
}
