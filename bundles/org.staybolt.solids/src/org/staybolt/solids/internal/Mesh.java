package org.staybolt.solids.internal;

import org.staybolt.mechanics.geometry.Facets;
import org.staybolt.solids.Vector;

/**
 * A primitive as a closed surface of triangles, which run anticlockwise as seen from outside.
 *
 * @param points x, y and z of each corner
 * @param normals the same for the true surface's outward direction there
 * @param triangles the numbers of three corners for each
 */
public record Mesh(float[] points, float[] normals, int[] triangles) {
    /** @param sag how far a chord may lie from its arc, within bounds on the number of chords */
    public static Mesh of(Primitive primitive, double sag) {
        return new Mesher(primitive, sag, Facets::wellShapedTriangles).mesh();
    }

    /** Makes the same surface several times sooner, but with slivers in its flat ends, which a picture does not show. */
    public static Mesh forPicture(Primitive primitive, double sag) {
        return new Mesher(primitive, sag, Facets::triangles).mesh();
    }

    public Vector point(int corner) {
        return new Vector(points[3 * corner], points[3 * corner + 1], points[3 * corner + 2]);
    }
}
