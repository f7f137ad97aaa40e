package org.staybolt.shafts.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.StepNames.FILLET;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.SolvedBeam;
import org.staybolt.shafts.checks.internal.names.StepNames;

/** Checks fatigue in the fillet of a shaft's shoulder. */
@Component
public final class ShoulderFatigue implements CheckProvider {
    private static final FigureName HEIGHT_OVER_FILLET = FigureName.of("h");

    @Override
    public EClass type() {
        return MembersPackage.Literals.STEP;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(StepNames.class);
        Predicate<Subject> checked = step -> step.has(FILLET) && Goodman.applies(step) && isShoulder(step);
        Source peterson =
                THEORY.at("Peterson's fit for a shoulder, which Staybolt carries on past its end by the root of t/r");
        sheet.link(
                "thick",
                step -> sides(step).max(Comparator.comparingDouble(Goodman::diameter)),
                MembersPackage.Literals.BEAM,
                MembersPackage.Literals.STEP);
        sheet.letters("r = fillet, D = thick.section.overallHeight");
        sheet.step("Moment at the shoulder", MOMENT)
                .solved(
                        "M",
                        "the beam's moment at that place",
                        step -> SolvedBeam.bending(step)
                                .largest(Bending.Line.MOMENT, SolvedBeam.start(step), SolvedBeam.start(step)));
        sheet.step("Height of the shoulder", LENGTH).is("t = (D - d) / 2");
        sheet.step("Its share of the larger radius", NUMBER).is("x = 2 * t / D");
        sheet.step("Height over fillet, within the fit for bending", NUMBER).is("h = min(max(t / r, 0.1), 20)");
        sheet.step("Height over fillet, within the fit for torsion", NUMBER).is("g = min(max(t / r, 0.25), 4)");
        sheet.step("Peterson's factor in bending", NUMBER)
                .from(peterson)
                .when(
                        step -> step.number(HEIGHT_OVER_FILLET) <= 2,
                        "K_b = "
                                + fit(
                                        "h",
                                        "0.947 + 1.206√ - 0.131",
                                        "0.022 - 3.405√ + 0.915",
                                        "0.869 + 1.777√ - 0.555",
                                        "-0.810 + 0.422√ - 0.260"))
                .is("K_b = "
                        + fit(
                                "h",
                                "1.232 + 0.832√ - 0.008",
                                "-3.813 + 0.968√ - 0.260",
                                "7.423 - 4.868√ + 0.869",
                                "-3.839 + 3.070√ - 0.600"));
        sheet.step("Peterson's factor in torsion", NUMBER)
                .from(peterson)
                .is("K_s = "
                        + fit(
                                "g",
                                "0.905 + 0.783√ - 0.075",
                                "-0.437 - 1.969√ + 0.553",
                                "1.557 + 1.073√ - 0.578",
                                "-1.061 + 0.171√ + 0.086"));
        sheet.value("stressConcentration", "Stress concentration in bending", NUMBER)
                .onlyWhen(checked)
                .is("K_t = 1 + max(K_b - 1, 0) * sqrt(max(1, t / r / h))");
        sheet.step("Stress concentration in torsion", NUMBER)
                .is("K_ts = 1 + max(K_s - 1, 0) * sqrt(max(1, t / r / g))");
        notchFactors(sheet);
        Goodman.notch(sheet, checked, step -> sides(step).min(Comparator.comparingDouble(Goodman::diameter)));
    }

    private static void notchFactors(Sheet sheet) {
        Source neuber = THEORY.at("Neuber's notch sensitivity, by Shigley's fit for steel");
        sheet.step("Strength in ksi, within the fit", NUMBER).is("S = min(max(R / 1000 psi, 50), 250)");
        sheet.step("Notch factor in bending", NUMBER)
                .from(neuber)
                .is("K_f = 1 + (K_t - 1) / (1 + max(0, 0.246 - 0.00308 * S + 1.51e-5 * S^2 - 2.67e-8 * S^3) /"
                        + " sqrt(r / 1 in))");
        sheet.step("Notch factor in torsion", NUMBER)
                .from(neuber)
                .is("K_fs = 1 + (K_ts - 1) / (1 + max(0, 0.190 - 0.00251 * S + 1.35e-5 * S^2 - 2.67e-8 * S^3) /"
                        + " sqrt(r / 1 in))");
    }

    /** Writes the cubic in x. Each coefficient is given as α + β√ + γ, for α + β·√ratio + γ·ratio. */
    private static String fit(String ratio, String... coefficients) {
        String[] powers = {"", " * x", " * x^2", " * x^3"};
        return IntStream.range(0, powers.length)
                .mapToObj(i ->
                        "(" + coefficients[i].replace("√", " * sqrt(" + ratio + ")") + " * " + ratio + ")" + powers[i])
                .collect(Collectors.joining(" + "));
    }

    /** Returns the stretches that meet at a step; none if it lies at an end. */
    private static Stream<Subject> sides(Subject step) {
        double place = SolvedBeam.start(step);
        List<Subject> meeting = SolvedBeam.stretches(Goodman.shaft(step).orElseThrow(), place, place);
        return meeting.indexOf(step) < 1 ? Stream.empty() : meeting.stream();
    }

    static boolean isShoulder(Subject step) {
        double[] diameters = sides(step).mapToDouble(Goodman::diameter).toArray();
        return diameters.length == 2 && Math.abs(diameters[0] / diameters[1] - 1) > 1e-6;
    }
}
