package org.staybolt.shafts.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.AxleNames.WHEEL_OFFSET;
import static org.staybolt.shafts.checks.internal.names.CommonNames.HEIGHT;
import static org.staybolt.shafts.checks.internal.names.CommonNames.JOURNAL_SPACING;
import static org.staybolt.shafts.checks.internal.names.CommonNames.WHEEL_RADIUS;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/**
 * Works out the loads on an axle in a curve, after EN 13103, and the limits for such rare peaks. The limits are on the nominal stress, and
 * hold the margin for fatigue.
 */
final class RunningLoads {
    private static final FigureName JOURNAL_PLANE = FigureName.of("b");
    private static final FigureName ROD_FORCE = FigureName.of("P");
    private static final FigureName TENSILE_STRENGTH = FigureName.of("R_m");
    private static final FigureName WHEEL_PLANE = FigureName.of("s");

    static final Source CURVE = THEORY.at("side force in a curve, after the loads of EN 13103");
    static final Source THRUST = THEORY.at("the full thrust at starting, with the load at rest, after von Mises");
    static final Predicate<Subject> RATED = axle -> axle.has(TENSILE_STRENGTH);
    static final Predicate<Subject> PLACED =
            axle -> axle.has(JOURNAL_SPACING) && axle.has(WHEEL_RADIUS) && axle.has(HEIGHT);
    private static final Source LIMITS = THEORY.at("Staybolt's limit for rare peaks, with the margin for fatigue");

    private RunningLoads() {}

    /** The sheet has the load Q and the wheel's offset l_1. It gains the moment M_r, the journal's load P_1, and the limits. */
    static void define(Sheet sheet, Predicate<Subject> outside) {
        sheet.uses(RunningLoads.class);
        sheet.letters("B = journalSpacing, R = wheelRadius, h = height, R_m = material.tensileStrength");
        sheet.step("Load on both journals", FORCE).onlyWhen(PLACED).is("W = 2 * Q");
        sheet.step("Half the distance between the journals", LENGTH).is("b = B / 2");
        sheet.step("Half the distance between the wheels", LENGTH)
                .refuseWhen(
                        outside.and(axle -> axle.number(JOURNAL_PLANE) <= axle.number(WHEEL_OFFSET)),
                        "journalSpacing",
                        "it must be more than twice the wheelOffset, or the wheels would meet")
                .when(outside, "s = b - l_1")
                .is("s = b + l_1");
        sheet.value("wheelSpacing", "Distance between the wheels", LENGTH)
                .onDemand()
                .is("L = 2 * s");
        sheet.step("Load on the heavier journal", FORCE).from(CURVE).is("P_1 = W * (0.625 + 0.0875 * h / b)");
        sheet.step("Load on the lighter journal", FORCE).from(CURVE).is("P_2 = W * (0.625 - 0.0875 * h / b)");
        sheet.step("Side force on the heavier wheel", FORCE).from(CURVE).is("Y_1 = 0.35 * W");
        sheet.step("Side force on the lighter wheel", FORCE).from(CURVE).is("Y_2 = 0.175 * W");
        sheet.step("Load of the heavier wheel on its rail", FORCE)
                .is("Q_1 = (P_1 * (s + b) + P_2 * (s - b) + (Y_1 - Y_2) * R) / (2 * s)");
        sheet.step("Load of the lighter wheel on its rail", FORCE).is("Q_2 = P_1 + P_2 - Q_1");
        sheet.value("runningMoment", "Largest moment in running", MOMENT)
                .from(CURVE)
                .onlyWhen(PLACED.and(axle -> axle.number(WHEEL_PLANE) > 0))
                .when(outside, "M_r = max(P_1 * l_1 + Y_1 * R, abs(P_2 * l_1 + Y_2 * R))")
                .is("M_r = max(Y_1 * R, abs(Q_1 * l_1 - Y_1 * R), abs(Q_2 * l_1 - Y_2 * R), 0.625 * W * l_1)");
        sheet.step("Limit in the body and the journals", STRESS).from(LIMITS).is("σ_ra = 0.30 * R_m");
        sheet.step("Limit at the wheel seats", STRESS).from(LIMITS).is("σ_sa = 0.18 * R_m");
        sheet.step("Limit under the thrust at starting", STRESS).from(LIMITS).is("σ_ta = 0.28 * R_m");
        sheet.step("Stress that breaks it by fatigue", STRESS)
                .from(THEORY.at("Wöhler's figure for reversed stress"))
                .is("σ_W = R_m / 3");
        sheet.gap(
                "curve",
                PLACED.negate(),
                "side force in a curve is not checked; give its journalSpacing, wheelRadius and height, or its"
                        + " engine's journalSpacing and centreHeight");
        sheet.fill("curve", axle -> ask(axle, JOURNAL_SPACING, WHEEL_RADIUS, HEIGHT));
        sheet.fill("strength", axle -> new Fill.Ask(axle, MATERIAL));
        Stream.of("load", "wheelRadius", "height").forEach(sheet::gapBelowMachine);
        sheet.link("wheelset", axle -> axle.enclosing(Role.CRANKED), Role.CRANKED);
        sheet.notChecked(PinChecks.NOT_CHECKED);
        sheet.notChecked("braking forces in an axle");
        sheet.gap(
                "strength",
                PLACED.or(axle -> axle.has(ROD_FORCE)).and(RATED.negate()),
                "its material has no tensileStrength, so the limits for fatigue in running are not known; give it");
    }

    /** Asks for the first of these inputs that is not known. */
    static Fill ask(Subject axle, NumberInput... inputs) {
        return new Fill.Ask(
                axle,
                Stream.of(inputs).filter(input -> !axle.has(input)).findFirst().orElse(inputs[0]));
    }

    /** Declares a check against fatigue that binds under all limits, and its twin for a proof test, which has a limit of its own. */
    static void check(
            Sheet sheet, String id, String label, Source source, Predicate<Subject> made, String stress, String limit) {
        sheet.check(id, label, source)
                .when(RATED.and(made))
                .failsAt("σ_W", Failure.FATIGUE)
                .holds(stress + " <= " + limit);
        sheet.check(id + "-proof", label.replace("Fatigue", "Stress"), source)
                .when(RATED.and(made).and(Subject::isProofTest))
                .holds(stress + " <= σ_a");
    }

    /** The sheet has the stresses σ_r and σ_s. */
    static void checkCurve(Sheet sheet) {
        check(sheet, "running-stress", "Fatigue of the body in a curve", CURVE, PLACED, "σ_r", "σ_ra");
        check(sheet, "running-seat-stress", "Fatigue at the wheel seats in a curve", CURVE, PLACED, "σ_s", "σ_sa");
    }
}
