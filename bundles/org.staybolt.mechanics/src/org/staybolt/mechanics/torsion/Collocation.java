package org.staybolt.mechanics.torsion;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.staybolt.mechanics.Gauss;
import org.staybolt.mechanics.geometry.Point;

/**
 * Sets up and solves the equations for the stress on a boundary. Prandtl's stress function is the potential of an even source of 2 over the
 * section, less that of τ on its edge. It is level on each loop, which is asked at Gauss's points of each panel, and the τ round a loop adds
 * up to twice the area inside it (Bredt). A panel and its mirror image share their unknowns.
 */
final class Collocation {
    private static final Map<Integer, Gauss> POINTS = new ConcurrentHashMap<>();

    /** Holds the result of {@link MirrorSymmetry#twins}. */
    final int[] twins;

    private final PanelMesh boundary;
    private final int order;

    /** Holds for each term of each panel, the unknown that it is a multiple of, and by what: 1, −1 or 0. */
    private final int[] columns;

    private final double[] signs;
    private int onPanels;

    Collocation(PanelMesh boundary, int order) {
        this.boundary = boundary;
        this.order = order;
        twins = MirrorSymmetry.twins(boundary);
        columns = new int[order * boundary.panels().size()];
        signs = new double[columns.length];
        for (int term = 0; term < columns.length; term++) {
            int panel = term / order;
            int twin = twins.length == 0 ? Integer.MAX_VALUE : twins[panel];
            boolean odd = term % 2 == 1;
            if (twin < panel) {
                columns[term] = columns[term + order * (twin - panel)];
                signs[term] = odd ? -1 : 1;
            } else if (twin > panel || !odd) {
                columns[term] = onPanels++;
                signs[term] = 1;
            }
        }
    }

    private int level(int panel) {
        return boundary.levels().get(boundary.panels().get(panel).loop);
    }

    /** Returns the terms of all panels in a row, which are NaN if there is no solution. */
    double[] solve() {
        List<BoundaryPanel> panels = boundary.panels();
        int size = onPanels + Collections.max(boundary.levels()) + 1;
        double[][] rows = new double[size][size + 1];
        Gauss points = POINTS.computeIfAbsent(order, Gauss::new);
        int row = 0;
        for (int i = 0; i < panels.size(); i++) {
            BoundaryPanel panel = panels.get(i);
            int twin = twins.length == 0 ? i : twins[i];
            int level = onPanels + Math.min(level(i), level(twin));
            int count = twin < i ? 0 : twin == i && twins.length > 0 ? order / 2 : order;
            for (int k = 0; k < count; k++) {
                fill(panel, points.node(k), rows[row]);
                rows[row++][level] = 1;
            }
            rows[level][columns[i * order]] += 2;
            rows[level][size] += panel.sweep();
        }
        // The level of a loop that is another's image is not needed.
        for (int level = onPanels; level < size; level++) {
            rows[level][level] = Arrays.stream(rows[level]).allMatch(entry -> entry == 0) ? 1 : 0;
        }
        double[] unknowns = Elimination.solve(rows);
        double[] terms = new double[columns.length];
        Arrays.setAll(terms, term -> signs[term] * unknowns[columns[term]]);
        return terms;
    }

    private void fill(BoundaryPanel own, double s, double[] row) {
        double[] moments = new double[order];
        double source = 0;
        boolean first = true;
        for (Point target : boundary.images(own.at(s))) {
            int term = 0;
            for (BoundaryPanel panel : boundary.panels()) {
                source += first && panel == own ? panel.ownMoments(s, moments) : panel.moments(target, moments);
                for (double moment : moments) {
                    row[columns[term]] += signs[term++] * moment;
                }
            }
            first = false;
        }
        row[row.length - 1] = source;
    }
}
