package org.staybolt.boilers.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.LINE_FORCE;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;

/** The forces in the planes of a firebox's walls: Redtenbacher, "Festigkeit des Feuer- und Wasserkastens". */
@Component
public final class FireboxChecks implements CheckProvider {
    private static final Source BALANCE = THEORY.at("equilibrium of the box, after Redtenbacher");
    private static final String NO_WATER_SPACE = "the outer box must be larger than the inner one";

    @Override
    public EClass type() {
        return BoilersPackage.Literals.FIREBOX;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.sketch(FireboxSketches::plan);
        sheet.elevation(BoilerElevation::firebox);
        sheet.letters("L = innerLength, B = innerWidth, L_1 = outerLength, B_1 = outerWidth, p = pressure");
        sheet.value("outerVerticalForce", "Upward pull in the outer walls", LINE_FORCE)
                .from(BALANCE)
                .is("S_v = p * B_1 * L_1 / (2 * (B_1 + L_1))");
        sheet.value("outerHorizontalForce", "Level pull in the outer front and back", LINE_FORCE)
                .from(BALANCE)
                .refuseWhen(box -> box.number("L_1") <= box.number("L"), "outerLength", NO_WATER_SPACE)
                .is("S_h = p * (L_1 - L) / 2");
        sheet.value("outerSideForce", "Level pull in the outer sides", LINE_FORCE)
                .from(BALANCE)
                .refuseWhen(box -> box.number("B_1") <= box.number("B"), "outerWidth", NO_WATER_SPACE)
                .is("S_s = p * (B_1 - B) / 2");
        sheet.value("innerVerticalForce", "Thrust in the inner walls, negative", LINE_FORCE)
                .from(BALANCE)
                .is("S_i = -p * B * L / (2 * (B + L))");
    }
}
