package org.staybolt.sections.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.staybolt.mechanics.Impossible;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;

/** The lines and arcs of a drawing's entities, in the drawing's unit. */
final class DxfCurves {
    private static final int MOST_CURVES = 5000;
    private static final double TURN = 2 * Math.PI;

    /** These say something about a shape, and are never part of it. */
    private static final Set<String> REMARKS = Set.of(
            "TEXT",
            "MTEXT",
            "DIMENSION",
            "ARC_DIMENSION",
            "LEADER",
            "MLEADER",
            "MULTILEADER",
            "TOLERANCE",
            "ATTDEF",
            "ATTRIB",
            "POINT",
            "HATCH",
            "SOLID",
            "XLINE",
            "RAY",
            "VIEWPORT",
            "IMAGE",
            "WIPEOUT",
            "ACAD_TABLE");

    /** @param bulge of the side that begins here: the tangent of a quarter of its angle */
    private record Vertex(Point at, double bulge) {}

    final List<Loop> closed = new ArrayList<>();
    final List<Curve> loose = new ArrayList<>();

    /** How many of each kind were passed over. */
    final Map<String, Integer> dropped = new TreeMap<>();

    private int count;

    /** @param layer the only one to read; empty for all */
    DxfCurves(List<DxfFile.Entity> entities, String layer) {
        for (int i = 0; i < entities.size(); i++) {
            DxfFile.Entity entity = entities.get(i);
            boolean wanted = layer.isEmpty()
                    || entity.find(8).map(DxfFile.Pair::value).orElse("0").equalsIgnoreCase(layer);
            if (!wanted || entity.type().matches("VERTEX|SEQEND")) {
                continue;
            }
            if (entity.number(67, 0) == 1) {
                dropped.merge("in paper space", 1, Integer::sum);
            } else if (REMARKS.contains(entity.type())) {
                dropped.merge(entity.type(), 1, Integer::sum);
            } else {
                read(entity, entities.subList(i + 1, entities.size()));
            }
        }
    }

    private void read(DxfFile.Entity entity, List<DxfFile.Entity> following) {
        switch (entity.type()) {
            case "LINE" -> add(List.of(new Curve.Line(point(entity, 10, 1), point(entity, 11, 1))), false);
            case "CIRCLE" -> arc(entity, 0, TURN);
            case "ARC" -> arc(entity, Math.toRadians(entity.number(50)), Math.toRadians(entity.number(51)));
            case "ELLIPSE" -> ellipse(entity);
            case "LWPOLYLINE" -> polyline(entity, vertices(entity));
            case "POLYLINE" ->
                polyline(
                        entity,
                        following.stream()
                                .takeWhile(vertex -> vertex.type().equals("VERTEX"))
                                .map(vertex -> new Vertex(point(vertex, 10, 1), vertex.number(42, 0)))
                                .toList());
            default ->
                throw entity.fault(
                        "cannot be read, and could be an outline or a hole; turn it into lines and arcs, or name a layer that lacks it");
        }
    }

    private void add(List<Curve> curves, boolean isClosed) {
        count += curves.size();
        if (count > MOST_CURVES) {
            throw new Impossible("an outline may have at most " + MOST_CURVES + " lines and arcs");
        }
        if (isClosed && !curves.isEmpty()) {
            closed.add(new Loop(List.copyOf(curves)));
        } else {
            loose.addAll(curves);
        }
    }

    /** An entity that was mirrored is seen from behind: −1. */
    private static double facing(DxfFile.Entity entity) {
        double normal = entity.number(230, 1);
        if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) >= 1e-6 * Math.abs(normal)) {
            throw entity.fault("does not lie in the plane of x and y");
        }
        return Math.signum(normal);
    }

    private static Point point(DxfFile.Entity entity, int code, double facing) {
        return new Point(facing * entity.number(code), entity.number(code + 10));
    }

    /** Anticlockwise, and a whole turn if the angles are alike. */
    private static double sweep(double from, double to) {
        double sweep = to - from - TURN * Math.floor((to - from) / TURN);
        return sweep < 1e-6 || sweep > TURN - 1e-6 ? TURN : sweep;
    }

    private static double positive(DxfFile.Entity entity, double size) {
        if (size < 1e-15) {
            throw entity.fault("has no size");
        }
        return size;
    }

    private void arc(DxfFile.Entity entity, double from, double to) {
        double facing = facing(entity);
        double radius = positive(entity, entity.number(40));
        double start = Math.IEEEremainder(facing > 0 ? from : Math.PI - from, TURN);
        add(
                Curve.Arc.upright(point(entity, 10, facing), radius, radius, start, start + facing * sweep(from, to))
                        .pieces(),
                sweep(from, to) == TURN);
    }

    private void ellipse(DxfFile.Entity entity) {
        double facing = facing(entity);
        Point major = point(entity, 11, 1);
        positive(entity, major.length());
        double from = Math.IEEEremainder(entity.number(41, 0), TURN);
        double sweep = sweep(from, entity.number(42, TURN));
        add(
                new Curve.Arc(
                                point(entity, 10, 1),
                                major,
                                major.turned(Point.UP).times(positive(entity, entity.number(40))),
                                facing * from,
                                facing * (from + sweep))
                        .pieces(),
                sweep == TURN);
    }

    private static List<Vertex> vertices(DxfFile.Entity entity) {
        List<DxfFile.Entity> each = new ArrayList<>();
        for (DxfFile.Pair pair : entity.pairs()) {
            if (pair.code() == 10) {
                each.add(new DxfFile.Entity("vertex", pair.line(), new ArrayList<>()));
            }
            if (!each.isEmpty()) {
                each.get(each.size() - 1).pairs().add(pair);
            }
        }
        return each.stream()
                .map(vertex -> new Vertex(point(vertex, 10, 1), vertex.number(42, 0)))
                .toList();
    }

    private void polyline(DxfFile.Entity entity, List<Vertex> vertices) {
        int flags = (int) entity.number(70, 0);
        if ((flags & 0b1010100) != 0) {
            throw entity.fault("is a spline or a mesh, which cannot be read");
        }
        double facing = facing(entity);
        boolean isClosed = (flags & 1) == 1;
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (isClosed ? 0 : 1); i++) {
            Point from = vertices.get(i).at();
            Point to = vertices.get((i + 1) % vertices.size()).at();
            if (!from.equals(to)) {
                curves.addAll(side(
                        new Point(facing * from.x(), from.y()),
                        new Point(facing * to.x(), to.y()),
                        facing * vertices.get(i).bulge()));
            }
        }
        add(curves, isClosed);
    }

    private static List<Curve> side(Point from, Point to, double bulge) {
        if (Math.abs(bulge) < 1e-7) {
            return List.of(new Curve.Line(from, to));
        }
        Point centre =
                from.plus(to).times(0.5).plus(to.minus(from).turned(Point.UP).times((1 / bulge - bulge) / 4));
        double radius = centre.distance(from);
        double start = Point.RIGHT.angleTo(from.minus(centre));
        return Curve.Arc.upright(centre, radius, radius, start, start + 4 * Math.atan(bulge))
                .pieces();
    }
}
