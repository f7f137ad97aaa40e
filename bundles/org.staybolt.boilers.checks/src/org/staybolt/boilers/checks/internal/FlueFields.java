package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FlueNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.FlueNames.STAY_LIMIT;
import static org.staybolt.boilers.checks.internal.names.PlateNames.PRESSURE;
import static org.staybolt.boilers.checks.internal.names.PlateNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.HOLE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.TUBES;

import java.util.List;
import java.util.Optional;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Subject;

/**
 * Accounts for the larger flues that pass through a tube plate among its tubes. The plate is checked between them whether or not they are entered as a
 * field of their own.
 */
final class FlueFields {
    /** This is Staybolt's own figure for the widest usual pitch of flues, over their diameter. */
    private static final double USUAL_PITCH = 1.25;

    private FlueFields() {}

    /** Returns the flues, other than its own tubes, that end in a plate. A furnace is none. */
    static List<Subject> others(Subject plate) {
        return plate.part(TUBES).stream()
                .flatMap(own -> Boilers.beside(plate, BoilersPackage.Literals.FLUE).stream()
                        .filter(flue -> !flue.equals(own) && !FlueLengths.isFired(flue)))
                .toList();
    }

    private static double bridge(Subject plate) {
        return plate.number(PITCH) - plate.number(HOLE_DIAMETER);
    }

    /** Returns the pitch of the flues' own field, or else the usual one, with at least as much plate between them as the tubes have. */
    private static double pitch(Subject flue, Subject plate) {
        double diameter = flue.number(OUTSIDE_DIAMETER);
        return Boilers.beside(plate, BoilersPackage.Literals.TUBE_PLATE).stream()
                .filter(field -> field.part(TUBES).equals(Optional.of(flue)))
                .mapToDouble(field -> field.number(PITCH))
                .max()
                .orElse(Math.max(USUAL_PITCH * diameter, diameter + bridge(plate)));
    }

    /**
     * A flue holds the plate at its rim, so the span is the clear diagonal between four of them. The smallest tubes keep their whole pitch,
     * which allows for the plate at the edge of the nest.
     */
    static double span(Subject plate) {
        List<Subject> others = others(plate);
        double own =
                plate.part(TUBES).map(tubes -> tubes.number(OUTSIDE_DIAMETER)).orElse(0.0);
        double smallest = others.stream().mapToDouble(FlueLengths::width).reduce(own, Math::min);
        return others.stream()
                .mapToDouble(
                        flue -> span(pitch(flue, plate), FlueLengths.width(flue), FlueLengths.width(flue) <= smallest))
                .reduce(span(plate.number(PITCH), plate.number(HOLE_DIAMETER), own <= smallest), Math::max);
    }

    private static double span(double pitch, double hole, boolean smallest) {
        return smallest ? pitch : Math.min(pitch, Math.sqrt(2) * pitch - hole);
    }

    /** Returns the largest stress that the pull of its field puts into one of the other flues, over its limit. */
    static double pull(Subject plate) {
        return others(plate).stream()
                .mapToDouble(flue -> {
                    double diameter = flue.number(OUTSIDE_DIAMETER);
                    double wall = flue.number(THICKNESS);
                    return plate.number(PRESSURE)
                            * (Math.pow(pitch(flue, plate), 2) - Math.PI * diameter * diameter / 4)
                            / (Math.PI * (diameter - wall) * wall * flue.number(STAY_LIMIT));
                })
                .max()
                .orElse(0);
    }

    /** Returns the share of the plate's width that a row of its tubes, or a full row of other flues, leaves under the crown. */
    static double ligament(Subject plate) {
        double width = FireboxSolids.around(plate).orElseThrow().number(INNER_WIDTH);
        return others(plate).stream()
                .mapToDouble(flue -> 1
                        - Math.min(flue.number(COUNT), Math.floor(width / pitch(flue, plate)))
                                * FlueLengths.width(flue)
                                / width)
                .reduce(bridge(plate) / plate.number(PITCH), Math::min);
    }
}
