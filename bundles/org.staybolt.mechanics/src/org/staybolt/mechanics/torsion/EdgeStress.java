package org.staybolt.mechanics.torsion;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.staybolt.mechanics.geometry.Point;

/** Holds the shear stress τ along one boundary, for G·θ = 1. */
final class EdgeStress {
    private static final int SAMPLES = 32;

    final PanelMesh boundary;

    private final int order;
    private final int[] twins;
    private final double constant;
    private final Map<BoundaryPanel, double[]> coefficients = new IdentityHashMap<>();

    /** @param order is the number of polynomials on a panel; even, and below 16 */
    EdgeStress(PanelMesh boundary, int order) {
        this.boundary = boundary;
        this.order = order;
        Collocation equations = new Collocation(boundary, order);
        twins = equations.twins;
        double[] terms = equations.solve();
        List<BoundaryPanel> panels = boundary.panels();
        double sum = 0;
        for (int i = 0; i < panels.size(); i++) {
            coefficients.put(panels.get(i), Arrays.copyOfRange(terms, i * order, (i + 1) * order));
            sum += panels.get(i).shareOfConstant(on(panels.get(i)));
        }
        constant = boundary.copies() * sum;
    }

    /** Returns these panels and their mirror images, so that a finer boundary keeps its mirror. */
    Set<BoundaryPanel> withTwins(Set<BoundaryPanel> some) {
        Set<BoundaryPanel> all = new HashSet<>(some);
        for (int i = 0; i < twins.length; i++) {
            if (some.contains(boundary.panels().get(i))) {
                all.add(boundary.panels().get(twins[i]));
            }
        }
        return all;
    }

    private double[] on(BoundaryPanel panel) {
        return Objects.requireNonNull(coefficients.get(panel));
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    /** Returns the force per unit of s. */
    private double force(BoundaryPanel panel, double s) {
        return dot(on(panel), Legendre.values(s, new double[order]));
    }

    double stress(BoundaryPanel panel, double s) {
        return Math.abs(force(panel, s)) / panel.velocity(s).length();
    }

    double peak(BoundaryPanel panel) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> stress(panel, 2.0 * i / SAMPLES - 1))
                .max()
                .orElseThrow();
    }

    /** Returns the stress in the two highest polynomials. What was left out is less than that. */
    double doubt(BoundaryPanel panel) {
        double[] terms = on(panel);
        return Math.max(Math.abs(terms[order - 1]), order > 2 ? Math.abs(terms[order - 2]) : 0) / (panel.length / 2);
    }

    double constant() {
        return constant;
    }

    /** Returns the size of the stress at a point of the body. Within a distance of the edge it is that at the edge. */
    double stressAt(Point point, double near) {
        for (Point image : boundary.images(point)) {
            for (BoundaryPanel panel : boundary.panels()) {
                double t = image.distance(panel.at(0)) > panel.length + near ? -1 : panel.curve.nearest(image);
                if (t >= 0 && panel.curve.at(t).distance(image) < near) {
                    return stress(panel, 2 * t - 1);
                }
            }
        }
        double step = near / 50;
        double here = stressFunction(point);
        return Math.hypot(
                        stressFunction(point.plus(new Point(step, 0))) - here,
                        stressFunction(point.plus(new Point(0, step))) - here)
                / step;
    }

    private double stressFunction(Point point) {
        double[] moments = new double[order];
        double sum = 0;
        for (Point image : boundary.images(point)) {
            for (BoundaryPanel panel : boundary.panels()) {
                sum -= panel.moments(image, moments);
                sum += dot(on(panel), moments);
            }
        }
        return sum / (2 * Math.PI);
    }
}
