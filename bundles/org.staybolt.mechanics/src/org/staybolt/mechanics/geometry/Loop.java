package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.staybolt.mechanics.Gauss;

/** Describes a closed chain of curves with the material on its left: anticlockwise round a body, clockwise round a hole. */
public record Loop(List<Curve> curves) {
    /** A smaller change of direction is round-off, not a corner. */
    public static final double LEAST_CORNER = 2e-3;

    public Loop reversed() {
        Curve[] back = new Curve[curves.size()];
        Arrays.setAll(back, i -> curves.get(back.length - 1 - i).part(1, 0));
        return new Loop(List.of(back));
    }

    public Loop moved(Point turn, Point shift) {
        Curve[] moved = new Curve[curves.size()];
        Arrays.setAll(moved, i -> curves.get(i).moved(turn, shift));
        return new Loop(List.of(moved));
    }

    /** Returns by how much it turns left where one of its curves begins. */
    public double turnAt(int index) {
        int count = curves.size();
        return curves.get((index + count - 1) % count)
                .velocity(1)
                .angleTo(curves.get(index % count).velocity(0));
    }

    /** Returns the corners of a polygon that keeps within a distance of it. The first is not repeated. */
    public List<Point> flattened(double sag) {
        List<Point> points = new ArrayList<>();
        for (Curve curve : curves) {
            int chords = curve.chords(sag);
            for (int i = 0; i < chords; i++) {
                points.add(curve.at((double) i / chords));
            }
        }
        return points;
    }

    /** Returns one of its arcs, if all its curves lie on one ellipse. */
    public Optional<Curve.Arc> ellipse() {
        if (!(curves.get(0) instanceof Curve.Arc first)) {
            return Optional.empty();
        }
        for (Curve curve : curves) {
            if (!(curve instanceof Curve.Arc arc
                    && arc.centre().equals(first.centre())
                    && arc.u().equals(first.u())
                    && arc.v().equals(first.v()))) {
                return Optional.empty();
            }
        }
        return Optional.of(first);
    }

    /** Returns the area, which is negative for a hole. */
    public double area() {
        Point pole = curves.get(0).start();
        return curves.stream()
                .mapToDouble(curve ->
                        Gauss.FINE.integral(t -> curve.at(t).minus(pole).cross(curve.velocity(t)) / 2, 0, 1))
                .sum();
    }
}
