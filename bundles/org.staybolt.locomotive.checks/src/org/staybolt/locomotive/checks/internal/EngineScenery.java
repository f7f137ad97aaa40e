package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.BeamNames.LENGTH;

import java.util.OptionalDouble;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Makes the rails, buffers, footplate and cab. They are not checked or weighed, and only make the parts read as an engine. */
final class EngineScenery {
    private EngineScenery() {}

    static void add(Subject engine, Modeller model) {
        if (Engines.frames(engine).isEmpty()) {
            model.lacks("it has no Frame");
        }
        model.scenery(sizes -> rails(engine, sizes));
        model.scenery(sizes -> buffers(engine, sizes));
        model.mark(sizes -> bufferBeam(engine, sizes));
        model.scenery(sizes -> cab(engine, sizes));
        model.scenery(sizes -> Engines.frames(engine).isEmpty() ? frames(engine, sizes) : Solid.of());
    }

    private static double back(Subject engine, Sizes sizes) {
        double wheels = EngineLayout.rear(engine) + EngineLayout.radius(engine);
        return Math.max(
                Engines.frames(engine).stream()
                        .mapToDouble(frame -> EngineLayout.frameFront(engine) + frame.number(LENGTH))
                        .max()
                        .orElse(wheels),
                EngineLayout.offeredInside(engine, Offers.BOILER_BACK, sizes).orElse(Double.NEGATIVE_INFINITY)
                        + 0.8 * EngineLayout.gauge(engine, sizes));
    }

    private static Solid rails(Subject engine, Sizes sizes) {
        double gauge = EngineLayout.gauge(engine, sizes);
        return Solid.box(
                        new Vector(EngineLayout.frameFront(engine) - 0.4 * gauge, gauge / 2, -0.08 * gauge),
                        new Vector(back(engine, sizes) + 0.2 * gauge, 0.545 * gauge, 0))
                .paired();
    }

    private static Solid frames(Subject engine, Sizes sizes) {
        double half = EngineLayout.frameSpacing(engine, sizes) / 2;
        return Solid.box(
                        new Vector(EngineLayout.frameFront(engine), 0.98 * half, EngineLayout.frameUnderside(engine)),
                        new Vector(back(engine, sizes), 1.02 * half, EngineLayout.frameTop(engine)))
                .paired();
    }

    private static Solid buffers(Subject engine, Sizes sizes) {
        double gauge = EngineLayout.gauge(engine, sizes);
        double front = EngineLayout.frameFront(engine) - 0.05 * gauge;
        double top = EngineLayout.frameTop(engine);
        Solid buffer = Contour.polygon(
                        0, 0, 0, 0.07, -0.16, 0.06, -0.16, 0.035, -0.25, 0.035, -0.25, 0.11, -0.27, 0.11, -0.28, 0)
                .scaled(gauge)
                .revolved();
        return buffer.moved(front, 0.6 * gauge, top - 0.12 * gauge).paired();
    }

    /** The engine's own result shows here. */
    private static Solid bufferBeam(Subject engine, Sizes sizes) {
        double gauge = EngineLayout.gauge(engine, sizes);
        double front = EngineLayout.frameFront(engine);
        double top = EngineLayout.frameTop(engine);
        return Solid.box(
                new Vector(front - 0.05 * gauge, -0.8 * gauge, top - 0.26 * gauge),
                new Vector(front, 0.8 * gauge, top));
    }

    private static Solid cab(Subject engine, Sizes sizes) {
        OptionalDouble boiler = EngineLayout.offeredInside(engine, Offers.BOILER_BACK, sizes);
        if (boiler.isEmpty()) {
            return Solid.of();
        }
        double gauge = EngineLayout.gauge(engine, sizes);
        double floor = EngineLayout.frameTop(engine);
        double back = back(engine, sizes);
        double front = boiler.getAsDouble() - 0.2 * gauge;
        double eaves =
                EngineLayout.offeredInside(engine, Offers.BOILER_AXIS, sizes).orElse(floor) + 0.8 * gauge;
        double waist = floor + 0.45 * (eaves - floor);
        double side = 0.75 * gauge;
        double sheet = 0.012 * gauge;
        double post = front + 0.45 * (back - front);
        return Solid.of(
                Solid.box(new Vector(boiler.getAsDouble(), -side, floor), new Vector(back, side, floor + sheet)),
                Contour.curved(
                                front,
                                floor,
                                0,
                                back,
                                floor,
                                0,
                                back,
                                waist,
                                0,
                                (post + back) / 2,
                                waist,
                                -0.9,
                                post,
                                eaves,
                                0,
                                front,
                                eaves,
                                0)
                        .extruded(Axis.Y, side, side + sheet)
                        .paired(),
                Contour.curved(
                                side + 2 * sheet,
                                eaves + sheet,
                                0.7,
                                -side - 2 * sheet,
                                eaves + sheet,
                                0,
                                -side - 2 * sheet,
                                eaves,
                                -0.7,
                                side + 2 * sheet,
                                eaves,
                                0)
                        .extruded(Axis.X, front, back));
    }
}
