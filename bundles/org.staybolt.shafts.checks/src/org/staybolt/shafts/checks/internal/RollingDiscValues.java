package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.HOLZMUELLER;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.AXLE_RADIUS;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.RADIUS;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.SLOPE;
import static org.staybolt.units.Measure.ACCELERATION;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.NUMBER;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.RollingDiscNames;

/** Works out the values of a disc that rolls on its axle, after Holzmüller Nr. 93 and 94. */
@Component
public final class RollingDiscValues implements CheckProvider {
    private static final double UPRIGHT = Math.PI / 2;

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.ROLLING_DISC;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(RollingDiscNames.class);
        sheet.notChecked("the strength of a rolling disc");
        sheet.solid(WheelSolids::rollingDisc);
        Source source = HOLZMUELLER.at("Nr. 93 and 94");
        sheet.sketch(WheelSketches::rollingDisc);
        sheet.letters("m = mass, r = radius, ρ = axleRadius, α = slope");
        sheet.step("Gravity", ACCELERATION).is("g = 9.80665 m/s2");
        sheet.value("acceleration", "Acceleration along the slope", ACCELERATION)
                .from(source)
                .refuseWhen(
                        disc -> disc.number(SLOPE) > UPRIGHT * (1 + 1e-9), "slope", "it must not be more than 90 deg")
                .refuseWhen(
                        disc -> disc.number(AXLE_RADIUS) > disc.number(RADIUS) * (1 + 1e-9),
                        "axleRadius",
                        "it must not be more than the radius")
                .is("a = 2 * ρ^2 * g * sin(α) / (r^2 + 2 * ρ^2)");
        sheet.value("contactForce", "Force of the rails or the thread, along the slope", FORCE)
                .from(source)
                .is("F = m * (g * sin(α) - a)");
        sheet.value("frictionNeeded", "Least coefficient of friction for rolling", NUMBER)
                .onlyWhen(disc -> disc.number(SLOPE) < UPRIGHT * (1 - 1e-9))
                .is("μ = F / (m * g * cos(α))");
    }
}
