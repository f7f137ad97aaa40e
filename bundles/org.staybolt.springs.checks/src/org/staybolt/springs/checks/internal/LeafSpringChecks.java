package org.staybolt.springs.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.springs.checks.internal.CountedLeaves.LEAF_COUNT;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.CAMBER;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.CONTACT;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.CONTACT_TIPS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.DEFLECTION;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.ENDS_SQUARE;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.GAMMA;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.MAX_STRESS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.STRESS_REDTENBACHER;
import static org.staybolt.units.Measure.COMPLIANCE;
import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;
import static org.staybolt.units.Measure.VOLUME;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.springs.SpringsPackage;
import org.staybolt.springs.checks.internal.names.LeafSpringNames;
import org.staybolt.springs.checks.internal.names.PartNames;

/** Checks a leaf spring as a whole, after Redtenbacher, "Theorie der Federn". {@link LeafChecks} checks each leaf. */
@Component
public final class LeafSpringChecks implements CheckProvider {
    private static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");
    static final FigureName PACK_LENGTH = FigureName.of("L");
    static final FigureName STIFFNESS = FigureName.of("k");

    static final Source STRICT =
            THEORY.at("leaves that touch at their tips: Redtenbacher's strict test, eq. (15) to (20)");

    static final Predicate<Subject> AT_TIPS = spring -> spring.is(CONTACT_TIPS);
    private static final Source ANYWHERE = THEORY.at("leaves that touch wherever they meet, without friction");
    private static final Function<Subject, List<Subject>> LEAVES =
            spring -> spring.inside(SpringsPackage.Literals.LEAF);

    @Override
    public EClass type() {
        return SpringsPackage.Literals.LEAF_SPRING;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(LeafSpringNames.class, PartNames.class, SpringSketches.class);

        sheet.plays(Role.SPRING);
        sheet.sketch(SpringSketches::pack);
        sheet.place(SpringSolids::place);
        sheet.solid(SpringSolids::leafSpring);
        sheet.duty(Duty.WORST_LEAF);
        SpringRemarks.awaitLoad(sheet);
        sheet.link("first", spring -> LEAVES.apply(spring).stream().findFirst(), SpringsPackage.Literals.LEAF);
        sheet.letters("Q = load, b = width, γ = gamma,  A_1 = first.tipCompliance, σ_a = material.allowableStress");
        CountedLeaves.define(sheet);
        sheet.step("Longest leaf", LENGTH)
                .sharedAs("longestLeaf")
                .onlyWhen(spring -> spring.number(LEAF_COUNT) > 0)
                .when(LeafShape.COUNTED, "L = longest")
                .is("L = first.length");
        sheet.step("Inverse of Redtenbacher's γ", NUMBER)
                .sharedAs("inverseGamma")
                .when(spring -> spring.has(GAMMA), "y = 1 / γ")
                .is("y = 0");

        sheet.step("Deflection of an end per unit force", COMPLIANCE)
                .when(AT_TIPS.and(LeafShape.COUNTED.negate()), "A_e = A_1")
                .solved(
                        "A_e",
                        LeafContact.METHOD,
                        spring -> LeafContact.pack(spring).give());
        sheet.value("stiffness", "Stiffness at the buckle", LINE_FORCE).is("k = 2 / A_e");
        sheet.value("deflection", "Deflection", LENGTH).is("f = Q / k");
        sheet.value("storedWork", "Work stored", ENERGY).is("W = Q * f / 2");
        sheet.value("maxStress", "Largest stress in any leaf", STRESS)
                .when(LeafShape.COUNTED, "σ = σ_c")
                .over(SpringsPackage.Literals.LEAF)
                .largest("σ = stress", LEAVES);
        sheet.check("leaf-stress", "Bending of the leaves", ANYWHERE)
                .when(AT_TIPS.negate())
                .holds("σ <= σ_a");
        sheet.check("leaf-stress", "Bending of the leaves", STRICT)
                .when(AT_TIPS)
                .holds("σ <= σ_a");
        sheet.fill("contact", spring -> new Fill.Retype(spring, CONTACT, ""));
        sheet.gap(
                "contact",
                AT_TIPS.and(spring -> spring.number(MAX_STRESS) <= spring.number(ALLOWABLE_STRESS)
                        && LeafContact.peakStress(spring) > 1.001 * spring.number(ALLOWABLE_STRESS)),
                "with contact at the tips alone its leaves would pass through each other; touching anywhere, one of"
                        + " them is over the limit, so leave contact out");
        alike(sheet);

        sheet.warn(
                "gamma-ignored",
                spring -> spring.has(GAMMA) && spring.is(ENDS_SQUARE),
                "gamma has no effect unless ends=\"tapered\"");
        sheet.note(
                spring -> spring.number(DEFLECTION) > spring.number(CAMBER),
                "Under load it bends past straight; that does not change its strength.");
        SpringRemarks.leafPack(sheet);
        redtenbacher(sheet);
    }

    /** Practice rates a spring as if all its leaves bent alike, and lets the worst leaf go higher. */
    private static void alike(Sheet sheet) {
        Source alike = THEORY.at("leaves taken as bent alike, outside the buckle");
        sheet.letters("w = buckleWidth");
        sheet.limits(Duty.LEAVES_ALIKE, "σ_am = material.allowableStress");
        sheet.step("Stress if all leaves bend alike", STRESS)
                .from(alike)
                .is("σ_m = 1.5 * Q * (L - w) * δ_max / (b * Σδ3)");
        sheet.check("pack-stress", "Bending of the pack as a whole", alike).holds("σ_m <= σ_am");
    }

    private static void redtenbacher(Sheet sheet) {
        Source rule = REDTENBACHER.at("leaves bent alike, eq. (4)");
        sheet.step("Thickest leaf", LENGTH)
                .when(LeafShape.COUNTED, "δ_max = δ")
                .over(SpringsPackage.Literals.LEAF)
                .largest("δ_max = thickness", LEAVES);
        sheet.step("Sum of the cubes of the thicknesses", VOLUME)
                .when(LeafShape.COUNTED, "Σδ3 = n * δ^3")
                .over(SpringsPackage.Literals.LEAF)
                .sum("Σδ3 = thicknessCubed", LEAVES);
        sheet.value("stressRedtenbacher", "Stress if all leaves bend alike", STRESS)
                .from(rule)
                .is("σ_R = 1.5 * Q * L * δ_max / (b * Σδ3)");
        sheet.step("Redtenbacher's allowable stress for spring steel", STRESS)
                .from(REDTENBACHER.at("constants for new springs"))
                .forMaterials("steel")
                .is("σ_Ra = 4400 kgf/cm2");
        sheet.check("stress-redtenbacher", "Stress if all leaves bend alike", rule)
                .beside("leaf-stress", "pack-stress")
                .unsafe(
                        spring -> spring.number(STRESS_REDTENBACHER) <= spring.number(ALLOWABLE_STRESS)
                                && spring.number(MAX_STRESS) > spring.number(ALLOWABLE_STRESS),
                        "stepped leaves share the load equally only with the lengths and the taper that he prescribes")
                .holds("σ_R <= σ_Ra");
    }
}
