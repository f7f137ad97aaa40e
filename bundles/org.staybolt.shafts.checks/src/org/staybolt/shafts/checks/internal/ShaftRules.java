package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.HOLZMUELLER;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.SECOND_MOMENT;
import static org.staybolt.units.Measure.SECTION_MODULUS;

import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.books.Authors;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.members.MembersPackage;
import org.staybolt.model.ModelPackage;

/** Applies the books' six diameters of a round shaft, and Burg's closing rule. */
final class ShaftRules {
    static final Predicate<Subject> PLAIN =
            shaft -> shaft.children(MembersPackage.Literals.BEAM__STEPS).isEmpty();
    private static final Function<Subject, Boolean> ALL_ROUND = shaft -> StretchTorsion.stretches(shaft).stream()
            .allMatch(stretch ->
                    isOf(stretch, ModelPackage.Literals.CIRCLE) || isOf(stretch, ModelPackage.Literals.TUBE));
    static final Predicate<Subject> ROUND = shaft -> shaft.shared(ALL_ROUND);
    static final String ONLY_TWIST =
            "the rule limits the twist by a figure of its own, and does not look at the stress";
    static final Predicate<Subject> OVERSTRESSED = shaft ->
            shaft.number("τ") > shaft.number("τ_a") || shaft.has("σ_e") && shaft.number("σ_e") > shaft.number("σ_ea");
    private static final Predicate<Subject> SOLID = PLAIN.and(shaft -> isOf(shaft, ModelPackage.Literals.CIRCLE));

    private ShaftRules() {}

    private static boolean isOf(Subject stretch, EClass shape) {
        return StretchTorsion.section(stretch).isA(shape);
    }

    static void define(Sheet sheet) {
        sheet.letters("d = section.diameter");
        sheet.step("Least torsion modulus", SECTION_MODULUS)
                .smallest("W_min = section.torsionModulus", StretchTorsion::stretches);
        sheet.step("Least torsion constant", SECOND_MOMENT)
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
                        shaft -> shaft.number("τ") <= shaft.number("τ_a"),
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
                .when(shaft -> shaft.is("material", "castIron"), "d_R = 16 cm * cbrt(r)")
                .is("d_R = 12 cm * cbrt(r)");
        forStrength(sheet, "redtenbacher", strength).holds("d_R <= d_W");

        Source twist = REDTENBACHER.at("in Grashof Nr. 190");
        Predicate<Subject> light = shaft -> shaft.number("r") < 1;
        diameter(sheet, "RedtenbacherLong", "Redtenbacher, for a long line", twist)
                .forMaterials("wroughtIron")
                .is("d_L = 12 cm * r^(1 / 4)");
        forTwist(sheet, "redtenbacher-long", twist, "twist").when(light).holds("d_L <= d_J");
        sheet.note(
                shaft -> shaft.has("d_L") && !light.test(shaft),
                "Redtenbacher's rule for long lines adds safety only where N < n, so it is not checked here.");
    }

    private static void burg(Sheet sheet) {
        Source buchanan = Authors.BUCHANAN.at("in Burg §274");
        sheet.step("Buchanan's N/n, in Viennese horsepower", NUMBER).is("r_W = T * 1 rpm / 1 PS_W");
        diameter(sheet, "Buchanan", "Buchanan", buchanan)
                .forMaterials("castIron", "wroughtIron", "oak", "fir")
                .when(shaft -> shaft.is("material", "castIron"), "d_Bu = 5.4 Zoll_W * cbrt(r_W)")
                .when(shaft -> shaft.is("material", "wroughtIron"), "d_Bu = 5.2 Zoll_W * cbrt(r_W)")
                .when(shaft -> shaft.is("material", "oak"), "d_Bu = 12.1 Zoll_W * cbrt(r_W)")
                .is("d_Bu = 11.1 Zoll_W * cbrt(r_W)");
        forStrength(sheet, "buchanan", buchanan).holds("d_Bu <= d_W");
        sheet.note(
                shaft -> shaft.number("d_Bu") < shaft.number("d_G"),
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
                .when(shaft -> shaft.has("f_a"), "d_f = d * (f / f_a)^(1 / 4)")
                .is("d_f = depthGerstner");
        sheet.value("diameterBurg", "Diameter by Burg: the largest for torsion, bending and deflection", LENGTH)
                .from(closing)
                .onlyWhen(SOLID.and(shaft -> shaft.has("maxStress")))
                .is("d_B = max(d_G, d_b, d_f)");
        sheet.check("diameter-burg", "Diameter for torsion, bending and deflection", closing)
                .beside("equivalent-stress")
                .unsafe(
                        shaft -> shaft.number("maxStress") <= shaft.number("σ_a"),
                        "he takes bending and torsion one at a time, and they add")
                .holds("d_B <= d");
        sheet.note(shaft -> shaft.number("d_B") == shaft.number("d_G"), "By Burg's closing rule torsion governs.");
        sheet.note(
                shaft -> shaft.number("d_B") == shaft.number("d_b"),
                "By Burg's closing rule the strength in bending governs.");
        sheet.note(
                shaft -> shaft.number("d_B") == shaft.number("d_f"), "By Burg's closing rule the deflection governs.");
    }
}
