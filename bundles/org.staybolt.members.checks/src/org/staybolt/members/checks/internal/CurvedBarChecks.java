package org.staybolt.members.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.members.checks.internal.names.BendNames.RADIUS;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_DEFLECTION;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_HELD_TRUE;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_LOAD;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_MOMENT;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_PULL;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.END_SHIFT;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.MAX_STRESS;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.PRESSURE;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.SECTION_AREA;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.SECTION_INERTIA_FREE;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.SECTION_MODULUS_BOTTOM_FREE;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.SECTION_MODULUS_TOP_FREE;
import static org.staybolt.members.checks.internal.names.CurvedBarNames.SECTION_OVERALL_WIDTH;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_ELASTIC_MODULUS;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.BentBar;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.BendNames;
import org.staybolt.members.checks.internal.names.CurvedBarNames;
import org.staybolt.members.checks.internal.names.StraightNames;

/** Checks a curved bar, after Redtenbacher, "Gleichgewicht eines krummen elastischen Stabes". */
@Component
public final class CurvedBarChecks implements CheckProvider {
    static final FigureName CENTROID_HEIGHT = FigureName.of("y_c");
    static final FigureName ELASTIC_MODULUS = FigureName.of("E");
    private static final FigureName HEIGHT = FigureName.of("h");
    static final FigureName LARGEST_SHEAR_FORCE = FigureName.of("V");
    static final FigureName MAX_COMPRESSION = FigureName.of("σ_c");
    static final FigureName MAX_MOMENT = FigureName.of("M");

    private static final Source THIN_BAR = THEORY.at("Redtenbacher's thin curved bar");
    private static final String METHOD =
            "statics of what lies beyond each point, with bending and stretch integrated along the true axis";
    private static final int MOST_TURNS = 50;

    static final Function<Subject, BentBar> SOLVED = CurvedBarChecks::solve;

    @Override
    public EClass type() {
        return MembersPackage.Literals.CURVED_BAR;
    }

    private static List<Subject> bends(Subject bar) {
        return bar.inside(MembersPackage.Literals.BEND);
    }

    static double given(Subject bar, NumberInput input) {
        return bar.has(input) ? bar.number(input) : 0;
    }

    /** The axis starts from the origin to the right, with y upward. */
    static List<Curve> axis(Subject bar) {
        List<Curve> axis = new ArrayList<>();
        Point at = Point.ORIGIN;
        Point along = Point.RIGHT;
        for (Subject piece : bar.children(MembersPackage.Literals.CURVED_BAR__AXIS)) {
            if (piece.isA(MembersPackage.Literals.STRAIGHT)) {
                axis.add(new Curve.Line(at, at.plus(along.times(piece.number(StraightNames.LENGTH)))));
            } else {
                axis.addAll(arc(bar, piece, at, along).pieces());
            }
            at = axis.get(axis.size() - 1).end();
            along = axis.get(axis.size() - 1).velocity(1).unit();
        }
        return axis;
    }

    private static Curve.Arc arc(Subject bar, Subject bend, Point at, Point along) {
        double angle = bend.number(BendNames.ANGLE);
        double radius = bend.number(RADIUS);
        if (angle == 0 || Math.abs(angle) > 2 * Math.PI * MOST_TURNS) {
            throw bend.refusal(BendNames.ANGLE, "a bend must turn, by at most " + MOST_TURNS + " full turns");
        }
        if (radius <= inside(bar, bend)) {
            throw bend.refusal(RADIUS, "it is so small that the bar would overlap itself on the inside");
        }
        Point outward = along.turned(Point.UP).times(Math.signum(angle) * radius);
        return new Curve.Arc(at.minus(outward), outward, along.times(radius), 0, Math.abs(angle));
    }

    private static BentBar solve(Subject bar) {
        double pressure = given(bar, PRESSURE);
        if (pressure != 0) {
            Subject first = bends(bar).stream()
                    .findFirst()
                    .orElseThrow(() -> bar.refusal(PRESSURE, "a bar with no bend has no hollow side; use a Beam"));
            pressure *= -Math.signum(first.number(BendNames.ANGLE)) * bar.number(SECTION_OVERALL_WIDTH);
        }
        double modulus = bar.number(MATERIAL_ELASTIC_MODULUS);
        return new BentBar(
                axis(bar),
                modulus * bar.number(SECTION_INERTIA_FREE),
                modulus * bar.number(SECTION_AREA),
                new BentBar.Loads(
                        pressure,
                        new Point(given(bar, END_PULL), -given(bar, END_LOAD)),
                        -given(bar, END_MOMENT),
                        bar.is(END_HELD_TRUE)));
    }

    static double greatest(Subject bar, ToDoubleFunction<BentBar.Cut> figure) {
        return figure.applyAsDouble(bar.shared(SOLVED).greatest(figure));
    }

    /**
     * Returns the largest stress of one sign in a cut.
     *
     * @param sign 1 for tension, −1 for compression
     */
    static ToDoubleFunction<BentBar.Cut> stress(Subject bar, int sign) {
        double area = bar.number(SECTION_AREA);
        double top = bar.number(SECTION_MODULUS_TOP_FREE);
        double bottom = bar.number(SECTION_MODULUS_BOTTOM_FREE);
        return cut -> Math.max(
                0, sign * cut.pull() / area + Math.max(sign * cut.moment() / bottom, -sign * cut.moment() / top));
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(
                BendNames.class,
                CurvedBarNames.class,
                CurvedBarSketch.class,
                LateralBuckling.class,
                StraightNames.class);
        sheet.notChecked(
                "a curved bar's attachment and fatigue",
                "the flattening of a bent tube or flange",
                "twisting by a load that is offset from the shear centre");
        sheet.solid(BarSolids::curvedBar);
        sheet.plays(Role.UNDER_PRESSURE);
        sheet.sketch(CurvedBarSketch::draw);
        sheet.letters(
                "h = section.overallHeight, y_c = section.centroidY, A = section.area, W_t = section.modulusTopFree, W_b = section.modulusBottomFree, E = material.elasticModulus, ν = bucklingSafety");
        sheet.value("maxMoment", "Largest bending moment", MOMENT)
                .from(THIN_BAR)
                .solved("M", METHOD, bar -> greatest(bar, cut -> Math.abs(cut.moment())));
        sheet.value("maxDirectForce", "Largest direct force", FORCE)
                .solved("N", METHOD, bar -> greatest(bar, cut -> Math.abs(cut.pull())));
        String stress = "the largest N / A ± M / W along the bar";
        sheet.value("maxTension", "Largest tensile stress", STRESS)
                .solved("σ_t", stress, bar -> greatest(bar, stress(bar, 1)));
        sheet.value("maxCompression", "Largest compressive stress", STRESS)
                .solved("σ_c", stress, bar -> greatest(bar, stress(bar, -1)));
        sheet.value("maxStress", "Largest stress", STRESS).from(THIN_BAR).is("σ = max(σ_t, σ_c)");
        ends(sheet);

        sheet.value("curvatureFactor", "The most by which a sharp bend raises the stress", NUMBER)
                .from(THEORY.at("a bound to Winkler's thick bar"))
                .onlyWhen(bar -> bar.has(MAX_STRESS))
                .when(bar -> bends(bar).isEmpty(), "k = 1")
                .solved(
                        "k",
                        "the largest R / (R − e) of any bend, with e the fibre on its inside",
                        bar -> bends(bar).stream()
                                .mapToDouble(bend -> 1 / (1 - inside(bar, bend) / bend.number(RADIUS)))
                                .max()
                                .orElseThrow());
        sheet.step("Largest stress, with the curvature and the thrust", STRESS).is("σ_1 = σ * k * k_P");
        sheet.step("Largest tension, with the curvature and the thrust", STRESS).is("σ_2 = σ_t * k * k_P");
        sheet.step("Largest compression, with the curvature and the thrust", STRESS)
                .is("σ_3 = σ_c * k * k_P");
        StressLimits.checks(sheet, THIN_BAR, bar -> true, "σ_1", "σ_2", "σ_3");
        sheet.step("Largest shear force", FORCE)
                .solved("V", METHOD, bar -> greatest(bar, cut -> Math.abs(cut.shear())));
        sheet.value("transverseShearStress", "Largest shear stress from the shear force", STRESS)
                .from(StressLimits.SHEAR)
                .is("τ_V = V / A_s");
        sheet.letters("A_s = section.shearArea");
        StressLimits.shear(sheet, bar -> true, "τ_V");
        CurvedBarStability.define(sheet);
        sheet.gap(
                "load",
                bar -> Stream.of(PRESSURE, END_LOAD, END_PULL, END_MOMENT).noneMatch(bar::has),
                "it has no load, so its checks prove nothing; give one");
        sheet.fill("load", bar -> new Fill.Ask(bar, END_LOAD));
    }

    private static void ends(Sheet sheet) {
        sheet.value("length", "Length of the axis", LENGTH)
                .solved(
                        "L",
                        "measured",
                        bar -> axis(bar).stream()
                                .mapToDouble(piece -> piece.velocity(0).length())
                                .sum());
        sheet.value("startMoment", "Moment of the loads about the start, clockwise", MOMENT)
                .solved(
                        "M_0",
                        METHOD,
                        bar -> -bar.shared(SOLVED)
                                .cut(bar.shared(SOLVED).axis().get(0), 0)
                                .moment());
        sheet.value("holdingMoment", "Couple that holds the end, clockwise", MOMENT)
                .onlyWhen(bar -> bar.is(END_HELD_TRUE))
                .solved("M_1", METHOD, bar -> -bar.shared(SOLVED).holdingMoment());
        sheet.value("endDeflection", "Displacement of the end, downward", LENGTH)
                .solved(
                        "f",
                        METHOD,
                        bar -> -bar.shared(SOLVED).endDisplacement().y());
        sheet.value("endShift", "Displacement of the end, to the right", LENGTH)
                .solved("u", METHOD, bar -> bar.shared(SOLVED).endDisplacement().x());
        sheet.value("endTurn", "Turn of the end, clockwise", ANGLE)
                .solved("φ", METHOD, bar -> -bar.shared(SOLVED).endTurn());
        sheet.warn(
                "large-deflection",
                bar -> Math.hypot(bar.number(END_DEFLECTION), bar.number(END_SHIFT))
                        > bar.number(CurvedBarNames.LENGTH) / 10,
                "the end moves by over a tenth of the length, so the theory of small deflections is only rough");
    }

    /** Returns the distance from the axis to the fibre on the inside of a bend. */
    private static double inside(Subject bar, Subject bend) {
        return bend.number(BendNames.ANGLE) > 0
                ? bar.number(CENTROID_HEIGHT)
                : bar.number(HEIGHT) - bar.number(CENTROID_HEIGHT);
    }
}
