package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.RivetRowNames.RIVETS;
import static org.staybolt.boilers.checks.internal.names.RivetRowNames.SHEAR_PLANES;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.RivetRowNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Works out what the rivets of one row hold, and what it takes to tear the plate there while the rivets outside it give way. */
@Component
public final class RivetRowValues implements CheckProvider {
    private static final FigureName SEAM_PITCH = FigureName.of("e");
    private static final FigureName SEAM_RIVET_DIAMETER = FigureName.of("d");
    private static final FigureName SEAM_STRAP_THICKNESS = FigureName.of("δ_s");

    @Override
    public EClass type() {
        return BoilersPackage.Literals.RIVET_ROW;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(RivetRowNames.class);
        Predicate<Subject> outermost = row -> row.previous().isEmpty();
        sheet.link("outer", Subject::previous, BoilersPackage.Literals.RIVET_ROW);
        sheet.letters(
                "n = rivets, m = shearPlanes, d = parent.rivetDiameter, e = parent.pitch, δ = parent.thickness, δ_s ="
                        + " parent.strapThickness, σ_a = parent.plateLimit, τ_ar = parent.rivetLimit, σ_l ="
                        + " parent.bearingLimit, S_o = outer.S");
        sheet.step("Plate that is left in this row", LENGTH)
                .sharedAs("netWidth")
                .refuseWhen(
                        row -> row.number(RIVETS) * row.number(SEAM_RIVET_DIAMETER) >= row.number(SEAM_PITCH),
                        "rivets",
                        "their holes leave no plate within one pitch")
                .is("b = e - n * d");
        sheet.step("Shear planes in this row", NUMBER)
                .sharedAs("planes")
                .refuseWhen(row -> row.number(SHEAR_PLANES) > 2, "shearPlanes", "a rivet is sheared in 1 or 2 planes")
                .is("z_m = n * m");
        sheet.step("What its rivets hold, in shear or in bearing", FORCE)
                .when(
                        row -> row.has(SEAM_STRAP_THICKNESS),
                        "S_r = min(z_m * π * d^2 / 4 * τ_ar, n * d * min(δ, m * δ_s) * σ_l)")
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
