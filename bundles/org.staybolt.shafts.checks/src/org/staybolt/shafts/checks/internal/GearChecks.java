package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.checks.AuthorUnits.VIENNESE;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.checks.MaterialKind.HORNBEAM;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.FORCE;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.HEIGHT;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.PITCH_HEIGHT;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.PITCH_SPEED;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.THICKNESS;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.THICKNESS_MORIN;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.WET_TRUE;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.books.Authors;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.members.checks.tables.BurgsTables;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.GearTeethNames;

/** Checks teeth and cogs, by theory and by Burg §263. */
@Component
public final class GearChecks implements CheckProvider {
    private static final FigureName SPEED_RATIO = FigureName.of("c");

    private static final Source ROOT = THEORY.at("one tooth as a cantilever, loaded at its tip");

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.GEAR_TEETH;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(GearTeethNames.class);
        sheet.notChecked(
                "shocks, wear and pitting of teeth", "a load on one corner of a tooth", "a gear's rim and arms");
        sheet.solid(WheelSolids::gear);
        sheet.sketch(WheelSketches::teeth);
        sheet.letters(
                "F = force, P = power, v = pitchSpeed, t = thickness, b = width, h = height, l = pitchHeight, σ_a = material.allowableStress");
        PowerAndSpeed.define(sheet, FORCE, "F", PITCH_SPEED, "P / v");
        sheet.fallback("pitchHeight").is("l = h");
        sheet.fallback("pitchSpeed").absentWhen(teeth -> true, "the pitchSpeed is not given");
        sheet.value("rootStress", "Bending stress at the root", STRESS)
                .from(ROOT)
                .refuseWhen(
                        teeth -> teeth.number(PITCH_HEIGHT) > teeth.number(HEIGHT) * (1 + 1e-9),
                        "pitchHeight",
                        "it must not be more than the height")
                .is("σ = 6 * F * h / (b * t^2)");
        sheet.check("root-stress", "Bending at the root", ROOT).holds("σ <= σ_a");
        Source across = THEORY.at("the mean shear across a tooth, against von Mises' share of the limit");
        sheet.value("shearStress", "Mean shear stress at the root", STRESS)
                .from(across)
                .is("τ = F / (b * t)");
        sheet.step("Allowable shear across a tooth", STRESS).is("τ_a = σ_a / sqrt(3)");
        sheet.check("shear-stress", "Shear at the root", across).holds("τ <= τ_a");
        sheet.note(
                teeth -> true,
                "The force is taken as steady and spread over the whole width. Wear and shocks are not checked.");
        morin(sheet);
        tredgold(sheet);
        cogs(sheet);
    }

    private static CheckRule rule(Sheet sheet, String size, String label, Source source) {
        return sheet.check(size + "-" + source.basis().id(), label, source).beside("root-stress");
    }

    private static void morin(Sheet sheet) {
        Source morin = Authors.MORIN.at("in Burg §263");
        sheet.value("thicknessMorin", "Thickness by Morin", LENGTH)
                .from(morin)
                .forMaterials("castIron", "copper", "bronze", "hornbeam")
                .in(VIENNESE)
                .when(teeth -> teeth.is(MATERIAL, CAST_IRON), "t_M = 0.03 * sqrt(F)")
                .when(teeth -> teeth.is(MATERIAL, HORNBEAM), "t_M = 0.04 * sqrt(F)")
                .is("t_M = 0.036 * sqrt(F)");
        sheet.step("Pitch speed over 5 Fuss a second", NUMBER).is("c = v / 5 Fuss_W/s");
        sheet.value("widthMorin", "Width by Morin", LENGTH)
                .from(morin)
                .when(teeth -> teeth.is(WET_TRUE), "b_M = 6 * t_M")
                .when(teeth -> teeth.number(SPEED_RATIO) < 1 - 1e-9, "b_M = 4 * t_M")
                .is("b_M = 5 * t_M");
        sheet.value("heightMorin", "Greatest height by Morin, for this thickness", LENGTH)
                .from(morin)
                .onlyWhen(teeth -> teeth.number(THICKNESS_MORIN) >= 0)
                .is("h_M = 1.5 * t");
        rule(sheet, "thickness", "Thickness", morin).holds("t_M <= t");
        rule(sheet, "width", "Width", morin).holds("b_M <= b");
        rule(sheet, "height", "Height", morin).holds("h <= h_M");
    }

    private static void tredgold(Sheet sheet) {
        Source tredgold = Authors.TREDGOLD.at("in Burg §263");
        sheet.value("thicknessTredgold", "Thickness by Tredgold", LENGTH)
                .from(tredgold)
                .forMaterials("castIron")
                .in(VIENNESE)
                .is("t_T = 0.029 * sqrt(F)");
        sheet.value("widthTredgold", "Width by Tredgold", LENGTH)
                .from(tredgold)
                .forMaterials("castIron")
                .in(VIENNESE)
                .is("b_T = 0.003 * F");
        rule(sheet, "thickness", "Thickness", tredgold)
                .unsafe(
                        teeth -> teeth.number(HEIGHT) > 1.5 * teeth.number(THICKNESS),
                        "the rule does not look at the height, and these teeth are tall")
                .holds("t_T <= t");
        sheet.check("width-tredgold", "Width", tredgold).beside("root-stress").holds("b_T <= b");
    }

    private static void cogs(Sheet sheet) {
        Source burg = BURG.at("§263");
        BurgsTables.breakingCoefficient(sheet);
        sheet.step("Burg's safe stress in a cog", STRESS)
                .from(burg)
                .onlyWhen(BurgsTables::isWood)
                .is("σ_B = m / 10");
        sheet.value("cogThicknessBurg", "Thickness of a square wooden cog by Burg", LENGTH)
                .from(burg)
                .is("t_B = sqrt(6 * F * l / (b * σ_B))");
        sheet.value("cogDiameterBurg", "Diameter of a round wooden cog by Burg", LENGTH)
                .from(burg)
                .is("d_B = 2 * cbrt(4 * F * l / (π * σ_B))");
        rule(sheet, "thickness", "Thickness of a wooden cog", burg)
                .unsafe(
                        teeth -> teeth.number(PITCH_HEIGHT) < teeth.number(HEIGHT),
                        "he puts the force at the pitch circle, and it can act at the tip")
                .holds("t_B <= t");
    }
}
