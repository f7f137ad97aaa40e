package org.staybolt.mechanics.geometry;

import java.util.List;

/**
 * Finds the area and the centroid in closed form: a triangle from a pole to each chord, and the segment between each arc and its chord. It is
 * far quicker than {@link Moments} for a plate with hundreds of holes.
 */
public record FirstMoments(double area, Point centroid) {
    public static FirstMoments of(List<Loop> loops) {
        Point pole = loops.get(0).curves().get(0).start();
        Sum sum = new Sum(pole);
        for (Loop loop : loops) {
            loop.ellipse()
                    .ifPresentOrElse(
                            arc -> sum.add(
                                    Math.signum(arc.to() - arc.from())
                                            * Math.PI
                                            * arc.u().cross(arc.v()),
                                    arc.centre()),
                            () -> loop.curves().forEach(sum::add));
        }
        return new FirstMoments(sum.area, pole.plus(sum.moment.times(1 / sum.area)));
    }

    private static final class Sum {
        private final Point pole;
        private double area;
        private Point moment = Point.ORIGIN;

        Sum(Point pole) {
            this.pole = pole;
        }

        void add(double piece, Point centre) {
            area += piece;
            moment = moment.plus(centre.minus(pole).times(piece));
        }

        void add(Curve curve) {
            Point start = curve.start();
            Point end = curve.end();
            add(
                    start.minus(pole).cross(end.minus(pole)) / 2,
                    pole.plus(start).plus(end).times(1.0 / 3));
            if (curve instanceof Curve.Arc arc) {
                double angle = arc.to() - arc.from();
                double scale = arc.u().cross(arc.v());
                add(scale * (angle - Math.sin(angle)) / 2, arc.centre());
                moment = moment.plus(
                        arc.at(0.5).minus(arc.centre()).times(scale * 2 / 3 * Math.pow(Math.sin(angle / 2), 3)));
            }
        }
    }
}
