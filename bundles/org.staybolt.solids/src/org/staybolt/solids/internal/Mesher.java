package org.staybolt.solids.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/** Cuts one primitive into triangles. Its sides and its ends use the same corners, so the surface is closed. */
final class Mesher {
    private static final int FEWEST_CHORDS = 8;
    private static final int MOST_CHORDS = 96;
    private static final double ON_AXIS = 1e-9;

    /** A corner of the shape, with the outward direction of one side that meets there. */
    private record Corner(Point at, Point normal) {}

    private final Primitive primitive;
    private final double sag;

    /** Cuts a flat end into triangles. */
    private final Function<List<List<Point>>, List<Point>> triangulation;

    private final double near;
    private final List<Placement> stations;
    private final DoubleStream.Builder points = DoubleStream.builder();
    private final DoubleStream.Builder normals = DoubleStream.builder();
    private final IntStream.Builder triangles = IntStream.builder();
    private int count;

    Mesher(Primitive primitive, double sag, Function<List<List<Point>>, List<Point>> triangulation) {
        this.triangulation = triangulation;
        this.primitive = primitive;
        this.sag = sag;
        near = primitive.revolved() ? ON_AXIS * primitive.region().size() : Double.NEGATIVE_INFINITY;
        int steps = primitive.revolved() ? chords(primitive.extent(), primitive.outlineReach(Point.UP)) : 1;
        stations = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> primitive.station(primitive.isRing() && i == steps ? 0 : (double) i / steps))
                .toList();
    }

    /** A shallow arc may have more chords than its share of a whole turn's. */
    private int chords(double angle, double radius) {
        long wanted = Math.round(Math.abs(angle) * Math.sqrt(radius / (8 * sag)));
        return (int) Math.max(
                Contours.chords(angle, FEWEST_CHORDS),
                Math.min(wanted, Math.max(MOST_CHORDS / FEWEST_CHORDS, Contours.chords(angle, MOST_CHORDS))));
    }

    Mesh mesh() {
        List<List<Point>> rings =
                primitive.body().loops().stream().map(this::sides).toList();
        if (!primitive.isRing()) {
            List<Point> end = triangulation.apply(rings);
            end(end, stations.get(0), -1);
            end(end, stations.get(stations.size() - 1), 1);
        }
        return new Mesh(floats(points), floats(normals), triangles.build().toArray());
    }

    private static float[] floats(DoubleStream.Builder numbers) {
        double[] all = numbers.build().toArray();
        float[] floats = new float[all.length];
        for (int i = 0; i < all.length; i++) {
            floats[i] = (float) all[i];
        }
        return floats;
    }

    private Corner corner(Point at, Point along) {
        return new Corner(
                at.y() < near ? new Point(at.x(), 0) : at, along.unit().turned(new Point(0, -1)));
    }

    /** Adds the side faces of a loop, and gives its corners. */
    private List<Point> sides(Loop loop) {
        List<Point> ring = new ArrayList<>();
        List<Curve> curves = loop.curves();
        int before = -1;
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            int chords = curve instanceof Curve.Arc arc
                    ? chords(
                            arc.to() - arc.from(),
                            Math.max(arc.u().length(), arc.v().length()))
                    : 1;
            Corner from = corner(curve.start(), curve.velocity(0));
            before = before < 0 || Math.abs(loop.turnAt(i)) > Loop.LEAST_CORNER ? rail(from) : before;
            for (int k = 1; k <= chords; k++) {
                Corner to = corner(
                        k < chords
                                ? curve.at((double) k / chords)
                                : curves.get((i + 1) % curves.size()).start(),
                        curve.velocity((double) k / chords));
                int next = rail(to);
                strip(before, next, from.at().y() > near, to.at().y() > near);
                ring.add(from.at());
                before = next;
                from = to;
            }
        }
        return ring;
    }

    /** Adds a corner at every station, and gives the number of the first. */
    private int rail(Corner corner) {
        int first = count;
        stations.forEach(station -> add(station.point(flat(corner.at())), station.direction(flat(corner.normal()))));
        return first;
    }

    /** A rail that lies on the axis is one point, so the triangles along it are left out. */
    private void strip(int from, int to, boolean fromMoves, boolean toMoves) {
        for (int i = 0; i < stations.size() - 1; i++) {
            if (toMoves) {
                triangles.add(from + i).add(to + i).add(to + i + 1);
            }
            if (fromMoves) {
                triangles.add(from + i).add(to + i + 1).add(from + i + 1);
            }
        }
    }

    private void end(List<Point> corners, Placement station, int facing) {
        Map<Point, Integer> numbers = new HashMap<>();
        for (int i = 0; i < corners.size(); i++) {
            triangles.add(numbers.computeIfAbsent(
                    corners.get(facing > 0 ? i : corners.size() - 1 - i),
                    corner -> add(station.point(flat(corner)), station.z().times(facing))));
        }
    }

    private static Vector flat(Point point) {
        return new Vector(point.x(), point.y(), 0);
    }

    private int add(Vector point, Vector normal) {
        points.add(point.x()).add(point.y()).add(point.z());
        normals.add(normal.x()).add(normal.y()).add(normal.z());
        return count++;
    }
}
