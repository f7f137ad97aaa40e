package org.staybolt.locomotive.checks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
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
        sheet.offer("engineSize", (engine, sizes) -> radius(engine));
        sheet.offer("gauge", EngineLayout::gauge);
        sheet.offer("frameSpacing", EngineLayout::frameSpacing);
        sheet.offer("frameY", (engine, sizes) -> (frameUnderside(engine) + frameTop(engine)) / 2);
        sheet.offer("bufferX", (engine, sizes) -> frameFront(engine));
        sheet.offer("boilerFront", (engine, sizes) -> front(engine) - 0.35 * radius(engine));
        sheet.offer("boilerRear", (engine, sizes) -> rear(engine) - 0.3 * radius(engine));
        sheet.offer(
                "boilerBottom",
                (engine, sizes) -> Math.max(1.55 * radius(engine), radius(engine) + 0.45 * gauge(engine, sizes)));
        CylinderSolids.offers(sheet);
    }

    /** Returns the wheelsets from front to rear. An engine with none has no layout. */
    static List<Subject> wheelsets(Subject assembly) {
        List<Subject> wheelsets = Engines.wheelsets(assembly);
        if (wheelsets.isEmpty()) {
            throw assembly.absence("there is no wheelset");
        }
        return wheelsets.stream()
                .sorted(Comparator.comparingDouble(wheelset -> wheelset.number("position")))
                .toList();
    }

    static double front(Subject assembly) {
        return wheelsets(assembly).get(0).number("position");
    }

    static double rear(Subject assembly) {
        return wheelsets(assembly).stream()
                .reduce((first, later) -> later)
                .orElseThrow()
                .number("position");
    }

    /** Returns the radius of the largest wheels. */
    static double radius(Subject assembly) {
        return wheelsets(assembly).stream()
                .mapToDouble(wheelset -> wheelset.number("wheelDiameter") / 2)
                .max()
                .orElseThrow();
    }

    static double gauge(Subject engine, Sizes sizes) {
        return sizes.size(engine, "gauge", () -> {
            Optional<Subject> axle = Engines.partsOf(engine, ModelPackage.Literals.PART).stream()
                    .filter(part ->
                            part.plays(Role.AXLE) && part.defines("wheelSpacing") && part.canWorkOut("wheelSpacing"))
                    .findFirst();
            return engine.has("wheelSpacing") || axle.isPresent()
                    ? 0.957 * axle.orElse(engine).number("wheelSpacing")
                    : 2.1 * radius(engine);
        });
    }

    static double frameSpacing(Subject engine, Sizes sizes) {
        return sizes.size(engine, "frameSpacing", () -> 0.86 * gauge(engine, sizes));
    }

    static double frameUnderside(Subject assembly) {
        return FRAME_UNDERSIDE * radius(assembly);
    }

    /** A section with no outline has no height, so that of a square stands in. */
    static double depth(Subject bar) {
        Subject section = bar.child(MembersPackage.Literals.BEAM__SECTION);
        return section.defines("overallHeight") && section.has("overallHeight")
                ? section.number("overallHeight")
                : Math.sqrt(section.number("area"));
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
                .filter(frame -> frame.has("front"))
                .mapToDouble(frame -> frame.number("front"))
                .min()
                .orElse(front(engine) - 2.2 * radius(engine));
    }

    /** Returns the largest of a figure that the parts of an assembly offer. */
    static OptionalDouble offeredInside(Subject assembly, String name, Sizes sizes) {
        return Engines.partsOf(assembly, ModelPackage.Literals.PART).stream()
                .filter(part -> sizes.offers(part, name))
                .mapToDouble(part -> sizes.offered(part, name))
                .max();
    }

    static double frameRear(Subject engine) {
        return Engines.frames(engine).stream()
                .filter(frame -> frame.has("front"))
                .mapToDouble(frame -> frame.number("front") + frame.number("length"))
                .max()
                .orElse(rear(engine) + 2.2 * radius(engine));
    }
}
