package org.staybolt.boilers.checks.internal;

import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** One row of a seam: what its rivets hold, and what it takes to tear the plate here while the rivets outside it give way. */
@Component
public final class RivetRowValues implements CheckProvider {

    @Override
    public EClass type() {
        return BoilersPackage.Literals.RIVET_ROW;
    }

    @Override
    public void define(Sheet sheet) {
        Predicate<Subject> outermost = row -> row.previous().isEmpty();
        sheet.link("outer", Subject::previous);
        sheet.letters(
                "n = rivets, m = shearPlanes, d = parent.rivetDiameter, e = parent.pitch, δ = parent.thickness, δ_s ="
                        + " parent.strapThickness, σ_a = parent.plateLimit, τ_ar = parent.rivetLimit, σ_l ="
                        + " parent.bearingLimit, S_o = outer.S");
        sheet.step("Plate that is left in this row", LENGTH)
                .sharedAs("netWidth")
                .refuseWhen(
                        row -> row.number("n") * row.number("d") >= row.number("e"),
                        "rivets",
                        "their holes leave no plate within one pitch")
                .is("b = e - n * d");
        sheet.step("Shear planes in this row", NUMBER)
                .sharedAs("planes")
                .refuseWhen(row -> row.number("m") > 2, "shearPlanes", "a rivet is sheared in 1 or 2 planes")
                .is("z_m = n * m");
        sheet.step("What its rivets hold, in shear or in bearing", FORCE)
                .when(row -> row.has("δ_s"), "S_r = min(z_m * π * d^2 / 4 * τ_ar, n * d * min(δ, m * δ_s) * σ_l)")
                .is("S_r = min(z_m * π * d^2 / 4 * τ_ar, n * d * δ * σ_l)");
        sheet.step("What the rivets hold, up to this row", FORCE)
                .sharedAs("rivetsHold")
                .when(outermost, "S = S_r")
                .is("S = S_o + S_r");
        sheet.step("What the plate holds in this row, with the rivets outside it", FORCE)
                .sharedAs("rowHolds")
                .when(outermost, "S_t = b * δ * σ_a")
                .is("S_t = b * δ * σ_a + S_o");
    }
}
