package org.staybolt.boilers.checks.internal.readings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the units of thickness, as they are typed and as a sheet names them. */
public final class UnitNames {
    private static final double THOU = CellText.INCH / 1000;

    /** Stands for the units that a survey cannot have, such as sixteenths, tenths of a millimetre and wire gauges. */
    private static final double NO_SURVEYS = CellText.INCH / 32;

    private static final Map<Pattern, Double> NAMES = Map.of(
            word("mm|m/m|millimet\\p{L}+|metri(c|sch)"),
            1e-3,
            word("cm|[cz]entimet\\p{L}+"),
            1e-2,
            word("[µμ]m|microns?"),
            1e-6,
            word("thous?|thousandths|mils?"),
            THOU,
            word(
                    "(?<=[(\\[]|in )1?/(16|32|64)(?=$|[)\\]])|16ths|32nds|64ths|sixteenths|thirty.?seconds|sixty.?fourths|tenths|hundredths|hundertstel\\p{L}*|zehntel\\p{L}*|[sb]wg"),
            NO_SURVEYS,
            Pattern.compile(
                    "(?i)(?<!of an )(?<!\\p{L})(inch(es)?|ins|zoll)\\b|[(\\[](in\\.?|[\"″])[)\\]]|(?<!\\p{L})in\\.?$|\\bin in\\b"),
            CellText.INCH);

    private static final Pattern SCALE = Pattern.compile(
            "(?i)%|per ?cent|(?<![\\d.,])0?[.,]0*1(?!\\d)|(/|(?<!\\p{L})[x×*]) ?(10+|16|32|64)(?!\\d)|10+ ?ths");

    private UnitNames() {}

    private static Pattern word(String choices) {
        return Pattern.compile("(?iu)(?<!\\p{L})(" + choices + ")(?!\\p{L})");
    }

    /** Returns the size in metres of a unit that readings may have. */
    public static OptionalDouble size(String name) {
        return switch (name.replaceAll("\\h", " ").strip().toLowerCase(Locale.ROOT)) {
            case "mm", "millimetre", "millimetres", "millimeter", "millimeters" -> OptionalDouble.of(1e-3);
            case "cm" -> OptionalDouble.of(1e-2);
            case "in", "in.", "inch", "inches", "\"", "″", "”" -> OptionalDouble.of(CellText.INCH);
            case "thou", "mil", "mils" -> OptionalDouble.of(THOU);
            default -> OptionalDouble.empty();
        };
    }

    /** Returns the sizes of the units that some words name, from the least. */
    static List<Double> namedIn(String text) {
        String words = Remarks.spaced(text);
        return NAMES.entrySet().stream()
                .filter(name -> name.getKey().matcher(words).find())
                .map(Map.Entry::getValue)
                .sorted()
                .toList();
    }

    /** Tells whether the words name units, and this one is not among them. */
    static boolean namesOther(String text, double unit) {
        List<Double> named = namedIn(text);
        return named.contains(NO_SURVEYS) || !named.isEmpty() && !named.contains(unit);
    }

    /** Tells whether a heading gives its readings in per cent, or in steps such as 0.1 mm or 1/100 in. Those of 0.001 in are thou. */
    static boolean namesScale(String heading, double unit) {
        Matcher scale = SCALE.matcher(heading);
        return scale.find() && !(unit == THOU && scale.group().matches(".*(001|1000)"));
    }

    /** Tells whether the cell holds a unit and nothing else, as the second line of a heading may. */
    static boolean isUnit(String text) {
        return size(text.replaceAll("[()\\[\\]]", "")).isPresent();
    }
}
