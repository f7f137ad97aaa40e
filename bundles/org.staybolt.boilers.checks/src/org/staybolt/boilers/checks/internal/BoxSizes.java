package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FireboxNames.CROWN_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.DEPTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.RING_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.ROOF_HEIGHT;

import org.staybolt.checks.Offers;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;

/**
 * Gives the lines of a firebox, measured from the barrel's axis at the water side of the throat plate. The inner sizes are taken at the fire side, and
 * the outer ones at the water side.
 *
 * @param water the space before and behind the inner box, with its plate
 * @param barrel the outside radius of the barrel that enters it
 */
record BoxSizes(
        double length,
        double halfWidth,
        double water,
        double innerHalfWidth,
        double barrel,
        double bottom,
        double ring,
        double crown,
        double roof) {
    /** This is the usual height of a crown above the axis, over the radius of the barrel. */
    private static final double LOW_CROWN = 0.35;

    static double barrel(Subject box) {
        return Boilers.around(box)
                .flatMap(BoilerLayout::lastCourse)
                .map(ShellSolids::outerRadius)
                .orElse(box.number(OUTER_WIDTH) / 2);
    }

    static double roof(Subject box, Sizes sizes) {
        return sizes.size(box, ROOF_HEIGHT, () -> topRadius(box));
    }

    static double topRadius(Subject box) {
        return Math.max(barrel(box), box.number(OUTER_WIDTH) / 2);
    }

    /** Returns the height from the crown to the roof. A crown whose height is not given is taken as low as is usual. */
    static double overCrown(Subject box) {
        return (box.has(ROOF_HEIGHT) ? box.number(ROOF_HEIGHT) : topRadius(box))
                - (box.has(CROWN_HEIGHT) ? box.number(CROWN_HEIGHT) : LOW_CROWN * barrel(box));
    }

    /** Returns the height of the roof over the edge of the crown. A wide crown is rounded off, and ends within the barrel's width. */
    static double roofAtCrownEdge(Subject box, double roof) {
        double radius = topRadius(box);
        double edge = Math.min(box.number(INNER_WIDTH) / 2, 0.75 * barrel(box));
        return roof - radius + Math.sqrt(radius * radius - edge * edge);
    }

    static double crown(Subject box, Sizes sizes) {
        return sizes.size(
                box,
                CROWN_HEIGHT,
                () -> Math.max(
                        LOW_CROWN * barrel(box),
                        Boilers.around(box)
                                        .filter(boiler ->
                                                !Boilers.courses(boiler).isEmpty())
                                        .map(boiler -> TubeNest.of(boiler).top())
                                        .orElse(0.0)
                                + 0.05 * barrel(box)));
    }

    static double water(Subject box) {
        return (box.number(OUTER_LENGTH) - box.number(INNER_LENGTH)) / 2;
    }

    static BoxSizes of(Subject box, Sizes sizes) {
        double barrel = barrel(box);
        boolean onRails = sizes.offerer(Offers.BOILER_FRONT).isPresent()
                && sizes.offerer(Offers.BOILER_AXIS).isPresent();
        double depth = sizes.size(
                box,
                DEPTH,
                () -> Math.max(
                        1.4 * barrel,
                        Math.min(
                                2.2 * barrel,
                                onRails
                                        ? sizes.offered(Offers.BOILER_AXIS) - 0.9 * sizes.offered(Offers.ENGINE_SIZE)
                                        : Double.POSITIVE_INFINITY)));
        double ring = sizes.size(box, RING_HEIGHT, () -> Math.min(water(box), 0.2 * barrel));
        BoxSizes lines = new BoxSizes(
                box.number(OUTER_LENGTH),
                box.number(OUTER_WIDTH) / 2,
                water(box),
                box.number(INNER_WIDTH) / 2,
                barrel,
                -depth,
                ring,
                crown(box, sizes),
                roof(box, sizes));
        if (lines.crown <= ring - depth
                || roofAtCrownEdge(box, lines.roof) <= lines.crown
                || lines.waist() <= ring - depth) {
            throw new ImpossibleShape(
                    "the firebox's crown must lie above its foundation ring and under its roof, and the ring under the round top");
        }
        return lines;
    }

    /** Returns the radius of the round top, which is at least as wide as the barrel. */
    double radius() {
        return Math.max(halfWidth, barrel);
    }

    double centre() {
        return roof - radius();
    }

    /** Returns the height at which the flat sides meet the round top. */
    double waist() {
        return waist(roof, radius(), halfWidth);
    }

    static double waist(double roof, double radius, double halfWidth) {
        return roof - radius - Math.sqrt(radius * radius - halfWidth * halfWidth);
    }

    double roofOver(double y) {
        return centre() + Math.sqrt(radius() * radius() - y * y);
    }

    /** Returns the half width of the outer box at a height. */
    double sideAt(double z) {
        return z <= waist() ? halfWidth : Math.sqrt(radius() * radius() - Math.pow(z - centre(), 2));
    }

    /** Returns the outer box as seen from the front, larger all round by a plate. */
    Contour keyhole(double plate) {
        double side = halfWidth + plate;
        double drop = Math.sqrt(Math.pow(radius() + plate, 2) - side * side);
        return Contour.curved(
                -side,
                bottom,
                0,
                side,
                bottom,
                0,
                side,
                centre() - drop,
                Math.PI + 2 * Math.atan2(drop, side),
                -side,
                centre() - drop,
                0);
    }
}
