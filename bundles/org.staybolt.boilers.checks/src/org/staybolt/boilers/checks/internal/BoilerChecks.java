package org.staybolt.boilers.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.TEMPERATURE;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.Steam;
import org.staybolt.model.ModelPackage;

/** A boiler hands its pressure, material and temperature to its parts, and has no check of its own. */
@Component
public final class BoilerChecks implements CheckProvider {
    @Override
    public EClass type() {
        return BoilersPackage.Literals.BOILER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.plays(Role.UNDER_PRESSURE);
        sheet.elevation(BoilerElevation::boiler);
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
        sheet.note(boiler -> true, "Ends, tube plates, openings, fittings, corrosion and fatigue are not checked.");
    }

    /** For a boiler that leaves the pressure to its parts. */
    private static List<Subject> pressed(Subject boiler) {
        return boiler.inside(ModelPackage.Literals.PART).stream()
                .filter(part -> part.plays(Role.UNDER_PRESSURE) && part.isTyped("pressure"))
                .toList();
    }
}
