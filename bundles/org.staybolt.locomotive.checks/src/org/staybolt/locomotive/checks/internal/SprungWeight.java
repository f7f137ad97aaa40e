package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.MASS;

import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.Weight;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.model.ModelPackage;
import org.staybolt.solids.Axis;

/** The sprung weight and its centre from the masses of the parts, for an engine that gives none. What is in a wheelset is unsprung. */
final class SprungWeight {
    static final double GRAVITY = 9.80665;

    private static final Source SOLIDS = THEORY.at("the solids of the parts, and the masses that are typed");
    private static final String METHOD = "over all its parts outside the wheelsets";
    private static final Function<Subject, Weight> WEIGHT = engine -> engine.weigh(SprungWeight::isApart);
    private static final Predicate<Subject> WEIGHED = engine -> !engine.isTyped("sprungWeight");

    private SprungWeight() {}

    private static boolean isApart(Subject part) {
        return part.plays(Role.WHEELSET) || part.isA(LocomotivePackage.Literals.LOCOMOTIVE);
    }

    static void define(Sheet sheet) {
        sheet.step("Mass of its sprung parts", MASS)
                .from(SOLIDS)
                .onlyWhen(WEIGHED)
                .absentWhen(
                        engine -> engine.shared(WEIGHT).mass() == 0,
                        "none of its parts outside the wheelsets has a mass")
                .solved("m_s", METHOD, engine -> engine.shared(WEIGHT).mass());
        sheet.fallback("sprungWeight").is("G = m_s * " + GRAVITY + " m/s2");
        Predicate<Subject> known = engine -> engine.has("m_s");
        sheet.fallback("centreOfGravity")
                .from(SOLIDS)
                .onlyWhen(known)
                .solved("x_G", METHOD, engine -> centre(engine, Axis.X));
        sheet.fallback("centreHeight")
                .from(SOLIDS)
                .onlyWhen(known)
                .solved("z_G", METHOD, engine -> centre(engine, Axis.Z));
        sheet.gap(
                "fittings",
                WEIGHED.and(known)
                        .and(engine -> Engines.partsOf(engine, ModelPackage.Literals.MASS).stream()
                                .noneMatch(mass -> weighs(mass) && mass.number("mass") > 0)),
                "its sprung weight is that of its checked parts alone, so its springs and axles carry too little; add a Mass for the water, the coal, the smokebox, the cab and the fittings");
    }

    private static double centre(Subject engine, Axis axis) {
        Weight weight = engine.shared(WEIGHT);
        String guess = weight.guessed().get(axis);
        if (guess != null) {
            throw engine.absence("it cannot be worked out from the parts, since " + guess);
        }
        return weight.centre().dot(axis.direction());
    }

    /** Whether a part's mass counts towards a sprung weight that is not typed. */
    static boolean weighs(Subject part) {
        return Engines.around(part).filter(WEIGHED).isPresent() && isSprung(part);
    }

    static boolean isWeighed(Subject part) {
        return part.isA(LocomotivePackage.Literals.LOCOMOTIVE) && WEIGHED.test(part);
    }

    private static boolean isSprung(Subject part) {
        return !isApart(part)
                && part.enclosing(ModelPackage.Literals.PART)
                        .filter(around -> around.isA(LocomotivePackage.Literals.LOCOMOTIVE) || isSprung(around))
                        .isPresent();
    }
}
