package org.staybolt.springs.checks.internal;

import org.staybolt.checks.Sheet;

/** Declares the remarks that several kinds of spring share. */
final class SpringRemarks {
    private SpringRemarks() {}

    /** A spring has a stiffness before it has a load. */
    static void awaitLoad(Sheet sheet) {
        sheet.fallback("load")
                .unknownWhen(
                        spring -> true,
                        "its load is not known: give load, or put it inside a part that supplies one, such as a Wheelset");
        sheet.gapBelowMachine("load");
    }

    /** The sheet of the leaf pack must have the deflection f and the length L. */
    static void leafPack(Sheet sheet) {
        sheet.notChecked(
                "a leaf spring's eyes, hangers and buckle",
                "the hole for a spring's centre bolt",
                "a spring's fatigue",
                "the stress from clamping leaves of different curvature");
        sheet.note(
                spring -> spring.number("f") < 0.02 || spring.number("f") > 0.07,
                "Locomotive springs of Redtenbacher's day deflect 2 to 7 cm; he advises 5 cm for passenger and 4 cm for goods engines.");
        sheet.warn(
                "large-deflection",
                spring -> spring.number("f") > spring.number("L") / 8,
                "the deflection is over a quarter of the half length, so the theory of small deflections is only rough");
    }
}
