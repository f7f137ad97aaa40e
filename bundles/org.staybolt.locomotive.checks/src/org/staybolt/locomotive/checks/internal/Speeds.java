package org.staybolt.locomotive.checks.internal;

import static org.staybolt.units.Measure.SPEED;

import java.util.Optional;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.checks.internal.names.CommonNames;
import org.staybolt.locomotive.checks.internal.names.LocomotiveNames;

/** A speed of about zero checks no more than one that is left out. Only a load case or a proof test may stand still. */
final class Speeds {
    private static final double REVOLUTION_A_MINUTE = Math.PI / 30;

    /** At the highest speed, an engine's largest wheels make at least so many revolutions a minute. The bound is Staybolt's own. */
    private static final double SLOWEST_ENGINE = 30;

    private static final double SLOWEST_CASE = 5;

    private Speeds() {}

    private static boolean isHighest(Subject part) {
        return part.isTyped(CommonNames.SPEED) && !part.isProofTest() && !part.followsCase(CommonNames.SPEED);
    }

    /** Tells whether a rod or a balance weight has no speed to be checked for. A speed that it inherits is judged on its engine. */
    static boolean isLacking(Subject part) {
        return !part.has(CommonNames.SPEED) || isHighest(part) && part.number(CommonNames.SPEED) < REVOLUTION_A_MINUTE;
    }

    /** A load case may stand still or crawl, but a speed far below a walk is a slip in its unit. */
    private static Optional<String> whyTooSlow(Subject engine) {
        if (!engine.isTyped(LocomotiveNames.SPEED)
                || engine.isProofTest()
                || Engines.driven(engine).isEmpty()) {
            return Optional.empty();
        }
        double revolutions = engine.number(LocomotiveNames.SPEED) / EngineLayout.radius(engine) / REVOLUTION_A_MINUTE;
        boolean highest = isHighest(engine);
        return (highest ? revolutions < SLOWEST_ENGINE : revolutions > 0 && revolutions < SLOWEST_CASE)
                ? Optional.of("at a speed of " + engine.words(engine.number(LocomotiveNames.SPEED), SPEED)
                        + " the wheels hardly turn; "
                        + (highest
                                ? "give a speed at which it runs, for the whip of the rods and the hammer blow, and let a load case lower that"
                                : "correct the unit in the load case, or give 0 for an engine at rest"))
                : Optional.empty();
    }

    static void define(Sheet engines) {
        engines.gapOf("speed", Speeds::whyTooSlow);
        engines.fill("speed", engine -> new Fill.Ask(engine, LocomotiveNames.SPEED));
    }
}
