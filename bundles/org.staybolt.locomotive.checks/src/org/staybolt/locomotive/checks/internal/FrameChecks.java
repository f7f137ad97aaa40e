package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.REDTENBACHER;
import static org.staybolt.units.Measure.FORCE;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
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
                .filter(support -> support.name().toLowerCase(Locale.ROOT).startsWith("barrel"))
                .toList();
    }

    @Override
    public void define(Sheet sheet) {
        sheet.elevation(LocomotiveSketches::frame);
        sheet.step("Reactions at the barrel", FORCE).sum("R_b = reaction", FrameChecks::ties);
        sheet.value("barrelForce", "Force that it puts into the barrel, upward", FORCE)
                .from(REDTENBACHER.at("the frames"))
                .absentWhen(frame -> ties(frame).isEmpty(), "no support's name begins with 'barrel'")
                .is("F_b = -R_b");
        sheet.note(
                frame -> frame.has("F_b"),
                "The barrel's check does not count barrelForce. Redtenbacher asks for a strong frame so that it stays small.");
    }
}
