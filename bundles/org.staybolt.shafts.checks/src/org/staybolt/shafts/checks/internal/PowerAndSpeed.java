package org.staybolt.shafts.checks.internal;

import static org.staybolt.shafts.checks.internal.names.CommonNames.POWER;

import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;

/** Declares a torque or force that is either typed, or follows from a power and a speed. */
final class PowerAndSpeed {
    /** Figures that differ by less than this are the same one, rounded. */
    private static final double ALIKE = 1.01;

    private PowerAndSpeed() {}

    static void define(Sheet sheet, NumberInput input, String letter, NumberInput speed, String quotient) {
        sheet.report(input.id());
        sheet.fallback(input.id())
                .absentWhen(part -> !part.has(POWER) || !part.has(speed), "it does not follow from power and " + speed)
                .refuseWhen(
                        part -> part.number(speed) == 0,
                        speed,
                        "a power cannot be passed on at rest; give the " + input)
                .is(letter + " = " + quotient);
        // The checks must never follow the smaller of the two.
        sheet.warn(
                "load-over-power",
                part -> {
                    if (part.number(POWER) > ALIKE * part.number(input) * part.number(speed)) {
                        throw part.refusal(input, "it is less than power / " + speed + "; leave one of them out");
                    }
                    return part.number(POWER) * ALIKE < part.number(input) * part.number(speed);
                },
                "the " + input + " is more than power / " + speed + "; the checks follow the " + input);
    }
}
