package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.locomotive.checks.internal.names.BoilerRoleNames.AXIS_HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.BoilerRoleNames.FRONT;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.SPRUNG_WEIGHT;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MASS;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.Weight;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.members.MembersPackage;
import org.staybolt.model.ModelPackage;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Vector;

/**
 * Works out the sprung weight and its centre from the masses of the parts, for an engine that gives none, and to compare typed ones with.
 * What is in a wheelset is unsprung.
 */
final class SprungWeight {
    static final FigureName PARTS_MASS = FigureName.of("m_s");
    static final FigureName PARTS_WEIGHT = FigureName.of("G_p");

    static final double GRAVITY = 9.80665;

    private static final Source SOLIDS = THEORY.at("the solids of the parts, and the masses that are typed");
    private static final String METHOD = "over all its parts outside the wheelsets";
    private static final Function<Subject, Weight> WEIGHT = SprungWeight::weigh;
    private static final Predicate<Subject> WEIGHED = engine -> !engine.isTyped(SPRUNG_WEIGHT);

    private static final Function<Subject, List<String>> LOOSE = SprungWeight::looseParts;

    private SprungWeight() {}

    static boolean isWeighedApart(Subject part) {
        return part.plays(Role.WHEELSET) || part.isA(LocomotivePackage.Literals.LOCOMOTIVE);
    }

    static void define(Sheet sheet) {
        sheet.uses(SprungWeight.class);
        sheet.step("Mass of its sprung parts", MASS)
                .from(SOLIDS)
                .absentWhen(
                        engine -> engine.shared(WEIGHT).mass() == 0,
                        "none of its parts outside the wheelsets has a mass")
                .solved("m_s", METHOD, engine -> engine.shared(WEIGHT).mass());
        sheet.fallback("sprungWeight").is("G = m_s * " + GRAVITY + " m/s2");
        Predicate<Subject> known = WEIGHED.and(engine -> engine.has(PARTS_MASS));
        sheet.fallback("centreOfGravity")
                .from(SOLIDS)
                .onlyWhen(known)
                .solved("x_G", METHOD, engine -> centre(engine, Axis.X));
        sheet.fallback("centreHeight")
                .from(SOLIDS)
                .onlyWhen(known)
                .solved("z_G", METHOD, engine -> centre(engine, Axis.Z));
        sheet.gapsOf("outside", SprungWeight::whatStandsOutside);
        sheet.fill("outside", engine -> new Fill.Ask(engine, SPRUNG_WEIGHT));
        WeightGaps.define(sheet);
        agreement(sheet);
    }

    private static void agreement(Sheet sheet) {
        sheet.step("Weight of its sprung parts", FORCE).is("G_p = m_s * " + GRAVITY + " m/s2");
        sheet.gapBelow("sprungWeight", "G_p", "the weight of its parts outside the wheelsets");
        sheet.step("Least height of the centre", LENGTH)
                .solved(
                        "z_min",
                        "nine tenths of the parts' centre, with any further weight at the lowest axle",
                        SprungWeight::leastHeight);
        sheet.gapBelow("centreHeight", "z_min", "the least that the heights of its parts allow");
    }

    private static double leastHeight(Subject engine) {
        double share = Math.min(1, engine.number(PARTS_WEIGHT) / engine.number(SPRUNG_WEIGHT));
        double axle = EngineLayout.wheelsets(engine).stream()
                .mapToDouble(WheelsetSolids::radius)
                .min()
                .orElseThrow();
        return 0.9 * (share * centre(engine, Axis.Z) + (1 - share) * axle);
    }

    /** The engine's boiler rides on it wherever it stands in the file. Its front and axisHeight are then those in the engine. */
    private static Weight weigh(Subject engine) {
        Weight own = engine.weigh(SprungWeight::isWeighedApart);
        return boilerOutside(engine).map(boiler -> with(own, boiler)).orElse(own);
    }

    private static Weight with(Weight own, Subject boiler) {
        Weight added = boiler.weigh(part -> false);
        if (added.mass() == 0) {
            return own;
        }
        Map<Axis, String> guessed = new HashMap<>(own.guessed());
        guessed.putAll(added.guessed());
        Vector centre = added.centre();
        for (Axis axis : List.of(Axis.X, Axis.Z)) {
            NumberInput input = axis == Axis.X ? FRONT : AXIS_HEIGHT;
            if (Engines.hasFigure(boiler, input)) {
                centre = centre.plus(axis.direction().times(boiler.number(input)));
            } else {
                guessed.put(axis, boiler.path() + "." + input + " is not given");
            }
        }
        double mass = own.mass() + added.mass();
        return new Weight(
                mass,
                own.centre().times(own.mass() / mass).plus(centre.times(added.mass() / mass)),
                guessed,
                own.massless());
    }

    private static Optional<Subject> boilerOutside(Subject engine) {
        return Cylinders.boiler(engine).filter(boiler -> Engines.around(boiler).isEmpty());
    }

    private static Map<String, String> whatStandsOutside(Subject engine) {
        Map<String, String> messages = new LinkedHashMap<>();
        if (!WEIGHED.test(engine) || Engines.around(engine).isPresent()) {
            return messages;
        }
        Optional<Subject> boiler = boilerOutside(engine);
        for (String path :
                boiler.map(own -> own.weigh(part -> false).massless()).orElse(List.of())) {
            messages.put(
                    path,
                    "its sprung weight lacks the mass of " + path
                            + " in its boiler; move the boiler into the engine to see which sizes are needed");
        }
        for (String path :
                engine.enclosing(ModelPackage.Literals.MACHINE).orElseThrow().shared(LOOSE)) {
            if (boiler.filter(own -> own.path().equals(path)).isEmpty()) {
                messages.put(
                        path,
                        path
                                + " stands outside the engine, so it loads no spring; move it into the engine if it rides there, or give the engine's sprungWeight");
            }
        }
        return messages;
    }

    /** Returns the paths of the parts that have weight and stand in no engine. A boiler stands for all that is in it. */
    private static List<String> looseParts(Subject machine) {
        return Engines.partsOf(machine, ModelPackage.Literals.PART).stream()
                .filter(part -> part.plays(Role.BOILER)
                        || !part.isA(ModelPackage.Literals.GROUP)
                                && !part.isA(MembersPackage.Literals.PROFILE)
                                && !Cylinders.isInBoiler(part))
                .map(Subject::path)
                .toList();
    }

    static double centre(Subject engine, Axis axis) {
        Weight weight = engine.shared(WEIGHT);
        String guess = weight.guessed().get(axis);
        if (guess != null) {
            throw engine.absence("it cannot be worked out from the parts, since "
                    + Cylinders.whyUnplaced(engine)
                            .map(cause -> cause + ", and ")
                            .orElse("") + guess);
        }
        return weight.centre().dot(axis.direction());
    }

    /** Tells whether a part's mass counts towards a sprung weight that is not typed. */
    static boolean countsMassOf(Subject part) {
        return Engines.around(part).filter(WEIGHED).isPresent() && isSprung(part);
    }

    static boolean isWeighed(Subject part) {
        return part.isA(LocomotivePackage.Literals.LOCOMOTIVE) && WEIGHED.test(part);
    }

    static boolean isSprung(Subject part) {
        return !isWeighedApart(part)
                && part.enclosing(ModelPackage.Literals.PART)
                        .filter(around -> around.isA(LocomotivePackage.Literals.LOCOMOTIVE) || isSprung(around))
                        .isPresent();
    }
}
