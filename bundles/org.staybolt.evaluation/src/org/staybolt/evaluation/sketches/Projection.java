package org.staybolt.evaluation.sketches;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.checks.Pen;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;
import org.staybolt.solids.internal.Instance;
import org.staybolt.solids.internal.Pieces;
import org.staybolt.solids.internal.Primitive;
import org.staybolt.solids.internal.Shadow;

/** Draws a scene flat: the shadow of each piece, from the farthest to the nearest. Hollow parts go behind what they hold, and of two at one depth the larger goes behind. */
final class Projection {
    /** Places that differ by less than this share of the scene's size are the same. */
    private static final double SAME = 1e-5;

    /** What is smaller than this share of that size is drawn without its details. */
    private static final double SMALL = 0.02;

    /** @param depth towards the reader, in steps of the grid */
    private record Area(Sketch.Shape shape, long depth) {}

    private record Turned(Primitive primitive, List<Long> axes) {}

    private final Placement toPaper;
    private final double grid;
    private final Map<Turned, List<Shadow>> shadows = new HashMap<>();

    /** Of the pieces of a part that lie exactly behind each other, only one is kept. */
    private final Map<List<Object>, Area> areas = new LinkedHashMap<>();

    private Projection(Aspect aspect, double size) {
        toPaper = aspect.toPaper;
        grid = SAME * size;
    }

    static List<Sketch.Shape> of(Scene scene, Aspect aspect) {
        Projection projection = new Projection(aspect, scene.size());
        projection.add(scene, Double.NEGATIVE_INFINITY);
        return projection.areas.values().stream()
                .sorted(Comparator.comparingLong(Area::depth)
                        .thenComparingDouble(area -> -area.shape().size()))
                .map(Area::shape)
                .toList();
    }

    /** @param behind the depth of the hollow part around it, which nothing in that part goes behind */
    private void add(Scene part, double behind) {
        boolean hollow = part.is(Shaped.Trait.HOLLOW);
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

    /** Without the stays and rivets that stand out from them. */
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
                    scenery ? Double.NEGATIVE_INFINITY : part.is(Shaped.Trait.HOLLOW) ? back : piece.reach(Vector.Z);
            for (Shadow shadow : shadows.computeIfAbsent(
                    turned(piece), key -> Shadow.of(piece.primitive(), at, SMALL * grid / SAME))) {
                List<Sketch.Shape> holes = shadow.rings().stream()
                        .skip(1)
                        .map(ring -> shape(part, body, ring, at.origin(), List.of()))
                        .toList();
                Sketch.Shape shape = shape(part, body, shadow.rings().get(0), at.origin(), holes);
                keep(shape, depth);
            }
            for (double radius : Shadow.steps(piece.primitive(), at)) {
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
                new Area(shape, Math.round(depth / grid)),
                (one, other) -> one.depth() > other.depth() ? one : other);
    }

    /** A ring looks the same however it is turned about its axis. */
    private static Turned turned(Instance piece) {
        Placement at = piece.placement();
        return new Turned(
                piece.primitive(),
                (piece.primitive().isRing() ? Stream.of(at.x()) : Stream.of(at.x(), at.y()))
                        .flatMap(axis -> Stream.of(axis.x(), axis.y(), axis.z()))
                        .map(share -> Math.round(share / SAME))
                        .toList());
    }

    private List<Object> key(Sketch.Shape shape) {
        return List.of(
                shape.part(),
                shape.ink(),
                shape.holes().size(),
                Math.round(shape.radius() / grid),
                IntStream.range(0, shape.points().length / 2)
                        .mapToObj(i -> List.of(
                                Math.round(shape.points()[2 * i] / grid), Math.round(shape.points()[2 * i + 1] / grid)))
                        .collect(Collectors.toSet()));
    }

    private static Sketch.Shape shape(
            Scene part, Body body, Shadow.Ring ring, Vector origin, List<Sketch.Shape> holes) {
        double[] points = ring.points().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x() + origin.x(), point.y() + origin.y()))
                .toArray();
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
