package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.SprungWeight.PARTS_MASS;
import static org.staybolt.locomotive.checks.internal.SprungWeight.PARTS_WEIGHT;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.JOURNAL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.ADHESION_FACTOR;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.CENTRE_HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.CENTRE_OF_GRAVITY;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.SPRUNG_WEIGHT;
import static org.staybolt.locomotive.checks.internal.names.PartNames.PAIRED_TRUE;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Y;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Z;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MASS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.Weight;
import org.staybolt.locomotive.checks.internal.names.MassNames;
import org.staybolt.model.ModelPackage;
import org.staybolt.solids.Axis;

/**
 * Declares the gaps of an engine whose weight, or the place of that weight, is not borne out by its parts. The allowances are Staybolt's
 * own.
 */
final class WeightGaps {
    /** This is the share of the wheelbase by which a typed centre may miss that of the parts. */
    private static final double OFF_CENTRE = 0.03;

    /** This is the share by which the springs of one side may carry more than half the weight. */
    private static final double LOPSIDED = 0.03;

    /** This is the least that the masses of a model weigh, as a share of its checked parts. At full size they weigh as much as those. */
    private static final double MODEL_FITTINGS = 0.3;

    /** No engine but a model has a factor of adhesion below this. */
    private static final double LEAST_ADHESION = 2;

    private WeightGaps() {}

    static void define(Sheet sheet) {
        sheet.gapOf("fittings", WeightGaps::whyNoFittings);
        sheet.fill("fittings", engine -> new Fill.Add(engine, ModelPackage.Literals.MASS).named("fittings"));
        sheet.gapOf("centre", WeightGaps::whyOffCentre);
        sheet.fill(
                "centre",
                engine -> engine.isTyped(SPRUNG_WEIGHT)
                        ? new Fill.Ask(engine, CENTRE_OF_GRAVITY)
                        : new Fill.Retype(engine, CENTRE_OF_GRAVITY, ""));
        sheet.gapsOf("side", WeightGaps::lopsided);
        sheet.fill(
                "side",
                engine -> new Fill.Ask(
                        onHeavierSide(engine).stream()
                                .findFirst()
                                .orElseThrow(() -> engine.absence("no Mass lies on that side")),
                        Y));
        sheet.gapsOf(
                "mass-height",
                engine -> Engines.byPath(
                        tooLow(engine),
                        mass -> mass.path()
                                + " lies at or below the rails, so the axles carry too little in a curve; correct its z, the height of its centre above the rails"));
        sheet.fill("mass-height", engine -> new Fill.Ask(tooLow(engine).get(0), Z));
        sheet.gap(
                "adhesion",
                engine -> isLighterThan(engine, LEAST_ADHESION)
                        && !Engines.isModel(engine)
                        && whyNoFittings(engine).isEmpty(),
                "its driven wheels carry less than twice its tractive effort, so it is far too light for its cylinders; correct its weight or its masses, and mark each coupled wheelset as driven");
        sheet.fill(
                "adhesion",
                engine -> engine.isTyped(SPRUNG_WEIGHT)
                        ? new Fill.Ask(engine, SPRUNG_WEIGHT)
                        : new Fill.Add(engine, ModelPackage.Literals.MASS));
    }

    private static List<Subject> masses(Subject engine) {
        return Engines.partsOf(engine, ModelPackage.Literals.MASS).stream()
                .filter(mass -> SprungWeight.isSprung(mass) && mass.number(MassNames.MASS) > 0)
                .toList();
    }

    /** A load case may lighten the engine. */
    private static boolean isLighterThan(Subject engine, double adhesion) {
        return !engine.isProofTest()
                && engine.number(ADHESION_FACTOR) < adhesion
                && !engine.followsCase(ADHESION_FACTOR);
    }

    /**
     * Water alone does not count as fittings. Their lack shows in an engine that has few masses, and is also too light for its cylinders.
     */
    private static Optional<String> whyNoFittings(Subject engine) {
        if (engine.isTyped(SPRUNG_WEIGHT) || !engine.has(PARTS_MASS)) {
            return Optional.empty();
        }
        String cure =
                ", so its springs and axles carry too little; add a Mass for the water, the coal, the smokebox, the cab and the fittings";
        if (masses(engine).isEmpty()) {
            return Optional.of("its sprung weight is that of its checked parts alone" + cure);
        }
        if (!engine.canWorkOut(ADHESION_FACTOR) || !isLighterThan(engine, LocomotiveChecks.SLIPS)) {
            return Optional.empty();
        }
        double checked = engine.weigh(part -> SprungWeight.isWeighedApart(part) || part.isA(ModelPackage.Literals.MASS))
                .mass();
        double added = engine.weigh(SprungWeight::isWeighedApart).mass() - checked;
        return added < (Engines.isModel(engine) ? MODEL_FITTINGS : 1) * checked
                ? Optional.of("it is too light for its cylinders, and its masses add only " + engine.words(added, MASS)
                        + " to the " + engine.words(checked, MASS) + " of its checked parts" + cure)
                : Optional.empty();
    }

    /** The weight that is not in the parts can lie no further out than the ends of the engine. */
    private static Optional<String> whyOffCentre(Subject engine) {
        boolean typed = engine.isTyped(SPRUNG_WEIGHT);
        if (!engine.isTyped(CENTRE_OF_GRAVITY)
                || engine.followsCase(CENTRE_OF_GRAVITY)
                || typed && engine.followsCase(SPRUNG_WEIGHT)
                || !engine.has(PARTS_MASS)) {
            return Optional.empty();
        }
        double parts = SprungWeight.centre(engine, Axis.X);
        double rest = Math.max(0, 1 - engine.number(PARTS_WEIGHT) / engine.number(SPRUNG_WEIGHT));
        double first = parts + rest * (EngineLayout.frameFront(engine) - parts);
        double last = parts + rest * (EngineLayout.frameRear(engine) - parts);
        double centre = engine.number(CENTRE_OF_GRAVITY);
        if (Math.max(first - centre, centre - last)
                <= OFF_CENTRE * (EngineLayout.rear(engine) - EngineLayout.front(engine))) {
            return Optional.empty();
        }
        return Optional.of(
                typed
                        ? "its parts have their centre at " + engine.words(parts, LENGTH)
                                + ", and the rest of its sprungWeight can only move that to between "
                                + engine.words(first, LENGTH) + " and " + engine.words(last, LENGTH)
                                + "; correct its centreOfGravity, or the x of its masses"
                        : "its weight is that of its parts, but their centre lies at " + engine.words(parts, LENGTH)
                                + " and not at its centreOfGravity; leave centreOfGravity out, or correct the x of its masses");
    }

    /** Returns the moment of the sprung parts' weight about the centre line. */
    private static double heelingMoment(Subject engine) {
        Weight weight = engine.weigh(part -> SprungWeight.isWeighedApart(part) || isCentredInBoiler(part));
        return SprungWeight.GRAVITY * weight.mass() * weight.centre().y();
    }

    /** The side on which a seam is drawn is Staybolt's choice, so it does not count. */
    private static boolean isCentredInBoiler(Subject part) {
        return Cylinders.isInBoiler(part)
                && Engines.typedOffset(part, Y) == 0
                && !part.isA(ModelPackage.Literals.MASS)
                && part.inside(ModelPackage.Literals.MASS).isEmpty();
    }

    private static List<Subject> onHeavierSide(Subject engine) {
        double heel = heelingMoment(engine);
        return masses(engine).stream()
                .filter(mass -> !mass.is(PAIRED_TRUE) && Engines.typedOffset(mass, Y) * heel > 0)
                .toList();
    }

    /** The gap is named by the masses that cause it, so that accepting one load does not accept another. */
    private static Map<String, String> lopsided(Subject engine) {
        double arm = Engines.wheelsets(engine).stream()
                .flatMap(wheelset -> RodPlanes.axle(wheelset).stream())
                .mapToDouble(axle -> axle.number(JOURNAL_SPACING) / 2)
                .min()
                .orElseGet(() -> EngineLayout.radius(engine));
        double excess = Math.abs(heelingMoment(engine)) / arm / engine.number(SPRUNG_WEIGHT);
        if (excess <= LOPSIDED) {
            return Map.of();
        }
        String masses = onHeavierSide(engine).stream().map(Subject::path).collect(Collectors.joining(", "));
        return Map.of(
                masses,
                "its weight lies off the centre line, so the springs and journals of one side carry "
                        + Math.round(100 * excess) + " % more than they are checked for; correct the y of "
                        + (masses.isEmpty() ? "its parts" : masses)
                        + ", or give paired=\"true\" to what stands on both sides");
    }

    /** Nothing of weight hangs lower than a third of the smallest wheel's radius. */
    private static List<Subject> tooLow(Subject engine) {
        if (engine.isTyped(CENTRE_HEIGHT)) {
            return List.of();
        }
        double lowest = EngineLayout.wheelsets(engine).stream()
                        .mapToDouble(WheelsetSolids::radius)
                        .min()
                        .orElseThrow()
                / 3;
        return masses(engine).stream()
                .filter(mass -> mass.isTyped(Z) && !Cylinders.isInBoiler(mass) && Engines.typedOffset(mass, Z) < lowest)
                .toList();
    }
}
