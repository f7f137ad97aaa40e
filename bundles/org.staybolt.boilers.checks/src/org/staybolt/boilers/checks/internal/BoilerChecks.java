package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BoilerNames.MAX_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.BoilerNames.STEAM_OUTPUT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FlueNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.MASS_FLOW;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.TEMPERATURE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BoilerNames;
import org.staybolt.boilers.checks.internal.names.CylinderRoleNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Headroom;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.Steam;
import org.staybolt.model.ModelPackage;

/** A boiler hands its pressure, material and temperature to its parts, and finds the highest pressure that they all bear. */
@Component
public final class BoilerChecks implements CheckProvider {
    private static final FigureName HEATING_SURFACE = FigureName.of("A_h");
    private static final FigureName LEAST_STEAM_OUTPUT = FigureName.of("Q_min");
    private static final FigureName STEAM_PRESSURE = FigureName.of("p");
    private static final FigureName TEMPERATURE_AROUND = FigureName.of("T_o");

    private static final Predicate<Subject> RATED =
            boiler -> !boiler.isProofTest() && boiler.has(STEAM_PRESSURE) && boiler.number(STEAM_PRESSURE) > 0;

    /** A copper boiler under 12 in is taken as brazed, which leaves the copper soft. The bound is Staybolt's own. */
    static final double BRAZED = 0.3048 * (1 - 1e-9);

    /** The valves must suit the pressure, and do not limit it. A shell outside the boiler is tried by itself. */
    private static final Function<Subject, Optional<Headroom>> HEADROOM = part -> part.mostOf(
            PRESSURE,
            Stream.concat(
                            Stream.of(part).filter(self -> !self.isA(BoilersPackage.Literals.BOILER)),
                            Boilers.partsOf(part, ModelPackage.Literals.PART).stream())
                    .filter(inner -> !inner.isA(BoilersPackage.Literals.SAFETY_VALVE))
                    .toList());

    /** Finds the surveys of a machine that are in no boiler, and so may be of any. */
    private static final Function<Subject, List<Subject>> LOOSE_SURVEYS =
            machine -> Boilers.partsOf(machine, BoilersPackage.Literals.SURVEY).stream()
                    .filter(survey -> Boilers.around(survey).isEmpty())
                    .toList();

    @Override
    public EClass type() {
        return BoilersPackage.Literals.BOILER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(BoilerNames.class, CylinderRoleNames.class);
        sheet.plays(Role.UNDER_PRESSURE);
        sheet.plays(Role.BOILER);
        sheet.plays(Role.BRAZED, BoilerChecks::isSmall);
        BoilerLayout.define(sheet);
        sheet.duty(Duty.PRESSURE);
        sheet.step("Pressure of the steam", PRESSURE)
                .sharedAs("steamPressure")
                .when(boiler -> boiler.has(BoilerNames.PRESSURE), "p = pressure")
                .largest("p = pressure", BoilerChecks::pressed);
        sheet.value("steamTemperature", "Temperature of its steam", TEMPERATURE)
                .from(THEORY.at("IAPWS-IF97"))
                .solved("T_s", "that of saturated steam", boiler -> Steam.temperature(boiler.number(STEAM_PRESSURE)));
        sheet.link("around", boiler -> boiler.enclosing(ModelPackage.Literals.PART), ModelPackage.Literals.PART);
        sheet.letters("T_o = around.temperature");
        sheet.preset("temperature")
                .when(boiler -> boiler.has(TEMPERATURE_AROUND), "T = max(T_s, T_o)")
                .is("T = T_s");
        sheet.gapBelowMachine("pressure");
        BoilerGaps.define(sheet);
        steamOutput(sheet);
        rating(sheet);
        sheet.notChecked(
                "a boiler's overheating from low water or scale",
                "wastage and cracks that no survey has found",
                "a boiler's fittings",
                "the foundation ring round a furnace");
    }

    private static boolean isSmall(Subject boiler) {
        return Boilers.partsOf(boiler, ModelPackage.Literals.PART).stream()
                .flatMap(part -> Stream.of(part.isA(BoilersPackage.Literals.FIREBOX) ? OUTER_WIDTH : DIAMETER)
                        .filter(size -> (part.isA(BoilersPackage.Literals.FIREBOX)
                                        || part.isA(BoilersPackage.Literals.SHELL)
                                                && !part.isA(BoilersPackage.Literals.PIPE))
                                && part.canWorkOut(size))
                        .map(part::number))
                .max(Comparator.naturalOrder())
                .filter(widest -> widest < BRAZED)
                .isPresent();
    }

    private static void steamOutput(Sheet sheet) {
        sheet.step("Surface of its tubes and its crown", AREA)
                .solved(
                        "A_h",
                        "from their sizes",
                        boiler -> Boilers.partsOf(boiler, BoilersPackage.Literals.FLUE).stream()
                                        .mapToDouble(flue -> flue.number(COUNT)
                                                * Math.PI
                                                * flue.number(OUTSIDE_DIAMETER)
                                                * BoilerLayout.overallLength(flue))
                                        .sum()
                                + Boilers.partsOf(boiler, BoilersPackage.Literals.FIREBOX).stream()
                                        .mapToDouble(box -> box.number(INNER_LENGTH) * box.number(INNER_WIDTH))
                                        .sum());
        sheet.step("Least steam that such a surface makes, by Staybolt's own figure", MASS_FLOW)
                .when(boiler -> BoilerLayout.firebox(boiler).isPresent(), "Q_min = 7 lb/h * A_h / 1 ft2")
                .is("Q_min = 5 lb/h * A_h / 1 ft2");
        sheet.gapOf(
                "low-steamOutput",
                boiler -> Optional.of(boiler)
                        .filter(any -> boiler.has(STEAM_OUTPUT)
                                && !boiler.followsCase(STEAM_OUTPUT)
                                && boiler.number(STEAM_OUTPUT)
                                        < (1 - Sheet.ROUNDING) * boiler.number(LEAST_STEAM_OUTPUT))
                        .map(any -> "its valves are checked for too little steam: a heating surface of "
                                + boiler.words(boiler.number(HEATING_SURFACE), AREA) + " makes at least "
                                + boiler.words(boiler.number(LEAST_STEAM_OUTPUT), MASS_FLOW)
                                + ", and up to twice that with a blast; give its true steamOutput"));
        sheet.fill(
                "low-steamOutput",
                boiler -> new Fill.Retype(
                        boiler, STEAM_OUTPUT, boiler.words(2 * boiler.number(LEAST_STEAM_OUTPUT), MASS_FLOW)));
    }

    private static void rating(Sheet sheet) {
        sheet.value("maxPressure", "Highest pressure by the limits in force", PRESSURE)
                .rating(
                        THEORY,
                        boiler -> Stream.concat(
                                        SteamSpace.outside(boiler).stream(),
                                        Boilers.machine(boiler).shared(LOOSE_SURVEYS).stream())
                                .toList())
                .onlyWhen(RATED)
                .absentWhen(
                        boiler -> rated(boiler)
                                .anyMatch(part -> part.shared(HEADROOM).isEmpty()),
                        "a part has an error, no pressure is safe, or no part is checked")
                .solved(
                        "p_max",
                        "found by trial: the pressure at which the first check reaches its limit",
                        boiler -> rated(boiler)
                                .mapToDouble(BoilerChecks::highest)
                                .min()
                                .orElseThrow());
        sheet.noteOf(boiler -> rated(boiler)
                .filter(part -> boiler.has(MAX_PRESSURE))
                .min(Comparator.comparingDouble(BoilerChecks::highest))
                .flatMap(part -> part.shared(HEADROOM))
                .map(found -> "The highest pressure by the limits in force is set by "
                        + found.part().path() + ": " + found.check() + ".")
                .stream()
                .toList());
    }

    private static Stream<Subject> rated(Subject boiler) {
        return Stream.concat(Stream.of(boiler), SteamSpace.outside(boiler).stream());
    }

    private static double highest(Subject part) {
        return (part.isA(BoilersPackage.Literals.BOILER)
                        ? part.number(BoilerNames.STEAM_PRESSURE)
                        : PressurePart.highestPressure(part))
                * part.shared(HEADROOM).orElseThrow().factor();
    }

    /** Returns the parts from which a boiler with no pressure of its own takes one. */
    private static List<Subject> pressed(Subject boiler) {
        return boiler.inside(ModelPackage.Literals.PART).stream()
                .filter(part -> part.plays(Role.UNDER_PRESSURE) && part.isTyped(ShellNames.PRESSURE))
                .toList();
    }
}
