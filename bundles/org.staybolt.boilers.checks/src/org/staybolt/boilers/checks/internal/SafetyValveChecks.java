package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BoilerNames.STEAM_OUTPUT;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.COEFFICIENT;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.LIFT;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.SEAT;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.SEAT_FLAT;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.SET_PRESSURE;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MASS_FLOW;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.SafetyValveNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Checks safety valves. All those of a boiler are judged together. */
@Component
public final class SafetyValveChecks implements CheckProvider {
    private static final FigureName BOILER_STEAM_OUTPUT = FigureName.of("Q");
    private static final FigureName BOILER_STEAM_PRESSURE = FigureName.of("p");
    private static final FigureName FIRST_LIFTING_PRESSURE = FigureName.of("p_1");
    private static final FigureName PRESSURE_RATIO = FigureName.of("r");
    private static final FigureName TOTAL_DISCHARGE = FigureName.of("W_all");

    private static final Predicate<Subject> WORKING = valve -> !valve.isProofTest();

    private static final Predicate<Subject> LATE = valve -> valve.has(BOILER_STEAM_PRESSURE)
            && valve.number(BOILER_STEAM_PRESSURE) > 0
            && valve.number(SET_PRESSURE) > 1.06 * valve.number(BOILER_STEAM_PRESSURE) * (1 + 1e-9);

    /** These are Staybolt's own bounds on the coefficient and the count. */
    private static final double BEST_COEFFICIENT = 0.9;

    private static final int MOST = 6;

    @Override
    public EClass type() {
        return BoilersPackage.Literals.SAFETY_VALVE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(SafetyValveNames.class);
        Source napier = THEORY.at("Napier's rule for the flow of steam");
        Predicate<Subject> fitted = valve -> Boilers.around(valve).isPresent();
        Function<Subject, List<Subject>> all = valve -> Boilers.beside(valve, BoilersPackage.Literals.SAFETY_VALVE);
        sheet.sketch(FittingSketches::valve);
        sheet.place(FittingSolids::placeValve);
        sheet.solid(FittingSolids::valve);
        sheet.link("boiler", Boilers::around, BoilersPackage.Literals.BOILER);
        sheet.letters(
                "n = count, d = diameter, h = lift, K = coefficient, p_s = setPressure, p = boiler.steamPressure, Q ="
                        + " boiler.steamOutput");
        capacity(sheet, napier);
        sheet.step("Steam that the boiler's valves discharge, of those that lift in time", MASS_FLOW)
                .sum(
                        "W_all = capacity",
                        valve -> all.apply(valve).stream().filter(LATE.negate()).toList());
        sheet.note(
                WORKING.and(LATE),
                "It lifts over 6 % above the working pressure, so it does not count towards the capacity.");
        sheet.check("capacity", "Capacity of all the valves", napier)
                .when(WORKING.and(valve -> valve.has(BOILER_STEAM_OUTPUT) && valve.number(TOTAL_DISCHARGE) > 0))
                .holds("Q <= W_all");
        sheet.step("Pressure at which the first valve lifts", PRESSURE).smallest("p_1 = setPressure", all);
        // A valve is usually set at the very pressure, and 100 % there would hide the boiler's true weakest part.
        sheet.check(
                        "set-pressure",
                        "The first valve lifts in time",
                        THEORY.at("the pressure that the boiler is checked for"))
                .when(WORKING.and(valve -> valve.has(BOILER_STEAM_PRESSURE)
                        && valve.number(BOILER_STEAM_PRESSURE) > 0
                        && valve.number(FIRST_LIFTING_PRESSURE) > valve.number(BOILER_STEAM_PRESSURE) * (1 + 1e-9)))
                .holds("p_1 <= p");
        sheet.gap(
                "steam-output",
                fitted.and(valve -> !valve.has(BOILER_STEAM_OUTPUT)),
                "whether the valves are large enough is not checked; give their Boiler its steamOutput");
        sheet.gap("load", fitted.negate(), "it is in no Boiler, so neither its size nor its setting is checked");
        gaps(sheet);
    }

    private static void capacity(Sheet sheet, Source napier) {
        sheet.step("The lesser of the bore and the curtain", AREA)
                .refuseWhen(valve -> valve.number(COEFFICIENT) > 1, "coefficient", "it must not be more than 1")
                .refuseWhen(
                        valve ->
                                valve.has(OUTSIDE_DIAMETER) && valve.number(OUTSIDE_DIAMETER) <= valve.number(DIAMETER),
                        "outsideDiameter",
                        "it must be more than the bore of its seat")
                .when(valve -> valve.is(SEAT_FLAT), "A = min(π * d^2 / 4, π * d * h)")
                .is("A = min(π * d^2 / 4, π * d * h / sqrt(2))");
        sheet.note(
                valve -> !valve.isTyped(SEAT),
                "Its seat is taken as bevelled at 45°, which opens by 0.707 of the lift.");
        sheet.step("Pressure of the air over that of the steam", NUMBER).is("r = 1 atm / (p_s + 1 atm)");
        sheet.step("Share of the flow that is left where the steam stays below the speed of sound", NUMBER)
                .when(valve -> valve.number(PRESSURE_RATIO) <= 0.6, "k_r = 1")
                .is("k_r = sqrt(r * (1 - r) / 0.24)");
        sheet.value("capacity", "Steam that they discharge together", MASS_FLOW)
                .from(napier)
                .is("W = n * 51.5 lb/h * K * k_r * (A / 1 in2) * ((p_s + 1 atm) / 1 psi)");
    }

    private static void gaps(Sheet sheet) {
        sheet.fill("steam-output", valve -> new Fill.Ask(Boilers.scope(valve), STEAM_OUTPUT));
        sheet.fill(
                "load",
                valve -> new Fill.Add(
                                valve.enclosing(ModelPackage.Literals.GROUP).orElseThrow(),
                                BoilersPackage.Literals.BOILER)
                        .named("boiler"));
        sheet.gap(
                "coefficient",
                valve -> valve.number(COEFFICIENT) > BEST_COEFFICIENT && valve.number(COEFFICIENT) <= 1,
                "no valve is rated with a coefficient over 0.9; give the maker's certified one, or 0.7 if it is not known");
        sheet.fill("coefficient", valve -> new Fill.Ask(valve, COEFFICIENT));
        sheet.gapOf(
                "lift",
                valve -> Optional.of(valve.number(DIAMETER) / 8)
                        .filter(most -> valve.number(LIFT) > 1.001 * most)
                        .map(most ->
                                "a locomotive's safety valve does not lift by over an eighth of its bore, which is "
                                        + valve.words(most, LENGTH)
                                        + ", and most by about a twenty-fifth; give its true lift"));
        sheet.fill("lift", valve -> new Fill.Ask(valve, LIFT));
        Doubt.atMost(
                sheet,
                DIAMETER,
                LENGTH,
                valve -> Boilers.bore(valve) / 6,
                "and no boiler of this size carries so wide a valve");
        Doubt.atMost(sheet, COUNT, NUMBER, valve -> MOST, "which is more valves than a boiler carries");
        sheet.notChecked("a safety valve that sticks", "the spring and the body of a safety valve");
    }
}
