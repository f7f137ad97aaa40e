package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FireboxNames.CROWN_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.AREA_TO_STAY;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.BRACE_PITCH;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.SEGMENT_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.SHELL_SUPPORT;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.TUBE_SUPPORT;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;

import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BracesNames;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Where the sizes of a tube plate's segment are missing, or are more lenient than practice and its other parts bear out. */
final class SegmentGaps {
    /** A strip may be rounded up by this much, as 3 in is to 80 mm. */
    private static final double ROUNDED = 1.05;

    /** This is Staybolt's own bound on how far the tubes rise from the firebox to the front, over the diameter. */
    private static final double RISE = 0.05;

    /** This is Staybolt's own bound on the height of a crown that is not given, over the radius of the barrel. */
    private static final double HIGH_CROWN = 0.5;

    private SegmentGaps() {}

    static void define(Sheet sheet) {
        sheet.gapOf("segment", SegmentGaps::segment);
        sheet.fill("segment", plate -> new Fill.Ask(plate, SEGMENT_HEIGHT));
        sheet.gapOf("brace-pitch", SegmentGaps::bracePitch);
        sheet.fill("brace-pitch", plate -> new Fill.Ask(plate, BRACE_PITCH));
        Doubt.define(
                sheet,
                "supports",
                plate -> tooWide(plate).map(strip -> {
                    String usual = plate.words(usual(plate, strip), LENGTH);
                    return new Doubt(
                            strip.id(),
                            "its " + strip + " of " + plate.words(plate.number(strip), LENGTH)
                                    + " takes load off the braces that no practice lets such a strip hold; give "
                                    + strip + "=\"" + usual + "\"",
                            () -> new Fill.Retype(plate, strip, usual));
                }));
    }

    private static double usual(Subject plate, NumberInput strip) {
        return strip.equals(SHELL_SUPPORT)
                ? Segments.shellStrip(plate.number(DIAMETER))
                : Segments.rowStrip(plate.number(DIAMETER));
    }

    private static Stream<NumberInput> tooWide(Subject plate) {
        return Stream.of(SHELL_SUPPORT, TUBE_SUPPORT)
                .filter(strip -> plate.has(AREA_TO_STAY) && plate.number(strip) > ROUNDED * usual(plate, strip));
    }

    private static Optional<String> segment(Subject plate) {
        if (FireboxSolids.around(plate).isPresent() || TubeFields.isFurtherField(plate)) {
            return Optional.empty();
        }
        if (!plate.has(SEGMENT_HEIGHT)) {
            return Optional.of(
                    "the plate above its tubes is not checked; give its segmentHeight, which is 0 if the tubes fill the plate, as in a vertical boiler");
        }
        double diameter = plate.number(DIAMETER);
        return Boilers.beside(plate, BoilersPackage.Literals.FIREBOX).stream()
                .filter(box -> diameter / 2 - plate.number(SEGMENT_HEIGHT) > crown(box) + RISE * diameter)
                .findFirst()
                .map(box -> "its segment is so low that the top tubes would lie above the crown of " + box.name()
                        + "; give it a segmentHeight of at least " + plate.words(diameter / 2 - crown(box), LENGTH)
                        + (box.has(CROWN_HEIGHT) ? "" : ", or give the firebox its crownHeight"));
    }

    private static double crown(Subject box) {
        return box.has(CROWN_HEIGHT) ? box.number(CROWN_HEIGHT) : HIGH_CROWN * BoxSizes.barrel(box);
    }

    /** The shell and the tubes hold the plate for half a pitch, and the braces must hold the rest at that pitch. */
    private static Optional<String> bracePitch(Subject plate) {
        double points = plate.has(SEGMENT_HEIGHT) ? BraceChecks.points(BraceChecks.holding(plate)) : 0;
        if (points == 0) {
            return Optional.empty();
        }
        if (!plate.has(BRACE_PITCH)) {
            return Optional.of("the plate between its braces is not checked; give its bracePitch");
        }
        double pitch = plate.number(BRACE_PITCH);
        double shell = Math.max(plate.number(SHELL_SUPPORT), pitch / 2);
        double area = Segments.area(
                plate.number(DIAMETER) / 2 - shell,
                plate.number(SEGMENT_HEIGHT) - shell - Math.max(plate.number(TUBE_SUPPORT), pitch / 2));
        double below = TubeFields.bracedBelow(plate);
        double lower = BraceChecks.points(BraceChecks.holding(plate).stream()
                .filter(braces -> braces.isTyped(BracesNames.AREA))
                .toList());
        return uncovered(plate, area + below, points).or(() -> uncovered(plate, below, lower));
    }

    private static Optional<String> uncovered(Subject plate, double area, double points) {
        return area <= Segments.FOOT * points * Math.pow(plate.number(BRACE_PITCH), 2)
                ? Optional.empty()
                : Optional.of("its braces hold it at " + Math.round(points) + " points, which cannot cover "
                        + plate.words(area, AREA) + " at that bracePitch; give about "
                        + plate.words(Math.sqrt(area / points), LENGTH) + ", or the braces' true count and feet");
    }
}
