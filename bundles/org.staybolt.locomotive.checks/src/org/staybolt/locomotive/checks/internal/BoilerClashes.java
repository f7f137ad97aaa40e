package org.staybolt.locomotive.checks.internal;

import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.stream.Stream;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Refuses a boiler that stands too low for its engine. One that is turned, such as an upright boiler, is left alone. */
final class BoilerClashes {
    /** The shells that are at least this share as wide as the widest are the courses of the barrel. */
    private static final double COURSE_SHARE = 0.8;

    /** This is Staybolt's own allowance for sizes that are rounded or estimated. */
    private static final double ALLOWANCE = 0.95;

    private BoilerClashes() {}

    static void requireBoilersClear(Subject engine) {
        for (Subject boiler : Stream.concat(
                        Engines.playing(engine, Role.BOILER).stream(), Cylinders.boiler(engine).stream())
                .distinct()
                .toList()) {
            if (Engines.hasFigure(boiler, "axisHeight")
                    && Stream.of("z", "turnX", "turnY", "turnZ").noneMatch(boiler::isTyped)) {
                double axis = boiler.number("axisHeight") + Engines.typedOffset(boiler, "z");
                requireFireboxAboveRails(boiler, axis);
                requireBarrelClear(boiler, axis, engine);
            }
        }
    }

    /** Returns the boiler's fireboxes whose depth is given. */
    private static List<Subject> fireboxes(Subject boiler) {
        return Engines.partsOf(boiler, ModelPackage.Literals.GROUP).stream()
                .filter(box -> box.defines("outerLength") && Engines.hasFigure(box, "depth"))
                .toList();
    }

    private static void requireFireboxAboveRails(Subject boiler, double axis) {
        for (Subject box : fireboxes(boiler)) {
            if (box.number("depth") > axis) {
                throw boiler.refusal(
                        "axisHeight",
                        "it puts the bottom of " + box.path() + " below the rails, since that lies "
                                + box.words(box.number("depth"), LENGTH) + " under the axis");
            }
        }
    }

    private static void requireBarrelClear(Subject boiler, double axis, Subject engine) {
        List<Subject> shells = Engines.playing(boiler, Role.SHELL);
        double diameter = shells.stream()
                .mapToDouble(shell -> shell.number("diameter"))
                .max()
                .orElse(0);
        if (axis < diameter / 2) {
            throw boiler.refusal("axisHeight", "it puts the barrel below the rails of " + engine.path());
        }
        if (!boiler.has("front") || boiler.isTyped("x")) {
            return;
        }
        requireClearOfWheelsets(
                boiler,
                axis,
                diameter,
                shells.stream()
                        .filter(shell -> shell.number("diameter") >= COURSE_SHARE * diameter)
                        .toList(),
                engine);
    }

    private static void requireClearOfWheelsets(
            Subject boiler, double axis, double diameter, List<Subject> courses, Subject engine) {
        List<Subject> measured = courses.stream()
                .filter(course -> Engines.hasFigure(course, "length"))
                .toList();
        double length =
                measured.stream().mapToDouble(course -> course.number("length")).sum();
        List<Subject> boxes = fireboxes(boiler);
        boolean placed = boxes.size() == 1 && !boxes.get(0).isTyped("x") && length > 0 && measured.equals(courses);
        double front = boiler.number("front") + Engines.typedOffset(boiler, "x");
        for (Subject wheelset : Engines.wheelsets(engine)) {
            double along = wheelset.number("position") - front;
            if (along > 0 && along < length) {
                requireRoomUnderBarrel(boiler, axis, diameter / 2, wheelset);
            }
            if (placed) {
                requireClearOfFirebox(boxes.get(0), axis, along - length, wheelset);
            }
        }
    }

    private static void requireRoomUnderBarrel(Subject boiler, double axis, double radius, Subject wheelset) {
        double wheel = WheelsetSolids.radius(wheelset);
        if (Math.abs(axis - wheel) < radius) {
            throw tooLow(boiler, "the axle of " + wheelset.path(), wheel + radius);
        }
        if (wheelset.has("wheelPlane")) {
            requireClear(boiler, axis, radius, "a wheel of " + wheelset.path(), wheelBack(wheelset), 2 * wheel);
        }
        for (Subject rod : RodPlanes.inside(wheelset)) {
            requireClear(
                    boiler,
                    axis,
                    radius,
                    "the crank of " + rod.path(),
                    rod.number("rodPlane"),
                    wheel + rod.number("crankRadius"));
        }
    }

    /** Refuses a barrel that cuts into something which reaches up to a height, at a distance from the engine's middle. */
    private static void requireClear(
            Subject boiler, double axis, double radius, String what, double across, double top) {
        if (Math.hypot(across, Math.max(0, axis - top)) < ALLOWANCE * radius) {
            throw tooLow(boiler, what, top + Math.sqrt(radius * radius - across * across));
        }
    }

    private static RuntimeException tooLow(Subject boiler, String what, double least) {
        return boiler.refusal(
                "axisHeight",
                what + " runs through its barrel, which needs its axis over " + boiler.words(least, LENGTH) + " high");
    }

    /** Returns the distance of a wheel's inner face from the engine's middle. */
    private static double wheelBack(Subject wheelset) {
        return wheelset.number("wheelPlane") - wheelset.number("tyreBreadth") / 2;
    }

    /**
     * Refuses a firebox that cuts into an axle or its wheels.
     *
     * @param along the place of the axle, from the front of the firebox
     */
    private static void requireClearOfFirebox(Subject box, double axis, double along, Subject wheelset) {
        double wheel = WheelsetSolids.radius(wheelset);
        double bottom = axis - box.number("depth");
        double length = box.number("outerLength");
        double beyond = Math.max(-along, along - length);
        if (beyond < -(1 - ALLOWANCE) * length && bottom < ALLOWANCE * wheel) {
            throw box.refusal(
                    "depth",
                    "the axle of " + wheelset.path() + " runs through it, if it is deeper than "
                            + box.words(axis - wheel, LENGTH) + " there");
        }
        if (wheelset.has("wheelPlane")
                && ALLOWANCE * box.number("outerWidth") / 2 > wheelBack(wheelset)
                && Math.hypot(Math.max(0, beyond), Math.max(0, bottom - wheel)) < ALLOWANCE * wheel) {
            throw box.refusal(
                    "outerWidth",
                    "it reaches down into the wheels of " + wheelset.path() + ", which leave "
                            + box.words(2 * wheelBack(wheelset), LENGTH) + " between them");
        }
    }
}
