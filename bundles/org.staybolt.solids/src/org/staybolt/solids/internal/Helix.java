package org.staybolt.solids.internal;

import java.util.stream.IntStream;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** The line of a coil, followed by circular arcs through three of its points each. */
record Helix(double radius, double endRadius, double height, double turns) {
    private static final int ARCS_A_TURN = 8;

    private Vector at(double share) {
        double out = radius + (endRadius - radius) * share;
        double angle = 2 * Math.PI * turns * share;
        return new Vector(out * Math.cos(angle), out * Math.sin(angle), height * share);
    }

    Solid wind(Contour wire) {
        Pieces.requireFew(ARCS_A_TURN * turns);
        int count = (int) Math.ceil(ARCS_A_TURN * turns);
        if (radius == endRadius) {
            return arc(wire, 0, count)
                    .repeated(
                            count,
                            Placement.turn(Axis.Z, 2 * Math.PI * turns / count)
                                    .then(Placement.at(0, 0, height / count)));
        }
        return Solid.of(
                IntStream.range(0, count).mapToObj(i -> arc(wire, i, count)).toList());
    }

    private Solid arc(Contour wire, int index, int count) {
        Vector start = at((double) index / count);
        Vector middle = at((index + 0.5) / count).minus(start);
        Vector end = at((index + 1.0) / count).minus(start);
        Vector normal = middle.cross(end);
        Vector inward = normal.cross(middle)
                .times(end.dot(end))
                .plus(end.cross(normal).times(middle.dot(middle)))
                .times(0.5 / normal.dot(normal));
        // The wire is turned so that u is the radius. Its v then runs against the primitive's x, so the arc is laid
        // backward.
        Vector outward = end.minus(inward).unit();
        Vector down = normal.unit().times(-1);
        double angle = 2 * Math.asin(end.length() / 2 / inward.length());
        return wire.turned(Math.PI / 2)
                .moved(0, inward.length())
                .revolved(0, angle)
                .placed(new Placement(start.plus(inward), down, outward, down.cross(outward)));
    }
}
