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
        gaps(sheet);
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

    private static boolean lacks(Subject boiler, EClass type) {
        return Boilers.partsOf(boiler, type).isEmpty();
    }

    private static boolean isOpen(Subject boiler, List<Subject> barrels) {
        List<Subject> parts = Boilers.partsOf(boiler, ModelPackage.Literals.PART);
        return !barrels.isEmpty()
                && barrels.stream().noneMatch(barrel -> parts.stream().anyMatch(end -> Boilers.closes(end, barrel)));
    }

    /** A bush or a washout hole is not the dome's. */
    private static boolean hasHoleFor(Subject dome) {
        return Boilers.beside(dome, BoilersPackage.Literals.OPENING).stream()
                .anyMatch(hole -> !hole.enclosing(BoilersPackage.Literals.SHELL).equals(Optional.of(dome))
                        && hole.canWorkOut("diameter")
                        && hole.number("diameter") > 0.25 * dome.number("diameter"));
    }

    private static void gaps(Sheet sheet) {
        sheet.gap(
                "ends",
                boiler -> isOpen(boiler, Boilers.courses(boiler)),
                "the ends of its barrel are not checked; add a TubePlate, FlatEnd or DishedEnd of the barrel's"
                        + " diameter");
        sheet.gap(
                "dome-cover",
                boiler -> isOpen(boiler, Boilers.domes(boiler)),
                "the top of its dome is not checked; add a FlatEnd, DishedEnd or Sphere of the dome's diameter");
        sheet.gap(
                "opening",
                boiler -> !Boilers.domes(boiler).stream().allMatch(BoilerChecks::hasHoleFor),
                "the hole under its dome is not checked; add an Opening inside the barrel");
        sheet.gap(
                "tubes",
                boiler -> lacks(boiler, BoilersPackage.Literals.FLUE)
                        && Boilers.partsOf(boiler, BoilersPackage.Literals.SHELL).stream()
                                .noneMatch(shell -> shell.isTyped("outsidePressure")),
                "its tubes or flues are not checked; add a Flue");
        sheet.gap(
                "firebox-tube-plate",
                boiler -> !lacks(boiler, BoilersPackage.Literals.FLUE)
                        && Boilers.partsOf(boiler, BoilersPackage.Literals.FIREBOX).stream()
                                .anyMatch(box -> FireboxChecks.BARRED.test(box)
                                        && lacks(box, BoilersPackage.Literals.TUBE_PLATE)),
                "the crown bars' load on the plate between the tubes is not checked; add a TubePlate inside the"
                        + " Firebox");
        sheet.gap(
                "safety-valve",
                boiler -> lacks(boiler, BoilersPackage.Literals.SAFETY_VALVE),
                "nothing is known to keep its pressure down; add a SafetyValve");
    }

    /** For a boiler that leaves the pressure to its parts. */
    private static List<Subject> pressed(Subject boiler) {
        return boiler.inside(ModelPackage.Literals.PART).stream()
                .filter(part -> part.plays(Role.UNDER_PRESSURE) && part.isTyped("pressure"))
                .toList();
    }
}
