package org.staybolt.sections.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.sections.checks.internal.BendingValues.BOTTOM_FIBRE;
import static org.staybolt.sections.checks.internal.BendingValues.NEUTRAL_AXIS_SLOPE;
import static org.staybolt.sections.checks.internal.BendingValues.TOP_FIBRE;
import static org.staybolt.sections.checks.internal.names.TubeNames.BORE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.mechanics.geometry.ThinWall;
import org.staybolt.mechanics.geometry.ThinWalls;
import org.staybolt.model.ModelPackage;

/**
 * Works out what a section gives for the buckling of its walls and for lateral buckling. Stresses are given over the elastic modulus, since
 * a section has no material. A section with no thin wall has none of the values for walls.
 */
final class BucklingValues {
    private static final String METHOD =
            "each thin wall of the outline as a long plate, hinged where other metal holds it";
    private static final Predicate<Subject> TUBE = ClosedForms.any(ModelPackage.Literals.TUBE);
    private static final Predicate<Subject> SOLID = ClosedForms.any(
            ModelPackage.Literals.RECTANGLE,
            ModelPackage.Literals.CIRCLE,
            ModelPackage.Literals.ELLIPSE,
            ModelPackage.Literals.RHOMBUS,
            ModelPackage.Literals.REGULAR_POLYGON);
    private static final Function<Subject, List<ThinWall>> WALLS = shape -> ThinWalls.of(Outlines.centred(shape));
    private static final Predicate<Subject> THIN = SOLID.negate()
            .and(shape -> TUBE.test(shape)
                    ? Outlines.of(shape).size() < 1.25 * shape.number(BORE)
                    : !shape.shared(WALLS).isEmpty());

    private BucklingValues() {}

    private static ValueRule strain(Sheet sheet, String name, String label) {
        return sheet.value(name, label + ", over the elastic modulus", NUMBER)
                .onDemand()
                .onlyWhen(THIN);
    }

    /** No material bears a strain of 1, so that stands for a wall that never buckles. */
    private static double least(Subject shape, ToDoubleFunction<ThinWall> strain) {
        return shape.shared(WALLS).stream().mapToDouble(strain).reduce(1, Math::min);
    }

    /**
     * Returns the strain in the outer fibre at which bending buckles a wall.
     *
     * @param sign 1 for a sagging moment, which compresses the top
     */
    private static double bent(Subject shape, int sign) {
        double slope = shape.number(NEUTRAL_AXIS_SLOPE);
        double fibre = shape.number(sign > 0 ? TOP_FIBRE : BOTTOM_FIBRE);
        return least(shape, wall -> wall.buckling(at -> sign * (at.y() - slope * at.x()) / fibre));
    }

    static void walls(Sheet sheet) {
        sheet.step("Mean radius over the wall", NUMBER).is("r_t = (d + d_i) / (2 * (d - d_i))");
        sheet.step("Share of a perfect tube's buckling stress that real ones reach", NUMBER)
                .from(THEORY.at("the lower bound to tests in NASA SP-8007"))
                .is("γ_t = 1 - 0.901 * (1 - exp(-sqrt(r_t) / 16))");
        strain(sheet, "wallStrain", "Even stress that buckles a wall")
                .when(TUBE, "ε_w = 0.605 * γ_t / r_t")
                .solved("ε_w", METHOD, shape -> least(shape, wall -> wall.buckling(at -> 1)));
        strain(sheet, "wallStrainSagging", "Stress at the top when sagging buckles a wall")
                .when(TUBE, "ε_sag = ε_w")
                .solved("ε_sag", METHOD, shape -> bent(shape, 1));
        strain(sheet, "wallStrainHogging", "Stress at the bottom when hogging buckles a wall")
                .when(TUBE, "ε_hog = ε_w")
                .solved("ε_hog", METHOD, shape -> bent(shape, -1));
        strain(sheet, "wallShearStrain", "Shear from a torque that buckles a wall")
                .when(TUBE, "γ_w = 0.253 / r_t^1.5")
                .onlyWhen(shape -> least(shape, ThinWall::shearBuckling) < 1)
                .solved("γ_w", METHOD, shape -> least(shape, ThinWall::shearBuckling));
        ToDoubleFunction<ThinWall> web = wall -> wall.isWeb() ? wall.shearBuckling() : 1;
        strain(sheet, "webShearStrain", "Shear that buckles a web")
                .onlyWhen(TUBE.negate().and(shape -> least(shape, web) < 1))
                .solved("γ_web", METHOD, shape -> least(shape, web));
    }

    static void lateralBuckling(Sheet sheet) {
        // No measure has the sixth power of a length, so the warping constant is given through a length.
        sheet.value(
                        "warpingArm",
                        "Root of the warping constant over the sideways second moment; taken as zero but for an I or a channel",
                        LENGTH)
                .onDemand()
                .when(ClosedForms.any(ModelPackage.Literals.ISECTION), "a_w = (h - t_f) / 2")
                .when(
                        ClosedForms.any(ModelPackage.Literals.CHANNEL),
                        "a_w = sqrt(t_f * b_f^3 * h_f^2 / 12 * (3 * b_f * t_f + 2 * h_f * t_w) / (6 * b_f * t_f + h_f * t_w) / I_l)")
                .is("a_w = 0 m");
        sheet.step("Flange from the middle of the web", LENGTH).is("b_f = b - t_w / 2");
        sheet.step("Height between the middles of the flanges", LENGTH).is("h_f = h - t_f");
        sheet.step("Share of the sideways second moment in the upper half", NUMBER)
                .solved("ρ_u", "integrated round the outline", shape -> ThinWalls.upperShare(Outlines.centred(shape)));
        sheet.value("monosymmetry", "Wagner's constant, positive if the larger flange is on top", LENGTH)
                .onDemand()
                .from(THEORY.at("Kitipornchai and Trahair's approximation"))
                .when(
                        SOLID.or(ClosedForms.any(
                                ModelPackage.Literals.ISECTION,
                                ModelPackage.Literals.CHANNEL,
                                ModelPackage.Literals.BOX)),
                        "β_w = 0 m")
                .is("β_w = 0.9 * h * (2 * ρ_u - 1) * max(0, 1 - (I_l / I)^2)");
    }
}
