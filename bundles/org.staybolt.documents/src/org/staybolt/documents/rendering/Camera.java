package org.staybolt.documents.rendering;

import java.util.DoubleSummaryStatistics;
import java.util.function.Predicate;
import org.staybolt.api.Viewpoint;
import org.staybolt.solids.Vector;

/**
 * A parallel view of a scene.
 *
 * @param azimuth from the left side towards the front
 * @param target the point in the middle of the picture
 * @param scale pixels to a metre
 */
public record Camera(double azimuth, double elevation, Vector target, double scale) {
    /** A fitted scene fills this share of a picture. */
    private static final double FILLED = 0.92;

    public static Camera from(Viewpoint viewpoint) {
        return new Camera(viewpoint.azimuth(), viewpoint.elevation(), Vector.ZERO, 1);
    }

    /** Returns the direction towards the viewer. */
    Vector eye() {
        return new Vector(
                -Math.sin(azimuth) * Math.cos(elevation),
                -Math.cos(azimuth) * Math.cos(elevation),
                Math.sin(elevation));
    }

    Vector right() {
        return new Vector(Math.cos(azimuth), -Math.sin(azimuth), 0);
    }

    Vector up() {
        return eye().cross(right());
    }

    /** Returns a camera in the same direction that has all the shown parts in its picture. */
    public Camera fitted(MeshedScene meshed, Predicate<String> shown, int width, int height) {
        DoubleSummaryStatistics across = meshed.span(right(), shown);
        DoubleSummaryStatistics upward = meshed.span(up(), shown);
        if (across.getCount() == 0) {
            return this;
        }
        DoubleSummaryStatistics deep = meshed.span(eye(), shown);
        Vector middle = right().times(across.getMin() + across.getMax())
                .plus(up().times(upward.getMin() + upward.getMax()))
                .plus(eye().times(deep.getMin() + deep.getMax()))
                .times(0.5);
        return new Camera(
                azimuth,
                elevation,
                middle,
                FILLED
                        * Math.min(
                                width / (across.getMax() - across.getMin()),
                                height / (upward.getMax() - upward.getMin())));
    }

    public Camera orbited(double round, double upward) {
        return new Camera(
                azimuth + round, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + upward)), target, scale);
    }

    /** Returns a camera that shows the scene moved by some pixels. */
    public Camera panned(double toRight, double down) {
        return new Camera(
                azimuth, elevation, target.minus(right().times(toRight / scale)).plus(up().times(down / scale)), scale);
    }

    /** Returns a camera that is zoomed about a pixel, which is counted from the middle. */
    public Camera zoomed(double factor, double x, double y) {
        return new Camera(azimuth, elevation, panned(-x, -y).target, scale * factor).panned(x, y);
    }
}
