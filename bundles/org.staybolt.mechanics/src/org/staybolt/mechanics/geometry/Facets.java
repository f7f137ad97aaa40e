package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Validates, triangulates and unites polygons with holes, each given as rings of corners with the outline first. */
public final class Facets {
    private Facets() {}

    private static Polygon polygon(List<List<Point>> rings) {
        return Polygons.FACTORY.createPolygon(
                Polygons.ring(rings.get(0)),
                rings.stream().skip(1).map(Polygons::ring).toArray(LinearRing[]::new));
    }

    public static boolean isValid(List<List<Point>> rings) {
        return rings.stream().allMatch(ring -> ring.size() > 2)
                && polygon(rings).isValid();
    }

    /** Returns three corners for each triangle, anticlockwise. No corner is added, and many triangles may be slivers. */
    public static List<Point> triangles(List<List<Point>> rings) {
        return triangles(rings, PolygonTriangulator::triangulate);
    }

    /** Returns the same as {@link #triangles}, but with the angles as wide as they can be, which takes several times as long. */
    public static List<Point> wellShapedTriangles(List<List<Point>> rings) {
        return triangles(rings, ConstrainedDelaunayTriangulator::triangulate);
    }

    private static List<Point> triangles(List<List<Point>> rings, UnaryOperator<Geometry> triangulator) {
        Polygon polygon = polygon(rings);
        // Chords may cross where two arcs come close to each other.
        Geometry whole = rings.size() > 1 && !polygon.isValid() ? polygon.buffer(0) : polygon;
        List<Point> corners = new ArrayList<>();
        for (Polygon triangle : Polygons.in(triangulator.apply(whole))) {
            LinearRing ring = triangle.getExteriorRing();
            corners.addAll(Polygons.corners(Orientation.isCCW(ring.getCoordinates()) ? ring : ring.reverse()));
        }
        return corners;
    }

    /**
     * Returns the polygons that some simple ones cover together. Outlines run anticlockwise, and holes clockwise.      *
     *
     * @param grid is the distance within which corners are joined, and those in a line are dropped
     */
    public static List<List<List<Point>>> covered(List<List<Point>> patches, double grid) {
        Geometry all = Polygons.FACTORY.buildGeometry(
                patches.stream().map(corners -> polygon(List.of(corners))).toList());
        Geometry union =
                TopologyPreservingSimplifier.simplify(UnaryUnionNG.union(all, new PrecisionModel(1 / grid)), 2 * grid);
        union.normalize();
        return Polygons.in(union.reverse()).stream()
                .map(polygon -> Stream.concat(
                                Stream.of(polygon.getExteriorRing()),
                                IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                        .map(Polygons::corners)
                        .toList())
                .toList();
    }

    /** Returns the corners of the least convex polygon round some points, anticlockwise. */
    public static List<Point> hull(List<Point> points) {
        Geometry hull = new ConvexHull(
                        points.stream()
                                .map(point -> new Coordinate(point.x(), point.y()))
                                .toArray(Coordinate[]::new),
                        Polygons.FACTORY)
                .getConvexHull();
        return Polygons.in(hull.reverse()).stream()
                .flatMap(polygon -> Polygons.corners(polygon.getExteriorRing()).stream())
                .toList();
    }
}
