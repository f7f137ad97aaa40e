package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.CROWN_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.DEPTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.RING_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.ROOF_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Refuses a firebox that cannot be built, from the sizes that are typed. Its solids read the same lines; see {@link BoxSizes}. */
final class FireboxFit {
    /** This is Staybolt's own bound on the water space, over the width of the outer box. */
    private static final double WIDEST_WATER = 0.22;

    /** These are Staybolt's own bounds on the outer box, over the bore of the barrel. */
    private static final double SHORTEST = 0.7;

    private static final double NARROWEST = 0.45;
    private static final double WIDEST = 2;

    private FireboxFit() {}

    static void define(Sheet sheet) {
        sheet.noteOf(box -> {
            requireWater(box, INNER_LENGTH, OUTER_LENGTH);
            requireWater(box, INNER_WIDTH, OUTER_WIDTH);
            double roof = box.has(ROOF_HEIGHT) ? box.number(ROOF_HEIGHT) : BoxSizes.topRadius(box);
            requireBarrel(box, roof);
            if (box.has(CROWN_HEIGHT)) {
                requireCrown(box, roof);
                requireDepth(box, roof);
            }
            return List.of();
        });
        Doubt.define(
                sheet,
                "water-space",
                box -> Stream.concat(
                        wideWaterSpace(box, INNER_WIDTH, OUTER_WIDTH),
                        wideWaterSpace(box, INNER_LENGTH, OUTER_LENGTH)));
        Doubt.atLeast(
                sheet,
                OUTER_LENGTH,
                LENGTH,
                box -> isChamber(box) ? 0 : SHORTEST * Boilers.bore(box),
                "which is too short a firebox for its barrel");
        Doubt.atLeast(
                sheet,
                OUTER_WIDTH,
                LENGTH,
                box -> NARROWEST * Boilers.bore(box),
                "which is too narrow a firebox for its barrel");
        Doubt.atMost(
                sheet,
                OUTER_WIDTH,
                LENGTH,
                box -> WIDEST * Boilers.bore(box),
                "which is too wide a firebox for its barrel");
    }

    private static Stream<Doubt> wideWaterSpace(Subject box, NumberInput inner, NumberInput outer) {
        double widest = WIDEST_WATER * box.number(OUTER_WIDTH);
        return box.number(outer) - box.number(inner) > 2 * widest
                ? Stream.of(new Doubt(
                        inner.id(),
                        "its inner box is so much smaller than the outer that the water space would be over "
                                + box.words(widest, LENGTH)
                                + ", and the crown is checked for too little load; correct its " + inner,
                        () -> new Fill.Ask(box, inner)))
                : Stream.empty();
    }

    private static void requireWater(Subject box, NumberInput inner, NumberInput outer) {
        double space = (box.number(outer) - box.number(inner)) / 2;
        for (Subject plate : Boilers.partsOf(box, ModelPackage.Literals.PART)) {
            boolean within = plate.isA(BoilersPackage.Literals.STAYED_WALL)
                    ? WallGaps.isInner(plate)
                    : plate.isA(BoilersPackage.Literals.TUBE_PLATE) && inner.equals(INNER_LENGTH);
            if (space > 0 && within && Courses.plate(plate) >= space) {
                throw box.refusal(
                        outer,
                        "the plate of " + plate.path() + " fills the water space of " + box.words(space, LENGTH));
            }
        }
    }

    private static void requireBarrel(Subject box, double roof) {
        Boilers.around(box)
                .flatMap(BoilerLayout::lastCourse)
                .filter(course -> roof < 0.9 * course.number(DIAMETER) / 2)
                .ifPresent(course -> {
                    throw box.refusal(
                            ROOF_HEIGHT, "the roof lies below the top of " + course.path() + ", which enters it");
                });
    }

    private static void requireCrown(Subject box, double roof) {
        double crown = box.number(CROWN_HEIGHT);
        double edge = BoxSizes.roofAtCrownEdge(box, roof);
        for (Subject part : Boilers.partsOf(box, ModelPackage.Literals.PART)) {
            boolean bars = part.isA(BoilersPackage.Literals.CROWN_BARS);
            boolean sheet = bars || part.isA(BoilersPackage.Literals.STAYED_WALL) && part.is(WALL_CROWN);
            if (sheet && crown + Courses.plate(part) >= Math.min(edge, roof - (bars ? part.number(BAR_HEIGHT) : 0))) {
                throw against(box, part.path(), roof);
            }
        }
        if (crown >= edge) {
            throw against(box, "the crown", roof);
        }
    }

    private static RuntimeException against(Subject box, String crown, double roof) {
        return box.refusal(
                CROWN_HEIGHT,
                crown + " would stand against the round roof of " + box.path() + ", whose roofHeight is "
                        + box.words(roof, LENGTH) + (box.has(ROOF_HEIGHT) ? "" : " unless it is given"));
    }

    private static void requireDepth(Subject box, double roof) {
        double ring = box.has(RING_HEIGHT) ? box.number(RING_HEIGHT) : 0;
        if (box.has(DEPTH)
                && Math.min(
                                box.number(CROWN_HEIGHT),
                                BoxSizes.waist(roof, BoxSizes.topRadius(box), box.number(OUTER_WIDTH) / 2))
                        <= ring - box.number(DEPTH)) {
            throw box.refusal(
                    DEPTH, "the foundation ring must lie below the crown, and below the round top of the outer box");
        }
    }

    /** The combustion chamber of a marine boiler has no grate, and is short. */
    private static boolean isChamber(Subject box) {
        return Boilers.around(box).stream()
                .flatMap(boiler -> FlueLengths.flues(boiler).stream())
                .anyMatch(FlueLengths::isFired);
    }
}
