package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.ROD_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.CouplingRodNames.COUPLED_TO;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.BORE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.STROKE;
import static org.staybolt.locomotive.checks.internal.names.FrameNames.SECTION_OVERALL_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.FRAME_SPACING;
import static org.staybolt.locomotive.checks.internal.names.PartNames.X;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Y;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Z;
import static org.staybolt.locomotive.checks.internal.names.PlaneSectionNames.OVERALL_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.RodNames.CYLINDER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.CRANK_FACE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.FACE_TOLERANCE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.POSITION;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.TYRE_BREADTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_PLANE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.CommonNames;
import org.staybolt.locomotive.checks.internal.names.ConnectingRodNames;
import org.staybolt.locomotive.checks.internal.names.CylinderNames;
import org.staybolt.locomotive.checks.internal.names.RodNames;
import org.staybolt.locomotive.checks.internal.names.ShellRoleNames;
import org.staybolt.members.MembersPackage;
import org.staybolt.model.ModelPackage;

/** Refuses parts of an engine that cannot be built together. Each refusal names both parts. */
final class Clashes {
    /** Parts clash if they overlap by more than this share of the room that they need. The allowance is Staybolt's own. */
    private static final double OVERLAP = 0.05;

    private Clashes() {}

    /**
     * Runs a test whenever the part is checked. Its refusal spoils none of the part's figures, since a clash leaves the loads as they are.
     */
    static void refuse(Sheet sheet, Consumer<Subject> test) {
        sheet.noteOf(part -> {
            test.accept(part);
            return List.of();
        });
    }

    private static String length(Subject part, double metres) {
        return part.words(metres, LENGTH);
    }

    static void requireWheelsApart(Subject wheelset) {
        double radius = WheelsetSolids.radius(wheelset);
        List<Subject> all = Engines.inSameEngine(wheelset, LocomotivePackage.Literals.WHEELSET);
        for (Subject other : all.subList(0, Math.max(0, all.indexOf(wheelset)))) {
            double least = 2 * Math.sqrt(radius * WheelsetSolids.radius(other));
            double distance = Math.abs(Rods.distance(wheelset, other));
            if (distance < least * (1 - 1e-6)) {
                throw wheelset.refusal(
                        POSITION,
                        "its wheels overlap those of " + other.path() + ": the axles are " + length(wheelset, distance)
                                + " apart, and need " + length(wheelset, least));
            }
        }
    }

    /** A wheelset's solid must stand where its springs are taken to act. */
    static void requireInPlace(Subject wheelset) {
        requireInPlace(
                wheelset, X, wheelset.number(POSITION), "that wheelset's position is ", ", and change the position");
        requireInPlace(wheelset, Y, 0, "the middle of the track is at ", "");
        requireInPlace(wheelset, Z, WheelsetSolids.radius(wheelset), "on the rails its axle is at ", "");
    }

    private static void requireInPlace(Subject wheelset, NumberInput coordinate, double due, String what, String cure) {
        double drawn = Engines.typedOffset(wheelset, coordinate) + (wheelset.isTyped(coordinate) ? 0 : due);
        if (Math.abs(drawn - due) > 0.01 * WheelsetSolids.radius(wheelset)) {
            Subject moved = wheelset;
            while (!moved.isTyped(coordinate)) {
                moved = moved.enclosing(ModelPackage.Literals.PART).orElseThrow();
            }
            throw moved.refusal(
                    coordinate,
                    "it puts " + wheelset.path() + " at " + length(wheelset, drawn) + ", but " + what
                            + length(wheelset, due) + "; leave " + coordinate + " out" + cure);
        }
    }

    private static boolean overlap(double plane, double width, double otherPlane, double otherWidth) {
        return Math.abs(plane - otherPlane) < (1 - OVERLAP) * (width + otherWidth) / 2;
    }

    /** Returns the engine's frame that lies in the way of something of this width. */
    private static Optional<Subject> frameAt(Subject wheelset, double plane, double width) {
        return Engines.around(wheelset)
                .flatMap(engine -> Engines.frames(engine).stream()
                        .filter(frame -> frame.isTyped(Y) || engine.has(FRAME_SPACING))
                        .filter(frame -> overlap(
                                plane,
                                width,
                                FrameChecks.plane(frame, engine),
                                Engines.hasFigure(frame.child(MembersPackage.Literals.BEAM__SECTION), OVERALL_WIDTH)
                                        ? frame.number(SECTION_OVERALL_WIDTH)
                                        : 0))
                        .findFirst());
    }

    /** A carrying wheel may turn under the frames, but a driving wheel is too large for that. */
    static void requireClearOfFrames(Subject wheelset) {
        if (Engines.isDriven(wheelset) && wheelset.has(WHEEL_PLANE)) {
            frameAt(wheelset, wheelset.number(WHEEL_PLANE), wheelset.number(TYRE_BREADTH) / 2)
                    .ifPresent(frame -> {
                        throw frame.refusal("it runs through the wheels of " + wheelset.path() + ", which are "
                                + length(wheelset, 2 * wheelset.number(WHEEL_PLANE))
                                + " apart; look at the engine's frameSpacing");
                    });
        }
    }

    static void requireConnectingRodFits(Subject rod) {
        rod.part(CYLINDER).ifPresent(cylinder -> {
            if (!Rods.isNear(rod.number(CommonNames.CRANK_RADIUS), cylinder.number(CommonNames.CRANK_RADIUS))) {
                throw rod.refusal(
                        RodNames.CRANK_RADIUS,
                        "it is not half the stroke of " + cylinder.path() + ", which is "
                                + length(rod, cylinder.number(CylinderNames.CRANK_RADIUS)));
            }
        });
        Rods.wheelsetOf(rod).ifPresent(wheelset -> {
            requireCrankWithinWheel(rod, wheelset);
            if (rod.has(ConnectingRodNames.ROD_PLANE) && wheelset.has(WHEEL_PLANE)) {
                requirePlaneClear(rod, wheelset);
            }
        });
    }

    private static void requireCrankWithinWheel(Subject rod, Subject wheelset) {
        if (rod.number(RodNames.CRANK_RADIUS) >= WheelsetSolids.radius(wheelset)) {
            throw rod.refusal("its crank radius of " + length(rod, rod.number(CommonNames.CRANK_RADIUS))
                    + " reaches beyond the wheels of " + wheelset.path());
        }
    }

    private static void requirePlaneClear(Subject rod, Subject wheelset) {
        double plane = rod.number(ConnectingRodNames.ROD_PLANE);
        double width = rod.number(ROD_WIDTH);
        String cause = "with the cylinders " + length(rod, 2 * plane) + " apart, it ";
        String hint = "; look at the engine's cylinderSpacing";
        if (overlap(plane, width, wheelset.number(WHEEL_PLANE), wheelset.number(TYRE_BREADTH))) {
            throw rod.refusal(cause + "runs through a wheel of " + wheelset.path() + hint);
        }
        Optional<Subject> frame = frameAt(wheelset, plane, width);
        if (frame.isPresent()) {
            throw rod.refusal(cause + "runs through " + frame.get().path() + hint);
        }
        List<Subject> axles = Engines.playing(wheelset, Role.AXLE);
        if (!RodPlanes.isInside(rod, wheelset)) {
            if (plane - (1 - OVERLAP) * width / 2 < wheelset.number(CRANK_FACE) - wheelset.number(FACE_TOLERANCE)) {
                throw rod.refusal(cause + "runs through a crank of " + wheelset.path() + hint
                        + " and the wheelset's crankFaceSpacing");
            }
        } else if (!axles.isEmpty() && !RodPlanes.hasCrankAxle(wheelset)) {
            throw rod.refusal(cause + "lies inside the wheels or the journals, but "
                    + axles.get(0).path() + " is straight" + hint + ", or make that axle a CrankAxle");
        }
    }

    static void requireCouplingRodFits(Subject rod) {
        Rods.wheelsetOf(rod).ifPresent(own -> requireCouplingRodFits(rod, own));
    }

    private static void requireCouplingRodFits(Subject rod, Subject own) {
        requireCrankWithinWheel(rod, own);
        Optional<Subject> other = rod.part(COUPLED_TO)
                .or(() -> Rods.withinReach(rod).isEmpty()
                        ? Rods.coupledWith(own).stream()
                                .min(Comparator.comparingDouble(each ->
                                        Math.abs(Math.abs(Rods.distance(own, each)) - rod.number(RodNames.LENGTH))))
                        : Optional.empty());
        other.ifPresent(far -> requireEndsMatch(rod, own, far));
        for (Subject end : Rods.ends(rod)) {
            for (Subject beside : Stream.concat(RodPlanes.driving(end).stream(), Rods.coupling(end).stream())
                    .toList()) {
                if (!Rods.isNear(rod.number(RodNames.CRANK_RADIUS), beside.number(RodNames.CRANK_RADIUS))) {
                    throw rod.refusal("its crank radius is " + length(rod, rod.number(CommonNames.CRANK_RADIUS))
                            + ", but that of "
                            + beside.path() + " on the same pin is "
                            + length(rod, beside.number(RodNames.CRANK_RADIUS)));
                }
            }
        }
    }

    private static void requireEndsMatch(Subject rod, Subject own, Subject far) {
        if (!Engines.around(own).equals(Engines.around(far))) {
            throw rod.refusal(COUPLED_TO, far.path() + " belongs to another engine");
        }
        double distance = Math.abs(Rods.distance(own, far));
        if (!Rods.isNear(distance, rod.number(RodNames.LENGTH))) {
            throw rod.refusal(
                    RodNames.LENGTH,
                    "it is not the distance from " + own.path() + " to " + far.path() + ", which is "
                            + length(rod, distance));
        }
        if (!Rods.isNear(WheelsetSolids.radius(own), WheelsetSolids.radius(far))) {
            throw rod.refusal("it couples wheels that differ in diameter: " + length(rod, own.number(WHEEL_DIAMETER))
                    + " in " + own.path() + " and " + length(rod, far.number(WHEEL_DIAMETER)) + " in " + far.path());
        }
    }

    static void requireCylinderFits(Subject cylinder) {
        CylinderChecks.wall(cylinder)
                .filter(wall -> wall.defines(ShellRoleNames.LENGTH) && wall.isTyped(ShellRoleNames.LENGTH))
                .ifPresent(wall -> {
                    if (wall.number(ShellRoleNames.LENGTH) < (1 - OVERLAP) * cylinder.number(STROKE)) {
                        throw wall.refusal(
                                ShellRoleNames.LENGTH,
                                "it is shorter than the stroke of " + cylinder.path() + ", which is "
                                        + length(wall, cylinder.number(STROKE)));
                    }
                });
        if (cylinder.has(CylinderNames.ROD_PLANE)
                && cylinder.number(CylinderNames.ROD_PLANE) > 0
                && 2 * cylinder.number(CylinderNames.ROD_PLANE) < cylinder.number(BORE)) {
            Cylinders.sharingRod(cylinder).stream()
                    .takeWhile(other -> !other.equals(cylinder))
                    .findFirst()
                    .ifPresent(other -> {
                        throw cylinder.refusal(
                                "its bore runs into that of " + other.path() + ", since their centre lines are only "
                                        + length(cylinder, 2 * cylinder.number(CylinderNames.ROD_PLANE)) + " apart");
                    });
        }
    }
}
