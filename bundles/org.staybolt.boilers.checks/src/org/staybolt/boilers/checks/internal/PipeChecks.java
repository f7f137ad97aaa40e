package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL_ALLOWABLE_STRESS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.VIENNESE_GAUGE_ATMOSPHERES;
import static org.staybolt.checks.AuthorUnits.VIENNESE;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.checks.MaterialKind.LEAD;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;

/** Pipes: Burg §275 to §277. */
@Component
public final class PipeChecks implements CheckProvider {
    private static final Source GENIEYS = new Basis("genieys", "Genieys").at("in Burg §277");
    private static final Source AUBUISSON = new Basis("aubuisson", "Aubuisson").at("in Burg §277");
    private static final List<MaterialKind> WOODS = List.of(
            MaterialKind.OAK,
            MaterialKind.FIR,
            MaterialKind.BEECH,
            MaterialKind.HORNBEAM,
            MaterialKind.ASH,
            MaterialKind.SPRUCE,
            MaterialKind.PINE,
            MaterialKind.LARCH,
            MaterialKind.ELM,
            MaterialKind.WOOD);
    private static final Predicate<Subject> WOODEN = pipe -> WOODS.stream().anyMatch(kind -> pipe.is(MATERIAL, kind));

    @Override
    public EClass type() {
        return BoilersPackage.Literals.PIPE;
    }

    private static ValueRule thickness(Sheet sheet, String name, String label, Source source) {
        return sheet.value(name, label, LENGTH)
                .from(source)
                .in(VIENNESE)
                .absentWhen(ShellChecks.IN_FLUID, "the rule is for a pipe in the open air");
    }

    @Override
    public void define(Sheet sheet) {
        sheet.place(ShellSolids::placePipe);
        sheet.solid(ShellSolids::cylinder);
        CylinderWall.define(sheet);
        thickness(sheet, "thicknessGenieys", "Thickness by Genieys", GENIEYS)
                .when(WOODEN, "δ_G = 0.833 * n_g * D + 1.02")
                .forMaterials("lead", "castIron", "wroughtIron", "wood")
                .when(pipe -> pipe.is(MATERIAL, LEAD), "δ_G = 0.005 * n_g * D + 0.17")
                .when(pipe -> pipe.is(MATERIAL, CAST_IRON), "δ_G = 0.0007 * n_g * D + 0.38")
                .is("δ_G = 0.0005 * n_g * D + 0.114");
        ShellChecks.thicknessRule(sheet, GENIEYS).holds("δ_G <= δ");
        thickness(
                        sheet,
                        "thicknessGenieysProof",
                        "Thickness by Genieys for the usual proof test at 10 atmospheres",
                        GENIEYS)
                .onlyWhen(pipe -> pipe.is(MATERIAL, CAST_IRON))
                .is("δ_P = 0.0007 * 10 * D + 0.38");
        thickness(sheet, "thicknessAubuisson", "Thickness by Aubuisson", AUBUISSON)
                .forMaterials("castIron")
                .is("δ_A = 0.01 * D + 0.38");
        ShellChecks.thicknessRule(sheet, AUBUISSON)
                .unsafe(
                        pipe -> pipe.number(VIENNESE_GAUGE_ATMOSPHERES) > 10,
                        "the rule leaves the pressure out, and is for pipes that are proved at 10 atmospheres")
                .holds("δ_A <= δ");
        sheet.gap(
                "grain",
                WOODEN.and(pipe -> !pipe.isTyped(MATERIAL_ALLOWABLE_STRESS)),
                "the hoop stress runs across the grain, where wood is far weaker than its listed figures; give it a material with an allowableStress for that");
        sheet.fill("grain", pipe -> new Fill.Ask(pipe, MATERIAL));
        sheet.notChecked("a pipe's weld, flanges and threads");
    }
}
