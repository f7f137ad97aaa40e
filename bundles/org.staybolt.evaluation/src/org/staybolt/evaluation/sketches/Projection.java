package org.staybolt.evaluation.sketches;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.staybolt.checks.Pen;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;
import org.staybolt.solids.internal.Instance;
import org.staybolt.solids.internal.Pieces;
import org.staybolt.solids.internal.Shadow;

/** Draws a scene flat: the shadow of each piece, from the farthest to the nearest. Hollow parts go behind what they hold, and of two at one depth the larger goes behind. */
final class Projection {
    /** Places that differ by less than this share of the scene's size are the same. */
    private static final double SAME = 1e-5;

    /** What is smaller than this share of that size is drawn without its details. */
    private static final double SMALL = 0.02;

    /** This is more than the steps of the grid across a scene, so that two coordinates fit into one number. */
    private static final long ROW = 1_000_003;

    /**
     * A shape with its place in the order of painting.
     *
     * @param depth how near the reader it is, in steps of the grid
     * @param size the area of the rectangle round it
     */
    private record Area(Sketch.Shape shape, long depth, double size) {}

    /** The shadows of a primitive that is turned in one way, and the radii of the steps within them. */
    private record Appearance(List<Shadow> shadows, double[] steps) {}

    private final Placement toPaper;
    private final double grid;
    private final Map<List<Object>, Appearance> appearances = new HashMap<>();

    /** Of the pieces of a part that lie exactly behind each other, only one is kept. */
    private final Map<List<Object>, Area> areas = new LinkedHashMap<>();

    private Projection(OrthographicView aspect, double size) {
        toPaper = aspect.toPaper;
        grid = SAME * size;
    }

    static List<Sketch.Shape> of(Scene scene, OrthographicView aspect) {
        Projection projection = new Projection(aspect, scene.size());
        projection.add(scene, Double.NEGATIVE_INFINITY);
        return projection.areas.values().stream()
                .sorted(Comparator.comparingLong(Area::depth).thenComparingDouble(area -> -area.size()))
                .map(Area::shape)
                .toList();
    }

    /** @param behind the depth of the hollow part around it, which nothing in that part goes behind */
    private void add(Scene part, double behind) {
        boolean hollow = part.is(PartShape.Trait.HOLLOW);
        Vector away = toPaper.seen(Vector.Z.times(-1));
        double back = hollow
                ? Math.max(
                        behind,
                        -plates(part)
                                .mapToDouble(piece -> piece.reach(away))
                                .max()
                                .orElse(Double.POSITIVE_INFINITY))
                : behind;
        part.bodies().forEach(body -> add(part, body, back));
        part.parts().forEach(inner -> add(inner, back));
    }

    /** Returns the large pieces of a part, without the stays and rivets that stand out from them. */
    private static Stream<Instance> plates(Scene part) {
        List<Instance> all = part.bodies().stream()
                .flatMap(body -> Pieces.of(body.solid()).stream())
                .toList();
        double largest = all.stream()
                .mapToDouble(piece -> piece.primitive().volume())
                .max()
                .orElse(0);
        return all.stream().filter(piece -> piece.primitive().volume() > largest / 10);
    }

    private void add(Scene part, Body body, double back) {
        boolean scenery = body.kind() == Body.Kind.SCENERY;
        Solid seen = body.solid().placed(toPaper);
        for (Instance piece : Pieces.of(seen)) {
            Placement at = piece.placement();
            double depth =
                    scenery ? Double.NEGATIVE_INFINITY : part.is(PartShape.Trait.HOLLOW) ? back : piece.reach(Vector.Z);
            Appearance appearance = appearances.computeIfAbsent(
                    orientation(piece),
                    key -> new Appearance(
                            Shadow.of(piece.primitive(), at, SMALL * grid / SAME),
                            Shadow.steps(piece.primitive(), at)));
            for (Shadow shadow : appearance.shadows()) {
                List<Sketch.Shape> holes = new ArrayList<>(0);
                for (Shadow.Ring hole : shadow.rings().subList(1, shadow.rings().size())) {
                    holes.add(shape(part, body, hole, at.origin(), List.of()));
                }
                Sketch.Shape shape = shape(part, body, shadow.rings().get(0), at.origin(), List.copyOf(holes));
                keep(shape, depth);
            }
            for (double radius : appearance.steps()) {
                if (radius > SMALL * grid / SAME) {
                    keep(
                            new Sketch.Shape(
                                    part.path(),
                                    Pen.Ink.THIN,
                                    new double[] {at.origin().x(), at.origin().y()},
                                    true,
                                    radius,
                                    OptionalDouble.empty(),
                                    true,
                                    List.of(),
                                    false),
                            depth);
                }
            }
        }
    }

    private void keep(Sketch.Shape shape, double depth) {
        areas.merge(
                key(shape),
                new Area(shape, Math.round(depth / grid), shape.size()),
                (one, other) -> one.depth() > other.depth() ? one : other);
    }

    /** Returns what is equal for pieces that look the same. A ring does so however it is turned about its axis. */
    private static List<Object> orientation(Instance piece) {
        Vector x = piece.placement().x().times(1 / SAME);
        Vector y = piece.placement().y().times(piece.primitive().isRing() ? 0 : 1 / SAME);
        return List.of(
                piece.primitive(),
                Math.round(x.x()),
                Math.round(x.y()),
                Math.round(x.z()),
                Math.round(y.x()),
                Math.round(y.y()),
                Math.round(y.z()));
    }

    /** Returns what is equal for shapes that cover each other exactly, at whichever corner each begins. */
    private List<Object> key(Sketch.Shape shape) {
        long[] corners = new long[shape.points().length / 2];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = Math.round(shape.points()[2 * i] / grid) * ROW + Math.round(shape.points()[2 * i + 1] / grid);
        }
        Arrays.sort(corners);
        return List.of(
                shape.part(),
                shape.ink(),
                shape.holes().size(),
                Math.round(shape.radius() / grid),
                LongBuffer.wrap(corners));
    }

    private static Sketch.Shape shape(
            Scene part, Body body, Shadow.Ring ring, Vector origin, List<Sketch.Shape> holes) {
        double[] points = new double[2 * ring.points().size()];
        for (int i = 0; i < ring.points().size(); i++) {
            points[2 * i] = ring.points().get(i).x() + origin.x();
            points[2 * i + 1] = ring.points().get(i).y() + origin.y();
        }
        return new Sketch.Shape(
                part.path(),
                body.kind() == Body.Kind.SCENERY ? Pen.Ink.SCENERY : Pen.Ink.BODY,
                points,
                true,
                ring.radius(),
                OptionalDouble.empty(),
                true,
                holes,
                body.kind() == Body.Kind.SUGGESTED);
    }
}
