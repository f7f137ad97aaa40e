package org.staybolt.readers.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/** Turns an entity into lines and arcs. */
final class EntityCurves {
    private static final double TURN = 2 * Math.PI;
    /** An arc of a smaller angle is as good as straight. */
    private static final double FLAT = 1e-5;
    /** Corners of a polyline that are nearer than this share of its size are one. */
    private static final double SAME_CORNER = 1e-5;
    /** @param bulge is that of the side that begins here */
    private record Vertex(Point at, double bulge) {}

    private EntityCurves() {}

    /** @param vertices are those that follow an old polyline */
    static CurveChain of(Entity entity, List<Entity> vertices) {
        return switch (entity.type()) {
            case "LINE" -> line(entity);
            case "CIRCLE" -> arc(entity, 0, TURN);
            case "ARC" -> arc(entity, Math.toRadians(entity.number(50)), Math.toRadians(entity.number(51)));
            case "ELLIPSE" -> ellipse(entity);
            case "LWPOLYLINE" -> polyline(entity, vertices(entity)).placed(entity.axes());
            case "POLYLINE" -> oldPolyline(entity, vertices);
            case "SPLINE" -> Splines.of(entity);
            default ->
                throw entity.fault(
                        "cannot be read, and could be an outline or a hole; turn it into lines and arcs, or name a layer that lacks it");
        };
    }

    /** Tells whether it is a polyline with a width, as a whole or at any vertex. However thin, that may be a wall of sheet metal. */
    static boolean hasWidth(Entity entity, List<Entity> vertices) {
        return entity.type().endsWith("POLYLINE")
                && Stream.concat(Stream.of(entity), vertices.stream())
                        .flatMap(each -> Stream.of(40, 41, 43).flatMap(each::all))
                        .anyMatch(width -> width.number() != 0);
    }

    private static CurveChain line(Entity entity) {
        entity.requireLevel(
                DoubleStream.of(entity.number(30, 0), entity.number(31, 0)),
                List.of(entity.point(10), entity.point(11)));
        return new CurveChain(List.of(new Curve.Line(entity.point(10), entity.point(11))), false);
    }

    private static double positive(Entity entity, double size) {
        if (size < 1e-15) {
            throw entity.fault("has no size");
        }
        return size;
    }

    /** Follows an arc anticlockwise. A sweep of a whole turn may miss it by round-off, but a tiny one is tiny. */
    private static CurveChain swept(Entity entity, Curve.Arc arc) {
        double span = arc.to() - arc.from();
        if (span == 0) {
            throw entity.fault("ends at the angle at which it begins, so it could be nothing or all the way round");
        }
        double sweep = span - TURN * Math.floor(span / TURN);
        boolean whole = sweep > TURN - FLAT || sweep < FLAT && Math.abs(span) > Math.PI;
        double from = Math.IEEEremainder(arc.from(), TURN);
        Curve.Arc drawn = new Curve.Arc(arc.centre(), arc.u(), arc.v(), from, from + (whole ? TURN : sweep));
        return new CurveChain(
                !whole && sweep < FLAT ? List.of(new Curve.Line(drawn.start(), drawn.end())) : drawn.pieces(), whole);
    }

    private static CurveChain arc(Entity entity, double from, double to) {
        double radius = positive(entity, entity.number(40));
        return swept(entity, Curve.Arc.upright(entity.point(10), radius, radius, from, to))
                .placed(entity.axes());
    }

    /** Its points are in the axes around it, so only its way round depends on the side from which it is seen. */
    private static CurveChain ellipse(Entity entity) {
        Point major = entity.point(11);
        positive(entity, major.length());
        Point minor = major.turned(Point.UP)
                .times(positive(entity, entity.number(40))
                        * entity.axes().right().x());
        double from = entity.number(41, 0);
        double to = entity.number(42, TURN);
        return swept(entity, new Curve.Arc(Point.ORIGIN, major, minor, from, to == from ? from + TURN : to))
                .placed(new PlaneTransform(Point.RIGHT, Point.UP, entity.point(10)));
    }

    private static Vertex vertex(Entity vertex) {
        return new Vertex(vertex.point(10), vertex.number(42, 0));
    }

    private static List<Vertex> vertices(Entity entity) {
        List<Entity> each = new ArrayList<>();
        for (GroupPair pair : entity.pairs()) {
            if (pair.code() == 10) {
                each.add(new Entity(entity.head(), new ArrayList<>()));
            }
            if (!each.isEmpty()) {
                each.get(each.size() - 1).pairs().add(pair);
            }
        }
        return each.stream().map(EntityCurves::vertex).toList();
    }

    /** Reads a POLYLINE. One that was fitted to a spline also lists that spline's frame, which is not shown. */
    private static CurveChain oldPolyline(Entity entity, List<Entity> all) {
        if (entity.hasFlag(16 | 64)) {
            throw entity.fault("is a mesh, which cannot be read");
        }
        List<Entity> shown = all.stream().filter(vertex -> !vertex.hasFlag(16)).toList();
        List<Vertex> vertices = shown.stream().map(EntityCurves::vertex).toList();
        if (!entity.hasFlag(8)) {
            return polyline(entity, vertices).placed(entity.axes());
        }
        entity.requireLevel(
                shown.stream().mapToDouble(vertex -> vertex.number(30, 0)),
                vertices.stream().map(Vertex::at).toList());
        return polyline(entity, vertices);
    }

    private static CurveChain polyline(Entity entity, List<Vertex> given) {
        double size = Point.extent(given.stream().map(Vertex::at).toList());
        List<Vertex> vertices = new ArrayList<>();
        for (Vertex vertex : given) {
            int last = vertices.size() - 1;
            if (last >= 0 && vertices.get(last).at().distance(vertex.at()) <= SAME_CORNER * size) {
                vertices.set(last, new Vertex(vertices.get(last).at(), vertex.bulge()));
            } else {
                vertices.add(vertex);
            }
        }
        boolean returns = vertices.size() > 2
                && vertices.get(0)
                                .at()
                                .distance(vertices.get(vertices.size() - 1).at())
                        <= SAME_CORNER * size;
        return returns
                ? sides(vertices.subList(0, vertices.size() - 1), true)
                : sides(vertices, entity.hasFlag(1) && vertices.size() > 1);
    }

    private static CurveChain sides(List<Vertex> vertices, boolean closed) {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
            curves.addAll(CurveChain.side(
                    vertices.get(i).at(),
                    vertices.get((i + 1) % vertices.size()).at(),
                    vertices.get(i).bulge()));
        }
        // A line there and back encloses nothing.
        return new CurveChain(
                curves, closed && (curves.size() > 2 || curves.stream().anyMatch(Curve.Arc.class::isInstance)));
    }
}
