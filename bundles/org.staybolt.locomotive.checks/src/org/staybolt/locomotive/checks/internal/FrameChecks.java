package org.staybolt.locomotive.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.units.Measure.FORCE;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.members.MembersPackage;

/** What a frame adds to a beam: Redtenbacher, "Festigkeit des Rahmenbaues". */
@Component
public final class FrameChecks implements CheckProvider {
    @Override
    public EClass type() {
        return LocomotivePackage.Literals.FRAME;
    }

    private static List<Subject> ties(Subject frame) {
        return frame.children(MembersPackage.Literals.BEAM__SUPPORTS).stream()
                .filter(support -> support.part("heldBy")
                                .filter(holder -> holder.plays(Role.SHELL))
                                .isPresent()
                        || isTiedByName(support))
                .toList();
    }

    /** In files from before {@code heldBy}, the name said so. */
    private static boolean isTiedByName(Subject support) {
        return !support.has("heldBy") && support.name().toLowerCase(Locale.ROOT).startsWith("barrel");
    }

    @Override
    public void define(Sheet sheet) {
        sheet.place(FrameSolids::placeFrame);
        sheet.solid(FrameSolids::pairFrame);
        sheet.warn(
                "frame-weighed-twice",
                FrameSolids::mayBeOneSide,
                "it and a like frame are each weighed as a pair; give paired as false on both if they are the left and the right, and else as true");
        sheet.step("Reactions at the barrel", FORCE).sum("R_b = reaction", FrameChecks::ties);
        sheet.value("barrelForce", "Force that it puts into the barrel, upward", FORCE)
                .from(REDTENBACHER.at("the frames"))
                .absentWhen(frame -> ties(frame).isEmpty(), "no support is heldBy a barrel or another shell")
                .is("F_b = -R_b");
        sheet.note(
                frame -> ties(frame).stream().anyMatch(FrameChecks::isTiedByName),
                "A support that has no heldBy counts towards barrelForce because its name begins with 'barrel'. Give heldBy, so that a new name cannot change that.");
        sheet.note(
                frame -> frame.has("F_b"),
                "The barrel's check does not count barrelForce. Redtenbacher asks for a strong frame so that it stays small.");
    }
}
