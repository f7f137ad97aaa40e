package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.HOLZMUELLER;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.checks.MaterialKind.OAK;
import static org.staybolt.checks.MaterialKind.WROUGHT_IRON;
import static org.staybolt.shafts.checks.internal.ShaftChecks.ALLOWABLE_SHEAR;
import static org.staybolt.shafts.checks.internal.ShaftChecks.ALLOWABLE_STRESS;
import static org.staybolt.shafts.checks.internal.ShaftChecks.LOWER_LIMIT;
import static org.staybolt.shafts.checks.internal.names.BeamNames.DEFLECTION_LIMIT;
import static org.staybolt.shafts.checks.internal.names.BeamNames.DEPTH_BURG;
import static org.staybolt.shafts.checks.internal.names.BeamNames.MAX_STRESS;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.DIAMETER_BUCHANAN;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.DIAMETER_BURG;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.DIAMETER_GERSTNER;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.DIAMETER_REDTENBACHER_LONG;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.EQUIVALENT_STRESS;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.SHEAR_STRESS;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.SECOND_MOMENT;
import static org.staybolt.units.Measure.SECTION_MODULUS;

import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.books.Authors;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.members.MembersPackage;
import org.staybolt.model.ModelPackage;
import org.staybolt.shafts.ShaftsPackage;

/** Applies the books' six diameters of a round shaft, and Burg's closing rule. */
final class ShaftRules {
    private static final FigureName DIAMETER_FOR_DEFLECTION = FigureName.of("d_f");
    private static final FigureName POWER_OVER_SPEED = FigureName.of("r");

    static final Predicate<Subject> PLAIN =
            shaft -> shaft.children(MembersPackage.Literals.BEAM__STEPS).isEmpty();
    private static final Function<Subject, Boolean> ALL_ROUND = shaft -> StretchTorsion.stretches(shaft).stream()
            .allMatch(stretch ->
                    isOf(stretch, ModelPackage.Literals.CIRCLE) || isOf(stretch, ModelPackage.Literals.TUBE));
    static final Predicate<Subject> ROUND = shaft -> shaft.shared(ALL_ROUND);
    static final String ONLY_TWIST =
            "the rule limits the twist by a figure of its own, and does not look at the stress";
    static final Predicate<Subject> OVERSTRESSED = shaft -> shaft.number(SHEAR_STRESS) > shaft.number(ALLOWABLE_SHEAR)
            || shaft.has(EQUIVALENT_STRESS) && shaft.number(EQUIVALENT_STRESS) > shaft.number(LOWER_LIMIT);
    private static final Predicate<Subject> SOLID = PLAIN.and(shaft -> isOf(shaft, ModelPackage.Literals.CIRCLE));

    private ShaftRules() {}

    private static boolean isOf(Subject stretch, EClass shape) {
        return StretchTorsion.section(stretch).isA(shape);
    }

    static void define(Sheet sheet) {
        sheet.uses(ShaftRules.class);
        sheet.letters("d = section.diameter");
        sheet.step("Least torsion modulus", SECTION_MODULUS)
                .over(ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP)
                .smallest("W_min = section.torsionModulus", StretchTorsion::stretches);
        sheet.step("Least torsion constant", SECOND_MOMENT)
                .over(ShaftsPackage.Literals.SHAFT, MembersPackage.Literals.STEP)
                .smallest("J_min = section.torsionConstant", StretchTorsion::stretches);
        sheet.step("Diameter of an equally strong solid shaft", LENGTH)
                .when(SOLID, "d_W = d")
                .is("d_W = cbrt(16 * W_min / π)");
        sheet.step("Diameter of an equally stiff solid shaft", LENGTH)
                .when(SOLID, "d_J = d")
                .is("d_J = (32 * J_min / π)^(1 / 4)");
        redtenbacher(sheet);
        burg(sheet);
        holzmueller(sheet);
        closingRule(sheet);
    }

    private static ValueRule diameter(Sheet sheet, String name, String label, Source source) {
        return sheet.value("diameter" + name, "Diameter by " + label, LENGTH)
                .from(source)
                .onlyWhen(ROUND);
    }

    private static CheckRule forStrength(Sheet sheet, String id, Source source) {
        return sheet.check("diameter-" + id, "Diameter for strength", source)
                .beside("shear-stress", "equivalent-stress")
                .unsafe(
                        shaft -> shaft.number(SHEAR_STRESS) <= shaft.number(ALLOWABLE_SHEAR),
                        "the rule counts the torque and not the bending");
    }

    private static CheckRule forTwist(Sheet sheet, String id, Source source, String... beside) {
        return sheet.check("diameter-" + id, "Diameter for twist", source)
                .beside(beside)
                .unsafe(OVERSTRESSED, ONLY_TWIST)
                .margin("the rule has its own limit to the twist");
    }

    private static void redtenbacher(Sheet sheet) {
        Source strength = REDTENBACHER.at("in Grashof Nr. 189");
        sheet.step("Redtenbacher's N/n: horsepower over revolutions per minute", NUMBER)
                .is("r = T * 1 rpm / 1 PS");
        diameter(sheet, "Redtenbacher", "Redtenbacher", strength)
                .forMaterials("wroughtIron", "castIron")
                .when(shaft -> shaft.is(MATERIAL, CAST_IRON), "d_R = 16 cm * cbrt(r)")
                .is("d_R = 12 cm * cbrt(r)");
        forStrength(sheet, "redtenbacher", strength).holds("d_R <= d_W");

        Source twist = REDTENBACHER.at("in Grashof Nr. 190");
        Predicate<Subject> light = shaft -> shaft.number(POWER_OVER_SPEED) < 1;
        diameter(sheet, "RedtenbacherLong", "Redtenbacher, for a long line", twist)
                .forMaterials("wroughtIron")
                .is("d_L = 12 cm * r^(1 / 4)");
        forTwist(sheet, "redtenbacher-long", twist, "twist").when(light).holds("d_L <= d_J");
        sheet.note(
                shaft -> shaft.has(DIAMETER_REDTENBACHER_LONG) && !light.test(shaft),
                "Redtenbacher's rule for long lines adds safety only where N < n, so it is not checked here.");
    }

    private static void burg(Sheet sheet) {
        Source buchanan = Authors.BUCHANAN.at("in Burg §274");
        sheet.step("Buchanan's N/n, in Viennese horsepower", NUMBER).is("r_W = T * 1 rpm / 1 PS_W");
        diameter(sheet, "Buchanan", "Buchanan", buchanan)
                .forMaterials("castIron", "wroughtIron", "oak", "fir")
                .when(shaft -> shaft.is(MATERIAL, CAST_IRON), "d_Bu = 5.4 Zoll_W * cbrt(r_W)")
                .when(shaft -> shaft.is(MATERIAL, WROUGHT_IRON), "d_Bu = 5.2 Zoll_W * cbrt(r_W)")
                .when(shaft -> shaft.is(MATERIAL, OAK), "d_Bu = 12.1 Zoll_W * cbrt(r_W)")
                .is("d_Bu = 11.1 Zoll_W * cbrt(r_W)");
        forStrength(sheet, "buchanan", buchanan).holds("d_Bu <= d_W");
        sheet.note(
                shaft -> shaft.number(DIAMETER_BUCHANAN) < shaft.number(DIAMETER_GERSTNER),
                "Buchanan's rule leaves the length out. Burg admits it for very short shafts only, and for this one Gerstner's asks for more.");

        Source gerstner = Authors.GERSTNER.at("in Burg §273, eq. (1)");
        diameter(sheet, "Gerstner", "Gerstner, for 0.117° over the length", gerstner)
                .is("d_G = (32 * T * l / (π * G * 0.117 deg))^(1 / 4)");
        forTwist(sheet, "gerstner", gerstner, "shear-stress", "equivalent-stress", "twist")
                .holds("d_G <= d_J");
    }

    private static void holzmueller(Sheet sheet) {
        Source strength = HOLZMUELLER.at("Nr. 97 and 98");
        diameter(sheet, "HolzmuellerStress", "Holzmüller, for the stress", strength)
                .is("d_H = cbrt(16 * T / (π * τ_L))");
        forStrength(sheet, "holzmueller-stress", strength).holds("d_H <= d_W");
        Source twist = HOLZMUELLER.at("Nr. 101");
        diameter(sheet, "HolzmuellerTwist", "Holzmüller, for ¼° a metre", twist)
                .is("d_θ = (32 * T * 1 m / (π * G * 0.25 deg))^(1 / 4)");
        forTwist(sheet, "holzmueller-twist", twist, "twist").holds("d_θ <= d_J");
    }

    private static void closingRule(Sheet sheet) {
        Source closing = BURG.at("§274, closing remark");
        sheet.letters("d_b = depthBurg, f = maxDeflection, f_a = deflectionLimit");
        sheet.step("Diameter for the deflection", LENGTH)
                .when(shaft -> shaft.has(DEFLECTION_LIMIT), "d_f = d * (f / f_a)^(1 / 4)")
                .is("d_f = depthGerstner");
        sheet.value("diameterBurg", "Diameter by Burg: the largest for torsion, bending and deflection", LENGTH)
                .from(closing)
                .onlyWhen(SOLID.and(shaft -> shaft.has(MAX_STRESS)))
                .is("d_B = max(d_G, d_b, d_f)");
        sheet.check("diameter-burg", "Diameter for torsion, bending and deflection", closing)
                .beside("equivalent-stress")
                .unsafe(
                        shaft -> shaft.number(MAX_STRESS) <= shaft.number(ALLOWABLE_STRESS),
                        "he takes bending and torsion one at a time, and they add")
                .holds("d_B <= d");
        sheet.note(
                shaft -> shaft.number(DIAMETER_BURG) == shaft.number(DIAMETER_GERSTNER),
                "By Burg's closing rule torsion governs.");
        sheet.note(
                shaft -> shaft.number(DIAMETER_BURG) == shaft.number(DEPTH_BURG),
                "By Burg's closing rule the strength in bending governs.");
        sheet.note(
                shaft -> shaft.number(DIAMETER_BURG) == shaft.number(DIAMETER_FOR_DEFLECTION),
                "By Burg's closing rule the deflection governs.");
    }
}
