package org.staybolt.units.quantity;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** The units that are made of an SI prefix and another unit, such as GN, Mg, kpsi and millipascal. */
final class Prefixes {
    /** @param symbols separated by spaces */
    private record Prefix(String name, String symbols, double factor) {}

    /** These are from the SI Brochure, 9th edition, with the four prefixes of 2022. */
    private static final List<Prefix> ALL = List.of(
            new Prefix("quetta", "Q", 1e30),
            new Prefix("ronna", "R", 1e27),
            new Prefix("yotta", "Y", 1e24),
            new Prefix("zetta", "Z", 1e21),
            new Prefix("exa", "E", 1e18),
            new Prefix("peta", "P", 1e15),
            new Prefix("tera", "T", 1e12),
            new Prefix("giga", "G", 1e9),
            new Prefix("mega", "M", 1e6),
            new Prefix("kilo", "k", 1e3),
            new Prefix("hecto", "h", 1e2),
            new Prefix("deca", "da", 1e1),
            new Prefix("deci", "d", 1e-1),
            new Prefix("centi", "c", 1e-2),
            new Prefix("milli", "m", 1e-3),
            new Prefix("micro", "µ μ u", 1e-6),
            new Prefix("nano", "n", 1e-9),
            new Prefix("pico", "p", 1e-12),
            new Prefix("femto", "f", 1e-15),
            new Prefix("atto", "a", 1e-18),
            new Prefix("zepto", "z", 1e-21),
            new Prefix("yocto", "y", 1e-24),
            new Prefix("ronto", "r", 1e-27),
            new Prefix("quecto", "q", 1e-30));

    private static final List<String> SYMBOLS =
            List.of("m", "g", "s", "N", "Nm", "Pa", "bar", "J", "W", "rad", "l", "L", "t", "lbf", "psi");
    private static final String NAMES =
            "(?:met(?:re|er)|gram(?:me)?|second|newton|pascal|bar|joule|watt|radian|lit(?:re|er)|tonne)s?";

    private Prefixes() {}

    /** Gives the prefixed unit of this name, or null if there is none. A symbol must be in its own letter case, and a full name may be in any. */
    static @Nullable Unit named(String word) {
        String small = word.toLowerCase(Locale.ROOT);
        if (small.equals("kpsi")) {
            return new Unit(small, Units.get("ksi").size(), Units.get("ksi").dimension());
        }
        for (Prefix prefix : ALL) {
            if (small.startsWith(prefix.name())
                    && small.substring(prefix.name().length()).matches(NAMES)) {
                return scaled(small, prefix, small.substring(prefix.name().length()));
            }
            for (String symbol : prefix.symbols().split(" ")) {
                if (word.startsWith(symbol) && takes(word.substring(symbol.length()), prefix)) {
                    return scaled(word, prefix, word.substring(symbol.length()));
                }
            }
        }
        return null;
    }

    /** The tonne has only multiples from kilo upward, since mt, pt and ct stand for other units. */
    private static boolean takes(String symbol, Prefix prefix) {
        return SYMBOLS.contains(symbol) && (!symbol.equals("t") || prefix.factor() >= 1e3);
    }

    private static Unit scaled(String symbol, Prefix prefix, String of) {
        Unit unit = Units.parse(of);
        return new Unit(symbol, prefix.factor() * unit.size(), unit.dimension());
    }
}
