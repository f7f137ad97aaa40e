package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ALLOWABLE_STRESS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ATMOSPHERES_AT_POLE;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ATMOSPHERES_INSIDE;
import static org.staybolt.boilers.checks.internal.names.ShellNames.OUTSIDE_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.SphereNames.THICKNESS_REDTENBACHER;
import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.VIENNESE;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.boilers.checks.internal.names.SphereNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Checks a sphere under pressure, after Redtenbacher, "Festigkeit eines sphärischen Gefässes", and Burg §277. */
@Component
public final class SphereChecks implements CheckProvider {

    private static final Source LAME = THEORY.at("Lamé's thick sphere");

    @Override
    public EClass type() {
        return BoilersPackage.Literals.SPHERE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(SphereNames.class);
        sheet.sketch(ShellSketches::shell);
        sheet.place(EndSolids::place);
        sheet.solid(ShellSolids::sphere);
        ShellChecks.begin(sheet);
        Ends.define(sheet);
        stresses(sheet);
        capacity(sheet);
        periodRules(sheet);
    }

    private static void stresses(Sheet sheet) {
        sheet.value("hoopStress", "Hoop stress at the inside", STRESS)
                .from(LAME)
                .when(ShellChecks.IN_FLUID, "σ = (p * (2 * r^3 + R^3) - 3 * q * R^3) / (2 * (R^3 - r^3))")
                .is("σ = p * (2 * r^3 + R^3) / (2 * (R^3 - r^3))");
        sheet.step("Mean of the three stresses", STRESS)
                .from(LAME)
                .when(ShellChecks.IN_FLUID, "σ_0 = (p * r^3 - q * R^3) / (R^3 - r^3)")
                .is("σ_0 = p * r^3 / (R^3 - r^3)");
        sheet.value("hoopStressMiddle", "Hoop stress in the middle of the wall", STRESS)
                .from(LAME)
                .is("σ_m = σ_0 + (σ - σ_0) * (r / (r + δ / 2))^3");
        sheet.value("hoopStressOutside", "Hoop stress at the outside", STRESS)
                .from(LAME)
                .is("σ_o = σ_0 + (σ - σ_0) * (r / R)^3");
        sheet.step("A sphere loads its seams alike in all directions", NUMBER)
                .sharedAs("ringSeamShare")
                .is("c_ring = 1");
    }

    private static void capacity(Sheet sheet) {
        Predicate<Subject> hopeless = sphere -> sphere.number(ShellNames.PRESSURE)
                >= 2 * sphere.number(ALLOWABLE_STRESS)
                        + (sphere.has(OUTSIDE_PRESSURE) ? 3 * sphere.number(OUTSIDE_PRESSURE) : 0);
        sheet.value("thicknessLame", "Least thickness of solid plate", LENGTH)
                .from(LAME)
                .absentWhen(ShellChecks.SQUEEZED, ShellChecks.NOT_FOR_COLLAPSE)
                .absentWhen(hopeless, ShellChecks.NO_THICKNESS)
                .when(ShellChecks.IN_FLUID, "δ_L = r * (cbrt(2 * (σ_a + p) / (2 * σ_a + 3 * q - p)) - 1)")
                .is("δ_L = r * (cbrt(2 * (σ_a + p) / (2 * σ_a - p)) - 1)");
        sheet.warn("no-thickness-suffices", hopeless, ShellChecks.NO_THICKNESS);
        sheet.value("allowablePressure", "Highest pressure, with its seams", PRESSURE)
                .from(LAME)
                .when(ShellChecks.IN_FLUID, "p_a = (2 * σ_w * (R^3 - r^3) + 3 * q * R^3) / (2 * r^3 + R^3)")
                .is("p_a = 2 * σ_w * (R^3 - r^3) / (2 * r^3 + R^3)");
        sheet.value("burstingPressure", "Pressure at which the shell begins to tear", PRESSURE)
                .from(LAME)
                .when(ShellChecks.IN_FLUID, "p_b = (2 * σ_b * (R^3 - r^3) + 3 * q * R^3) / (2 * r^3 + R^3)")
                .is("p_b = 2 * σ_b * (R^3 - r^3) / (2 * r^3 + R^3)");
        collapsePressure(sheet, ShellChecks.SQUEEZED.or(ShellChecks.IMMERSED), "r");
    }

    /** Declares the collapse pressure of a sphere or a part of one, whose sheet has E, δ and a letter for the inside radius. */
    static void collapsePressure(Sheet sheet, Predicate<Subject> squeezed, String radius) {
        sheet.value(
                        "collapsePressure",
                        "Allowed outside pressure: a twentieth of that which buckles a perfect sphere",
                        PRESSURE)
                .from(THEORY.at("buckling of a sphere"))
                .onlyWhen(squeezed)
                .is("p_c = 2 * E / sqrt(3) * (δ / (" + radius + " + δ / 2))^2 / 20");
    }

    private static void periodRules(Sheet sheet) {
        Source redtenbacher = REDTENBACHER.at("spheres, eq. (7) and (8)");
        sheet.step("Atmospheres at which Redtenbacher's rule gives no thickness", NUMBER)
                .when(ShellChecks.IN_FLUID, "n_max = 722 + 3 * n_1")
                .is("n_max = 725");
        sheet.value("thicknessRedtenbacher", "Thickness by Redtenbacher", LENGTH)
                .from(redtenbacher)
                .forMaterials("wroughtIron")
                .absentWhen(ShellChecks.SQUEEZED, ShellChecks.NOT_FOR_COLLAPSE)
                .absentWhen(
                        sphere -> sphere.number(ATMOSPHERES_INSIDE) >= sphere.number(ATMOSPHERES_AT_POLE),
                        "by Redtenbacher's rule no thickness suffices")
                .when(ShellChecks.IN_FLUID, "δ_R = D / 2 * ((n - n_1) / (2 * 361 + 3 * n_1 - n) + 0.01)")
                .is("δ_R = D * (3.125 + 0.495 * n) / (725 - n)");
        ShellChecks.thicknessRule(sheet, redtenbacher).holds("δ_R <= δ");
        ShellChecks.poleOfRule(sheet, redtenbacher);
        sheet.note(
                sphere -> sphere.has(THICKNESS_REDTENBACHER) && sphere.number(ATMOSPHERES_INSIDE) > 10,
                "Redtenbacher's table for spheres ends at 10 atmospheres.");

        Source burg = BURG.at("§277: half the cylinder's thickness if cast, two thirds if riveted");
        sheet.value("thicknessBurg", "Thickness by Burg", LENGTH)
                .from(burg)
                .forMaterials("wroughtIron", "castIron")
                .absentWhen(ShellChecks.IN_FLUID, "Burg's rule is for a vessel in the open air")
                .in(VIENNESE)
                .when(sphere -> sphere.is(MATERIAL, CAST_IRON), "δ_B = (0.0007 * n_g * D + 0.38) / 2")
                .is("δ_B = 2 / 3 * (n_g * D / 555 + 0.114)");
        ShellChecks.thicknessRule(sheet, burg).holds("δ_B <= δ");
    }
}
