package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.OvalShellNames.HEIGHT;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.HEIGHT_GROWTH;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.PRESSURE;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.TIE_AREA;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.WIDTH;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.WIDTH_GROWTH;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL_ELASTIC_MODULUS;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.OvalShellNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.BentBar;
import org.staybolt.mechanics.bars.OvalRing;

/** Checks an elliptical shell, after Redtenbacher, "Formänderung eines elliptischen Kessels". */
@Component
public final class OvalChecks implements CheckProvider {
    static final FigureName DIRECT_FORCE = FigureName.of("N");
    static final FigureName HALF_HEIGHT = FigureName.of("b");
    static final FigureName HALF_WIDTH = FigureName.of("a");
    static final FigureName WORST_MOMENT = FigureName.of("M");

    static final Predicate<Subject> TIED = oval -> oval.has(TIE_AREA) && oval.number(TIE_AREA) > 0;
    static final Function<Subject, OvalRing> RING = OvalChecks::solve;
    private static final Function<Subject, BentBar.Cut> WORST = oval -> {
        double thickness = oval.number(THICKNESS);
        return oval.shared(RING)
                .quarter()
                .greatest(cut -> 6 * Math.abs(cut.moment()) / thickness + Math.abs(cut.pull()));
    };
    private static final Source BAR = THEORY.at("the thin curved bar, with its stretch");
    private static final String METHOD = "a quarter of the ring as a curved bar, integrated over the true ellipse";

    @Override
    public EClass type() {
        return BoilersPackage.Literals.OVAL_SHELL;
    }

    private static OvalRing solve(Subject oval) {
        double width = oval.number(WIDTH);
        double height = oval.number(HEIGHT);
        double thickness = oval.number(THICKNESS);
        if (height > width * (1 + 1e-9)) {
            throw oval.refusal(HEIGHT, "it must not be more than the width, which is the long axis");
        }
        if (thickness >= height * height / width) {
            throw oval.refusal(THICKNESS, "the plate is too thick to be bent round the sides of this oval");
        }
        double length = oval.number(OvalShellNames.LENGTH);
        double modulus = oval.number(MATERIAL_ELASTIC_MODULUS);
        return OvalRing.solve(
                width,
                height,
                modulus * length * Math.pow(thickness, 3) / 12,
                modulus * length * thickness,
                oval.number(PRESSURE) * length,
                TIED.test(oval) ? modulus * oval.number(TIE_AREA) : 0);
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(OvalShellNames.class, TiedSketches.class);
        sheet.place(TiedSolids::place);
        sheet.solid(TiedSolids::oval);
        sheet.sketch(TiedSketches::oval);
        PressurePart.define(sheet, MATERIAL);
        PressurePart.thicknessNeeded(sheet);
        sheet.limits(Duty.BRACE, "σ_az = material.allowableStress");
        sheet.limits(Duty.AS_LISTED, "σ_L = material.allowableStress");
        sheet.letters("δ = thickness, β = length, p = pressure, Ω = tieArea, E = material.elasticModulus, σ_a ="
                + " material.allowableStress");
        sheet.step("Half the width", LENGTH).is("a = width / 2");
        sheet.step("Half the height", LENGTH).is("b = height / 2");
        sheet.step("Bending moment at the worst place", MOMENT)
                .solved("M", METHOD, oval -> Math.abs(oval.shared(WORST).moment()));
        sheet.step("Direct force there", FORCE)
                .solved("N", METHOD, oval -> Math.abs(oval.shared(WORST).pull()));
        sheet.value("maxStress", "Largest stress in the plate", STRESS)
                .from(BAR)
                .is("σ = 6 * M / (β * δ^2) + N / (β * δ)");
        sheet.value("heightGrowth", "Growth of the height", LENGTH)
                .from(BAR)
                .solved("Δh", METHOD, oval -> oval.shared(RING).heightGrowth());
        sheet.value("widthGrowth", "Growth of the width", LENGTH)
                .from(BAR)
                .solved("Δw", METHOD, oval -> oval.shared(RING).widthGrowth());
        sheet.value("tieForce", "Tension in all ties together", FORCE)
                .from(BAR)
                .onlyWhen(TIED)
                .solved("Z", METHOD, oval -> oval.shared(RING).tieForce());
        sheet.value("tieStress", "Stress in the ties", STRESS).is("σ_z = Z / Ω");
        sheet.check("plate-stress", "Bending and tension in the plate", BAR).holds("σ <= σ_w");
        TiedSeams.define(sheet);
        sheet.check("tie-stress", "Tension in the ties", BAR).when(TIED).holds("σ_z <= σ_az");
        sheet.warn(
                "large-deflection",
                oval -> oval.number(HALF_WIDTH) > 1.001 * oval.number(HALF_HEIGHT)
                        && oval.number(HEIGHT_GROWTH) - oval.number(WIDTH_GROWTH)
                                > 0.2 * (oval.number(HALF_WIDTH) - oval.number(HALF_HEIGHT)),
                "the growth is too large for linear theory: the shell would lose over a tenth of its ovality, and its"
                        + " true stress and growth are less than shown");
        sheet.fill("shape", oval -> new Fill.Ask(oval, THICKNESS));
        sheet.gap(
                "shape",
                oval -> oval.number(THICKNESS) * 5 * oval.number(HALF_WIDTH) > Math.pow(oval.number(HALF_HEIGHT), 2),
                "the plate is thick for the bend at the sides, where the inside carries more than a thin bar's theory"
                        + " gives; correct its thickness, or check it by other means");
        sheet.note(oval -> true, "The shell is taken as long, so that its ends do not stiffen it.");
        redtenbacher(sheet);
    }

    private static void redtenbacher(Sheet sheet) {
        Source direct = REDTENBACHER.at("oval shells, eq. (15)");
        sheet.step("Redtenbacher's λ", NUMBER).is("λ = (a - b) / a");
        sheet.value("stressRedtenbacher", "Stress by Redtenbacher", STRESS)
                .from(direct)
                .is("σ_R = p * a / (δ * (1 - λ))");
        sheet.check("stress-redtenbacher", "Direct stress in the plate", direct)
                .beside("plate-stress")
                .unsafe(oval -> true, "he counts the direct stress only and leaves out the bending")
                .holds("σ_R <= σ_L");

        Source growth = REDTENBACHER.at("oval shells, eq. (13) and (14)");
        sheet.value("heightGrowthRedtenbacher", "Growth of the height by Redtenbacher", LENGTH)
                .from(growth)
                .onlyWhen(TIED.negate())
                .is("Δh_R = 2 * (2 * p * a^3 * (a - b) / (E * δ^3) + a^2 * p / (E * δ))");
        sheet.value("widthGrowthRedtenbacher", "Growth of the width by Redtenbacher", LENGTH)
                .from(growth)
                .onlyWhen(TIED.negate())
                .is("Δw_R = 2 * (b^2 * p / (E * δ) - 2 * p * b^3 * (a - b) / (E * δ^3))");

        Source ties = REDTENBACHER.at("tied oval shells, eq. (9)");
        sheet.value("tieAreaRedtenbacher", "Area of the ties by Redtenbacher", AREA)
                .from(ties)
                .forMaterials("wroughtIron")
                .is("Ω_R = β * p * (a - b) / (6 * 300 kgf/cm2 * (π / 4 - 1 / π))");
        sheet.check("tie-area-redtenbacher", "Area of the ties", ties)
                .when(TIED)
                .beside("tie-stress")
                .unsafe(
                        oval -> true,
                        "his π/4 − 1/π should be π/8 − 1/π, so the ties carry about six times what he reckons")
                .holds("Ω_R <= Ω");
    }
}
