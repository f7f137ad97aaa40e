package org.staybolt.members.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_TENSILE_STRENGTH;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_TENSILE_STRENGTH_BURG;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.STRESS;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.books.Authors;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.ValueRule;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.TieNames;

/** Checks a bar in tension, by theory and by Burg §251 to §254. */
@Component
public final class TieChecks implements CheckProvider {
    @Override
    public EClass type() {
        return MembersPackage.Literals.TIE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(TieNames.class);
        sheet.notChecked("a tie's ends, threads and holes", "an eccentric load on a tie", "a tie's fatigue");
        sheet.solid(BarSolids::tie);
        sheet.sketch(BarSketches::tie);
        sheet.duty(StressLimits.inVessel(Duty.BRACE));
        sheet.fallback("length").absentWhen(tie -> true, "the length is not given");
        sheet.letters(
                "F = force, l = length, A = section.area, E = material.elasticModulus, σ_a = material.allowableStress");
        Source even = THEORY.at("an even stress over the section");
        sheet.value("stress", "Tensile stress", STRESS).from(even).is("σ = F / A");
        sheet.value("elongation", "Elongation", LENGTH)
                .from(THEORY.at("Hooke's law"))
                .is("Δl = σ * l / E");
        sheet.value("safeLoad", "Load at the allowable stress", FORCE).is("F_a = σ_a * A");
        sheet.value("leastArea", "Area at the allowable stress", AREA).is("A_a = F / σ_a");
        sheet.check("tensile-stress", "Tension", even).holds("σ <= σ_a");

        burg(sheet);
        strainLimit(sheet, new Basis("duleau", "Duleau"), "wroughtIron", "σ_D = 23500000 Pfund_W/Zoll_W2 / 1500");
        strainLimit(sheet, Authors.TREDGOLD, "castIron", "σ_T = 13700000 Pfund_W/Zoll_W2 / 1200");
    }

    private static void burg(Sheet sheet) {
        Source table = BURG.at("§253");
        ValueRule strength = sheet.step("Burg's tensile strength", STRESS).from(table);
        Map<MaterialKind, Integer> middles = Map.ofEntries(
                Map.entry(MaterialKind.BEECH, 13000),
                Map.entry(MaterialKind.OAK, 13500),
                Map.entry(MaterialKind.ASH, 15500),
                Map.entry(MaterialKind.SPRUCE, 10300),
                Map.entry(MaterialKind.PINE, 14500),
                Map.entry(MaterialKind.LARCH, 8000),
                Map.entry(MaterialKind.FIR, 11500),
                Map.entry(MaterialKind.ELM, 12750),
                Map.entry(MaterialKind.HORNBEAM, 17300),
                Map.entry(MaterialKind.WROUGHT_IRON, 50000),
                Map.entry(MaterialKind.CAST_IRON, 17500),
                Map.entry(MaterialKind.COPPER, 29500),
                Map.entry(MaterialKind.STEEL, 110000));
        strength.when(
                        tie -> tie.has(MATERIAL_TENSILE_STRENGTH_BURG) && !tie.isTyped(MATERIAL_TENSILE_STRENGTH),
                        "m = material.tensileStrengthBurg")
                .when(tie -> tie.has(MATERIAL_TENSILE_STRENGTH), "m = material.tensileStrength")
                .absentWhen(
                        tie -> middles.keySet().stream().noneMatch(kind -> tie.is(MATERIAL, kind)),
                        "Burg's table has no strength for this kind of material");
        middles.forEach(
                (kind, figure) -> strength.when(tie -> tie.is(MATERIAL, kind), "m = " + figure + " Pfund_W/Zoll_W2"));
        sheet.value("breakingLoadBurg", "Breaking load by Burg", FORCE)
                .from(BURG.at("§251, eq. (1)"))
                .is("F_b = m * A");
        sheet.step("Burg's safe stress: a quarter, the lesser of his usual fractions", STRESS)
                .from(BURG.at("§251"))
                .is("σ_B = m / 4");
        limit(sheet, BURG.at("§251"), "B");
    }

    /** Declares an author's limit to the strain, with Burg's mean modulus. */
    private static void strainLimit(Sheet sheet, Basis author, String kind, String stress) {
        Source source = author.at("in Burg §253");
        sheet.step("Stress at the strain that " + author.name() + " allows", STRESS)
                .from(source)
                .forMaterials(kind)
                .is(stress);
        limit(sheet, source, author.name().substring(0, 1));
    }

    private static void limit(Sheet sheet, Source source, String mark) {
        String author = source.basis().name();
        sheet.value("safeLoad" + author, "Safe load by " + author, FORCE)
                .from(source)
                .is("F_%1$s = σ_%1$s * A".formatted(mark));
        sheet.value("area" + author, "Least area by " + author, AREA)
                .from(source)
                .is("A_%1$s = F / σ_%1$s".formatted(mark));
        sheet.check("stress-" + source.basis().id(), "Tension", source)
                .beside("tensile-stress")
                .holds("σ <= σ_" + mark);
    }
}
