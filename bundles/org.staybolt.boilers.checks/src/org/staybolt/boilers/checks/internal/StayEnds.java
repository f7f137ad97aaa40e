package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.STAY_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.ROOF_STAYS;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.CROSS_PITCH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_BACK;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_OUTER;
import static org.staybolt.units.Measure.LENGTH;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.FlatEndNames;
import org.staybolt.boilers.checks.internal.names.StayedWallNames;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** A stay has two ends, so its pitch and its diameter are compared with those in the plate where it ends. All bounds are Staybolt's own. */
final class StayEnds {
    /** This is the least field of a stay, over its field in the wall across the water. */
    private static final double SAME_FIELD = 0.7;

    /** This is the same bound for plates that need not share their stays: a crown and the walls, or the two ends of a barrel. */
    private static final double LIKE_FIELD = 0.6;

    /** A stay may have wasted at one end, but not by so much. */
    private static final double SAME_DIAMETER = 1.5;

    /** This is the least pitch of stays that run through a barrel, over its bore. Closer ones would leave no room in it. */
    private static final double THROUGH = 1.0 / 14;

    private StayEnds() {}

    /** Declares the gaps on the sheet of a stayed wall or a flat end, which has the stay's diameter d. */
    static void define(Sheet sheet) {
        sheet.step("Diameter of a stay, for the plate at its other end", LENGTH)
                .sharedAs("leastStayDiameter")
                .is("d_e = d");
        Doubt.define(
                sheet,
                "stay-pitch",
                plate -> Stream.of(closer(plate), widerBars(plate), crowded(plate))
                        .flatMap(doubts -> doubts));
    }

    /** Returns the plate across from it, if even its thickest stays are far thinner. */
    static Stream<Doubt> thicker(Subject plate) {
        return opposite(plate)
                .filter(other -> !isCrown(plate) && other.canWorkOut(CommonNames.LEAST_STAY_DIAMETER))
                .max(Comparator.comparingDouble(other -> other.number(StayedWallNames.LEAST_STAY_DIAMETER)))
                .stream()
                .filter(other -> plate.number(Stays.LEAST_STAY_DIAMETER)
                        > SAME_DIAMETER * other.number(CommonNames.LEAST_STAY_DIAMETER))
                .map(other -> new Doubt(
                        other.path(),
                        "its stays are much thicker than in " + other.name() + ", where they have their other ends of "
                                + plate.words(other.number(FlatEndNames.LEAST_STAY_DIAMETER), LENGTH)
                                + "; correct one of the two",
                        () -> new Fill.Ask(plate, STAY_DIAMETER)));
    }

    private static boolean isWall(Subject plate) {
        return plate.isA(BoilersPackage.Literals.STAYED_WALL);
    }

    private static boolean isCrown(Subject plate) {
        return isWall(plate) && plate.is(WALL_CROWN);
    }

    private static boolean isOuter(Subject wall) {
        return wall.is(WALL_OUTER) || wall.is(WALL_BACK);
    }

    private static double field(Subject plate) {
        return plate.number(CommonNames.PITCH) * plate.number(isWall(plate) ? CROSS_PITCH : CommonNames.PITCH);
    }

    private static Stream<Subject> beside(Subject wall, EClass type) {
        return FireboxSolids.around(wall).stream().flatMap(box -> Boilers.partsOf(box, type).stream());
    }

    /** Returns the stayed plates that it is compared with. For a crown, those are the inner walls. */
    private static Stream<Subject> opposite(Subject plate) {
        if (isWall(plate)) {
            return beside(plate, BoilersPackage.Literals.STAYED_WALL)
                    .filter(other ->
                            WallGaps.isInner(plate) ? isOuter(other) : plate.has(WALL) && WallGaps.isInner(other));
        }
        return Boilers.around(plate).stream()
                .map(boiler -> Ends.closing(boiler, Boilers.courses(boiler)))
                .filter(ends -> ends.contains(plate))
                .flatMap(List::stream)
                .filter(other -> !other.equals(plate)
                        && other.isA(BoilersPackage.Literals.FLAT_END)
                        && other.has(FlatEndNames.PITCH));
    }

    /** Returns the most closely stayed of those plates, if even that is stayed far more widely. */
    private static Stream<Doubt> closer(Subject plate) {
        boolean shared = isWall(plate) && !isCrown(plate);
        return opposite(plate)
                .filter(other -> plate.has(CommonNames.PITCH))
                .min(Comparator.comparingDouble(StayEnds::field))
                .stream()
                .filter(other -> field(plate) < (shared ? SAME_FIELD : LIKE_FIELD) * field(other))
                .map(other -> new Doubt(
                        other.path(),
                        "its stays are much closer than in " + other.name()
                                + (shared
                                        ? ", where they have their other ends at a pitch of "
                                        : ", which has a pitch of ")
                                + plate.words(other.number(CommonNames.PITCH), LENGTH)
                                + (shared
                                        ? "; correct the pitch, or add the wall that they do end in"
                                        : "; correct the pitch or its unit"),
                        () -> new Fill.Ask(plate, CommonNames.PITCH)));
    }

    /** A slip that is copied to both ends of a barrel shows only in the number of stays. */
    private static Stream<Doubt> crowded(Subject plate) {
        return opposite(plate)
                .filter(other -> !isWall(plate)
                        && plate.has(FlatEndNames.PITCH)
                        && plate.number(FlatEndNames.PITCH) < THROUGH * plate.number(DIAMETER))
                .map(other -> Doubt.of(
                        plate,
                        FlatEndNames.PITCH,
                        "at that pitch about "
                                + Math.round(Math.PI / 4 * Math.pow(plate.number(DIAMETER), 2) / field(plate))
                                + " stays would run through the barrel to " + other.name()
                                + "; correct the pitch or its unit"));
    }

    private static double spacing(Subject bars) {
        return bars.number(WIDTH) / bars.number(COUNT);
    }

    private static Stream<Doubt> widerBars(Subject wall) {
        return beside(wall, BoilersPackage.Literals.CROWN_BARS)
                .filter(bars -> isCrown(wall)
                        && !FireboxSolids.around(wall).orElseThrow().is(ROOF_STAYS))
                .min(Comparator.comparingDouble(StayEnds::spacing))
                .stream()
                .filter(bars ->
                        Math.max(wall.number(StayedWallNames.PITCH), wall.number(CROSS_PITCH)) < 0.8 * spacing(bars))
                .map(bars -> new Doubt(
                        bars.path(),
                        "its bolts are closer than the bars of " + bars.name()
                                + " that they hang from; give it crossPitch=\"" + wall.words(spacing(bars), LENGTH)
                                + "\"",
                        () -> new Fill.Ask(wall, CROSS_PITCH)));
    }
}
