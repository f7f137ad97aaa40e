package org.staybolt.members.checks.tables;

import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;

/** Doubts a safety factor against buckling that is typed too low. */
public final class BucklingSafety {
    /** This bound is Staybolt's own. Buckling loads are elastic ones of a straight bar, and a real bar bends and yields sooner. */
    private static final int LEAST = 2;

    private static final NumberInput INPUT = NumberInput.of("bucklingSafety");

    private BucklingSafety() {}

    /** Declares the gap for a factor that no practice bears out. */
    public static void define(Sheet sheet) {
        sheet.uses(BucklingSafety.class);
        sheet.gap(
                "low-" + INPUT,
                bar -> bar.isTyped(INPUT) && bar.number(INPUT) < LEAST,
                INPUT
                        + " leaves too little margin for a bar that is not quite straight; leave it out, or type at least "
                        + LEAST);
        sheet.fill("low-" + INPUT, bar -> new Fill.Retype(bar, INPUT, ""));
    }
}
