package org.staybolt.mechanics.torsion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.staybolt.mechanics.Gauss;
import org.staybolt.mechanics.geometry.Point;

/**
 * Describes a stretch of the boundary, run through as s goes from −1 to 1. The shear force on it, per unit of s, is a short sum of Legendre's
 * polynomials.
 */
final class BoundaryPanel {
    private static final Gauss RULE = Gauss.FINE;
    private static final double[][] AT_NODES = IntStream.range(0, RULE.size())
            .mapToObj(i -> Legendre.values(RULE.node(i), new double[Legendre.MOST]))
            .toArray(double[][]::new);

    /** From this many lengths of its chord away, Gauss's rule is exact to round-off on an arc. */
    private static final double CLEAR = 0.9;

    private static final double GRADING = 0.2;

    final PanelPath curve;

    /** Holds the number of its loop. */
    final int loop;

    final boolean cornerAtStart;
    final boolean cornerAtEnd;
    final double length;

    private final Point middle;
    private final Point halfChord;
    private final List<Point> nodes = new ArrayList<>(0);
    private final List<Point> velocities = new ArrayList<>(0);
    private final List<BoundaryPanel> halves = new ArrayList<>(0);

    BoundaryPanel(PanelPath curve, int loop, boolean cornerAtStart, boolean cornerAtEnd) {
        this.curve = curve;
        this.loop = loop;
        this.cornerAtStart = cornerAtStart;
        this.cornerAtEnd = cornerAtEnd;
        middle = curve.at(0.5);
        halfChord = curve.at(1).minus(curve.at(0)).times(0.5);
        length = 2 * halfChord.length();
        for (int i = 0; i < RULE.size() && !curve.isStraight(); i++) {
            nodes.add(at(RULE.node(i)));
            velocities.add(velocity(RULE.node(i)));
        }
    }

    Point at(double s) {
        return curve.at((1 + s) / 2);
    }

    Point velocity(double s) {
        return curve.velocity((1 + s) / 2).times(0.5);
    }

    /** Cuts it at these values of the curve's t. */
    List<BoundaryPanel> cut(double... places) {
        List<BoundaryPanel> parts = new ArrayList<>();
        for (int i = 0; i <= places.length; i++) {
            boolean last = i == places.length;
            parts.add(new BoundaryPanel(
                    curve.part(i == 0 ? 0 : places[i - 1], last ? 1 : places[i]),
                    loop,
                    i == 0 && cornerAtStart,
                    last && cornerAtEnd));
        }
        return parts;
    }

    /** Cuts it so that the pieces grow smaller toward a corner. */
    List<BoundaryPanel> refined() {
        if (cornerAtStart && cornerAtEnd) {
            return cut(GRADING, 1 - GRADING);
        }
        return cut(cornerAtStart ? GRADING : cornerAtEnd ? 1 - GRADING : 0.5);
    }

    /**
     * With r the distance from a point that is not on the panel, fills the array with the integrals of P_k·ln r.
     *
     * @return the integral of ln r times twice the area that the ray from the point sweeps
     */
    double moments(Point target, double[] into) {
        if (!curve.isStraight()) {
            Arrays.fill(into, 0);
            return addByQuadrature(target, 0, 1, into);
        }
        Point ray = target.minus(middle);
        double square = halfChord.dot(halfChord);
        Legendre.logMoments(ray.dot(halfChord) / square, halfChord.cross(ray) / square, into);
        into[0] += Math.log(square);
        return halfChord.cross(ray) * into[0];
    }

    /** This panel is the stretch of another's s about a centre; it is halved until the point is clear of it. */
    private double addByQuadrature(Point target, double centre, double half, double[] into) {
        if (target.distance(middle) < CLEAR * length && half > 1e-9) {
            if (halves.isEmpty()) {
                halves.addAll(cut(0.5));
            }
            return halves.get(0).addByQuadrature(target, centre - half / 2, half / 2, into)
                    + halves.get(1).addByQuadrature(target, centre + half / 2, half / 2, into);
        }
        double source = 0;
        double[] spare = new double[half == 1 ? 0 : into.length];
        for (int i = 0; i < RULE.size(); i++) {
            Point ray = nodes.get(i).minus(target);
            double weighted = RULE.weight(i) * Math.log(ray.dot(ray)) / 2;
            double[] shapes = half == 1 ? AT_NODES[i] : Legendre.values(centre + half * RULE.node(i), spare);
            for (int k = 0; k < into.length; k++) {
                into[k] += weighted * half * shapes[k];
            }
            source += weighted * ray.cross(velocities.get(i));
        }
        return source;
    }

    /** Does as {@link #moments} does, for the panel's own point at s. On an arc, ln r is the exact ln|s′ − s| and a smooth rest. */
    double ownMoments(double s, double[] into) {
        Point target = at(s);
        if (curve.isStraight()) {
            return moments(target, into);
        }
        double[] exact = new double[Legendre.MOST];
        Legendre.logMoments(s, 0, exact);
        Arrays.fill(into, 0);
        double source = 0;
        for (int i = 0; i < RULE.size(); i++) {
            Point ray = nodes.get(i).minus(target);
            double logarithm = Math.log(ray.length() / Math.abs(RULE.node(i) - s));
            for (int k = 0; k < exact.length; k++) {
                logarithm += (k + 0.5) * AT_NODES[i][k] * exact[k];
            }
            for (int k = 0; k < into.length; k++) {
                into[k] += RULE.weight(i) * logarithm * AT_NODES[i][k];
            }
            source += RULE.weight(i) * logarithm * ray.cross(velocities.get(i));
        }
        return source;
    }

    /** Returns twice the area that the ray from the origin sweeps along it. */
    double sweep() {
        return curve.isStraight() ? 2 * middle.cross(halfChord) : RULE.integral(s -> at(s).cross(velocity(s)), -1, 1);
    }

    /** By Green's theorem J = ∮ τ·r²/2 ds − I_p. This is the panel's part, for the terms of its shear force. */
    double shareOfConstant(double[] terms) {
        double sum = 0;
        for (int i = 0; i < RULE.size(); i++) {
            Point at = at(RULE.node(i));
            double force = 0;
            for (int k = 0; k < terms.length; k++) {
                force += terms[k] * AT_NODES[i][k];
            }
            sum += RULE.weight(i) * at.dot(at) * (force / 2 - at.cross(velocity(RULE.node(i))) / 4);
        }
        return sum;
    }
}
