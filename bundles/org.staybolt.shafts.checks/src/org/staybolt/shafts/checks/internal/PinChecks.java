package org.staybolt.shafts.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.STRESS;

import org.staybolt.checks.Duty;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.members.checks.tables.Metals;

/** Checks what breaks a short pin or journal before bending does: shear across it, and crushing of its surface. */
final class PinChecks {
    static final String[] NOT_CHECKED = {
        "a sharp shoulder, a keyway or a flaw in an axle or a pin", "bearings that run hot or wear"
    };

    private PinChecks() {}

    /** The sheet must have σ_a, the load Q and the diameter d. */
    static void shear(Sheet sheet) {
        Source across = THEORY.at("the mean shear across a round pin");
        Metals.shearLimit(sheet, pin -> true);
        sheet.value("shearStress", "Mean shear stress from the load", STRESS)
                .from(across)
                .is("τ_Q = Q / (π * d^2 / 4)");
        sheet.check("shear-stress", "Shear", across).holds("τ_Q <= τ_a");
    }

    /** The sheet must have the load Q, the diameter d and the length l. */
    static void bearing(Sheet sheet) {
        sheet.limits(Duty.STEADY, "σ_p = material.allowableStress");
        sheet.value("bearingPressure", "Mean bearing pressure", STRESS).is("p = Q / (d * l)");
        sheet.check("bearing", "Crushing of the surface", THEORY.at("the load over the projected area"))
                .holds("p <= σ_p");
    }
}
