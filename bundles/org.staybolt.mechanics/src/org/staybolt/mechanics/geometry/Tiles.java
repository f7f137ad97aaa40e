package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Cuts a body into small squares, trimmed at its edges, on which a field can be drawn. */
public final class Tiles {
    private static final int WANTED = 600;
    private static final int MOST_ACROSS = 128;

    private final List<List<Point>> tiles = new ArrayList<>();
    private final double side;

    private Tiles(double side) {
        this.side = side;
    }

    /** Returns the corners of each tile. A hole smaller than a tile may be covered. */
    public static List<List<Point>> of(Region.Body body) {
        Region region = new Region(List.of(body));
        double area = Moments.of(region).area();
        Tiles tiles = new Tiles(
                Math.max(region.size() / MOST_ACROSS, Math.min(Math.sqrt(area / WANTED), area / region.perimeter())));
        Polygon polygon = Polygons.of(body, 1e-4 * region.size());
        tiles.cut(polygon.isValid() ? polygon : polygon.buffer(0), polygon.getEnvelopeInternal());
        return tiles.tiles;
    }

    private void cut(Geometry shape, Envelope box) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(shape);
        int across = (int) Math.ceil(box.getWidth() / side);
        int up = (int) Math.ceil(box.getHeight() / side);
        IntToDoubleFunction x = i -> box.getMinX() + box.getWidth() * i / across;
        IntToDoubleFunction y = i -> box.getMinY() + box.getHeight() * i / up;
        for (int i = 0; i < across; i++) {
            for (int k = 0; k < up; k++) {
                Geometry tile = Polygons.FACTORY.toGeometry(new Envelope(
                        x.applyAsDouble(i), x.applyAsDouble(i + 1), y.applyAsDouble(k), y.applyAsDouble(k + 1)));
                if (prepared.intersects(tile)) {
                    Polygons.in(
                                    prepared.covers(tile)
                                            ? tile
                                            : OverlayNGRobust.overlay(shape, tile, OverlayNG.INTERSECTION))
                            .forEach(piece -> tiles.add(Polygons.corners(piece.getExteriorRing())));
                }
            }
        }
    }
}
