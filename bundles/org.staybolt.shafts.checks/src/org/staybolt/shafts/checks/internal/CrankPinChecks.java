package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.CrankPinNames.DIAMETER;
import static org.staybolt.shafts.checks.internal.names.CrankPinNames.OFFSET;
import static org.staybolt.shafts.checks.internal.names.CrankPinNames.SEAT_DIAMETER;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.SECTION_MODULUS;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.CrankPinNames;

/** Checks an overhung crank pin, by theory and by Redtenbacher, "Stahl-Zapfen". */
@Component
public final class CrankPinChecks implements CheckProvider {
    private static final FigureName OFFSET_BY_RODS = FigureName.of("o_r");
    private static final FigureName WHEELSET_COUPLING_FORCE = FigureName.of("wheelset.couplingForce");
    private static final FigureName WHEELSET_COUPLING_WIDTH = FigureName.of("wheelset.couplingWidth");
    private static final FigureName WHEELSET_DRIVING_LEVER = FigureName.of("wheelset.drivingLever");
    private static final FigureName WHEELSET_FACE_TOLERANCE = FigureName.of("wheelset.faceTolerance");

    private static final Source OVERHUNG =
            THEORY.at("a round cantilever, from the face of the crank to the middle of the rod");
    private static final Predicate<Subject> NAMES_COUPLING_ROD = pin ->
            pin.part(CrankPinNames.ROD).filter(rod -> rod.plays(Role.COUPLING)).isPresent();

    /** A main pin takes a connecting rod outside its wheel. This test reads no force, since the solids ask it too. */
    private static final Predicate<Subject> MAIN = NAMES_COUPLING_ROD
            .negate()
            .and(pin -> pin.enclosing(Role.OUTSIDE_DRIVE).isPresent());

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.CRANK_PIN;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(CrankPinNames.class);
        sheet.place(AxleSolids::place);
        sheet.solid(AxleSolids::crankPin);
        sheet.sketch(AxleSketches::crankPin);
        sheet.duty(Duty.OVERHUNG_PIN);
        sheet.letters("d = diameter, l = length, Q = force, o = offset, σ_a = material.allowableStress");
        sheet.link("wheelset", pin -> pin.enclosing(Role.CRANKED), Role.CRANKED);
        sheet.link("rod", pin -> pin.part(CrankPinNames.ROD), Role.ROD);
        sheet.preset("force")
                .onlyWhen(pin -> pin.has(CrankPinNames.ROD))
                .refuseWhen(
                        pin -> !pin.part(CrankPinNames.ROD).orElseThrow().plays(Role.ROD),
                        "rod",
                        "it must name a connecting or coupling rod")
                .when(
                        NAMES_COUPLING_ROD.and(pin -> pin.has(WHEELSET_COUPLING_FORCE)),
                        "Q = max(rod.largestForce, wheelset.couplingForce)")
                .is("Q = rod.largestForce");
        sheet.gapBelowMachine("force");
        lever(sheet);
        bending(sheet);
        sheet.notChecked(PinChecks.NOT_CHECKED);
        PinChecks.shear(sheet);
        PinChecks.bearing(sheet);
        sheet.plays(Role.CRANK);
        sheet.step("Force on the pin", FORCE).sharedAs("crankForce").is("P_c = Q");

        Source rule = REDTENBACHER.at("steel pins, eq. (6)");
        sheet.value("diameterRedtenbacher", "Diameter and length by Redtenbacher", LENGTH)
                .from(rule)
                .forMaterials("steel")
                .in(TECHNICAL)
                .is("d_R = 0.09 * sqrt(Q)");
        sheet.check("diameter-redtenbacher", "Diameter", rule)
                .beside("bending-stress")
                .unsafe(
                        pin -> pin.number(CrankPinNames.LENGTH) > pin.number(DIAMETER),
                        "the rule is for a pin no longer than it is thick")
                .holds("d_R <= d");
    }

    private static void lever(Sheet sheet) {
        Predicate<Subject> coupled = pin -> pin.has(WHEELSET_COUPLING_WIDTH);
        sheet.step("Offset by the planes of the rods", LENGTH)
                .when(MAIN.and(pin -> pin.has(WHEELSET_DRIVING_LEVER)), "o_r = max(0 m, wheelset.drivingLever - l / 2)")
                .when(MAIN.and(coupled), "o_r = wheelset.couplingWidth")
                .when(coupled, "o_r = max(0 m, wheelset.couplingLever - l / 2)")
                .is("o_r = 0 m");
        sheet.fallback("offset").is("o = o_r");
        sheet.value("lever", "Lever from the face of the crank to the middle of the rod", LENGTH)
                .from(OVERHUNG)
                .is("e = o + l / 2");
        sheet.step("Distance from the face of the crank to the far end of the bearing", LENGTH)
                .sharedAs("drivingEnd")
                .onlyWhen(MAIN)
                .is("e_2 = o + l");
        sheet.gap(
                "offset",
                MAIN.and(pin -> !pin.isTyped(OFFSET) && !pin.has(WHEELSET_DRIVING_LEVER)),
                "it is not known how far from the crank its connecting rod acts; give its offset, or the engine's cylinderSpacing and gauge");
        sheet.fill("offset", pin -> new Fill.Ask(pin, OFFSET));
        sheet.gapOf(
                "low-offset",
                pin -> pin.isTyped(OFFSET)
                                && pin.number(OFFSET) < pin.number(OFFSET_BY_RODS) - pin.number(WHEELSET_FACE_TOLERANCE)
                        ? Optional.of(
                                "offset is typed as " + pin.words(pin.number(OFFSET), LENGTH)
                                        + ", but the planes of the rods give "
                                        + pin.words(pin.number(OFFSET_BY_RODS), LENGTH)
                                        + "; leave it out, or give the wheelset's crankFaceSpacing if the crank stands further out")
                        : Optional.empty());
        sheet.fill("low-offset", pin -> new Fill.Retype(pin, OFFSET, ""));
    }

    /** Each rod is taken alone, since the others may be slack or on their dead centre. */
    private static void bending(Sheet sheet) {
        Predicate<Subject> stepped = pin -> pin.has(SEAT_DIAMETER);
        sheet.step("Section modulus of the bearing", SECTION_MODULUS).is("Z = π * d^3 / 32");
        sheet.step("Section modulus at the crank", SECTION_MODULUS)
                .when(stepped, "Z_s = π * seatDiameter^3 / 32")
                .is("Z_s = Z");
        sheet.value("bendingStress", "Bending stress at the root", STRESS)
                .from(OVERHUNG)
                .is("σ = Q * e / Z_s");
        sheet.check("bending-stress", "Bending at the root", OVERHUNG).holds("σ <= σ_a");
        sheet.value("stepStress", "Bending stress where the bearing begins", STRESS)
                .from(OVERHUNG)
                .onlyWhen(stepped)
                .is("σ_b = Q * l / 2 / Z");
        sheet.check("step-stress", "Bending where the bearing begins", OVERHUNG)
                .when(stepped)
                .holds("σ_b <= σ_a");
        Predicate<Subject> shared = MAIN.and(pin -> pin.has(WHEELSET_COUPLING_WIDTH));
        sheet.step("Lever of the coupling rods", LENGTH)
                .onlyWhen(shared)
                .is("e_c = max(wheelset.couplingLever, o / 2)");
        sheet.value("couplingStress", "Bending stress from the coupling rods", STRESS)
                .from(OVERHUNG)
                .is("σ_c = wheelset.couplingForce * max(e_c / Z_s, (e_c - o) / Z)");
        sheet.check("coupling-stress", "Bending by the coupling rods", OVERHUNG)
                .when(shared)
                .holds("σ_c <= σ_a");
    }
}
