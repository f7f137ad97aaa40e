package org.staybolt.mechanics.geometry;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.Gauss;

/** Describes a cross-section: one body or several that are not joined. */
public record Region(List<Body> bodies) {
    /** Describes one connected piece: its outline, and then its holes. */
    public record Body(List<Loop> loops) {}

    public static Region of(Loop... outlineAndHoles) {
        return new Region(List.of(new Body(List.of(outlineAndHoles))));
    }

    public Stream<Loop> loops() {
        return bodies.stream().flatMap(body -> body.loops().stream());
    }

    public Stream<Curve> curves() {
        return loops().flatMap(loop -> loop.curves().stream());
    }

    /** Moves each curve as {@link Curve#moved} does. */
    public Region moved(Point turn, Point shift) {
        return new Region(bodies.stream()
                .map(body -> new Body(body.loops().stream()
                        .map(loop -> loop.moved(turn, shift))
                        .toList()))
                .toList());
    }

    /** Returns the largest product of any of its points with a vector. */
    public double reach(Point direction) {
        return curves().mapToDouble(curve -> curve.reach(direction)).max().orElseThrow();
    }

    /** Returns its size over all along a unit vector. */
    public double extent(Point direction) {
        return reach(direction) + reach(direction.times(-1));
    }

    /** Returns the larger of its width and height. */
    public double size() {
        return Math.max(extent(Point.RIGHT), extent(Point.UP));
    }

    /** Returns the middle of the upright rectangle round it. */
    public Point middle() {
        return new Point(reach(Point.RIGHT) - extent(Point.RIGHT) / 2, reach(Point.UP) - extent(Point.UP) / 2);
    }

    public double perimeter() {
        return curves().mapToDouble(
                        curve -> Gauss.FINE.integral(t -> curve.velocity(t).length(), 0, 1))
                .sum();
    }

    public boolean hasSharpInnerCorner() {
        return loops().anyMatch(loop ->
                IntStream.range(0, loop.curves().size()).anyMatch(i -> loop.turnAt(i) < -Loop.LEAST_CORNER));
    }

    /** Tells whether it is its own mirror image in both axes through the origin. */
    public boolean isDoublySymmetric() {
        double tolerance = Overlay.TOLERANCE * size();
        List<Curve> all = curves().toList();
        return all.stream()
                .flatMap(curve -> Stream.of(curve.start(), curve.at(0.5)))
                .flatMap(point -> Stream.of(new Point(-point.x(), point.y()), new Point(point.x(), -point.y())))
                .allMatch(image -> all.stream()
                        .anyMatch(curve -> curve.at(curve.nearest(image)).distance(image) <= tolerance));
    }
}
