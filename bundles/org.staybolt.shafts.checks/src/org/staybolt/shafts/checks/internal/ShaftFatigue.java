package org.staybolt.shafts.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.STEEL;
import static org.staybolt.checks.MaterialKind.WROUGHT_IRON;
import static org.staybolt.shafts.checks.internal.names.BeamNames.AXIAL_FORCE;
import static org.staybolt.shafts.checks.internal.names.BeamNames.SLOPE;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.FINISH_FORGED;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.FINISH_GROUND;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.FINISH_ROLLED;
import static org.staybolt.shafts.checks.internal.names.StepNames.FILLET;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.SolvedBeam;
import org.staybolt.shafts.ShaftsPackage;

/** Checks fatigue of a turning shaft: the worst of its plain lengths, shoulders and keyways. */
@Component
public final class ShaftFatigue implements CheckProvider {
    private static final FigureName LARGEST_SHARE = FigureName.of("u");

    private static final Function<Subject, Boolean> BARE_SHOULDER =
            shaft -> shoulders(shaft).anyMatch(step -> !step.has(FILLET));

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.SHAFT;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.sketch(ShaftSketches::goodman);
        endurance(sheet);
        sheet.step("Force along the shaft", FORCE)
                .sharedAs("directForce")
                .when(
                        shaft -> shaft.has(SLOPE) && shaft.has(AXIAL_FORCE),
                        "N_d = abs(axialForce) + maxShear * abs(tan(slope))")
                .when(shaft -> shaft.has(SLOPE), "N_d = maxShear * abs(tan(slope))")
                .when(shaft -> shaft.has(AXIAL_FORCE), "N_d = abs(axialForce)")
                .is("N_d = 0 N");
        Goodman.plain(sheet);
        sheet.step("Largest share in a plain length", NUMBER)
                .over(ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP)
                .largest("u_p = plainShare", SolvedBeam::stretches);
        sheet.step("Largest share at a notch", NUMBER)
                .over(MembersPackage.Literals.STEP, ShaftsPackage.Literals.KEYWAY)
                .largest("u_n = notchShare", ShaftFatigue::notches);
        sheet.step("Largest share of Goodman's line", NUMBER)
                .onlyWhen(Goodman::applies)
                .when(shaft -> notches(shaft).isEmpty(), "u = u_p")
                .is("u = max(u_p, u_n)");
        sheet.value("fatigueSafety", "Safety against fatigue", NUMBER)
                .from(Goodman.LINE)
                .onlyWhen(shaft -> shaft.number(LARGEST_SHARE) > 0)
                .is("n_f = 1 / u");
        sheet.step("The whole of Goodman's line", NUMBER).is("u_1 = 1");
        sheet.step("Share that leaves Staybolt's safety of 1.3", NUMBER).is("u_a = 1 / 1.3");
        sheet.check("fatigue", "Fatigue", Goodman.LINE)
                .when(Goodman::applies)
                .failsAt("u_1", Failure.FATIGUE)
                .holds("u <= u_a");
        gaps(sheet);
    }

    private static void gaps(Sheet sheet) {
        sheet.gap(
                "fillet",
                shaft -> Goodman.applies(shaft) && hasBareShoulder(shaft),
                "fatigue is not checked at a shoulder that has no fillet; give the fillet of each step");
        sheet.gap(
                "fatigue",
                shaft -> Goodman.turns(shaft) && !Goodman.applies(shaft) && hasNotch(shaft),
                "fatigue at its shoulders and keyways is not checked; that needs round sections, and steel, iron or"
                        + " bronze with a tensileStrength");
        sheet.gap(
                "fatigue",
                shaft -> !SolvedBeam.isBent(shaft)
                        && !Goodman.standsStill(shaft)
                        && !shaft.children(ShaftsPackage.Literals.SHAFT__KEYWAYS)
                                .isEmpty(),
                "fatigue at its keyways is not checked; give its supports and loads");
        sheet.fill(
                "fillet",
                shaft -> new Fill.Ask(
                        shoulders(shaft)
                                .filter(step -> !step.has(FILLET))
                                .findFirst()
                                .orElseThrow(),
                        FILLET));
        sheet.fill(
                "fatigue",
                shaft -> SolvedBeam.isBent(shaft) ? new Fill.Ask(shaft, MATERIAL) : ShaftChecks.support(shaft));
        sheet.note(
                shaft -> !Goodman.turns(shaft) && hasNotch(shaft),
                "No bending reverses in it, so the rise of stress at a shoulder or a keyway is not counted.");
    }

    private static void endurance(Sheet sheet) {
        sheet.step("Endurance limit of a polished test piece", STRESS)
                .from(THEORY.at("Shigley for steel, Wöhler for wrought iron, and Staybolt's own for the rest"))
                .when(shaft -> shaft.is(MATERIAL, STEEL), "S_p = min(R / 2, 700 MPa)")
                .when(shaft -> shaft.is(MATERIAL, WROUGHT_IRON), "S_p = R / 3")
                .is("S_p = 0.4 * R");
        sheet.step("Factor for its finish", NUMBER)
                .from(Goodman.LINE)
                .when(shaft -> shaft.is(FINISH_GROUND), "k_a = min(1, 1.58 * (R / 1 MPa)^(-0.085))")
                .when(shaft -> shaft.is(FINISH_ROLLED), "k_a = min(1, 57.7 * (R / 1 MPa)^(-0.718))")
                .when(shaft -> shaft.is(FINISH_FORGED), "k_a = min(1, 272 * (R / 1 MPa)^(-0.995))")
                .is("k_a = min(1, 4.51 * (R / 1 MPa)^(-0.265))");
        sheet.step("Endurance limit with that finish, which 99 % survive", STRESS)
                .sharedAs("surfaceEndurance")
                .is("S_f = 0.814 * k_a * S_p");
    }

    private static Stream<Subject> shoulders(Subject shaft) {
        return shaft.children(MembersPackage.Literals.BEAM__STEPS).stream().filter(ShoulderFatigue::isShoulder);
    }

    private static boolean hasBareShoulder(Subject shaft) {
        return shaft.shared(BARE_SHOULDER);
    }

    private static boolean hasNotch(Subject shaft) {
        return !shaft.children(MembersPackage.Literals.BEAM__STEPS).isEmpty()
                || !shaft.children(ShaftsPackage.Literals.SHAFT__KEYWAYS).isEmpty();
    }

    /** Returns the shoulders and keyways that can be checked. */
    static List<Subject> notches(Subject shaft) {
        return Stream.concat(
                        shoulders(shaft).filter(step -> step.has(FILLET)),
                        shaft.children(ShaftsPackage.Literals.SHAFT__KEYWAYS).stream())
                .toList();
    }

    /**
     * Tells whether this check takes the place of an axle's limit. In a wheelset that limit stays, since it allows for blows from the
     * track.
     */
    static boolean covers(Subject shaft) {
        return !shaft.isHeldToBooks()
                && Goodman.applies(shaft)
                && !hasBareShoulder(shaft)
                && shaft.enclosing(Role.WHEELSET).isEmpty();
    }
}
