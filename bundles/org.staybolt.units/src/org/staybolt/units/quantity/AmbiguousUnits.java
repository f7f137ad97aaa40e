package org.staybolt.units.quantity;

import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The words that can mean more than one unit. */
final class AmbiguousUnits {
    private static final String TON = "long_ton (2240 lb), short_ton (2000 lb) or t (1000 kg)";

    /** Symbols of other units, which differ from ours only in letter case. */
    private static final Map<String, String> LOOKALIKES = Map.of(
            "mPa", "MPa (megapascal) or millipascal",
            "mpa", "MPa (megapascal) or millipascal",
            "mN", "MN (meganewton) or millinewton",
            "mn", "MN (meganewton) or millinewton",
            "mW", "MW (megawatt) or milliwatt",
            "mw", "MW (megawatt) or milliwatt",
            "Mm", "mm (millimetre) or megametre",
            "Mbar", "mbar (millibar) or megabar",
            "nm", "N*m or nanometre",
            "T", TON);

    private AmbiguousUnits() {}

    /**
     * Gives the unit that an ambiguous word means, or null if the word is not ambiguous.
     *
     * @throws QuantityException if it is, and the system does not settle it
     */
    static @Nullable Unit settle(String word, @Nullable UnitSystem system) {
        String readings = LOOKALIKES.get(word);
        if (readings != null) {
            throw ambiguous(word, readings);
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "zoll" -> german(word, "Zoll", system);
            case "fuss", "fuß" -> german(word, "Fuss", system);
            case "linie", "linien" -> german(word, "Linie", system);
            case "pfund", "pfd" -> german(word, "Pfund", system);
            case "centner", "zentner" ->
                only(system == UnitSystem.VIENNESE, word, "Centner_W", "Centner_W (Vienna), or the weight in Pfund_P");
            case "ton", "tons", "tonf" -> only(system == UnitSystem.IMPERIAL, word, "long_ton", TON);
            case "cwt" ->
                only(system == UnitSystem.IMPERIAL, word, "long_cwt", "long_cwt (112 lb), or the weight in lb");
            case "gal", "gals", "gallon", "gallons" -> throw ambiguous(word, "imperial_gallon or us_gallon");
            case "hz" -> throw ambiguous(word, "rev/s or rad/s");
            default -> null;
        };
    }

    /** Refuses a milli that may be meant as a mega, in a unit that is known only by its prefix and may elsewhere be a name. */
    static void refuseMilliForMega(String word) {
        if (word.equals("mpsi")) {
            throw ambiguous(word, "Mpsi (a million psi) or 1e-3 psi");
        }
        if (word.equals("mNm")) {
            throw ambiguous(word, "MNm (meganewton metre) or N*mm");
        }
    }

    private static Unit german(String word, String name, @Nullable UnitSystem system) {
        return only(
                system == UnitSystem.VIENNESE || system == UnitSystem.PRUSSIAN,
                word,
                name + (system == UnitSystem.VIENNESE ? "_W" : "_P"),
                name + "_W (Vienna) or " + name + "_P (Prussia)" + (name.equals("Zoll") ? ", or in (English)" : ""));
    }

    private static Unit only(boolean settled, String word, String symbol, String readings) {
        if (!settled) {
            throw ambiguous(word, readings);
        }
        return Units.get(symbol);
    }

    static QuantityException ambiguous(String word, String readings) {
        return new QuantityException(QuantityMessage.AMBIGUOUS_UNIT.with(word, readings));
    }
}
