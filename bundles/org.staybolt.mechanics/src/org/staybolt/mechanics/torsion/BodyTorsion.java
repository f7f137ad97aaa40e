package org.staybolt.mechanics.torsion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Moments;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/** Solves the torsion of one body at size 1, and refines it where the stress is still in doubt. */
final class BodyTorsion {
    private static final int MOST_UNKNOWNS = 3000;
    private static final int MOST_ROUNDS = 25;

    /** This bounds the sum of the squares of the forces in doubt, over J. The error of J is a small part of it. */
    private static final double ENERGY_IN_DOUBT = 1e-3;

    private static final double PEAK_IN_DOUBT = 5e-4;

    /** Stress this far below the peak cannot disturb it. */
    private static final double HARMLESS = 0.5;

    private final Point centroid;
    private final double size;
    private final double thickness;
    private final double strictness;
    private final int order;
    private EdgeStress edge;

    /** @param strictness is 1 for an accuracy of 0.1 %, and less for a finer one */
    BodyTorsion(Region.Body body, double strictness) {
        this.strictness = strictness;
        Region region = new Region(List.of(body));
        Moments moments = Moments.of(region);
        centroid = moments.centroid();
        size = region.size();
        thickness = 2 * moments.area() / region.perimeter() / size;
        if (thickness < 2e-5) {
            throw new ImpossibleInput("the section is too thin for its size to be solved to 0.1 %");
        }
        PanelMesh boundary = PanelMesh.of(
                region.moved(Point.RIGHT, centroid.times(-1))
                        .moved(new Point(1 / size, 0), Point.ORIGIN)
                        .bodies()
                        .get(0),
                thickness);
        order = boundary.panels().size() < 200 ? 6 : boundary.panels().size() < 500 ? 4 : 2;
        edge = solve(boundary);
        refine(this::coarseForConstant);
    }

    private EdgeStress solve(PanelMesh boundary) {
        if (order * boundary.panels().size() > MOST_UNKNOWNS) {
            throw tooIntricate();
        }
        EdgeStress solved = new EdgeStress(boundary, order);
        if (!Double.isFinite(solved.constant())) {
            throw tooIntricate();
        }
        return solved;
    }

    private static ImpossibleInput tooIntricate() {
        return new ImpossibleInput("the outline is too intricate to be solved to 0.1 %");
    }

    private void refine(Function<EdgeStress, Set<BoundaryPanel>> judge) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Set<BoundaryPanel> coarse = judge.apply(edge);
            if (coarse.isEmpty()) {
                return;
            }
            edge = solve(edge.boundary.refined(edge.withTwins(coarse)));
        }
        throw tooIntricate();
    }

    private Set<BoundaryPanel> coarseForConstant(EdgeStress solved) {
        List<BoundaryPanel> panels = solved.boundary.panels();
        ToDoubleFunction<BoundaryPanel> energy =
                panel -> solved.boundary.copies() * Math.pow(solved.doubt(panel) * panel.length, 2);
        double allowed = strictness * ENERGY_IN_DOUBT * Math.min(1, 30 * thickness) * solved.constant();
        double sum = panels.stream().mapToDouble(energy).sum();
        List<BoundaryPanel> worstFirst = new ArrayList<>(panels);
        worstFirst.sort(Comparator.comparingDouble(energy).reversed());
        Set<BoundaryPanel> coarse = new HashSet<>();
        double left = sum;
        for (BoundaryPanel panel : worstFirst) {
            if (sum > allowed && left > allowed / 3) {
                coarse.add(panel);
                left -= energy.applyAsDouble(panel);
            }
        }
        return coarse;
    }

    private Set<BoundaryPanel> coarseForPeak(EdgeStress solved) {
        double peak = peakOf(solved);
        Set<BoundaryPanel> coarse = new HashSet<>(coarseForConstant(solved));
        for (BoundaryPanel panel : solved.boundary.panels()) {
            double doubt = solved.doubt(panel) / peak;
            double most = solved.peak(panel) / peak + 2 * doubt;
            // The stress falls to zero in an outer corner, with a slope that no polynomial follows.
            double allowed = most >= 1 ? strictness : panel.cornerAtStart || panel.cornerAtEnd ? 60 : 4;
            if (most > HARMLESS && doubt > PEAK_IN_DOUBT * allowed) {
                coarse.add(panel);
            }
        }
        return coarse;
    }

    private static double peakOf(EdgeStress solved) {
        return solved.boundary.panels().stream().mapToDouble(solved::peak).max().orElseThrow();
    }

    double constant() {
        return edge.constant() * Math.pow(size, 4);
    }

    /** Returns the peak stress for G·θ = 1. There must be no sharp inner corner. */
    double peak() {
        refine(this::coarseForPeak);
        return peakOf(edge) * size;
    }

    double stressAt(Point point) {
        return edge.stressAt(point.minus(centroid).times(1 / size), 0.01 * thickness) * size;
    }
}
