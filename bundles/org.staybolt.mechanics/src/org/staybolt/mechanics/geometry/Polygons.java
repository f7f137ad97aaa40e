package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.staybolt.mechanics.ImpossibleInput;

/** Converts regions to JTS's polygons, and typed corners to a region. */
public final class Polygons {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final double ROUND_OFF = 1e-11;

    /** Corners closer than this share of the size are one corner, typed or exported twice. */
    private static final double SAME_CORNER = 1e-7;

    private Polygons() {}

    /**
     * The corners may run either way, and repeated ones are passed over.
     *
     * @throws ImpossibleInput if they enclose nothing, or the outline crosses or touches itself
     */
    public static Region through(List<Point> corners) {
        double size = corners.stream()
                .mapToDouble(corner -> corner.distance(corners.get(0)))
                .max()
                .orElse(0);
        List<Point> distinct = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            if (corners.get(i).distance(corners.get((i + 1) % corners.size())) > SAME_CORNER * size) {
                distinct.add(corners.get(i));
            }
        }
        if (distinct.size() < 3) {
            throw new ImpossibleInput("an outline needs three different points");
        }
        Polygon polygon = FACTORY.createPolygon(ring(distinct));
        if (polygon.convexHull().getArea() <= ROUND_OFF * size * size) {
            throw new ImpossibleInput("its points lie in one line");
        }
        TopologyValidationError error = new IsValidOp(polygon).getValidationError();
        if (error != null) {
            Coordinate at = error.getCoordinate();
            throw new ImpossibleInput(
                    "the outline crosses or touches itself at %s %s".formatted((float) at.x, (float) at.y));
        }
        Loop loop = new ArcTracer(List.of(), ROUND_OFF * size).loop(distinct);
        return Region.of(loop.area() > 0 ? loop : loop.reversed());
    }

    static LinearRing ring(List<Point> corners) {
        Coordinate[] closed = new Coordinate[corners.size() + 1];
        for (int i = 0; i < closed.length; i++) {
            Point corner = corners.get(i % corners.size());
            closed[i] = new Coordinate(corner.x(), corner.y());
        }
        return FACTORY.createLinearRing(closed);
    }

    static List<Point> corners(LinearRing ring) {
        Point[] corners = new Point[Math.max(0, ring.getNumPoints() - 1)];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = new Point(ring.getCoordinateN(i + 1).x, ring.getCoordinateN(i + 1).y);
        }
        return List.of(corners);
    }

    static Polygon of(Region.Body body, double sag) {
        List<LinearRing> rings =
                body.loops().stream().map(loop -> ring(loop.flattened(sag))).toList();
        return FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    static Geometry of(Region region, double sag) {
        return FACTORY.createMultiPolygon(
                region.bodies().stream().map(body -> of(body, sag)).toArray(Polygon[]::new));
    }

    static List<Polygon> in(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(Polygon.class::isInstance)
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }

    /** Returns for each loop of a body, the first of those that it touches, directly or through others. */
    public static int[] touching(Region.Body body, double size) {
        int[] group = IntStream.range(0, body.loops().size()).toArray();
        List<LinearRing> rings = group.length == 1
                ? List.of()
                : body.loops().stream()
                        .map(loop -> ring(loop.flattened(Overlay.SAG * size)))
                        .toList();
        for (int i = 1; i < group.length; i++) {
            for (int k = 0; k < i; k++) {
                if (group[i] != group[k] && rings.get(i).isWithinDistance(rings.get(k), Overlay.SAG * size / 100)) {
                    int first = Math.min(group[i], group[k]);
                    int other = Math.max(group[i], group[k]);
                    Arrays.setAll(group, n -> group[n] == other ? first : group[n]);
                }
            }
        }
        return group;
    }
}
