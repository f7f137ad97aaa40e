package org.staybolt.springs.checks.internal;

import static org.staybolt.springs.checks.internal.names.CommonNames.DEFLECTION;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;

/** Declares the remarks that several kinds of spring share. */
final class SpringRemarks {
    private static final FigureName PACK_LENGTH = FigureName.of("L");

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
        sheet.uses(SpringRemarks.class);
        sheet.notChecked(
                "a leaf spring's eyes, hangers and buckle",
                "the hole for a spring's centre bolt",
                "a spring's fatigue",
                "the stress from clamping leaves of different curvature");
        sheet.note(
                spring -> spring.number(DEFLECTION) < 0.02 || spring.number(DEFLECTION) > 0.07,
                "Locomotive springs of Redtenbacher's day deflect 2 to 7 cm; he advises 5 cm for passenger and 4 cm for goods engines.");
        sheet.warn(
                "large-deflection",
                spring -> spring.number(DEFLECTION) > spring.number(PACK_LENGTH) / 8,
                "the deflection is over a quarter of the half length, so the theory of small deflections is only rough");
    }
}
