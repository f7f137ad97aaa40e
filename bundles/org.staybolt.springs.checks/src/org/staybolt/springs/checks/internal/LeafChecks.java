package org.staybolt.springs.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.springs.checks.internal.names.LeafNames.THICKNESS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.ENDS_TAPERED;
import static org.staybolt.units.Measure.COMPLIANCE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.RIGIDITY;
import static org.staybolt.units.Measure.STRESS;
import static org.staybolt.units.Measure.VOLUME;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.LeafPack;
import org.staybolt.springs.SpringsPackage;
import org.staybolt.springs.checks.internal.names.CommonNames;
import org.staybolt.springs.checks.internal.names.LeafNames;

/**
 * Checks one leaf of a spring. {@link LeafContact} solves a pack whose leaves touch anywhere.
 *
 * <p>In Redtenbacher's strict test each half leaf is a cantilever, pressed down at its tip and held up by the tip of the leaf below. That
 * both sink alike there is his eq. (15), a tridiagonal system for the tip forces. It is solved by elimination from the shortest leaf
 * upward, written as formulas so that each step shows in the working.
 */
@Component
public final class LeafChecks implements CheckProvider {
    private static final FigureName FREE_LENGTH = FigureName.of("e");
    private static final FigureName NEXT_HALF_LENGTH = FigureName.of("l_n");
    private static final FigureName OWN_HALF_LENGTH = FigureName.of("l");
    private static final FigureName PARENT_BUCKLE_WIDTH = FigureName.of("w");
    private static final FigureName PARENT_INVERSE_GAMMA = FigureName.of("y");
    private static final FigureName TAPER_NUMBER = FigureName.of("m");
    private static final FigureName TAPER_THICKNESS = FigureName.of("u");

    private static final Source STRICT = LeafSpringChecks.STRICT;
    private static final Source TAPER = THEORY.at("ends tapered by Redtenbacher's eq. (16)");
    private static final Predicate<Subject> LAST = leaf -> leaf.next().isEmpty();
    private static final Predicate<Subject> AT_TIPS = leaf -> LeafSpringChecks.AT_TIPS.test(LeafContact.spring(leaf));
    private static final Predicate<Subject> TAPERED =
            leaf -> LeafContact.spring(leaf).is(ENDS_TAPERED) && leaf.number(FREE_LENGTH) > 0;

    /** Two leaves typed in different units may differ in the last bit. */
    private static final double SAME = 1e-9;

    @Override
    public EClass type() {
        return SpringsPackage.Literals.LEAF;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(CommonNames.class, LeafNames.class);
        sheet.plays(Role.SPRING_LEAF);
        sheet.link("below", Subject::next, SpringsPackage.Literals.LEAF);
        sheet.link("above", Subject::previous, SpringsPackage.Literals.LEAF);
        sheet.letters(
                "L = length, δ = thickness, b = parent.width, w = parent.buckleWidth, Q = parent.load, E = parent.material.elasticModulus,"
                        + " l_n = below.l, A_n = below.A, P_n = below.P, P_p = above.P, r_p = above.r");
        sheet.step("Half length, outside the buckle", LENGTH)
                .sharedAs("halfLength")
                .refuseWhen(
                        leaf -> leaf.number(LeafNames.LENGTH) <= leaf.number(PARENT_BUCKLE_WIDTH),
                        "length",
                        "a leaf must be longer than the buckle is wide")
                .when(leaf -> leaf.number(PARENT_BUCKLE_WIDTH) > 0, "l = (L - w) / 2")
                .is("l = L / 2");
        sheet.step("Free end", LENGTH)
                .sharedAs("freeEnd")
                .when(LAST, "e = l")
                .refuseWhen(
                        leaf -> leaf.number(NEXT_HALF_LENGTH) > leaf.number(OWN_HALF_LENGTH) * (1 + SAME),
                        "length",
                        "the next leaf is longer; list the leaves from the longest to the shortest")
                .when(leaf -> leaf.number(NEXT_HALF_LENGTH) >= leaf.number(OWN_HALF_LENGTH) * (1 - SAME), "e = 0 m")
                .is("e = l - l_n");
        sheet.step("Cube of the thickness", VOLUME).sharedAs("thicknessCubed").is("δ3 = δ^3");
        taper(sheet);
        forces(sheet);
        stresses(sheet);
    }

    /** Where his law asks for more than the leaf's thickness, the leaf keeps its own. */
    private static void taper(Sheet sheet) {
        sheet.letters("n = parent.numberOfLeaves, y = parent.inverseGamma, L_1 = parent.longestLeaf");
        sheet.step("Place in the pack", NUMBER).solved("k", "counted from the longest", Subject::place);
        sheet.step("Redtenbacher's n − (k − 1)/γ", NUMBER)
                .sharedAs("taperCount")
                .is("m = n - (k - 1) * y");
        sheet.step("Lever arm at the tip in Redtenbacher's taper law", LENGTH)
                .sharedAs("taperLever")
                .is("s = (L_1 - y * L) / 2");
        sheet.step("Tapered length", LENGTH)
                .sharedAs("taperedLength")
                .from(TAPER)
                .when(leaf -> leaf.number(TAPER_NUMBER) <= leaf.number(PARENT_INVERSE_GAMMA), "t = e")
                .is("t = min(e, s / (m - y))");
        sheet.step("Thickness where the free end begins", LENGTH)
                .from(TAPER)
                .is("u = δ * min(1, cbrt(m * e / (s + y * e)))");
        sheet.warn(
                "taper-too-short",
                TAPERED.and(leaf -> leaf.number(TAPER_THICKNESS) < 0.95 * leaf.number(THICKNESS)),
                "its free end is too short for this taper, which is taken to begin with a step in the thickness");
    }

    private static void forces(Sheet sheet) {
        sheet.step("Bending stiffness", RIGIDITY).is("B = E * b * δ^3 / 12");
        sheet.step("Tip deflection per unit force, for the leaf alone", COMPLIANCE)
                .when(TAPERED, "a = ((l^3 - t^3) / 3 + (s * t^2 / 2 + y * t^3 / 3) / m) / B")
                .is("a = l^3 / (3 * B)");
        sheet.step("Deflection above the next leaf's tip, per unit force at this tip", COMPLIANCE)
                .is("c = l_n^2 * (2 * l + e) / (6 * B)");
        sheet.step("Ratio of the next leaf's tip force to this one's", NUMBER)
                .from(STRICT)
                .is("r = c / (l_n^3 / (3 * B) + A_n)");
        sheet.step("Tip deflection per unit force, with the leaves below", COMPLIANCE)
                .sharedAs("tipCompliance")
                .when(LAST, "A = a")
                .is("A = a - c * r");
        sheet.step("Force at the tip, in the strict test", FORCE)
                .when(leaf -> leaf.previous().isEmpty(), "P = Q / 2")
                .is("P = r_p * P_p");
        sheet.value("tipForce", "Force at the tip", FORCE)
                .when(AT_TIPS, "F = P")
                .solved("F", LeafContact.METHOD, leaf -> LeafContact.loaded(leaf, LeafPack::tipForce));
    }

    private static void stresses(Sheet sheet) {
        sheet.value("buckleStress", "Stress at the buckle", STRESS)
                .when(AT_TIPS.and(LAST), "σ_b = 6 * P * l / (b * δ^2)")
                .when(AT_TIPS, "σ_b = 6 * abs(P * l - P_n * l_n) / (b * δ^2)")
                .solved(
                        "σ_b",
                        LeafContact.METHOD,
                        leaf -> LeafContact.loaded(leaf, (pack, index) -> Math.abs(pack.stress(index, 0))));
        sheet.step("Stress where the free end begins", STRESS)
                .when(TAPERED, "σ_e = 6 * P * e / (b * u^2)")
                .is("σ_e = 6 * P * e / (b * δ^2)");
        sheet.value("stress", "Largest stress", STRESS)
                .when(AT_TIPS, "σ = max(σ_b, σ_e)")
                .solved("σ", LeafContact.METHOD, leaf -> LeafContact.loaded(leaf, LeafPack::peakStress));
    }
}
