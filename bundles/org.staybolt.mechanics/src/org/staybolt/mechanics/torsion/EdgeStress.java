package org.staybolt.mechanics.torsion;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.staybolt.mechanics.Gauss;
import org.staybolt.mechanics.geometry.Point;

/**
 * The shear stress τ along one boundary, for G·θ = 1. Prandtl's stress function is the potential of an even source of 2
 * over the section, less that of τ on its edge. It is level on each loop, and the τ round a loop adds up to twice the
 * area inside it (Bredt). The first condition is met at Gauss's points of each panel.
 */
final class EdgeStress {
    private static final int SAMPLES = 32;

    final Boundary boundary;

    private final int order;
    private final Map<Panel, double[]> coefficients = new IdentityHashMap<>();

    /** @param order the number of polynomials on a panel; even, and below 16 */
    EdgeStress(Boundary boundary, int order) {
        this.boundary = boundary;
        this.order = order;
        List<Panel> panels = boundary.panels();
        int onPanels = order * panels.size();
        int size = onPanels + Collections.max(boundary.levels()) + 1;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        DMatrixRMaj known = new DMatrixRMaj(size, 1);
        Gauss points = new Gauss(order);
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            int level = onPanels + boundary.levels().get(panel.loop);
            for (int k = 0; k < order; k++) {
                int row = i * order + k;
                known.set(row, fillRow(panel, points.node(k), matrix.data, row * size));
                matrix.set(row, level, 1);
            }
            matrix.set(level, i * order, 2);
            known.plus(level, Gauss.FINE.integral(s -> panel.at(s).cross(panel.velocity(s)), -1, 1));
        }
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        if (!CommonOps_DDRM.solve(matrix, known, solution)) {
            solution.fill(Double.NaN);
        }
        for (int i = 0; i < panels.size(); i++) {
            coefficients.put(panels.get(i), Arrays.copyOfRange(solution.data, i * order, (i + 1) * order));
        }
    }

    /** Returns the right-hand side. */
    private double fillRow(Panel own, double s, double[] matrix, int rowStart) {
        double[] moments = new double[order];
        double source = 0;
        boolean first = true;
        for (Point target : boundary.images(own.at(s))) {
            int column = rowStart;
            for (Panel panel : boundary.panels()) {
                source += first && panel == own ? panel.ownMoments(s, moments) : panel.moments(target, moments);
                for (double moment : moments) {
                    matrix[column++] += moment;
                }
            }
            first = false;
        }
        return source;
    }

    private double[] on(Panel panel) {
        return Objects.requireNonNull(coefficients.get(panel));
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    /** The force per unit of s. */
    private double force(Panel panel, double s) {
        return dot(on(panel), Legendre.values(s, new double[order]));
    }

    double stress(Panel panel, double s) {
        return Math.abs(force(panel, s)) / panel.velocity(s).length();
    }

    double peak(Panel panel) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> stress(panel, 2.0 * i / SAMPLES - 1))
                .max()
                .orElseThrow();
    }

    /** The stress in the two highest polynomials. What was left out is less than that. */
    double doubt(Panel panel) {
        double[] terms = on(panel);
        return Math.max(Math.abs(terms[order - 1]), order > 2 ? Math.abs(terms[order - 2]) : 0) / (panel.length / 2);
    }

    /** By Green's theorem J = ∮ τ·r²/2 ds − I_p. */
    double constant() {
        return boundary.copies()
                * boundary.panels().stream()
                        .mapToDouble(panel -> Gauss.FINE.integral(
                                s -> {
                                    Point at = panel.at(s);
                                    return at.dot(at) * (force(panel, s) / 2 - at.cross(panel.velocity(s)) / 4);
                                },
                                -1,
                                1))
                        .sum();
    }

    /** The size of the stress at a point of the body. Within a distance of the edge it is that at the edge. */
    double stressAt(Point point, double near) {
        for (Point image : boundary.images(point)) {
            for (Panel panel : boundary.panels()) {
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
            for (Panel panel : boundary.panels()) {
                sum -= panel.moments(image, moments);
                sum += dot(on(panel), moments);
            }
        }
        return sum / (2 * Math.PI);
    }
}
