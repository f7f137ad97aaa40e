package org.staybolt.sections.checks.internal;

import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.TransverseShear;
import org.staybolt.sections.checks.SectionValue;
import org.staybolt.sections.checks.internal.names.CommonNames;
import org.staybolt.sections.checks.internal.names.PlaneSectionNames;

/** Works out the area, second moments and section moduli of any built-in section. */
final class BendingValues {
    static final FigureName BOTTOM_FIBRE = FigureName.of("e_b");
    static final FigureName NEUTRAL_AXIS_SLOPE = FigureName.of("m");
    private static final FigureName PRINCIPAL_ANGLE = FigureName.of("φ");
    static final FigureName TOP_FIBRE = FigureName.of("e_t");

    private static final String GREEN = "integrated round the true outline by Green's theorem";
    private static final String MEASURED = "measured on the outline";
    private static final Predicate<Subject> UPRIGHT = shape -> shape.number(PlaneSectionNames.INERTIA_PRODUCT) == 0;

    private BendingValues() {}

    private static void solved(Sheet sheet, SectionValue value, String method, ToDoubleFunction<Subject> solver) {
        sheet.uses(BendingValues.class);
        ClosedForms.begin(value, sheet).solved(value.letter, method, solver);
    }

    private static double reach(Subject shape, double x, double y) {
        return Outlines.centred(shape).reach(new Point(x, y));
    }

    static void moments(Sheet sheet) {
        solved(
                sheet,
                SectionValue.CROSS_SECTION,
                GREEN,
                shape -> Outlines.moments(shape).area());
        solved(sheet, SectionValue.WIDTH, MEASURED, shape -> Outlines.of(shape).extent(Point.RIGHT));
        solved(sheet, SectionValue.HEIGHT, MEASURED, shape -> Outlines.of(shape).extent(Point.UP));
        solved(sheet, SectionValue.CENTROID_X, GREEN, shape -> reach(shape, -1, 0));
        solved(sheet, SectionValue.CENTROID_Y, GREEN, shape -> reach(shape, 0, -1));
        solved(
                sheet,
                SectionValue.INERTIA,
                GREEN,
                shape -> Outlines.moments(shape).upright());
        solved(
                sheet,
                SectionValue.INERTIA_LATERAL,
                GREEN,
                shape -> Outlines.moments(shape).lateral());
        solved(
                sheet,
                SectionValue.INERTIA_PRODUCT,
                GREEN,
                shape -> Outlines.moments(shape).product());
        ClosedForms.begin(SectionValue.INERTIA_MAX, sheet)
                .when(UPRIGHT, "I_max = max(I, I_l)")
                .is("I_max = (I + I_l) / 2 + sqrt(((I - I_l) / 2)^2 + I_xy^2)");
        ClosedForms.begin(SectionValue.INERTIA_MIN, sheet)
                .when(UPRIGHT, "I_min = min(I, I_l)")
                .is("I_min = (I * I_l - I_xy^2) / I_max");
        ClosedForms.begin(SectionValue.PRINCIPAL_ANGLE, sheet)
                .when(
                        UPRIGHT.and(shape -> shape.number(PlaneSectionNames.INERTIA_LATERAL)
                                > shape.number(PlaneSectionNames.INERTIA) * (1 + 1e-9)),
                        "φ = 90 deg")
                .when(UPRIGHT, "φ = 0 deg")
                .is("φ = atan((I_min - I_l) / I_xy)");
        ClosedForms.begin(SectionValue.POLAR, sheet).is("I_p = I + I_l");
    }

    static void moduli(Sheet sheet) {
        ClosedForms.begin(SectionValue.MODULUS_TOP, sheet).is("W_top = I / (h - y_c)");
        ClosedForms.begin(SectionValue.MODULUS_BOTTOM, sheet).is("W_bottom = I / y_c");
        ClosedForms.begin(SectionValue.MODULUS_LATERAL, sheet).is("W_l = I_l / max(x_c, b - x_c)");
        sheet.step("Furthest fibre from the strong axis", LENGTH)
                .solved("e_1", MEASURED, shape -> furthest(shape, shape.number(PRINCIPAL_ANGLE) + Math.PI / 2));
        sheet.step("Furthest fibre from the weak axis", LENGTH)
                .solved("e_2", MEASURED, shape -> furthest(shape, shape.number(PRINCIPAL_ANGLE)));
        ClosedForms.begin(SectionValue.MODULUS_MAX, sheet).is("W_max = I_max / e_1");
        ClosedForms.begin(SectionValue.MODULUS_MIN, sheet).is("W_min = I_min / e_2");

        // Under a moment in the vertical plane the neutral axis is the line y = x·I_xy/I_l.
        sheet.step("Slope of the neutral axis", NUMBER).is("m = I_xy / I_l");
        sheet.step("Furthest fibre above the neutral axis, measured upright", LENGTH)
                .solved("e_t", MEASURED, shape -> reach(shape, -shape.number(NEUTRAL_AXIS_SLOPE), 1));
        sheet.step("Furthest fibre below the neutral axis, measured upright", LENGTH)
                .solved("e_b", MEASURED, shape -> reach(shape, shape.number(NEUTRAL_AXIS_SLOPE), -1));
        ClosedForms.begin(SectionValue.INERTIA_FREE, sheet)
                .when(UPRIGHT, "I_f = I")
                .is("I_f = I - I_xy^2 / I_l");
        ClosedForms.begin(SectionValue.MODULUS_TOP_FREE, sheet)
                .when(UPRIGHT, "W_ft = W_top")
                .is("W_ft = I_f / e_t");
        ClosedForms.begin(SectionValue.MODULUS_BOTTOM_FREE, sheet)
                .when(UPRIGHT, "W_fb = W_bottom")
                .is("W_fb = I_f / e_b");
        solved(
                sheet,
                SectionValue.SHEAR_AREA,
                "the least I × b / S over all levels, by Jourawski",
                shape -> TransverseShear.area(Outlines.of(shape), Outlines.moments(shape)));

        sheet.step("Size across the weak axis", LENGTH)
                .solved(
                        "s_2",
                        MEASURED,
                        shape -> Outlines.of(shape).extent(Point.toward(shape.number(PRINCIPAL_ANGLE))));
        ClosedForms.begin(SectionValue.LEAST_SIZE, sheet)
                .when(shape -> shape.defines(CommonNames.WIDTH) || UPRIGHT.test(shape), "s_min = min(b, h)")
                .is("s_min = min(b, h, s_2)");
    }

    private static double furthest(Subject shape, double angle) {
        Point toward = Point.toward(angle);
        return Math.max(
                Outlines.centred(shape).reach(toward), Outlines.centred(shape).reach(toward.times(-1)));
    }
}
