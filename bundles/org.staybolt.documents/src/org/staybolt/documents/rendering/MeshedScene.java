package org.staybolt.documents.rendering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;
import org.staybolt.solids.internal.Instance;
import org.staybolt.solids.internal.Mesh;
import org.staybolt.solids.internal.Pieces;
import org.staybolt.solids.internal.Primitive;

/** A scene cut into triangles, once for all its pictures. Like pieces share theirs. It is immutable. */
public final class MeshedScene {
    /** A chord may lie this share of the scene's size from its arc. */
    private static final double SAG = 1 / 9000.0;

    /** Curves are cut that finely only in a scene with no more pieces than this. The bound is Staybolt's own. */
    private static final int MOST_FINE_PIECES = 20_000;

    /**
     * One piece, with a ball around it.
     *
     * @param bodyNumber the number of its body among the scene's
     */
    record Piece(Mesh mesh, Placement placement, Vector centre, double radius, int bodyNumber) {}

    /** A body and the path of its part. */
    record PartBody(String path, Body body) {}

    private record Shape(Mesh mesh, Vector centre, double radius) {}

    final List<Piece> pieces = new ArrayList<>();
    final List<PartBody> bodies = new ArrayList<>();
    private final Scene scene;

    public MeshedScene(Scene scene) {
        this.scene = scene;
        scene.all().forEach(part -> part.bodies().forEach(body -> bodies.add(new PartBody(part.path(), body))));
        long count = bodies.stream()
                .mapToLong(owner -> Pieces.of(owner.body().solid()).size())
                .sum();
        double sag = SAG * scene.size() * Math.max(1, (double) count / MOST_FINE_PIECES);
        Map<Primitive, Shape> shapes = new HashMap<>();
        for (int i = 0; i < bodies.size(); i++) {
            for (Instance piece : Pieces.of(bodies.get(i).body().solid())) {
                Shape shape = shapes.computeIfAbsent(piece.primitive(), primitive -> shape(primitive, sag));
                pieces.add(new Piece(
                        shape.mesh(), piece.placement(), piece.placement().point(shape.centre()), shape.radius(), i));
            }
        }
        // What is large hides most, and what is hidden is quicker to draw.
        pieces.sort(Comparator.comparingDouble(piece -> -piece.radius()));
    }

    private static Shape shape(Primitive primitive, double sag) {
        Mesh mesh = Mesh.forPicture(primitive, sag);
        return new Shape(
                mesh,
                primitive.centroid(),
                IntStream.range(0, mesh.points().length / 3)
                        .mapToDouble(
                                i -> mesh.point(i).minus(primitive.centroid()).length())
                        .max()
                        .orElse(0));
    }

    public Scene scene() {
        return scene;
    }

    public long triangles() {
        return pieces.stream()
                .mapToLong(piece -> piece.mesh().triangles().length / 3)
                .sum();
    }

    /** Returns the least and the largest product of the shown parts' points with a direction. */
    public DoubleSummaryStatistics span(Vector direction, Predicate<String> shown) {
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        bodies.stream()
                .filter(owner -> shown.test(owner.path()))
                .map(owner -> owner.body().solid())
                .forEach(solid -> {
                    span.accept(solid.reach(direction));
                    span.accept(-solid.reach(direction.times(-1)));
                });
        return span;
    }

    public double middle(Axis axis) {
        return (scene.reach(axis.direction()) - scene.reach(axis.direction().times(-1))) / 2;
    }
}
