package org.staybolt.boilers.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.TEMPERATURE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Headroom;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.Steam;
import org.staybolt.model.ModelPackage;

/** A boiler hands its pressure, material and temperature to its parts, and finds the highest pressure that they all bear. */
@Component
public final class BoilerChecks implements CheckProvider {
    private static final Predicate<Subject> RATED =
            boiler -> !boiler.isProofTest() && boiler.has("p") && boiler.number("p") > 0;

    /** The valves must suit the pressure, and do not limit it. */
    private static final Function<Subject, Optional<Headroom>> HEADROOM = boiler -> boiler.mostOf(
            PRESSURE,
            Boilers.partsOf(boiler, ModelPackage.Literals.PART).stream()
                    .filter(part -> !part.isA(BoilersPackage.Literals.SAFETY_VALVE))
                    .toList());

    @Override
    public EClass type() {
        return BoilersPackage.Literals.BOILER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.plays(Role.UNDER_PRESSURE);
        BoilerLayout.define(sheet);
        sheet.duty(Duty.PRESSURE);
        sheet.step("Pressure of the steam", PRESSURE)
                .sharedAs("steamPressure")
                .when(boiler -> boiler.has("pressure"), "p = pressure")
                .largest("p = pressure", BoilerChecks::pressed);
        sheet.value("steamTemperature", "Temperature of its steam", TEMPERATURE)
                .from(THEORY.at("IAPWS-IF97"))
                .solved("T_s", "that of saturated steam", boiler -> Steam.temperature(boiler.number("p")));
        sheet.preset("temperature").is("T = T_s");
        sheet.gap(
                "shell",
                boiler -> Stream.of(
                                BoilersPackage.Literals.SHELL,
                                BoilersPackage.Literals.OVAL_SHELL,
                                BoilersPackage.Literals.LOBED_SHELL)
                        .flatMap(type -> boiler.inside(type).stream())
                        .allMatch(shell -> shell.isA(BoilersPackage.Literals.PIPE)
                                || shell.isA(BoilersPackage.Literals.SHELL) && ShellChecks.SQUEEZED.test(shell)),
                "it has no barrel or other shell with the pressure inside, so its shell is not checked");
        BoilerGaps.define(sheet);
        rating(sheet);
        sheet.note(boiler -> true, "Fittings, overheating, cracks and fatigue are not checked.");
    }

    private static void rating(Sheet sheet) {
        sheet.value("maxPressure", "Highest pressure by the limits in force", PRESSURE)
                .onlyWhen(RATED)
                .absentWhen(
                        boiler -> boiler.shared(HEADROOM).isEmpty(),
                        "a part has an error, no pressure passes, or no part is checked")
                .solved(
                        "p_max",
                        "found by trial: the pressure at which the first check reaches its limit",
                        boiler -> boiler.number("p")
                                * boiler.shared(HEADROOM).orElseThrow().factor());
        sheet.noteOf(boiler -> !boiler.has("p_max")
                ? List.of()
                : boiler.shared(HEADROOM).stream()
                        .map(found -> "The highest pressure by the limits in force is set by "
                                + found.part().path() + ": " + found.check() + ".")
                        .toList());
    }

    /** For a boiler that leaves the pressure to its parts. */
    private static List<Subject> pressed(Subject boiler) {
        return boiler.inside(ModelPackage.Literals.PART).stream()
                .filter(part -> part.plays(Role.UNDER_PRESSURE) && part.isTyped("pressure"))
                .toList();
    }
}
