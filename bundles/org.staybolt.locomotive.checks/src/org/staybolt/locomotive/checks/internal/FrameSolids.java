package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.BeamNames.LENGTH;
import static org.staybolt.locomotive.checks.internal.names.BogieNames.PLATE_HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.BogieNames.PLATE_THICKNESS;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT_ARM;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR_ARM;
import static org.staybolt.locomotive.checks.internal.names.FrameNames.SECTION_AREA;
import static org.staybolt.locomotive.checks.internal.names.PartNames.PAIRED;
import static org.staybolt.locomotive.checks.internal.names.PartNames.PAIRED_FALSE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Position;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.BogieNames;
import org.staybolt.locomotive.checks.internal.names.EqualiserNames;
import org.staybolt.locomotive.checks.internal.names.FrameNames;
import org.staybolt.locomotive.checks.internal.names.WheelsetNames;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Places an engine's frames, and makes the solids of its bogies and equalising beams. */
final class FrameSolids {
    private static final FigureName SECTION = FigureName.of("section", LocomotivePackage.Literals.EQUALISER);

    private FrameSolids() {}

    /** Returns the bogie or the engine that a part belongs to. */
    private static Optional<Subject> carrier(Subject part) {
        return part.enclosing(LocomotivePackage.Literals.BOGIE).or(() -> Engines.around(part));
    }

    private static List<Subject> siblings(Subject frame) {
        return carrier(frame)
                .map(carrier -> Engines.partsOf(carrier, LocomotivePackage.Literals.FRAME).stream()
                        .filter(other -> carrier(other).equals(carrier(frame)))
                        .toList())
                .orElse(List.of());
    }

    /** Tells whether a frame is weighed as a pair, although it and another look like the left frame and the right. */
    static boolean mayBeOneSide(Subject frame) {
        return SprungWeight.countsMassOf(frame)
                && !frame.isTyped(PAIRED)
                && siblings(frame).stream()
                        .anyMatch(other -> !other.equals(frame)
                                && Stream.of(LENGTH, SECTION_AREA)
                                        .allMatch(
                                                size -> Math.abs(other.number(size) / frame.number(size) - 1) < 1e-6));
    }

    static void placeFrame(Subject frame, Position position) {
        carrier(frame).ifPresent(carrier -> {
            double side = siblings(frame).stream()
                                            .filter(each -> each.is(PAIRED_FALSE))
                                            .toList()
                                            .indexOf(frame)
                                    % 2
                            == 1
                    ? 1
                    : -1;
            position.at(
                    sizes -> sizes.size(
                            FrameNames.FRONT,
                            () -> (EngineLayout.front(carrier) + EngineLayout.rear(carrier) - frame.number(LENGTH))
                                    / 2),
                    sizes -> side * sizes.offered(Offers.FRAME_SPACING) / 2,
                    sizes -> EngineLayout.frameUnderside(carrier) + EngineLayout.depth(frame) / 2);
        });
    }

    /** A frame has the solid of a beam, and in a vehicle it stands for both sides. */
    static void pairFrame(Subject frame, Modeller model) {
        if (carrier(frame).isPresent()) {
            model.paired();
        }
    }

    /** Makes two side plates and a stretcher, unless the bogie has frames of its own. Its coordinates are those of the engine. */
    static void bogie(Subject bogie, Modeller model) {
        if (!Engines.partsOf(bogie, LocomotivePackage.Literals.FRAME).isEmpty()) {
            return;
        }
        double radius = EngineLayout.radius(bogie);
        double pivot = bogie.number(BogieNames.POSITION);
        double bottom = EngineLayout.frameUnderside(bogie);
        double top = bottom + model.size(PLATE_HEIGHT, () -> 0.45 * radius);
        double half = model.size(PLATE_THICKNESS, () -> 0.05 * radius) / 2;
        double side = model.offered(Offers.FRAME_SPACING) / 2;
        model.add(
                "plate",
                Solid.box(
                                new Vector(
                                        Math.min(pivot, EngineLayout.front(bogie)) - 0.6 * radius, side - half, bottom),
                                new Vector(Math.max(pivot, EngineLayout.rear(bogie)) + 0.6 * radius, side + half, top))
                        .paired());
        model.add(
                "stretcher",
                Solid.box(new Vector(pivot - half, half - side, bottom), new Vector(pivot + half, side - half, top)));
    }

    /** An equaliser's origin is its pivot, between the ends of the two springs. */
    static void placeEqualiser(Subject beam, Position position) {
        Subject front = beam.part(EqualiserNames.FRONT).orElseThrow();
        Subject rear = beam.part(REAR).orElseThrow();
        Engines.around(beam).ifPresent(engine -> {
            position.within(engine);
            position.at(
                    sizes -> (front.number(WheelsetNames.POSITION)
                                    + rear.number(WheelsetNames.POSITION)
                                    + beam.number(FRONT_ARM)
                                    - beam.number(REAR_ARM))
                            / 2,
                    sizes -> -sizes.offered(front, Offers.SPRING_PLANE),
                    sizes -> (WheelsetSolids.springHeight(front) + WheelsetSolids.springHeight(rear)) / 2
                            + 0.15 * WheelsetSolids.radius(front));
        });
    }

    static void equaliser(Subject beam, Modeller model) {
        double front = beam.number(FRONT_ARM);
        double rear = beam.number(REAR_ARM);
        Contour section = beam.children(LocomotivePackage.Literals.EQUALISER__SECTION).stream()
                .findFirst()
                .map(model::section)
                .orElseGet(() -> Contour.rectangle(-0.15, -0.5, 0.15, 0.5)
                        .scaled(model.size(SECTION, () -> (front + rear) / 5)));
        model.add("beam", section.extruded(Axis.X, -front, rear));
        model.paired();
    }
}
