package org.staybolt.springs.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.springs.checks.internal.names.LeafSpringDesignNames.GAMMA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;
import static org.staybolt.units.Measure.VOLUME;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.springs.SpringsPackage;
import org.staybolt.springs.checks.internal.names.LeafSpringDesignNames;

/** Designs Redtenbacher's pack whose leaves all bend alike, after "Construction eines Federwerkes", eq. (13), (14) and (16). */
@Component
public final class LeafDesignValues implements CheckProvider {
    static final FigureName HALF_LENGTH = FigureName.of("l");
    static final FigureName INVERSE_GAMMA = FigureName.of("y");
    static final FigureName LEAF_COUNT = FigureName.of("n");
    private static final FigureName LEAVES_NEEDED = FigureName.of("n_0");
    static final FigureName THICKNESS = FigureName.of("δ");
    private static final FigureName WIDTH = FigureName.of("b");

    private static final Source DESIGN = REDTENBACHER.at("new packs, eq. (13) and (14)");
    private static final int MOST_LEAVES = 500;

    @Override
    public EClass type() {
        return SpringsPackage.Literals.LEAF_SPRING_DESIGN;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(LeafSpringDesignNames.class, SpringSketches.class);
        sheet.gapBelowMachine("load");
        sheet.place(SpringSolids::place);
        sheet.solid(SpringSolids::design);
        sheet.sketch(DesignedPack::draw);
        sheet.duty(Duty.LEAVES_ALIKE);
        sheet.letters(
                "L = length, b = width, Q = load, f = deflection, γ = gamma, λ = camberRatio, E = material.elasticModulus, σ_a = material.allowableStress");
        sheet.step("Half length", LENGTH).is("l = L / 2");
        sheet.step("Force at one end", FORCE).is("P = Q / 2");
        sheet.step("Inverse of Redtenbacher's γ", NUMBER)
                .when(design -> design.has(GAMMA), "y = 1 / γ")
                .is("y = 0");
        sheet.value("thickness", "Thickness of every leaf", LENGTH)
                .asSize()
                .from(DESIGN)
                .is("δ = σ_a * l^2 / (E * f) * (1 - y / 3)");
        sheet.value("leavesNeeded", "Leaves needed, unrounded", NUMBER)
                .from(DESIGN)
                .is("n_0 = 6 * P * l / (σ_a * b * δ^2)");
        pack(sheet);
        leaves(sheet);
        SpringRemarks.leafPack(sheet);
    }

    private static void pack(Sheet sheet) {
        Source alike = THEORY.at("leaves that are stepped and tapered to bend alike");
        sheet.value("leafCount", "Leaves in the pack", NUMBER)
                .asSize()
                .refuseWhen(
                        design -> design.number(LEAVES_NEEDED) > MOST_LEAVES,
                        "",
                        "it would need over " + MOST_LEAVES
                                + " leaves; make it longer or wider, or ask for less deflection")
                .solved(
                        "n",
                        "rounded up",
                        design -> Math.max(1, Math.ceil(design.number(LEAVES_NEEDED) * (1 - 1e-12))));
        sheet.value("packStress", "Stress in each leaf at the buckle", STRESS)
                .from(DESIGN)
                .is("σ = 6 * P * l / (n * b * δ^2)");
        sheet.value("packDeflection", "Deflection of that pack", LENGTH)
                .from(DESIGN)
                .is("f_p = σ * l^2 / (E * δ) * (1 - y / 3)");
        sheet.value("packStiffness", "Stiffness of the pack", LINE_FORCE).is("c = Q / f_p");
        sheet.value("packHeight", "Height of the pack at the buckle", LENGTH).is("h = n * δ");
        sheet.value("volume", "Volume of the pack", VOLUME)
                .solved(
                        "V",
                        "summed over the leaves, with their tapers",
                        design -> design.number(WIDTH) * DesignedPack.of(design).sideArea());
        sheet.value("camber", "Rise of the longest leaf, unloaded", LENGTH).is("z = f / λ");
        sheet.value("camberRadius", "Radius to which the leaves are bent", LENGTH)
                .from(REDTENBACHER.at("packs with equal ends, eq. (7)"))
                .is("R = λ * l^2 / (2 * f)");
        sheet.check("leaf-stress", "Bending of the leaves", alike).holds("σ <= σ_a");
    }

    private static void leaves(Sheet sheet) {
        Source taper = REDTENBACHER.at("the law of the taper, eq. (16)");
        sheet.series("leaf#.length", "Length of leaf #", LENGTH, "n")
                .from(DESIGN)
                .is("L_k = L * (n - k + 1) / (n - (k - 1) * y)");
        sheet.series("leaf#.taperLength", "Length of each taper of leaf #", LENGTH, "n")
                .from(taper)
                .when(design -> design.number(INVERSE_GAMMA) == 1, "e_k = 0 m")
                .is("e_k = l * n * (1 - y) / ((n - (k - 1) * y) * (n - k * y))");
        sheet.series("leaf#.taperThickness", "Thickness of leaf # half way along its taper", LENGTH, "n")
                .from(taper)
                .onlyWhen(design -> design.number(INVERSE_GAMMA) < 1)
                .is("u_k = δ * cbrt((n - (k - 1) * y) / (2 * n - (2 * k - 1) * y))");
        sheet.note(
                design -> design.number(INVERSE_GAMMA) < 1,
                "At x from the middle, leaf k with the half length l_k is u thick, where δ³/u³ = (l − x/γ) / ((n − (k − 1)/γ) × (l_k − x)).");
    }
}
