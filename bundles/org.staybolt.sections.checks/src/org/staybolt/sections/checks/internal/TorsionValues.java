package org.staybolt.sections.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.GRASHOF;
import static org.staybolt.sections.checks.internal.ClosedForms.INERTIA;
import static org.staybolt.sections.checks.internal.ClosedForms.INERTIA_LATERAL;
import static org.staybolt.sections.checks.internal.ClosedForms.OVERALL_HEIGHT;
import static org.staybolt.sections.checks.internal.ClosedForms.OVERALL_WIDTH;
import static org.staybolt.sections.checks.internal.names.CommonNames.FILLET;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.RectangleTorsion;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.torsion.Torsion;
import org.staybolt.model.ModelPackage;
import org.staybolt.sections.checks.SectionValue;

/** Works out Saint-Venant's torsion, and beside it that of Grashof Nr. 187 to 206 and Burg §272. */
final class TorsionValues {
    static final FigureName LARGEST_PRODUCT = FigureName.of("xy");
    private static final FigureName SIDE_RATIO = FigureName.of("λ");

    static final Predicate<Subject> ROUND = ClosedForms.any(ModelPackage.Literals.CIRCLE, ModelPackage.Literals.TUBE);
    static final Predicate<Subject> OBLONG = ClosedForms.any(ModelPackage.Literals.RECTANGLE);

    private static final Predicate<Subject> OVAL = ClosedForms.any(ModelPackage.Literals.ELLIPSE);
    private static final String METHOD = "Saint-Venant's problem, by boundary elements refined to 0.1 %";
    private static final String NO_PEAK = "the shear stress has no finite peak in a sharp inner corner; ";
    private static final String FOUND = "found on the outline";
    private static final int SAMPLES = 64;

    private TorsionValues() {}

    static void theory(Sheet sheet) {
        sheet.uses(TorsionValues.class);
        sheet.step("Ratio of the sides", NUMBER).is("λ = max(b, h) / s_min");
        sheet.step("Stiffness factor", NUMBER)
                .solved(
                        "β",
                        "Saint-Venant's series",
                        shape -> RectangleTorsion.stiffnessFactor(shape.number(SIDE_RATIO)));
        sheet.step("Stress factor", NUMBER)
                .solved("k", "Saint-Venant's series", shape -> RectangleTorsion.stressFactor(shape.number(SIDE_RATIO)));
        ClosedForms.begin(SectionValue.TORSION_CONSTANT, sheet)
                .solved("J", METHOD, shape -> solve(shape, Torsion::constant));
        Predicate<Subject> sharp = shape -> Outlines.of(shape).hasSharpInnerCorner();
        ClosedForms.begin(SectionValue.TORSION_MODULUS, sheet)
                .absentWhen(sharp.and(shape -> shape.defines(FILLET)), NO_PEAK + "give the section a fillet radius")
                .absentWhen(sharp, NO_PEAK + "round it with a fillet, cut with a circle in a composite")
                .solved("W_t", METHOD, shape -> solve(shape, Torsion::modulus));
    }

    private static double solve(Subject shape, ToDoubleFunction<Torsion> figure) {
        try {
            return figure.applyAsDouble(Torsion.of(Outlines.of(shape)));
        } catch (ImpossibleInput e) {
            throw shape.absence(e.cause());
        }
    }

    /** Returns the largest of a figure along the outline, with the centroid at the origin. */
    private static double largest(Subject shape, ToDoubleFunction<Point> figure) {
        return Outlines.centred(shape)
                .curves()
                .flatMapToDouble(curve -> IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> figure.applyAsDouble(curve.at((double) i / SAMPLES))))
                .max()
                .orElseThrow();
    }

    /** Returns Grashof's stress for a torque of 1, by Nr. 199 in a rectangle and else by Nr. 198. */
    static ToDoubleFunction<Point> grashofsField(Subject shape) {
        double upright = shape.number(INERTIA);
        double lateral = shape.number(INERTIA_LATERAL);
        if (!OBLONG.test(shape)) {
            return at -> Math.hypot(at.y() / upright, at.x() / lateral) / 2;
        }
        double width = shape.number(OVERALL_WIDTH);
        double height = shape.number(OVERALL_HEIGHT);
        return at -> 0.75
                * Math.hypot(
                        at.y() / upright * (1 - Math.pow(2 * at.x() / width, 2)),
                        at.x() / lateral * (1 - Math.pow(2 * at.y() / height, 2)));
    }

    private static ValueRule grashofs(SectionValue value, Sheet sheet, String place) {
        return ClosedForms.begin(value, sheet)
                .from(GRASHOF.at(place))
                .absentWhen(
                        shape -> !Outlines.isDoublySymmetric(shape),
                        "Grashof's theory is for sections with a horizontal and a vertical axis of symmetry");
    }

    static void byAuthors(Sheet sheet) {
        sheet.step("Furthest point from the centroid", LENGTH)
                .when(OBLONG, "e = sqrt(b^2 + h^2) / 2")
                .when(ROUND.or(OVAL), "e = max(b, h) / 2")
                .solved("e", FOUND, shape -> largest(shape, Point::length));
        ClosedForms.begin(SectionValue.TORSION_MODULUS_POLAR, sheet)
                .from(GRASHOF.at("Nr. 187, the usual theory"))
                .is("W_p = I_p / e");

        sheet.step("Grashof's α; Wertheim measured 1.2 for a square to 1.5 for a flat bar", NUMBER)
                .from(GRASHOF.at("Nr. 206"))
                .when(OBLONG, "α = 1.5")
                .is("α = 1");
        grashofs(SectionValue.TORSION_CONSTANT_GRASHOF, sheet, "Nr. 204").is("J_G = 4 * I * I_l / (I + I_l) / α");
        grashofs(SectionValue.TORSION_MODULUS_GRASHOF, sheet, "Nr. 198 to 200")
                .when(OBLONG, "W_G = 16 / 9 * (s_min / 2)^2 * max(b, h) / 2")
                .when(ROUND.or(OVAL), "W_G = 2 * I_min / (s_min / 2)")
                .solved(
                        "W_G",
                        "2 over the largest √(y²/I² + x²/I_l²) on the outline",
                        shape -> 1 / largest(shape, grashofsField(shape)));
        sheet.step("Largest product of the two coordinates", AREA)
                .when(OBLONG, "xy = b * h / 4")
                .when(ROUND.or(OVAL), "xy = b * h / 8")
                .solved("xy", FOUND, shape -> largest(shape, at -> at.x() * at.y()));
        grashofs(SectionValue.WARPING_GRASHOF, sheet, "Nr. 205").is("ξ_G = abs(I - I_l) / I_p * xy");

        ClosedForms.begin(SectionValue.TORSION_CONSTANT_BURG, sheet)
                .from(BURG.at("§272"))
                .when(OBLONG, "J_B = b^3 * h^3 / (3 * (b^2 + h^2))")
                .onlyWhen(ROUND)
                .is("J_B = I_p");
    }
}
