package org.staybolt.api;

import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/**
 * One piece of a part, such as a plate or a rivet, as a closed surface of triangles. Like pieces share their arrays, so do not change those.
 *
 * @param part the path of the part that it belongs to
 * @param material the name of its material, or an empty text if it has none
 * @param placement takes its points to the coordinates of the machine
 * @param points x, y and z of each corner, in metres
 * @param normals x, y and z of the true surface's outward direction at each corner
 * @param triangles the numbers of three corners for each triangle, anticlockwise as seen from outside
 */
public record MeshedPiece(
        String part,
        String name,
        String material,
        Placement placement,
        float[] points,
        float[] normals,
        int[] triangles) {
    /** Returns where a corner lies in the machine. */
    public Vector corner(int number) {
        return placement.point(new Vector(points[3 * number], points[3 * number + 1], points[3 * number + 2]));
    }
}
