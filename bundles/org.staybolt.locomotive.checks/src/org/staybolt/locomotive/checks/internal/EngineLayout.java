package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.BeamNames.LENGTH;
import static org.staybolt.locomotive.checks.internal.names.FrameNames.FRONT;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.WHEEL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.PlaneSectionNames.AREA;
import static org.staybolt.locomotive.checks.internal.names.PlaneSectionNames.OVERALL_HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.POSITION;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_DIAMETER;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.staybolt.checks.OfferName;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.checks.internal.names.LocomotiveNames;
import org.staybolt.members.MembersPackage;
import org.staybolt.model.ModelPackage;

/**
 * Lays out the main lines of an engine, which it offers to its parts. The top of the rails is at z = 0. The proportions are Staybolt's own.
 */
final class EngineLayout {
    /** This is the height of the frames' underside, in radii of the largest wheels. */
    private static final double FRAME_UNDERSIDE = 1.17;

    private EngineLayout() {}

    static void define(Sheet sheet) {
        sheet.place((engine, position) -> Engines.around(engine).ifPresent(leader -> position.at(0, 0, 0)));
        sheet.plays(Role.ENGINE_LAYOUT);
        sheet.offer(Offers.ENGINE_SIZE, (engine, sizes) -> radius(engine));
        sheet.offer(Offers.GAUGE, EngineLayout::gauge);
        sheet.offer(Offers.FRAME_SPACING, EngineLayout::frameSpacing);
        sheet.offer(Offers.FRAME_Y, (engine, sizes) -> (frameUnderside(engine) + frameTop(engine)) / 2);

        sheet.offer(Offers.BOILER_FRONT, (engine, sizes) -> front(engine) - 0.35 * radius(engine));
        sheet.offer(Offers.BOILER_REAR, (engine, sizes) -> rear(engine) - 0.3 * radius(engine));
        sheet.offer(
                Offers.BOILER_BOTTOM,
                (engine, sizes) -> Math.max(1.55 * radius(engine), radius(engine) + 0.45 * gauge(engine, sizes)));
        sheet.offer(Offers.CYLINDER_SPACING, CylinderSolids::spacing);
    }

    /** Returns the wheelsets from front to rear. An engine with none has no layout. */
    static List<Subject> wheelsets(Subject assembly) {
        List<Subject> wheelsets = Engines.wheelsets(assembly);
        if (wheelsets.isEmpty()) {
            throw assembly.absence("there is no wheelset");
        }
        return wheelsets.stream()
                .sorted(Comparator.comparingDouble(wheelset -> wheelset.number(POSITION)))
                .toList();
    }

    static double front(Subject assembly) {
        return wheelsets(assembly).get(0).number(POSITION);
    }

    static double rear(Subject assembly) {
        return wheelsets(assembly).stream()
                .reduce((first, later) -> later)
                .orElseThrow()
                .number(POSITION);
    }

    /** Returns the radius of the largest wheels. */
    static double radius(Subject assembly) {
        return wheelsets(assembly).stream()
                .mapToDouble(wheelset -> wheelset.number(WHEEL_DIAMETER) / 2)
                .max()
                .orElseThrow();
    }

    static double gauge(Subject engine, Sizes sizes) {
        return sizes.size(engine, LocomotiveNames.GAUGE, () -> {
            Optional<Subject> axle = Engines.partsOf(engine, ModelPackage.Literals.PART).stream()
                    .filter(part ->
                            part.plays(Role.AXLE) && part.defines(WHEEL_SPACING) && part.canWorkOut(WHEEL_SPACING))
                    .findFirst();
            return engine.has(WHEEL_SPACING) || axle.isPresent()
                    ? 0.957 * axle.orElse(engine).number(WHEEL_SPACING)
                    : 2.1 * radius(engine);
        });
    }

    static double frameSpacing(Subject engine, Sizes sizes) {
        return sizes.size(engine, LocomotiveNames.FRAME_SPACING, () -> 0.86 * gauge(engine, sizes));
    }

    static double frameUnderside(Subject assembly) {
        return FRAME_UNDERSIDE * radius(assembly);
    }

    /** A section with no outline has no height, so that of a square stands in. */
    static double depth(Subject bar) {
        Subject section = bar.child(MembersPackage.Literals.BEAM__SECTION);
        return section.defines(OVERALL_HEIGHT) && section.has(OVERALL_HEIGHT)
                ? section.number(OVERALL_HEIGHT)
                : Math.sqrt(section.number(AREA));
    }

    static double frameTop(Subject engine) {
        return frameUnderside(engine)
                + Engines.frames(engine).stream()
                        .mapToDouble(EngineLayout::depth)
                        .max()
                        .orElse(0.4 * radius(engine));
    }

    static double frameFront(Subject engine) {
        return Engines.frames(engine).stream()
                .filter(frame -> frame.has(FRONT))
                .mapToDouble(frame -> frame.number(FRONT))
                .min()
                .orElse(front(engine) - 2.2 * radius(engine));
    }

    /** Returns the largest of a figure that the parts of an assembly offer. */
    static OptionalDouble offeredInside(Subject assembly, OfferName name, Sizes sizes) {
        return Engines.playing(assembly, name.role()).stream()
                .mapToDouble(part -> sizes.offered(part, name))
                .max();
    }

    static double frameRear(Subject engine) {
        return Engines.frames(engine).stream()
                .filter(frame -> frame.has(FRONT))
                .mapToDouble(frame -> frame.number(FRONT) + frame.number(LENGTH))
                .max()
                .orElse(rear(engine) + 2.2 * radius(engine));
    }
}
