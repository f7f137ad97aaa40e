package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FireboxNames.CROWN_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FlueNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.EDGE_STRESS;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.HOLE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.SEGMENT_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.TUBES;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BracesNames;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** The fields of a tube plate's tubes, its braces and its edge must add up to its area, and its tubes must fit. */
final class TubeFields {
    private static final FigureName WIDTH_BESIDE_TUBES = FigureName.of("w");

    /** Staggered tubes take this share of the square of their pitch. No pattern takes less. */
    private static final double DENSEST = Math.sqrt(3) / 2;

    /** These are Staybolt's own bounds on a hole, over its tube: an end may be swaged down, or opened out. */
    private static final double SWAGED = 0.8;

    private static final double OPENED = 1.15;

    /** A wider share of the diameter round the tubes than this is no edge, and where they stand in it is not known. The bound is Staybolt's own. */
    private static final double WIDEST_EDGE = 0.2;

    /** This is Staybolt's own bound on how far tubes fan out from one plate to the other. */
    private static final double FAN = 0.85;

    /** This is Staybolt's own bound on how much wider a firebox may be at its tubes than at its grate. */
    private static final double FLARE = 1.35;

    /** This is Staybolt's own bound on the pitch, over the hole. */
    private static final double SPARSEST = 2;

    private TubeFields() {}

    static void define(Sheet sheet) {
        sheet.uses(TubeFields.class);
        Source strip = THEORY.at("a strip built in at the tubes and the shell");
        sheet.finds("tubes", TubeFields::fitting);
        sheet.noteOf(plate -> {
            requireFit(plate);
            return List.of();
        });
        sheet.step("Width of the plate between the tubes and the shell", LENGTH)
                .onlyWhen(TubeFields::isAccounted)
                .solved(
                        "w",
                        "the even strip that is left below the segment when each tube has its field",
                        TubeFields::edge);
        Predicate<Subject> bare = plate -> plate.number(WIDTH_BESIDE_TUBES) > WIDEST_EDGE * plate.number(DIAMETER);
        sheet.value("edgeStress", "Bending stress between the tubes and the shell", STRESS)
                .from(strip)
                .onlyWhen(bare.negate())
                .is("σ_e = p * w^2 / (2 * δ^2)");
        sheet.check("edge-stress", "Bending between the tubes and the shell", strip)
                .when(plate -> plate.has(EDGE_STRESS))
                .holds("σ_e <= σ_a");
        sheet.gapOf(
                "fields",
                plate -> Optional.of(plate)
                        .filter(bare)
                        .map(any -> (bracedBelow(plate) > 0 ? "its tubes and braces hold " : "its tubes hold ")
                                + plate.words(fields(plate) + bracedBelow(plate), AREA)
                                + " of the " + plate.words(belowSegment(plate), AREA)
                                + " below its segment, and the rest is not checked; correct their count, its pitch or"
                                + " its segmentHeight, or add Braces with the area that they hold there"));
        sheet.fill("fields", plate -> new Fill.Ask(plate.part(TUBES).orElseThrow(), COUNT));
        agreement(sheet);
    }

    private static void agreement(Sheet sheet) {
        sheet.gapOf(
                "pitch",
                plate -> widerTwin(plate)
                        .map(other -> "its tubes are " + plate.words(other.number(PITCH), LENGTH) + " apart in "
                                + other.name()
                                + ", and cannot close up so far; give it that pitch, or correct the other"));
        sheet.fill(
                "pitch",
                plate -> new Fill.Retype(
                        plate, PITCH, plate.words(widerTwin(plate).orElseThrow().number(PITCH), LENGTH)));
        sheet.gap(
                "holes",
                plate -> Boilers.around(plate).isPresent()
                        && plate.number(PITCH) > SPARSEST * plate.number(HOLE_DIAMETER),
                "its holes are under half as wide as their pitch, which leaves more plate between them than tube plates have; correct its holeDiameter or its pitch");
        sheet.fill("holes", plate -> new Fill.Ask(plate, HOLE_DIAMETER));
        sheet.gapOf(
                "tube-room",
                plate -> FireboxSolids.around(plate)
                        .filter(box -> plate.has(TUBES) && isTooNarrow(box, plate))
                        .map(box -> "its tubes need " + plate.words(DENSEST * fields(plate), AREA)
                                + ", which a box of the innerWidth " + plate.words(box.number(INNER_WIDTH), LENGTH)
                                + " does not have; give " + box.name() + " the width that it has at its crown"));
        sheet.fill(
                "tube-room", plate -> new Fill.Ask(FireboxSolids.around(plate).orElseThrow(), INNER_WIDTH));
    }

    /** Returns the flues of its boiler that fit its holes. */
    static List<Subject> fitting(Subject plate) {
        return Boilers.beside(plate, BoilersPackage.Literals.FLUE).stream()
                .filter(flue -> fits(flue, plate))
                .toList();
    }

    private static boolean fits(Subject flue, Subject plate) {
        double ratio = plate.number(HOLE_DIAMETER) / flue.number(OUTSIDE_DIAMETER);
        return ratio >= SWAGED && ratio <= OPENED;
    }

    /** Returns the tube plates on the same side of the tubes: those in its firebox, or those in none. */
    private static List<Subject> sameSide(Subject plate) {
        return Boilers.beside(plate, BoilersPackage.Literals.TUBE_PLATE).stream()
                .filter(other -> FireboxSolids.around(other).equals(FireboxSolids.around(plate)))
                .toList();
    }

    /** A plate with two sizes of tubes may be entered once for each. The first has the segment and the solid. */
    static boolean isFurtherField(Subject plate) {
        if (!plate.isA(BoilersPackage.Literals.TUBE_PLATE) || !plate.has(TUBES)) {
            return false;
        }
        List<Subject> plates = sameSide(plate);
        return plates.size() > 1
                && plates.get(0).has(TUBES)
                && !plates.get(0).part(TUBES).equals(plate.part(TUBES));
    }

    private static boolean isAccounted(Subject plate) {
        return plate.has(TUBES)
                && plate.has(SEGMENT_HEIGHT)
                && plate.has(DIAMETER)
                && Boilers.around(plate).isPresent()
                && FireboxSolids.around(plate).isEmpty()
                && !isFurtherField(plate);
    }

    /** Returns a plate's own tubes, and the flues of the same length, which so run between the same plates. */
    private static List<Subject> passing(Subject plate) {
        Subject own = plate.part(TUBES).orElseThrow();
        return Stream.concat(
                        Stream.of(own),
                        Boilers.beside(plate, BoilersPackage.Literals.FLUE).stream()
                                .filter(flue -> !(FlueLengths.isFurnace(flue) && FlueLengths.areInLine(flue, own)))
                                .filter(flue ->
                                        Math.abs(BoilerLayout.overallLength(flue) / BoilerLayout.overallLength(own) - 1)
                                                < 0.05))
                .distinct()
                .toList();
    }

    /** Returns the area that all the passing tubes hold. A flue with no field of its own has as much plate round it as the tubes have. */
    private static double fields(Subject plate) {
        double bridge = plate.number(PITCH) - plate.number(HOLE_DIAMETER);
        List<Subject> plates =
                Stream.concat(Stream.of(plate), sameSide(plate).stream()).toList();
        return passing(plate).stream()
                .mapToDouble(flue -> flue.number(COUNT)
                        * Math.pow(
                                plates.stream()
                                        .filter(field -> field.part(TUBES).equals(Optional.of(flue)))
                                        .findFirst()
                                        .map(field -> field.number(PITCH))
                                        .orElse(flue.number(OUTSIDE_DIAMETER) + bridge),
                                2))
                .sum();
    }

    private static double belowSegment(Subject plate) {
        double radius = plate.number(DIAMETER) / 2;
        return Segments.below(radius, radius - (plate.has(SEGMENT_HEIGHT) ? plate.number(SEGMENT_HEIGHT) : 0));
    }

    /** Returns the area that braces hold below the segment. Those with no area of their own hold the segment; otherwise that comes first. */
    static double bracedBelow(Subject plate) {
        List<Subject> braces = BraceChecks.holding(plate);
        List<Subject> typed =
                braces.stream().filter(set -> set.isTyped(BracesNames.AREA)).toList();
        double area =
                typed.stream().mapToDouble(set -> set.number(BracesNames.AREA)).sum();
        return typed.size() < braces.size()
                ? area
                : Math.max(0, area - Segments.area(plate.number(DIAMETER) / 2, plate.number(SEGMENT_HEIGHT)));
    }

    private static double edge(Subject plate) {
        double radius = plate.number(DIAMETER) / 2;
        double level = radius - plate.number(SEGMENT_HEIGHT);
        double held = fields(plate) + bracedBelow(plate);
        double narrow = 0;
        double wide = radius;
        for (int i = 0; i < 50; i++) {
            double middle = (narrow + wide) / 2;
            if (Segments.below(radius - middle, level) > held) {
                narrow = middle;
            } else {
                wide = middle;
            }
        }
        return narrow;
    }

    private static void requireFit(Subject plate) {
        Optional<Subject> tubes = plate.part(TUBES);
        if (tubes.isEmpty() || plate.number(HOLE_DIAMETER) >= plate.number(PITCH)) {
            return;
        }
        if (!fits(tubes.get(), plate)) {
            throw plate.refusal(
                    HOLE_DIAMETER,
                    tubes.get().path() + " has tubes of "
                            + plate.words(tubes.get().number(OUTSIDE_DIAMETER), LENGTH)
                            + ", which do not fit such holes");
        }
        if (tubes.get().number(OUTSIDE_DIAMETER) >= plate.number(PITCH)) {
            throw plate.refusal(PITCH, "the tubes of " + tubes.get().path() + " would touch each other");
        }
        Optional<Subject> box = FireboxSolids.around(plate);
        if (box.isEmpty() && plate.has(DIAMETER)) {
            requireRoom(
                    plate, belowSegment(plate), plate.path() + (plate.has(SEGMENT_HEIGHT) ? " below its segment" : ""));
        } else if (box.isPresent() && box.get().has(CROWN_HEIGHT)) {
            requireRoom(
                    plate,
                    Segments.below(BoxSizes.barrel(box.get()), box.get().number(CROWN_HEIGHT)),
                    "the barrel below the crown of " + box.get().path());
        }
    }

    private static void requireRoom(Subject plate, double room, String place) {
        double needed = DENSEST * fields(plate);
        if (needed > room) {
            throw plate.part(TUBES)
                    .orElseThrow()
                    .refusal(
                            COUNT,
                            "the tubes do not fit: at their pitch they need " + plate.words(needed, AREA) + ", and "
                                    + place + " has " + plate.words(room, AREA));
        }
    }

    private static boolean isTooNarrow(Subject box, Subject plate) {
        double radius = BoxSizes.barrel(box);
        double height = radius + (box.has(CROWN_HEIGHT) ? box.number(CROWN_HEIGHT) : radius);
        return DENSEST * fields(plate) > FLARE * box.number(INNER_WIDTH) * height;
    }

    private static Optional<Subject> widerTwin(Subject plate) {
        return Boilers.beside(plate, BoilersPackage.Literals.TUBE_PLATE).stream()
                .filter(other -> plate.has(TUBES)
                        && other.part(TUBES).equals(plate.part(TUBES))
                        && plate.number(PITCH) < FAN * other.number(PITCH))
                .findFirst();
    }
}
