package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.PartNames.OWN_MASS;
import static org.staybolt.locomotive.checks.internal.names.PartNames.PAIRED_TRUE;
import static org.staybolt.locomotive.checks.internal.names.PartNames.X;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Z;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.TYRE_BREADTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.UNSPRUNG_WEIGHT;
import static org.staybolt.units.Measure.FORCE;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.checks.internal.names.MassNames;
import org.staybolt.model.ModelPackage;

/** What stands in a wheelset loads no spring, so it must be something that could ride on the axle. The bounds are Staybolt's own. */
final class UnsprungGaps {
    private static final double STEEL_DENSITY = 7850;

    /** This is the most that a wheelset weighs, in pairs of solid steel discs of its wheels' size. */
    private static final double HEAVIEST = 2.5;

    private UnsprungGaps() {}

    static void define(Sheet sheet) {
        sheet.gapsOf("unsprung", UnsprungGaps::strays);
        sheet.gapOf("high-unsprungWeight", wheelset -> {
            double most = HEAVIEST * solidDiscsMass(wheelset) * SprungWeight.GRAVITY;
            return wheelset.number(UNSPRUNG_WEIGHT) > most && strays(wheelset).isEmpty()
                    ? Optional.of(
                            "its unsprungWeight is over " + wheelset.words(most, FORCE)
                                    + ", far more than wheels of its size weigh with their axle; give only the weight that is below the springs")
                    : Optional.empty();
        });
        sheet.fill("high-unsprungWeight", wheelset -> new Fill.Ask(wheelset, UNSPRUNG_WEIGHT));
    }

    /** Returns the mass of two solid steel discs as large as its wheels. */
    private static double solidDiscsMass(Subject wheelset) {
        double radius = WheelsetSolids.radius(wheelset);
        double width =
                Math.max(0.2 * radius, wheelset.has(TYRE_BREADTH) ? wheelset.number(TYRE_BREADTH) : 0.3 * radius);
        return 2 * STEEL_DENSITY * Math.PI * radius * radius * width;
    }

    private static Map<String, String> strays(Subject wheelset) {
        Map<String, String> strays = new LinkedHashMap<>();
        for (Subject part : Engines.partsOf(wheelset, ModelPackage.Literals.PART)) {
            whyStray(part, wheelset)
                    .ifPresent(cause -> strays.put(
                            part.path(),
                            part.path() + " stands in it and so loads no spring, but " + cause
                                    + "; move it out of the wheelset, into the engine"));
        }
        return strays;
    }

    private static Optional<String> whyStray(Subject part, Subject wheelset) {
        if (Stream.of(Role.BOILER, Role.CYLINDER, Role.FRAME).anyMatch(part::plays)) {
            return Optional.of("such a part does not ride on an axle");
        }
        if (!part.isA(ModelPackage.Literals.MASS)) {
            return Optional.empty();
        }
        double mass = part.number(MassNames.MASS) * (part.is(PAIRED_TRUE) ? 2 : 1);
        if (mass > 0
                && Math.hypot(Engines.typedOffset(part, X), Engines.typedOffset(part, Z))
                        > WheelsetSolids.radius(wheelset)) {
            return Optional.of("its x and z, which count from the axle, put it outside the wheels");
        }
        double wheels = wheelset.has(OWN_MASS) ? wheelset.number(OWN_MASS) : solidDiscsMass(wheelset);
        return mass > wheels ? Optional.of("it is heavier than both wheels together") : Optional.empty();
    }
}
