package org.staybolt.boilers.checks.internal;

import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.Steam;
import org.staybolt.model.ModelPackage;

/** What all parts under pressure share: their duty, and a gap where copper may be hotter than it is taken to be. */
final class PressurePart {
    /** In kelvin: 400 °F, above which soft copper has no limit. */
    private static final double TOO_HOT = 477.6;

    private PressurePart() {}

    /** @param materials the part's inputs that name one */
    static void define(Sheet sheet, String... materials) {
        sheet.duty(Duty.PRESSURE);
        sheet.gap(
                "heat",
                part -> Stream.of(materials).anyMatch(input -> isCopperAlloy(part, input)) && mayBeHotter(part),
                "it is taken as cooler than steam at its pressure, and heat weakens copper, bronze and brass; soft copper is too hot above 400 °F (204 °C). Put it in a Boiler of that pressure, or give its temperature");
    }

    private static boolean isCopperAlloy(Subject part, String input) {
        return part.hasKind(input) && Stream.of("copper", "bronze", "brass").anyMatch(kind -> part.is(input, kind));
    }

    private static boolean mayBeHotter(Subject part) {
        double pressure = Math.max(
                part.number("pressure"),
                part.defines("outsidePressure") && part.has("outsidePressure") ? part.number("outsidePressure") : 0);
        double steam = Steam.temperature(pressure);
        return pressure > 0
                && (steam > TOO_HOT || !part.isHeldToBooks())
                && !isTold(part)
                && (!part.has("temperature") || part.number("temperature") < steam - 1);
    }

    /** Whether the user has given the temperature that it takes. */
    private static boolean isTold(Subject part) {
        return part.isTyped("temperature")
                || !(part.isA(BoilersPackage.Literals.BOILER) && part.has("steamTemperature"))
                        && part.enclosing(ModelPackage.Literals.PART)
                                .filter(PressurePart::isTold)
                                .isPresent();
    }
}
