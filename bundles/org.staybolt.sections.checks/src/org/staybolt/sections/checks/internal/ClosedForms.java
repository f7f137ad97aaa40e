package org.staybolt.sections.checks.internal;

import static org.staybolt.sections.checks.internal.names.CommonNames.WIDTH;
import static org.staybolt.sections.checks.internal.names.HalfEllipseNames.INNER_WIDTH;
import static org.staybolt.sections.checks.internal.names.RegularPolygonNames.SIDES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.model.ModelPackage;
import org.staybolt.sections.checks.SectionValue;

/** Holds the formulas of those sections that have them. What is not here is found from the outline. */
final class ClosedForms {
    static final FigureName INERTIA = FigureName.of("I");
    static final FigureName INERTIA_LATERAL = FigureName.of("I_l");
    static final FigureName OVERALL_HEIGHT = FigureName.of("h");
    static final FigureName OVERALL_WIDTH = FigureName.of("b");

    private record Form(Predicate<Subject> applies, String formula) {}

    static final String LETTERS =
            "d = diameter, d_i = bore, t_f = flange, t_w = web, t = thickness, s = wall, a = side, n = sides, b_i = innerWidth, h_i = innerHeight";

    private static final List<Form> FORMS = new ArrayList<>();

    static {
        solids();
        rolled();
        Predicate<Subject> half = shape -> shape.isA(ModelPackage.Literals.HALF_ELLIPSE);
        add(
                half.and(shape -> shape.has(INNER_WIDTH)),
                "A = π * (b * h - b_i * h_i) / 4",
                "y_c = (b * h^2 - b_i * h_i^2) / (3 * A)",
                "I = π * (b * h^3 - b_i * h_i^3) / 16 - A * y_c^2",
                "I_l = π * (h * b^3 - h_i * b_i^3) / 64");
        add(
                half,
                "A = π * b * h / 4",
                "y_c = 4 * h / (3 * π)",
                "I = π * b * h^3 / 16 - A * y_c^2",
                "I_l = π * h * b^3 / 64");
        add(shape -> shape.defines(WIDTH), "b = width", "h = height");
        add(
                any(
                        ModelPackage.Literals.RECTANGLE,
                        ModelPackage.Literals.ELLIPSE,
                        ModelPackage.Literals.RHOMBUS,
                        ModelPackage.Literals.CIRCLE,
                        ModelPackage.Literals.TUBE,
                        ModelPackage.Literals.ISECTION,
                        ModelPackage.Literals.BOX),
                "x_c = b / 2",
                "y_c = h / 2",
                "I_xy = 0 m4");
    }

    private ClosedForms() {}

    static Predicate<Subject> any(EClass... types) {
        return shape -> Arrays.stream(types).anyMatch(shape::isA);
    }

    private static Predicate<Subject> sharp(EClass type) {
        return shape -> shape.isA(type) && !Outlines.isRounded(shape);
    }

    private static void add(Predicate<Subject> applies, String... formulas) {
        Arrays.stream(formulas).forEach(formula -> FORMS.add(new Form(applies, formula)));
    }

    private static void solids() {
        add(
                any(ModelPackage.Literals.RECTANGLE),
                "A = b * h",
                "I = b * h^3 / 12",
                "I_l = h * b^3 / 12",
                "A_s = 2 / 3 * A",
                "J = β * λ * s_min^4",
                "W_t = J / (k * s_min)");
        add(
                any(ModelPackage.Literals.ELLIPSE),
                "A = π * b * h / 4",
                "I = π * b * h^3 / 64",
                "I_l = π * h * b^3 / 64",
                "A_s = 3 / 4 * A",
                "J = π * b^3 * h^3 / (16 * (b^2 + h^2))",
                "W_t = A * s_min / 4");
        add(
                any(ModelPackage.Literals.RHOMBUS),
                "A = b * h / 2",
                "I = b * h^3 / 48",
                "I_l = h * b^3 / 48",
                "A_s = 8 / 9 * A");
        add(any(ModelPackage.Literals.CIRCLE), "A = π * d^2 / 4", "I = π * d^4 / 64", "A_s = 3 / 4 * A");
        add(
                any(ModelPackage.Literals.TUBE),
                "A = π * (d^2 - d_i^2) / 4",
                "I = π * (d^4 - d_i^4) / 64",
                "A_s = 12 * I / (d^2 + d * d_i + d_i^2)");
        add(
                any(ModelPackage.Literals.CIRCLE, ModelPackage.Literals.TUBE),
                "b = d",
                "h = d",
                "I_l = I",
                "J = I_p",
                "W_t = J / (d / 2)");
        Predicate<Subject> regular = any(ModelPackage.Literals.REGULAR_POLYGON);
        add(regular, "y_c = a / (2 * tan(π / n))", "A = n * a * y_c / 2", "I = A * (12 * y_c^2 + a^2) / 48", "I_l = I");
        add(regular.and(shape -> Math.round(shape.number(SIDES)) == 3), "J = sqrt(3) * a^4 / 80", "W_t = a^3 / 20");
    }

    private static void rolled() {
        add(
                sharp(ModelPackage.Literals.ISECTION).or(sharp(ModelPackage.Literals.CHANNEL)),
                "A = b * h - (b - t_w) * (h - 2 * t_f)",
                "I = (b * h^3 - (b - t_w) * (h - 2 * t_f)^3) / 12");
        add(sharp(ModelPackage.Literals.ISECTION), "I_l = (2 * t_f * b^3 + (h - 2 * t_f) * t_w^3) / 12");
        add(
                sharp(ModelPackage.Literals.CHANNEL),
                "x_c = (2 * t_f * b^2 + (h - 2 * t_f) * t_w^2) / (2 * A)",
                "I_l = (2 * t_f * b^3 + (h - 2 * t_f) * t_w^3) / 3 - A * x_c^2");
        add(
                sharp(ModelPackage.Literals.TSECTION),
                "A = b * t_f + t_w * (h - t_f)",
                "y_c = (b * h^2 - (b - t_w) * (h - t_f)^2) / (2 * A)",
                "I = (b * h^3 - (b - t_w) * (h - t_f)^3) / 3 - A * y_c^2",
                "I_l = (t_f * b^3 + (h - t_f) * t_w^3) / 12");
        add(
                sharp(ModelPackage.Literals.ANGLE),
                "A = t * (b + h - t)",
                "x_c = t * (b^2 + (h - t) * t) / (2 * A)",
                "y_c = t * (h^2 + (b - t) * t) / (2 * A)",
                "I = t * (h^3 + (b - t) * t^2) / 3 - A * y_c^2",
                "I_l = t * (b^3 + (h - t) * t^2) / 3 - A * x_c^2",
                "I_xy = t^2 * (b^2 + h^2 - t^2) / 4 - A * x_c * y_c");
        add(
                sharp(ModelPackage.Literals.BOX),
                "A = b * h - (b - 2 * s) * (h - 2 * s)",
                "I = (b * h^3 - (b - 2 * s) * (h - 2 * s)^3) / 12",
                "I_l = (h * b^3 - (h - 2 * s) * (b - 2 * s)^3) / 12");
    }

    /**
     * Begins a value's rule with its formulas. Only the area is listed in the part that has the section; the rest is
     * worked out if that part needs it. No formula is used before the sizes are known to fit together.
     */
    static ValueRule begin(SectionValue value, Sheet sheet) {
        ValueRule rule =
                value.on(sheet).onlyWhen(shape -> !Outlines.of(shape).bodies().isEmpty());
        FORMS.stream()
                .filter(form -> form.formula().startsWith(value.letter + " ="))
                .forEach(form -> rule.when(form.applies(), form.formula()));
        return value == SectionValue.CROSS_SECTION ? rule : rule.onDemand();
    }
}
