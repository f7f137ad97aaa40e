package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BoilerNames.STEAM_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.BoilerNames.STEAM_TEMPERATURE;
import static org.staybolt.boilers.checks.internal.names.CommonNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.PartNames.TEMPERATURE;
import static org.staybolt.boilers.checks.internal.names.ShellNames.OUTSIDE_PRESSURE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BoilerNames;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.FireboxNames;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Fill;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.Steam;
import org.staybolt.model.ModelPackage;

/** Writes the rules that all parts under pressure share: their duty, and gaps where they may bear more heat or pressure than they are given. */
final class PressurePart {
    private PressurePart() {}

    /** Writes the shared rules for a part whose materials these inputs name. */
    static void define(Sheet sheet, MaterialInput... materials) {
        sheet.duty(Duty.PRESSURE);
        sheet.plays(Role.UNDER_PRESSURE);
        lowPressure(sheet);
        heat(sheet, Optional::of, materials);
    }

    /** A load case may lower the pressure on a part. */
    static void lowPressure(Sheet sheet) {
        Doubt.define(
                sheet,
                "pressure",
                part -> strongerBoiler(part).stream()
                        .map(boiler -> new Doubt(
                                Doubt.typed(part, pressureInput(part)),
                                "it is checked at " + part.words(highestPressure(part), PRESSURE)
                                        + ", which is less than its boiler's pressure of "
                                        + part.words(boiler.number(STEAM_PRESSURE), PRESSURE)
                                        + "; if the boiler's steam or water touches it, give that as its "
                                        + pressureInput(part),
                                () -> raise(part))));
        sheet.fill("pressure", PressurePart::raise);
    }

    private static Optional<Subject> strongerBoiler(Subject part) {
        return SteamSpace.boilerOf(part)
                .filter(boiler -> boiler.has(STEAM_PRESSURE)
                        && boiler.number(STEAM_PRESSURE) > 1.01 * highestPressure(part)
                        && (!part.followsCase(pressureInput(part)) || boiler.followsCase(STEAM_PRESSURE)));
    }

    private static NumberInput pressureInput(Subject part) {
        return part.isA(BoilersPackage.Literals.SHELL) && Boilers.isFurnace(part)
                ? OUTSIDE_PRESSURE
                : CommonNames.PRESSURE;
    }

    /** The pressure is changed where it was typed, which may be in a firebox around the part. */
    private static Fill raise(Subject part) {
        NumberInput input = pressureInput(part);
        Optional<Subject> boiler = strongerBoiler(part);
        if (boiler.isEmpty()) {
            return new Fill.Ask(part, CommonNames.PRESSURE);
        }
        Subject typed = part.isTyped(input)
                ? part
                : FireboxSolids.around(part)
                        .filter(box -> box.isTyped(FireboxNames.PRESSURE))
                        .orElse(part);
        return new Fill.Retype(typed, input, steamOf(boiler.get()));
    }

    /** Returns the text of an input that takes a boiler's pressure. */
    static String steamOf(Subject boiler) {
        if (boiler.has(BoilerNames.PRESSURE)) {
            return boiler.path() + ".pressure";
        }
        return boiler.has(STEAM_PRESSURE) ? boiler.words(boiler.number(STEAM_PRESSURE), PRESSURE) : "";
    }

    /** Declares the least thickness that holds, for a part that has a {@code thickness}. The seams and openings in it count too. */
    static void thicknessNeeded(Sheet sheet) {
        sheet.value("thicknessNeeded", "Least thickness that holds", LENGTH)
                .onDemand()
                .solved(
                        "δ_need",
                        "found by trial, by theory and the codes that bind",
                        plate -> plate.number(THICKNESS)
                                * plate.leastOf(
                                                THICKNESS,
                                                Stream.concat(
                                                                Stream.of(plate),
                                                                Boilers.partsOf(plate, ModelPackage.Literals.PART)
                                                                        .stream())
                                                        .toList())
                                        .orElseThrow(() -> plate.absence(""))
                                        .factor());
    }

    /** Declares the gap for heat. The function finds the part whose pressure this one bears. */
    static void heat(Sheet sheet, Function<Subject, Optional<Subject>> pressed, MaterialInput... materials) {
        sheet.gap(
                "heat",
                part -> Stream.of(materials).anyMatch(input -> isCopperAlloy(part, input))
                        && !part.isTyped(TEMPERATURE)
                        && pressed.apply(part).filter(PressurePart::mayBeHotter).isPresent(),
                "it is taken as cooler than steam at its pressure, and heat weakens copper, bronze and brass; soft"
                        + " copper is too hot above 400 °F (204 °C). Put it in a Boiler of that pressure, or give its"
                        + " temperature");
        sheet.fill("heat", part -> new Fill.Ask(part, TEMPERATURE));
    }

    private static boolean isCopperAlloy(Subject part, MaterialInput input) {
        return part.hasKind(input)
                && Stream.of(MaterialKind.COPPER, MaterialKind.BRONZE, MaterialKind.BRASS)
                        .anyMatch(kind -> part.is(input, kind));
    }

    static double highestPressure(Subject part) {
        return Math.max(
                part.number(CommonNames.PRESSURE),
                part.isA(BoilersPackage.Literals.SHELL) && part.has(OUTSIDE_PRESSURE)
                        ? part.number(OUTSIDE_PRESSURE)
                        : 0);
    }

    private static boolean mayBeHotter(Subject part) {
        double pressure = highestPressure(part);
        double steam = Steam.temperature(pressure);
        return pressure > 0
                && !part.isProofTest()
                && !isTold(part)
                && (!part.has(TEMPERATURE) || part.number(TEMPERATURE) < steam - 1);
    }

    /** Tells whether the user has given the temperature that a part takes. */
    private static boolean isTold(Subject part) {
        return part.isTyped(TEMPERATURE)
                || !(part.isA(BoilersPackage.Literals.BOILER) && part.has(STEAM_TEMPERATURE))
                        && part.enclosing(ModelPackage.Literals.PART)
                                .filter(PressurePart::isTold)
                                .isPresent();
    }
}
