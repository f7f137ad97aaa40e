package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.BoilerRoleNames.AXIS_HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.BoilerRoleNames.FRONT;
import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.ROD_PLANE;
import static org.staybolt.locomotive.checks.internal.names.FireboxRoleNames.DEPTH;
import static org.staybolt.locomotive.checks.internal.names.FireboxRoleNames.OUTER_LENGTH;
import static org.staybolt.locomotive.checks.internal.names.FireboxRoleNames.OUTER_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.PartNames.TURN_X;
import static org.staybolt.locomotive.checks.internal.names.PartNames.TURN_Y;
import static org.staybolt.locomotive.checks.internal.names.PartNames.TURN_Z;
import static org.staybolt.locomotive.checks.internal.names.PartNames.X;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Z;
import static org.staybolt.locomotive.checks.internal.names.RodNames.CRANK_RADIUS;
import static org.staybolt.locomotive.checks.internal.names.ShellRoleNames.DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.POSITION;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.TYRE_BREADTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_PLANE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.stream.Stream;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.checks.internal.names.ShellRoleNames;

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
            if (Engines.hasFigure(boiler, AXIS_HEIGHT)
                    && Stream.of(Z, TURN_X, TURN_Y, TURN_Z).noneMatch(boiler::isTyped)) {
                double axis = boiler.number(AXIS_HEIGHT) + Engines.typedOffset(boiler, Z);
                requireFireboxAboveRails(boiler, axis);
                requireBarrelClear(boiler, axis, engine);
            }
        }
    }

    /** Returns the boiler's fireboxes whose depth is given. */
    private static List<Subject> fireboxes(Subject boiler) {
        return Engines.playing(boiler, Role.FIREBOX).stream()
                .filter(box -> Engines.hasFigure(box, DEPTH))
                .toList();
    }

    private static void requireFireboxAboveRails(Subject boiler, double axis) {
        for (Subject box : fireboxes(boiler)) {
            if (box.number(DEPTH) > axis) {
                throw boiler.refusal(
                        AXIS_HEIGHT,
                        "it puts the bottom of " + box.path() + " below the rails, since that lies "
                                + box.words(box.number(DEPTH), LENGTH) + " under the axis");
            }
        }
    }

    private static void requireBarrelClear(Subject boiler, double axis, Subject engine) {
        List<Subject> shells = Engines.playing(boiler, Role.SHELL);
        double diameter = shells.stream()
                .mapToDouble(shell -> shell.number(DIAMETER))
                .max()
                .orElse(0);
        if (axis < diameter / 2) {
            throw boiler.refusal(AXIS_HEIGHT, "it puts the barrel below the rails of " + engine.path());
        }
        if (!boiler.has(FRONT) || boiler.isTyped(X)) {
            return;
        }
        requireClearOfWheelsets(
                boiler,
                axis,
                diameter,
                shells.stream()
                        .filter(shell -> shell.number(DIAMETER) >= COURSE_SHARE * diameter)
                        .toList(),
                engine);
    }

    private static void requireClearOfWheelsets(
            Subject boiler, double axis, double diameter, List<Subject> courses, Subject engine) {
        List<Subject> measured = courses.stream()
                .filter(course -> Engines.hasFigure(course, ShellRoleNames.LENGTH))
                .toList();
        double length = measured.stream()
                .mapToDouble(course -> course.number(ShellRoleNames.LENGTH))
                .sum();
        List<Subject> boxes = fireboxes(boiler);
        boolean placed = boxes.size() == 1 && !boxes.get(0).isTyped(X) && length > 0 && measured.equals(courses);
        double front = boiler.number(FRONT) + Engines.typedOffset(boiler, X);
        for (Subject wheelset : Engines.wheelsets(engine)) {
            double along = wheelset.number(POSITION) - front;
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
        if (wheelset.has(WHEEL_PLANE)) {
            requireClear(boiler, axis, radius, "a wheel of " + wheelset.path(), wheelBack(wheelset), 2 * wheel);
        }
        for (Subject rod : RodPlanes.inside(wheelset)) {
            requireClear(
                    boiler,
                    axis,
                    radius,
                    "the crank of " + rod.path(),
                    rod.number(ROD_PLANE),
                    wheel + rod.number(CRANK_RADIUS));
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
                AXIS_HEIGHT,
                what + " runs through its barrel, which needs its axis over " + boiler.words(least, LENGTH) + " high");
    }

    /** Returns the distance of a wheel's inner face from the engine's middle. */
    private static double wheelBack(Subject wheelset) {
        return wheelset.number(WHEEL_PLANE) - wheelset.number(TYRE_BREADTH) / 2;
    }

    /**
     * Refuses a firebox that cuts into an axle or its wheels.
     *
     * @param along the place of the axle, from the front of the firebox
     */
    private static void requireClearOfFirebox(Subject box, double axis, double along, Subject wheelset) {
        double wheel = WheelsetSolids.radius(wheelset);
        double bottom = axis - box.number(DEPTH);
        double length = box.number(OUTER_LENGTH);
        double beyond = Math.max(-along, along - length);
        if (beyond < -(1 - ALLOWANCE) * length && bottom < ALLOWANCE * wheel) {
            throw box.refusal(
                    DEPTH,
                    "the axle of " + wheelset.path() + " runs through it, if it is deeper than "
                            + box.words(axis - wheel, LENGTH) + " there");
        }
        if (wheelset.has(WHEEL_PLANE)
                && ALLOWANCE * box.number(OUTER_WIDTH) / 2 > wheelBack(wheelset)
                && Math.hypot(Math.max(0, beyond), Math.max(0, bottom - wheel)) < ALLOWANCE * wheel) {
            throw box.refusal(
                    OUTER_WIDTH,
                    "it reaches down into the wheels of " + wheelset.path() + ", which leave "
                            + box.words(2 * wheelBack(wheelset), LENGTH) + " between them");
        }
    }
}
