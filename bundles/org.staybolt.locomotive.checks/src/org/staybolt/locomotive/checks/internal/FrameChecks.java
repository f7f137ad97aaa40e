package org.staybolt.locomotive.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.JOURNAL_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.JOURNAL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.WHEEL_OFFSET;
import static org.staybolt.locomotive.checks.internal.names.FrameNames.BARREL_FORCE;
import static org.staybolt.locomotive.checks.internal.names.FrameNames.FRONT;
import static org.staybolt.locomotive.checks.internal.names.LineLoadNames.INTENSITY;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.FRAME_SPACING;
import static org.staybolt.locomotive.checks.internal.names.PartNames.X;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Y;
import static org.staybolt.locomotive.checks.internal.names.SupportNames.HELD_BY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.BeamNames;
import org.staybolt.locomotive.checks.internal.names.FrameNames;
import org.staybolt.locomotive.checks.internal.names.LineLoadNames;
import org.staybolt.locomotive.checks.internal.names.PointLoadNames;
import org.staybolt.locomotive.checks.internal.names.SupportNames;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.FrameLoads;

/** Checks what a frame adds to a beam, after Redtenbacher, "Festigkeit des Rahmenbaues". */
@Component
public final class FrameChecks implements CheckProvider {
    @Override
    public EClass type() {
        return LocomotivePackage.Literals.FRAME;
    }

    private static List<Subject> supportsOnShells(Subject frame) {
        return frame.children(MembersPackage.Literals.BEAM__SUPPORTS).stream()
                .filter(support -> support.part(HELD_BY)
                        .filter(holder -> holder.plays(Role.SHELL))
                        .isPresent())
                .toList();
    }

    /** Declares that a wheelset or a bogie bears on a frame. Its own sheet gives the figures of that role. */
    static void defineBearer(Sheet sheet) {
        sheet.plays(Role.FRAME_LOAD);
        sheet.finds("bearsOn", FrameLoads::framesOver);
    }

    private static void loads(Sheet sheet) {
        sheet.plays(Role.FRAME);
        sheet.fallback("front").onlyWhen(frame -> frame.isTyped(X)).is("x_0 = x");
        Clashes.refuse(sheet, frame -> {
            if (frame.isTyped(X)
                    && Math.abs(frame.number(X) - frame.number(FRONT)) > 0.001 * frame.number(BeamNames.LENGTH)) {
                throw frame.refusal(
                        X,
                        "it is not its front, which is " + frame.words(frame.number(FRONT), LENGTH) + "; leave x out");
            }
        });
        sheet.gapOf(
                "front",
                frame -> frame.has(FRONT) || FrameLoads.shortfall(frame) == 0
                        ? Optional.empty()
                        : Optional.of(
                                "it lacks " + frame.words(FrameLoads.shortfall(frame), FORCE)
                                        + " of its springs' loads, since it is not known where they bear on it; give its front, the position of its left end"));
        sheet.fill("front", frame -> new Fill.Ask(frame, FRONT));
        sheet.gapsOf("reach", FrameChecks::outOfReach);
        sheet.fill(
                "reach",
                frame -> new Fill.Ask(
                        frame,
                        FrameLoads.unlisted(frame).stream().anyMatch(load -> load.at() < 0)
                                ? FRONT
                                : BeamNames.LENGTH));
        sheet.noteOf(frame -> FrameLoads.unlisted(frame).stream()
                .filter(load -> FrameLoads.isOn(frame, load.at()))
                .map(load -> "It takes " + frame.words(load.force(), FORCE) + " upward from " + load.source() + ", at "
                        + frame.words(load.at(), LENGTH) + ".")
                .toList());
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(LineLoadNames.class, FrameNames.class, PointLoadNames.class, SupportNames.class);
        sheet.place(FrameSolids::placeFrame);
        sheet.solid(FrameSolids::pairFrame);
        sheet.warn(
                "frame-weighed-twice",
                FrameSolids::mayBeOneSide,
                "it and a like frame are each weighed as a pair; give paired as false on both if they are the left and the right, and else as true");
        sheet.step("Reactions at the barrel", FORCE)
                .over(MembersPackage.Literals.SUPPORT)
                .sum("R_b = reaction", FrameChecks::supportsOnShells);
        sheet.value("barrelForce", "Force that it puts into the barrel, upward", FORCE)
                .from(REDTENBACHER.at("the frames"))
                .absentWhen(
                        frame -> supportsOnShells(frame).isEmpty(), "no support is heldBy a barrel or another shell")
                .is("F_b = -R_b");
        loads(sheet);
        sheet.gapsOf("load-sign", FrameChecks::reversedLoads);
        sheet.fill("load-sign", frame -> {
            Subject load = FrameLoads.opposing(frame).values().iterator().next().get(0);
            return new Fill.Ask(load, load.defines(INTENSITY) ? INTENSITY : PointLoadNames.FORCE);
        });
        OddSizes.define(sheet, OddSizes::boundFrame);
        sheet.notChecked(
                "cracks from the corners of a frame's hornways",
                "the forces of the pistons, the drawbar and the buffers in a frame",
                "side forces in a frame",
                "the force that a frame puts into the barrel");
        sheet.note(
                frame -> frame.has(BARREL_FORCE),
                "The barrel's check does not count barrelForce. Redtenbacher asks for a strong frame so that it stays small.");
    }

    private static Map<String, String> outOfReach(Subject frame) {
        Map<String, String> messages = new LinkedHashMap<>();
        for (FrameLoads.Load load : FrameLoads.unlisted(frame)) {
            if (!FrameLoads.isOn(frame, load.at())) {
                messages.put(
                        load.source(),
                        "it does not reach over " + load.source() + ", whose load of "
                                + frame.words(load.force(), FORCE) + " so arrives nowhere; that acts "
                                + frame.words(load.at(), LENGTH)
                                + " from its left end, so correct its front or its length");
            }
        }
        return messages;
    }

    private static Map<String, String> reversedLoads(Subject frame) {
        Map<String, String> messages = new LinkedHashMap<>();
        FrameLoads.opposing(frame)
                .forEach(
                        (source, loads) -> messages.put(
                                source,
                                "the push of " + source + " is cancelled by the downward load "
                                        + loads.stream().map(Subject::name).collect(Collectors.joining(" and "))
                                        + "; a frame takes its springs by itself, so delete that or make it negative, or accept this if it is a true weight"));
        return messages;
    }

    /** Returns the frame's distance from the engine's middle. */
    static double plane(Subject frame, Subject engine) {
        return frame.isTyped(Y) ? Math.abs(frame.number(Y)) : engine.number(FRAME_SPACING) / 2;
    }

    /** An engine may have further frames that the file leaves out, but one at least must hold the axleboxes of one axle. */
    static Optional<String> whyOffJournals(Subject engine) {
        List<Subject> frames = Engines.frames(engine);
        List<Subject> axles = Engines.wheelsets(engine).stream()
                .flatMap(wheelset -> RodPlanes.axle(wheelset).stream())
                .toList();
        if (frames.isEmpty()
                || axles.isEmpty()
                || axles.stream()
                        .anyMatch(axle -> frames.stream()
                                .anyMatch(frame -> Math.abs(plane(frame, engine) - axle.number(JOURNAL_SPACING) / 2)
                                        <= Math.max(axle.number(WHEEL_OFFSET), axle.number(JOURNAL_DIAMETER))))) {
            return Optional.empty();
        }
        return Optional.of("its frames are " + engine.words(2 * plane(frames.get(0), engine), LENGTH)
                + " apart, and so cannot hold the axleboxes of journals that are "
                + engine.words(axles.get(0).number(JOURNAL_SPACING), LENGTH)
                + " apart; correct its frameSpacing or the journalSpacing");
    }
}
