package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT_ARM;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT_SPRING_SPAN;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR_ARM;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR_SPRING_SPAN;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.SECTION_SHEAR_AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.EqualiserNames;
import org.staybolt.members.checks.tables.Metals;
import org.staybolt.model.ModelPackage;

/**
 * Checks one equalising beam. A spring hangs by its two ends, so each hanger has half its load. {@link SpringLoads} shares the loads out.
 */
@Component
public final class EqualiserChecks implements CheckProvider {
    /** The beam must span this share of the distance between the springs. That is Staybolt's own allowance for hangers that slant. */
    private static final double SHORTEST = 0.85;

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.EQUALISER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(EqualiserNames.class);
        Source lever = THEORY.at("a lever, with half a spring's load on each end");
        Predicate<Subject> sized = beam ->
                !beam.children(LocomotivePackage.Literals.EQUALISER__SECTION).isEmpty();
        sheet.sketch(GearSketches::equaliser);
        sheet.uses(FrameSolids.class);
        sheet.place(FrameSolids::placeEqualiser);
        sheet.solid(FrameSolids::equaliser);
        sheet.letters("a = frontArm, b = rearArm, F_f = front.springLoad, F_r = rear.springLoad, σ_a ="
                + " material.allowableStress");
        sheet.value("frontLoad", "Load on the front hanger", FORCE)
                .refuseWhen(
                        beam -> Engines.around(beam).isEmpty(),
                        "",
                        "an Equaliser must be inside the Locomotive whose springs it joins")
                .is("H_f = F_f / 2");
        sheet.value("rearLoad", "Load on the rear hanger", FORCE).is("H_r = F_r / 2");
        sheet.value("pivotLoad", "Load on the pivot", FORCE).is("P = H_f + H_r");
        sheet.value("moment", "Bending moment at the pivot", MOMENT).from(lever).is("M = max(H_f * a, H_r * b)");
        sheet.value("stress", "Bending stress at the pivot", STRESS)
                .onlyWhen(sized)
                .is("σ = M / min(section.modulusTopFree, section.modulusBottomFree)");
        sheet.check("bending-stress", "Bending at the pivot", lever).when(sized).holds("σ <= σ_a");
        Predicate<Subject> sheared = sized.and(beam -> beam.has(SECTION_SHEAR_AREA));
        Metals.shearLimit(sheet, sheared);
        sheet.step("Largest shear stress", STRESS).is("τ = max(H_f, H_r) / section.shearArea");
        sheet.check("transverse-shear", "Shear across the beam", THEORY.at("Jourawski's shear stress"))
                .when(sheared)
                .holds("τ <= τ_a");
        sheet.gap("section", sized.negate(), "its strength is not checked; give its section at the pivot");
        sheet.fill("section", beam -> new Fill.Add(beam, ModelPackage.Literals.RECTANGLE));
        sheet.gapOf(
                "arms",
                beam -> beam.number(FRONT_ARM) + beam.number(REAR_ARM) >= SHORTEST * span(beam)
                        ? Optional.empty()
                        : Optional.of("its arms do not reach the ends of the two springs, which are "
                                + beam.words(span(beam), LENGTH) + " apart; make frontArm and rearArm add up to that"));
        sheet.fill(
                "arms",
                beam -> new Fill.Ask(beam, beam.number(FRONT_ARM) < beam.number(REAR_ARM) ? FRONT_ARM : REAR_ARM));
        OddSizes.define(sheet, OddSizes::boundEqualiser);
        sheet.notChecked("an equaliser's pins and hangers");
    }

    /** Returns the front wheelset and the rear one. */
    static List<Subject> ends(Subject beam) {
        return List.of(beam.part(FRONT).orElseThrow(), beam.part(REAR).orElseThrow());
    }

    /** Returns the distance between the nearer ends of the two leaf springs. It is absent for other springs. */
    private static double span(Subject beam) {
        List<Subject> ends = ends(beam);
        return Math.abs(Rods.distance(ends.get(0), ends.get(1)))
                - (beam.number(FRONT_SPRING_SPAN) + beam.number(REAR_SPRING_SPAN)) / 2;
    }
}
