package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.STAY_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.STAY_LENGTH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.StayedWallNames;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Works out the net section of a stay, and its stress. */
final class Stays {
    private static final FigureName AREA_PER_STAY = FigureName.of("Ω");
    static final FigureName LEAST_STAY_DIAMETER = FigureName.of("d");

    private static final Basis FRA = new Basis("fra", "FRA");
    private static final double INCH = 0.0254;

    /** This is Staybolt's own bound on the diameter of a stay, over its pitch. */
    private static final double THICKEST = 0.45;

    private Stays() {}

    /** The sheet has the pressure p and the area Ω that one stay holds. It gains the diameter d. */
    static void define(Sheet sheet, Predicate<Subject> stayed) {
        sheet.uses(Stays.class);
        Predicate<Subject> threaded = plate -> plate.isTyped(CommonNames.STAY_THREAD);
        sheet.limits(Duty.STAY, "σ_as = stayMaterial.allowableStress");
        sheet.step("Core of the thread", LENGTH)
                .solved("d_c", "the diameter less twice the depth of its thread", plate -> {
                    double core = ScrewThreads.core(plate.text(StayedWallNames.STAY_THREAD));
                    if (!(core > 0)) {
                        throw plate.refusal(
                                StayedWallNames.STAY_THREAD,
                                "it is no thread that is known; write it as in 5 BA, M10, M10 x 1, 7/8 in x 12 tpi or"
                                        + " 1/4 x 40 ME");
                    }
                    return core;
                });
        sheet.fallback("stayDiameter").onlyWhen(threaded).is("d = d_c");
        sheet.step("Least diameter of a stay", LENGTH)
                .when(threaded.and(plate -> plate.isTyped(STAY_DIAMETER)), "d = min(stayDiameter, d_c)")
                .is("d = stayDiameter");
        sheet.value("stayArea", "Net section of a stay", AREA)
                .onDemand()
                .when(plate -> !plate.has(CommonNames.TELL_TALE), "A_s = π * d^2 / 4")
                .refuseWhen(
                        plate -> plate.number(StayedWallNames.TELL_TALE) >= plate.number(LEAST_STAY_DIAMETER),
                        "tellTale",
                        "it must be less than the stay's least diameter")
                .is("A_s = π * (d^2 - tellTale^2) / 4");
        StayEnds.define(sheet);
        Doubt.define(
                sheet,
                "stay-diameter",
                plate -> stayed.test(plate) ? Stream.concat(tooThick(plate), StayEnds.thicker(plate)) : Stream.empty());
        sheet.value("stayStress", "Stress in a stay", STRESS).onlyWhen(stayed).is("σ_s = p * Ω / A_s");
        sheet.check("stay-stress", "Tension in the stays", THEORY.at("one stay holds its own field"))
                .when(stayed)
                .holds("σ_s <= σ_as");
    }

    private static Stream<Doubt> tooThick(Subject plate) {
        return Boilers.around(plate).stream()
                .filter(boiler ->
                        Math.pow(plate.number(LEAST_STAY_DIAMETER) / THICKEST, 2) > plate.number(AREA_PER_STAY))
                .map(
                        boiler -> Doubt.of(
                                plate,
                                CommonNames.STAY_DIAMETER,
                                "its stays are checked as nearly half as thick as their pitch or more, which no stays are; correct their stayDiameter or their pitch"));
    }

    /** Checks that a wall's stays have the hole that the FRA asks for in a stay that is shorter than 8 in. */
    static void tellTale(Sheet sheet) {
        Predicate<Subject> drilled = wall ->
                wall.isBoundBy(FRA) && length(wall) < 8 * INCH && wall.number(LEAST_STAY_DIAMETER) > 7 * INCH / 16;
        sheet.fallback("tellTale").onlyWhen(drilled).is("d_t = 0.21875 in");
        sheet.note(
                drilled.and(wall -> !wall.isTyped(StayedWallNames.TELL_TALE)),
                "Its stays are taken to have tell-tale holes of 7/32 in, the largest that 49 CFR 230.38 asks of stays under 8 in long.");
        sheet.gap(
                "tell-tale",
                drilled.and(wall -> wall.number(StayedWallNames.TELL_TALE) < 0.98 * 3 * INCH / 16),
                "the FRA asks for a tell-tale hole of 3/16 to 7/32 in in a rigid stay under 8 in long; give its tellTale, or leave that out");
        sheet.fill("tell-tale", wall -> new Fill.Retype(wall, StayedWallNames.TELL_TALE, ""));
    }

    /** A stay whose length is not known is taken as short, unless it holds a crown. */
    private static double length(Subject wall) {
        Optional<Subject> box = FireboxSolids.around(wall);
        if (box.isEmpty() && wall.has(STAY_LENGTH)) {
            return wall.number(STAY_LENGTH);
        }
        if (wall.is(WALL_CROWN)) {
            return box.map(BoxSizes::overCrown).orElse(Double.POSITIVE_INFINITY);
        }
        return box.map(around ->
                        Math.min(BoxSizes.water(around), (around.number(OUTER_WIDTH) - around.number(INNER_WIDTH)) / 2))
                .orElse(0.0);
    }
}
