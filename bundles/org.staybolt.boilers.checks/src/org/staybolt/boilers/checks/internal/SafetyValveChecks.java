package org.staybolt.boilers.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.MASS_FLOW;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Safety valves. All those of a boiler are judged together. */
@Component
public final class SafetyValveChecks implements CheckProvider {
    private static final Predicate<Subject> WORKING = valve -> !valve.isProofTest();

    @Override
    public EClass type() {
        return BoilersPackage.Literals.SAFETY_VALVE;
    }

    @Override
    public void define(Sheet sheet) {
        Source napier = THEORY.at("Napier's rule for the flow of steam");
        Predicate<Subject> fitted = valve -> Boilers.around(valve).isPresent();
        Function<Subject, List<Subject>> all = valve -> Boilers.beside(valve, BoilersPackage.Literals.SAFETY_VALVE);
        sheet.sketch(FittingSketches::valve);
        sheet.place(FittingSolids::placeValve);
        sheet.solid(FittingSolids::valve);
        sheet.link("boiler", Boilers::around);
        sheet.letters(
                "n = count, d = diameter, h = lift, K = coefficient, p_s = setPressure, p = boiler.steamPressure, Q ="
                        + " boiler.steamOutput");
        sheet.step("The lesser of the bore and the curtain", AREA)
                .refuseWhen(valve -> valve.number("K") > 1, "coefficient", "it must not be more than 1")
                .is("A = min(π * d^2 / 4, π * d * h)");
        sheet.value("capacity", "Steam that they pass together", MASS_FLOW)
                .from(napier)
                .is("W = n * 51.5 lb/h * K * (A / 1 in2) * ((p_s + 1 atm) / 1 psi)");
        sheet.step("Steam that all the boiler's valves pass", MASS_FLOW).sum("W_all = capacity", all);
        sheet.check("capacity", "Capacity of all the valves", napier)
                .when(WORKING.and(valve -> valve.has("Q")))
                .holds("Q <= W_all");
        sheet.step("Pressure at which the first valve lifts", PRESSURE).smallest("p_1 = setPressure", all);
        // A valve is usually set at the very pressure, and 100 % there would hide the boiler's true weakest part.
        sheet.check(
                        "set-pressure",
                        "The first valve lifts in time",
                        THEORY.at("the pressure that the boiler is checked for"))
                .when(WORKING.and(valve -> valve.has("p")
                        && valve.number("p") > 0
                        && valve.number("p_1") > valve.number("p") * (1 + 1e-9)))
                .holds("p_1 <= p");
        sheet.gap(
                "steam-output",
                fitted.and(valve -> !valve.has("Q")),
                "whether the valves are large enough is not checked; give their Boiler its steamOutput");
        sheet.gap("load", fitted.negate(), "it is in no Boiler, so neither its size nor its setting is checked");
        sheet.warn(
                "low-set-pressure",
                valve -> valve.number("p_s") < 0.75e5,
                "below about 11 psi steam does not reach the speed of sound in the seat, and Napier's rule overrates"
                        + " the valve");
    }
}
