package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.BraceChecks.BRACE_AREA;
import static org.staybolt.boilers.checks.internal.names.BracesNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.BracesNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.BracesNames.FEET;
import static org.staybolt.boilers.checks.internal.names.BracesNames.HOLDS;
import static org.staybolt.boilers.checks.internal.names.BracesNames.REACH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.SEGMENT_HEIGHT;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BracesNames;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Compares braces with the boiler around them. All bounds are Staybolt's own. */
final class BraceSizes {
    /** The section of all the braces is at most this share of the area that they hold. A model's stays may have twice that. */
    private static final double FULLEST = 0.1;

    /** These are the least distance between the points that braces hold, in metres and as a share of the barrel's bore. */
    private static final double CLOSEST = 3 * 0.0254;

    private static final double CLOSEST_SHARE = 0.05;
    private static final int MOST_FEET = 6;
    private static final double LONGEST = 1.05;

    /** The lowest brace rises by this share of the height of the plate that the braces hold. */
    private static final double RISE = 0.75;

    /** These are the usual rise over the length, for when the length is not known and for when the plate is not known. */
    private static final double USUAL_SINE = 0.3;

    private static final double STEEP_SINE = 0.5;

    private BraceSizes() {}

    /** The sheet has the area A, the count n, and the section A_s of one brace. */
    static void define(Sheet sheet) {
        Doubt.define(sheet, "section", braces -> {
            double most = (Boilers.bore(braces) < BoilerChecks.BRAZED ? 2 : 1) * FULLEST * room(braces);
            double section = braces.number(COUNT) * braces.number(BRACE_AREA);
            return Stream.of(braces)
                    .filter(any -> section > most)
                    .map(any -> Doubt.of(
                            braces,
                            braces.has(DIAMETER) ? DIAMETER : COUNT,
                            "they are checked with a section of " + braces.words(section, AREA)
                                    + " in all, and braces for such a plate have at most " + braces.words(most, AREA)
                                    + "; correct their size or their count"));
        });
        Doubt.atMost(
                sheet,
                COUNT,
                NUMBER,
                braces -> Math.ceil(room(braces)
                        / Math.pow(Math.min(CLOSEST, CLOSEST_SHARE * Boilers.bore(braces)), 2)
                        / Math.min(MOST_FEET, braces.number(FEET))),
                "and the plate has no room for the feet of more");
        Doubt.atMost(sheet, FEET, NUMBER, braces -> MOST_FEET, "which is the most that one brace has");
        Doubt.atMost(
                sheet,
                BracesNames.LENGTH,
                LENGTH,
                braces -> LONGEST * wholeLength(braces),
                "and so they are longer than the barrel and the firebox together");
    }

    /** Returns the area that the braces hold. A narrow segment still has braces of the usual size. */
    private static double room(Subject braces) {
        return Math.max(braces.number(BracesNames.AREA), 0.1 * Math.pow(Boilers.bore(braces), 2));
    }

    /** It is infinite if it is not known. */
    private static double wholeLength(Subject braces) {
        return Boilers.around(braces)
                .map(boiler -> {
                    List<Subject> boxes = Boilers.partsOf(boiler, BoilersPackage.Literals.FIREBOX);
                    double unknown = boxes.isEmpty()
                            ? Double.POSITIVE_INFINITY
                            : BoilerLayout.tubeLength(boiler).orElse(Double.POSITIVE_INFINITY);
                    return Boilers.barrelLength(boiler).orElse(unknown)
                            + boxes.stream()
                                    .mapToDouble(box -> box.number(OUTER_LENGTH))
                                    .sum();
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Tells whether braces are long enough to run from one end of their boiler to the other. */
    static boolean runThrough(Subject braces) {
        return braces.has(BracesNames.LENGTH)
                && Boilers.around(braces)
                        .map(boiler -> BoilerLayout.firebox(boiler)
                                .map(box -> BoilerLayout.tubeLength(boiler).orElse(Double.POSITIVE_INFINITY)
                                        + box.number(INNER_LENGTH))
                                .orElseGet(() -> wholeLength(braces)))
                        .filter(whole -> braces.number(braces.has(REACH) ? REACH : BracesNames.LENGTH)
                                >= (1 - Courses.ROUNDING) * whole)
                        .isPresent();
    }

    /** Returns the length over the reach of braces that state no reach. The lowest of them has the farthest to rise to the shell. */
    static double slant(Subject braces) {
        double sine = braces.part(HOLDS)
                .flatMap(BraceSizes::height)
                .map(height ->
                        braces.has(BracesNames.LENGTH) ? RISE * height / braces.number(BracesNames.LENGTH) : USUAL_SINE)
                .orElse(STEEP_SINE);
        return 1 / Math.sqrt(Math.max(0.5, 1 - sine * sine));
    }

    private static Optional<Double> height(Subject held) {
        if (held.isA(BoilersPackage.Literals.FIREBOX)) {
            return Optional.of(BoxSizes.overCrown(held));
        }
        return Optional.of(held)
                .filter(plate -> plate.isA(BoilersPackage.Literals.TUBE_PLATE) && plate.has(SEGMENT_HEIGHT))
                .map(plate -> plate.number(SEGMENT_HEIGHT));
    }
}
