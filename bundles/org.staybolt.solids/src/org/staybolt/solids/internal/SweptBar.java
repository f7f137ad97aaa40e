package org.staybolt.solids.internal;

import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Sweep;
import org.staybolt.solids.Vector;

/**
 * A bar of extrusions and parts of revolutions.
 *
 * @param tip where the next piece begins
 */
record SweptBar(Contour section, Solid solid, Placement tip) implements Sweep {
    private Sweep with(Solid piece, Placement end) {
        return new SweptBar(section, Solid.of(solid, piece.placed(tip)), end.then(tip));
    }

    @Override
    public Sweep straight(double length) {
        return with(section.extruded(Axis.X, 0, Contours.positive(length)), Placement.at(length, 0, 0));
    }

    @Override
    public Sweep bend(double radius, double angle) {
        if (Math.abs(angle) > Math.PI * (1 + 1e-9)) {
            Pieces.requireFew(Math.abs(angle));
            return bend(radius, angle / 2).bend(radius, angle / 2);
        }
        double side = Math.signum(angle);
        // The axis of the bend lies along y, on the side that the bar turns to. The section's v is the radius or its
        // opposite.
        Placement about =
                new Placement(Vector.Z.times(side * radius), Vector.Y.times(-side), Vector.Z.times(-side), Vector.X);
        Solid arc = section.turned(side > 0 ? Math.PI : 0).moved(0, radius).revolved(0, Math.abs(angle));
        return with(
                arc.placed(about),
                about.inverse().then(Placement.turn(Axis.X, Math.abs(angle))).then(about));
    }
}
