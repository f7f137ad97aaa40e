package org.staybolt.solids;

import java.util.List;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.solids.internal.Contours;
import org.staybolt.solids.internal.PlaneShape;

/**
 * A plane shape of lines and arcs, which may have holes. Solids are made by extruding, revolving or sweeping it.
 *
 * <p>Every method throws {@link ImpossibleShape} for sizes that make no shape. Clients do not implement this interface.
 */
public interface Contour {
    /** Makes a rectangle between two opposite corners. */
    static Contour rectangle(double u1, double v1, double u2, double v2) {
        return polygon(u1, v1, u2, v1, u2, v2, u1, v2);
    }

    /** Makes a circle around the origin. */
    static Contour circle(double diameter) {
        return ellipse(diameter, diameter);
    }

    static Contour ellipse(double width, double height) {
        return Contours.ellipse(width, height);
    }

    static Contour ring(double diameter, double bore) {
        return circle(diameter).minus(List.of(circle(bore)));
    }

    /** Returns the contour of a region that a solver has made or that was read from a drawing. */
    static Contour of(Region region) {
        return new PlaneShape(region);
    }

    /** Makes a polygon through u₁, v₁, u₂, v₂ and so on, in either direction. */
    static Contour polygon(double... corners) {
        return Contours.through(corners, 2);
    }

    /** Makes a shape through corners of three numbers each: u, v, and the angle of the arc to the next, positive if it turns left and 0 for a line. */
    static Contour curved(double... corners) {
        return Contours.through(corners, 3);
    }

    Contour moved(double u, double v);
    /** Makes it larger or smaller about the origin. */
    Contour scaled(double factor);

    /** Turns it anticlockwise about the origin. */
    Contour turned(double angle);

    Contour plus(List<Contour> others);
    /** Cuts holes or notches in it. */
    Contour minus(List<Contour> others);

    double area();

    /**
     * Draws it out along an axis, between two places on that axis. Its u and v are the other two coordinates in their order: y and z for
     * {@link Axis#X}, x and z for {@link Axis#Y}, and x and y for {@link Axis#Z}.
     */
    Solid extruded(Axis axis, double from, double to);

    /** Turns it right round the x axis. Its u is x, and its v the radius. */
    default Solid revolved() {
        return revolved(0, 2 * Math.PI);
    }
    /** Turns it round the x axis between two angles, which run from y towards z. */
    Solid revolved(double from, double to);

    /** Begins a bar of this section at the origin, heading along x, with u as y and v as z. */
    Sweep swept();

    /**
     * Winds it round the z axis from z = 0 upward, with u pointing outward. The helix is approximated by circular arcs.
     *
     * @param endRadius that at the top; the same for a cylindrical coil
     */
    Solid coiled(double radius, double endRadius, double height, double turns);
}
