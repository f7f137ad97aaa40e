package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BarrelNames.PRESS_LIMIT_REDTENBACHER;
import static org.staybolt.boilers.checks.internal.names.BarrelNames.TAPER;
import static org.staybolt.boilers.checks.internal.names.BarrelNames.THICKNESS_REDTENBACHER;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ATMOSPHERES_AT_POLE;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ATMOSPHERES_INSIDE;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.INSIDE_RADIUS;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.ShellNames.THICKNESS;
import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.checks.AuthorUnits.VIENNESE;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BarrelNames;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.CylindricalShellNames;
import org.staybolt.boilers.checks.internal.names.PartNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/** Checks a cylinder under pressure, after Redtenbacher, "Festigkeit eines cylindrischen Gefässes", and Burg §254. */
@Component
public final class BarrelChecks implements CheckProvider {

    /** A cone is checked as a cylinder up to a slope of 5 degrees, at which its stress is 0.4 % more. The bound is Staybolt's own. */
    private static final double STEEPEST = Math.tan(Math.toRadians(5));

    @Override
    public EClass type() {
        return BoilersPackage.Literals.BARREL;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(BarrelNames.class, CommonNames.class, CylindricalShellNames.class, PartNames.class);

        sheet.place(ShellSolids::placeBarrel);
        sheet.solid(ShellSolids::cylinder);
        taper(sheet);
        CylinderWall.define(sheet);
        redtenbacher(sheet);
        burg(sheet);
    }

    private static void taper(Sheet sheet) {
        sheet.gap(
                "taper",
                barrel -> barrel.isTyped(TAPER) && barrel.number(TAPER) > 0 && isSteep(barrel),
                "it is checked as a cylinder of its largest diameter, which holds only for a slope of up to 5 degrees; give a length that shows this, or check the cone by other means");
        sheet.fill("taper", barrel -> new Fill.Ask(barrel, CylindricalShellNames.LENGTH));
    }

    private static boolean isSteep(Subject barrel) {
        if (barrel.number(TAPER) >= barrel.number(DIAMETER)) {
            throw barrel.refusal(TAPER, "it must be less than the diameter");
        }
        return !barrel.has(CylindricalShellNames.LENGTH)
                || barrel.number(TAPER) / 2 > STEEPEST * barrel.number(CylindricalShellNames.LENGTH);
    }

    private static void redtenbacher(Sheet sheet) {
        Source rule = REDTENBACHER.at("cylinders, eq. (14) and (15)");
        sheet.step("Atmospheres at which Redtenbacher's rule gives no thickness", NUMBER)
                .when(ShellChecks.IN_FLUID, "n_max = 361 + 2 * n_1")
                .is("n_max = 363");
        applies(sheet.value("thicknessRedtenbacher", "Thickness by Redtenbacher", LENGTH)
                        .from(rule))
                .when(ShellChecks.IN_FLUID, "δ_R = D / 2 * ((n - n_1) / (361 + 2 * n_1 - n) + 0.01)")
                .is("δ_R = D * (1.315 + 0.495 * n) / (363 - n)");

        // With his constant rounded to 361, the very boiler that he fitted it to would fail by 0.02 %.
        sheet.step("Redtenbacher's 361, unrounded: fitted to 100 cm, 1.2 cm and 6 atmospheres", NUMBER)
                .is("A = 5 / (2 * 1.2 / 100 - 0.01) + 4");
        applies(sheet.step("Thickness by Redtenbacher's rule", LENGTH).from(rule))
                .when(ShellChecks.IN_FLUID, "δ_A = D / 2 * ((n - n_1) / (A + 2 * n_1 - n) + 0.01)")
                .is("δ_A = D / 2 * ((n - 1) / (A + 2 - n) + 0.01)");
        ShellChecks.thicknessRule(sheet, rule).holds("δ_A <= δ");
        ShellChecks.poleOfRule(sheet, rule);
        sheet.note(
                barrel -> barrel.has(THICKNESS_REDTENBACHER) && barrel.number(ATMOSPHERES_INSIDE) > 10,
                "Redtenbacher's table for cylinders ends at 10 atmospheres.");

        sheet.value("pressLimitRedtenbacher", "Highest pressure in a press whose wall is half its bore", PRESSURE)
                .from(REDTENBACHER.at("presses, eq. (12)"))
                .onlyWhen(barrel -> barrel.is(MATERIAL, CAST_IRON)
                        && barrel.number(THICKNESS) >= 0.999 * barrel.number(INSIDE_RADIUS))
                .in(TECHNICAL)
                .is("p_R = 3 / 5 * 300 + 8 / 5 - 1");
        sheet.check("press-redtenbacher", "Pressure in a cast-iron press", REDTENBACHER.at("presses, eq. (12)"))
                .when(barrel -> barrel.has(PRESS_LIMIT_REDTENBACHER))
                .beside("hoop-stress")
                .holds("p <= p_R");
    }

    private static ValueRule applies(ValueRule rule) {
        return rule.forMaterials("wroughtIron")
                .absentWhen(ShellChecks.SQUEEZED, ShellChecks.NOT_FOR_COLLAPSE)
                .absentWhen(
                        barrel -> barrel.number(ATMOSPHERES_INSIDE) >= barrel.number(ATMOSPHERES_AT_POLE),
                        "by Redtenbacher's rule no thickness suffices");
    }

    private static void burg(Sheet sheet) {
        Source rule = BURG.at("§254, example 2");
        sheet.value("thicknessBurg", "Thickness by Burg", LENGTH)
                .from(rule)
                .forMaterials("wroughtIron")
                .absentWhen(ShellChecks.IN_FLUID, "Burg's rule is for a boiler in the open air")
                .in(VIENNESE)
                .is("δ_B = n_g * D / 555 + 0.114");
        ShellChecks.thicknessRule(sheet, rule).holds("δ_B <= δ");
    }
}
