package org.staybolt.solids;

import java.util.List;
import org.staybolt.solids.internal.Pieces;

/**
 * One piece of material or many, as data. It is immutable. Pieces that overlap are not merged, so each counts in full.
 *
 * <p>Clients do not implement this interface.
 */
public interface Solid {
    static Solid of(Solid... solids) {
        return of(List.of(solids));
    }

    static Solid of(List<Solid> solids) {
        return new Pieces(
                solids.stream().flatMap(solid -> Pieces.of(solid).stream()).toList());
    }

    /** Makes a box between two opposite corners. */
    static Solid box(Vector corner, Vector opposite) {
        return Contour.rectangle(corner.x(), corner.y(), opposite.x(), opposite.y())
                .extruded(Axis.Z, corner.z(), opposite.z());
    }
    /** Gives a straight bar between two points. The section's u is level. */
    static Solid bar(Contour section, Vector from, Vector to) {
        return section.extruded(Axis.X, 0, to.minus(from).length()).placed(Placement.along(from, to.minus(from)));
    }

    Solid placed(Placement placement);

    default Solid moved(double x, double y, double z) {
        return placed(Placement.at(x, y, z));
    }

    default Solid turned(Axis axis, double angle) {
        return placed(Placement.turn(axis, angle));
    }

    /** Gives its mirror image in the plane y = 0. */
    Solid mirrored();
    /** Gives the solid together with that image. */
    default Solid paired() {
        return of(this, mirrored());
    }

    /** Makes a copy at each placement. The copies are instances of one shape, also in an exported file. */
    Solid repeated(List<Placement> placements);
    /** This one and more, each moved by one more step. */
    Solid repeated(int count, Placement step);

    /** Gives its volume, which is exact to round-off. */
    double volume();
    /** Gives the centre of its volume. */
    Vector centroid();
    /** Gives the largest product of any of its points with a direction; minus infinity if it has no piece. */
    double reach(Vector direction);
}
