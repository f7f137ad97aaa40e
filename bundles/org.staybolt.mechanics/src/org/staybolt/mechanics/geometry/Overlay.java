package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.staybolt.mechanics.ImpossibleInput;

/**
 * Adds regions together and cuts them out. JTS works on fine polygons; the true arcs are then put back, so that a round
 * hole stays round. Edges that miss each other by less than {@link #TOLERANCE} of the whole size are joined.
 */
public final class Overlay {
    static final double TOLERANCE = 1e-5;

    /** The sag is well within the tolerance, so that a corner that lies on an arc snaps to its chords. */
    static final double SAG = TOLERANCE / 4;

    /** Holds a region, and whether it is taken away from those before it. */
    public record Layer(Region region, boolean cut) {}

    private final double size;

    private Overlay(double size) {
        this.size = size;
    }

    /** @throws ImpossibleInput if nothing is left */
    public static Region of(List<Layer> layers) {
        Region added = new Region(layers.stream()
                .filter(layer -> !layer.cut())
                .flatMap(layer -> layer.region().bodies().stream())
                .toList());
        if (added.bodies().isEmpty()) {
            throw new ImpossibleInput("every piece is a cut, so there is no section");
        }
        try {
            return new Overlay(added.size()).combine(layers);
        } catch (TopologyException e) {
            throw new ImpossibleInput(
                    "its pieces graze each other and cannot be joined; let them overlap or part them");
        }
    }

    private Region combine(List<Layer> layers) {
        Geometry whole = Polygons.FACTORY.createPolygon();
        for (int from = 0, to = 0; from < layers.size(); from = to) {
            boolean cut = layers.get(from).cut();
            while (to < layers.size() && layers.get(to).cut() == cut) {
                to++;
            }
            whole = overlay(whole, union(layers.subList(from, to)), cut ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
        }
        ArcTracer tracing = new ArcTracer(
                layers.stream()
                        .flatMap(layer -> layer.region().curves())
                        .filter(Curve.Arc.class::isInstance)
                        .map(Curve.Arc.class::cast)
                        .toList(),
                TOLERANCE * size);
        List<Region.Body> bodies = Polygons.in(whole).stream()
                .filter(polygon -> !isSliver(polygon.getExteriorRing()))
                .map(polygon -> body(polygon, tracing))
                .toList();
        if (bodies.isEmpty()) {
            throw new ImpossibleInput("the cuts leave nothing of the section");
        }
        return new Region(bodies);
    }

    private Geometry union(List<Layer> layers) {
        int half = layers.size() / 2;
        return half == 0
                ? Polygons.of(layers.get(0).region(), SAG * size)
                : overlay(union(layers.subList(0, half)), union(layers.subList(half, layers.size())), OverlayNG.UNION);
    }

    private Geometry overlay(Geometry first, Geometry second, int operation) {
        Geometry result = OverlayNG.overlay(first, second, operation, new SnappingNoder(TOLERANCE * size));
        // A sliver may have collapsed to a line, which is dropped.
        return Polygons.FACTORY.createMultiPolygon(Polygons.in(result).toArray(Polygon[]::new));
    }

    private boolean isSliver(LinearRing ring) {
        return Polygons.FACTORY.createPolygon(ring).getArea() < TOLERANCE * size * ring.getLength() / 2;
    }

    private Region.Body body(Polygon polygon, ArcTracer tracing) {
        List<Loop> loops = new ArrayList<>(List.of(loop(polygon.getExteriorRing(), true, tracing)));
        IntStream.range(0, polygon.getNumInteriorRing())
                .mapToObj(polygon::getInteriorRingN)
                .filter(hole -> !isSliver(hole))
                .forEach(hole -> loops.add(loop(hole, false, tracing)));
        return new Region.Body(List.copyOf(loops));
    }

    private static Loop loop(LinearRing ring, boolean anticlockwise, ArcTracer tracing) {
        return tracing.loop(
                Polygons.corners(Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse()));
    }
}
