package org.staybolt.solids.internal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.FirstMoments;
import org.staybolt.mechanics.geometry.Moments;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.solids.Axis;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/**
 * One connected shape in the plane z = 0, drawn out along z or turned about x.
 *
 * @param extent the length, or the angle from y towards z
 */
public record Primitive(Region.Body body, boolean revolved, double extent, double volume, Vector centroid) {
    private static final double TURN = 2 * Math.PI;
    private static final double ROUND_OFF = 1e-9;

    static Primitive extrusion(Region.Body body, double length) {
        FirstMoments moments = FirstMoments.of(body.loops());
        return new Primitive(
                body,
                false,
                Contours.positive(length),
                moments.area() * length,
                new Vector(moments.centroid().x(), moments.centroid().y(), length / 2));
    }

    /** The volume is by Pappus's rule, and the centroid follows from the second moments. */
    static Primitive revolution(Region.Body body, double angle) {
        Region region = new Region(List.of(body));
        if (region.reach(Point.UP.times(-1)) > ROUND_OFF * region.size()) {
            throw new ImpossibleShape("a contour reaches across the axis that it is turned about");
        }
        double turn = Contours.positive(angle) > TURN - ROUND_OFF ? TURN : angle;
        Moments moments = Moments.of(region);
        double first = moments.area() * moments.centroid().y();
        double radius = moments.centroid().y() + moments.upright() / first;
        return new Primitive(
                body,
                true,
                turn,
                turn * first,
                new Vector(
                        moments.centroid().x() + moments.product() / first,
                        radius * Math.sin(turn) / turn,
                        radius * (1 - Math.cos(turn)) / turn));
    }

    public Region region() {
        return new Region(List.of(body));
    }

    /** Tells whether it goes right round, and so has no end faces. */
    public boolean isRing() {
        return revolved && extent == TURN;
    }

    /** Says where the plane of its shape lies after a share of its extent. */
    public Placement station(double share) {
        return revolved ? Placement.turn(Axis.X, share * extent) : Placement.at(0, 0, share * extent);
    }

    double reach(Vector direction) {
        if (!revolved) {
            return outlineReach(new Point(direction.x(), direction.y())) + Math.max(0, direction.z() * extent);
        }
        double outward = isRing()
                ? Math.hypot(direction.y(), direction.z())
                : new Curve.Arc(Point.ORIGIN, Point.RIGHT, Point.UP, 0, extent)
                        .reach(new Point(direction.y(), direction.z()));
        return outlineReach(new Point(direction.x(), outward));
    }

    /** Returns how far the shape reaches in a direction. Its holes, of which a tube plate has hundreds, cannot reach further. */
    double outlineReach(Point direction) {
        double reach = Double.NEGATIVE_INFINITY;
        for (Curve curve : body.loops().get(0).curves()) {
            reach = Math.max(reach, curve.reach(direction));
        }
        return reach;
    }

    /** Its measures tell nearly all shapes apart, and are far quicker to hash than its curves. */
    @Override
    public int hashCode() {
        return Double.hashCode(volume) + 31 * centroid.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof Primitive like
                        && revolved == like.revolved
                        && extent == like.extent
                        && body.equals(like.body);
    }
}
