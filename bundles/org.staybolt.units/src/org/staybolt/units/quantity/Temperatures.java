package org.staybolt.units.quantity;

import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The units of temperature. They stand alone and never in a composed unit, so that "2 cm*F" still names a parameter. */
public final class Temperatures {
    public static final Unit KELVIN = new Unit("K", 1, Dimension.TEMPERATURE);
    public static final Unit CELSIUS = new Unit("°C", 1, Dimension.TEMPERATURE, 273.15);
    public static final Unit FAHRENHEIT = new Unit("°F", 1 / 1.8, Dimension.TEMPERATURE, 459.67 / 1.8);

    /** This matches all their spellings. */
    public static final Pattern SPELLING = Pattern.compile(
            "(?:(?:[°º]|(?i:deg(?:rees?|\\.)?|Grad))? ?(?:[CFK]|(?i:celsius|centigrade|fahrenheit|kelvin))|[°º][cf]|[℃℉])(?![\\p{L}\\p{N}_(])");

    private Temperatures() {}

    /** Gives the unit of temperature of this name, or null if there is none. */
    public static @Nullable Unit named(String text) {
        if (!SPELLING.matcher(text).matches()) {
            return null;
        }
        String word = text.toLowerCase(Locale.ROOT);
        if (word.endsWith("k") || word.endsWith("kelvin")) {
            return KELVIN;
        }
        return word.endsWith("f") || word.endsWith("℉") || word.endsWith("fahrenheit") ? FAHRENHEIT : CELSIUS;
    }
}
