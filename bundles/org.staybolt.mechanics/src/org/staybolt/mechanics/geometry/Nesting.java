package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Makes a region of loops: one within an outline is a hole, and one within a hole an outline again. */
public final class Nesting {
    /** An overlap of less than this share of a loop's area is round-off. */
    private static final double SLIVER = 1e-3;

    private record FlattenedLoop(Loop loop, Geometry shape) {}

    private Nesting() {}

    /**
     * Outlines that touch are united, and a loop that is drawn twice counts once.
     *
     * @throws ImpossibleInput if a loop crosses itself or another
     */
    public static Region of(List<Loop> loops) {
        double size = new Region(List.of(new Region.Body(loops))).size();
        List<FlattenedLoop> largestFirst = loops.stream()
                .map(loop -> drawn(loop, size))
                .sorted(Comparator.comparingDouble(drawn -> -drawn.shape().getArea()))
                .toList();
        Map<FlattenedLoop, Integer> depths = new IdentityHashMap<>();
        List<FlattenedLoop> kept = new ArrayList<>();
        for (FlattenedLoop drawn : largestFirst) {
            List<FlattenedLoop> around =
                    kept.stream().filter(other -> holds(other, drawn)).toList();
            if (around.stream()
                    .noneMatch(other -> other.shape().getArea() < drawn.shape().getArea() * (1 + 1e-6))) {
                depths.put(drawn, around.size());
                kept.add(drawn);
            }
        }
        kept.sort(Comparator.comparing(drawn -> depths.getOrDefault(drawn, 0)));
        return Overlay.of(kept.stream()
                .map(drawn -> new Overlay.Layer(Region.of(drawn.loop()), depths.getOrDefault(drawn, 0) % 2 == 1))
                .toList());
    }

    /**
     * Returns those of the loops that are one of the edges, or lie within one.      *
     *
     * @throws ImpossibleInput if a smaller loop crosses an edge
     */
    public static List<Loop> within(List<Loop> edges, List<Loop> loops) {
        double size = new Region(List.of(new Region.Body(edges))).size();
        List<FlattenedLoop> chosen =
                edges.stream().map(edge -> drawn(edge, size)).toList();
        return loops.stream()
                .filter(loop -> chosen.stream().anyMatch(edge -> isWithin(edge, loop, size)))
                .toList();
    }

    private static boolean isWithin(FlattenedLoop edge, Loop loop, double size) {
        return Math.abs(loop.area()) < edge.loop().area() * (1 + 1e-6) && holds(edge, drawn(loop, size));
    }

    private static FlattenedLoop drawn(Loop loop, double size) {
        List<Point> corners = loop.flattened(Overlay.SAG * size);
        if (corners.size() < 3) {
            throw Linework.fault("an outline encloses nothing", corners.get(0));
        }
        Geometry shape = Polygons.FACTORY.createPolygon(Polygons.ring(corners));
        TopologyValidationError error = new IsValidOp(shape).getValidationError();
        if (error != null) {
            throw Linework.fault(
                    "an outline crosses or touches itself",
                    new Point(error.getCoordinate().x, error.getCoordinate().y));
        }
        return new FlattenedLoop(loop.area() > 0 ? loop : loop.reversed(), shape);
    }

    private static boolean holds(FlattenedLoop larger, FlattenedLoop smaller) {
        if (!larger.shape().getEnvelopeInternal().intersects(smaller.shape().getEnvelopeInternal())) {
            return false;
        }
        double share = OverlayNGRobust.overlay(larger.shape(), smaller.shape(), OverlayNG.INTERSECTION)
                        .getArea()
                / smaller.shape().getArea();
        if (share > SLIVER && share < 1 - SLIVER) {
            throw Linework.fault(
                    "two outlines cross, so it is not plain what is metal; one begins",
                    smaller.loop().curves().get(0).start());
        }
        return share > SLIVER;
    }
}
