package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.LobedShellNames.CENTRE_DISTANCE;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.RADIUS;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.TIE_AREA;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.TIE_AREA_REDTENBACHER;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.TIE_LENGTH;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.LobedShellNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Checks two tied lobes, after Redtenbacher, "Verbindungsstangen eines Blaskessels". */
@Component
public final class LobedChecks implements CheckProvider {
    @Override
    public EClass type() {
        return BoilersPackage.Literals.LOBED_SHELL;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(LobedShellNames.class, TiedSketches.class);
        sheet.place(TiedSolids::place);
        sheet.solid(TiedSolids::lobed);
        Source membrane = THEORY.at("a thin shell whose lobes stay round");
        sheet.sketch(TiedSketches::lobed);
        PressurePart.define(sheet, MATERIAL);
        PressurePart.thicknessNeeded(sheet);
        sheet.limits(Duty.BRACE, "σ_az = material.allowableStress");
        sheet.letters("r = radius, c = centreDistance, δ = thickness, β = length, p = pressure, Ω = tieArea, σ_a ="
                + " material.allowableStress");
        sheet.value("tieLength", "Length of a tie", LENGTH)
                .refuseWhen(
                        shell -> shell.number(CENTRE_DISTANCE) >= 2 * shell.number(RADIUS),
                        "centreDistance",
                        "it must be less than twice the radius, or the lobes do not meet")
                .refuseWhen(
                        shell -> shell.number(THICKNESS) >= shell.number(RADIUS),
                        "thickness",
                        "it must be less than the radius")
                .is("l = sqrt(4 * r^2 - c^2)");
        Predicate<Subject> possible = shell -> shell.has(TIE_LENGTH);
        sheet.value("hoopStress", "Hoop stress", STRESS)
                .from(membrane)
                .onlyWhen(possible)
                .is("σ = p * r / δ");
        sheet.value("tieForce", "Tension in all ties together", FORCE)
                .from(membrane)
                .onlyWhen(possible)
                .is("Z = β * p * c");
        sheet.value("tieStress", "Stress in the ties", STRESS).is("σ_z = Z / Ω");
        sheet.check("hoop-stress", "Hoop stress", membrane).holds("σ <= σ_w");
        sheet.check("tie-stress", "Tension in the ties", membrane).holds("σ_z <= σ_az");

        Source rule = REDTENBACHER.at("lobed shells");
        sheet.value("tieAreaRedtenbacher", "Area at which the ties stretch as the plate does", AREA)
                .from(rule)
                .onlyWhen(possible)
                .is("Ω_R = β * δ * c / r");
        sheet.check("tie-area-redtenbacher", "Area of the ties", rule)
                .beside("tie-stress")
                .margin("it gives the ties the stress of the plate, and that is too high here")
                .holds("Ω_R <= Ω");
        sheet.note(
                shell -> Math.abs(shell.number(TIE_AREA) / shell.number(TIE_AREA_REDTENBACHER) - 1) > 0.1,
                "The ties do not stretch as the plate does, so the plate bends a little where the lobes meet; that is"
                        + " not counted.");
        TiedSeams.define(sheet);
        sheet.notChecked("the bending of a lobed shell where its lobes meet");
    }
}
