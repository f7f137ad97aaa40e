package org.staybolt.solids.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Facets;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/**
 * One connected area that a primitive covers as seen along z.
 *
 * @param rings its outline, anticlockwise, and then its holes
 */
public record Shadow(List<Ring> rings) {
    private static final double PARALLEL = 1e-9;
    private static final int CHORDS_A_TURN = 72;

    /** Corners closer than this share of a piece's size are joined. */
    private static final double GRID = 1e-5;

    /** Staybolt's own bound: a plate with more holes is drawn without them, since what fills them is drawn too. */
    private static final int MOST_HOLES = 24;

    /** A polygon; or a circle, which has a radius and its centre for its one point. */
    public record Ring(List<Point> points, double radius) {}

    /**
     * @param turn takes the primitive to where it is seen; its origin is ignored
     * @param small the size under which a slanting piece, such as a rivet, is drawn as if it had no hollows
     */
    public static List<Shadow> of(Primitive primitive, Placement turn, double small) {
        Region region = primitive.region();
        if (primitive.isRing() && Math.abs(turn.x().z()) > 1 - PARALLEL) {
            double bore = -region.reach(Point.UP.times(-1));
            return List.of(new Shadow(DoubleStream.of(region.reach(Point.UP), bore)
                    .filter(radius -> radius > PARALLEL * region.size())
                    .mapToObj(radius -> new Ring(List.of(Point.ORIGIN), radius))
                    .toList()));
        }
        if (!primitive.revolved() && Math.abs(turn.z().z()) > 1 - PARALLEL) {
            return List.of(faceOn(primitive, turn));
        }
        if (!primitive.revolved() && Math.abs(turn.z().z()) < PARALLEL) {
            return List.of(edgeOn(primitive, turn));
        }
        return primitive.isRing() && Math.abs(turn.x().z()) < PARALLEL
                ? sideOn(primitive, turn)
                : ofTriangles(primitive, turn, small);
    }

    private static Shadow faceOn(Primitive primitive, Placement turn) {
        List<Loop> loops = primitive.body().loops();
        return new Shadow(loops.stream()
                .limit(loops.size() > MOST_HOLES ? 1 : MOST_HOLES)
                .map(loop -> ring(turn.z().z() > 0 ? loop : loop.reversed(), turn))
                .toList());
    }

    /** A ring that is seen from the side covers all that lies between its outer profile and the mirror image of that. */
    private static List<Shadow> sideOn(Primitive primitive, Placement turn) {
        double size = Math.max(primitive.region().size(), primitive.region().reach(Point.UP));
        double steps = 1 / (GRID * size);
        List<Point> corners = new ArrayList<>();
        for (Point corner : Contours.corners(primitive.body().loops().get(0), CHORDS_A_TURN)) {
            corners.add(new Point(Math.round(corner.x() * steps) / steps, Math.round(corner.y() * steps) / steps));
        }
        List<Point> profile = Skyline.of(corners, PARALLEL * size);
        List<Point> outline = new ArrayList<>();
        profile.forEach(point -> outline.add(new Point(point.x(), -point.y()).turned(seen(turn.x()))));
        for (int i = profile.size() - 1; i >= 0; i--) {
            if (profile.get(i).y() > 0 || i > 0 && i < profile.size() - 1) {
                outline.add(profile.get(i).turned(seen(turn.x())));
            }
        }
        return outline.isEmpty() ? List.of() : List.of(new Shadow(List.of(new Ring(List.copyOf(outline), 0))));
    }

    private static List<Shadow> shadows(List<List<List<Point>>> polygons) {
        return polygons.stream()
                .map(rings ->
                        new Shadow(rings.stream().map(ring -> new Ring(ring, 0)).toList()))
                .toList();
    }

    private static Point seen(Vector vector) {
        return new Point(vector.x(), vector.y());
    }

    private static Ring ring(Loop loop, Placement turn) {
        UnaryOperator<Point> moved = point -> seen(turn.direction(new Vector(point.x(), point.y(), 0)));
        if (loop.curves().get(0) instanceof Curve.Arc first
                && Math.abs(first.u().length() / first.v().length() - 1) < PARALLEL
                && loop.curves().stream()
                        .allMatch(curve ->
                                curve instanceof Curve.Arc arc && arc.centre().equals(first.centre()))) {
            return new Ring(List.of(moved.apply(first.centre())), first.u().length());
        }
        return new Ring(
                Contours.corners(loop, CHORDS_A_TURN).stream().map(moved).toList(), 0);
    }

    private static Shadow edgeOn(Primitive primitive, Placement turn) {
        Vector across = Vector.Z.cross(turn.z());
        Point along = seen(turn.z()).times(primitive.extent());
        Point left = seen(across).times(primitive.reach(turn.seen(across)));
        Point right = seen(across).times(-primitive.reach(turn.seen(across.times(-1))));
        return new Shadow(List.of(new Ring(List.of(right, right.plus(along), left.plus(along), left), 0)));
    }

    private static List<Shadow> ofTriangles(Primitive primitive, Placement turn, double small) {
        Region region = primitive.region();
        double size = Math.max(
                region.size(),
                primitive.revolved() ? region.reach(Point.UP) * Math.min(2, primitive.extent()) : primitive.extent());
        List<Loop> loops = primitive.body().loops();
        Mesh mesh = Mesh.forPicture(
                loops.size() > MOST_HOLES
                        ? new Primitive(
                                new Region.Body(loops.subList(0, 1)),
                                primitive.revolved(),
                                primitive.extent(),
                                0,
                                Vector.ZERO)
                        : primitive,
                Math.max(size / 400, small / 100));
        if (size < small) {
            return shadows(List.of(List.of(Facets.hull(IntStream.range(0, mesh.points().length / 3)
                    .mapToObj(i -> seen(turn.direction(mesh.point(i))))
                    .toList()))));
        }
        List<List<Point>> facing = IntStream.range(0, mesh.triangles().length / 3)
                .mapToObj(i -> IntStream.range(3 * i, 3 * i + 3)
                        .mapToObj(k -> seen(turn.direction(mesh.point(mesh.triangles()[k]))))
                        .toList())
                .filter(corners -> corners.get(1)
                                .minus(corners.get(0))
                                .cross(corners.get(2).minus(corners.get(0)))
                        > PARALLEL * size * size)
                .toList();
        return shadows(Facets.covered(facing, GRID * size));
    }

    /** Lists the radii of the steps that show within a ring that is seen along its axis, such as a tyre's tread. */
    public static double[] steps(Primitive primitive, Placement turn) {
        if (!primitive.isRing() || Math.abs(turn.x().z()) < 1 - PARALLEL) {
            return new double[0];
        }
        Region region = primitive.region();
        double near = 1e-6 * region.size();
        return region.curves()
                .filter(curve -> curve instanceof Curve.Line
                        && Math.abs(curve.velocity(0).y()) < near)
                .mapToDouble(curve -> curve.start().y())
                .filter(radius ->
                        radius > near - region.reach(Point.UP.times(-1)) && radius < region.reach(Point.UP) - near)
                .distinct()
                .toArray();
    }
}
