package org.staybolt.mechanics.torsion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Polygons;
import org.staybolt.mechanics.geometry.Region;

/**
 * Holds the edge of one body, centred on its centroid and cut into panels. If the body is the same after a turn by a part of a circle, only
 * one such part is kept.  *
 *
 * @param copies says how many like parts make up the whole
 * @param levels for each loop, the number of its level of the stress function; loops that touch share one
 */
record PanelMesh(List<BoundaryPanel> panels, int copies, List<Integer> levels) {
    /** A panel is at most this many times as long as its neighbour, or as it is far from a corner. No drawing hits it exactly. */
    private static final double LONGEST = 6.001;

    /** Points of a body of size 1 touch if they are closer than this. */
    private static final double TOUCHING = 1e-7;

    /** Up to this many curves each get a panel of their own. */
    private static final int FEW_CURVES = 60;

    static PanelMesh of(Region.Body body, double thickness) {
        int[] groups = Polygons.touching(body, 1);
        List<Integer> apart = Arrays.stream(groups).distinct().boxed().toList();
        int copies = symmetry(body, 1e-5 * thickness);
        boolean joined =
                body.loops().stream().mapToInt(loop -> loop.curves().size()).sum() > FEW_CURVES * copies;
        List<Point> corners = new ArrayList<>();
        List<BoundaryPanel> panels = new ArrayList<>();
        for (int n = 0; n < groups.length; n++) {
            Loop loop = body.loops().get(n);
            int count = loop.curves().size();
            IntStream.range(0, count)
                    .filter(i -> isCorner(loop, i))
                    .forEach(i -> corners.add(loop.curves().get(i).start()));
            panels.addAll(panels(loop, n, copies, joined));
        }
        List<BoundaryPanel> graded = new ArrayList<>();
        panels.forEach(panel -> grade(panel, corners, graded));
        return new PanelMesh(
                        graded,
                        copies,
                        Arrays.stream(groups).mapToObj(apart::indexOf).toList())
                .refined(Set.of());
    }

    /** @param joined tells whether circular arcs that meet without a corner share a panel */
    private static List<BoundaryPanel> panels(Loop loop, int number, int copies, boolean joined) {
        List<Curve> curves =
                new ArrayList<>(loop.curves().subList(0, loop.curves().size() / copies));
        if (curves.get(curves.size() - 1) instanceof Curve.Line last) {
            curves.set(
                    curves.size() - 1,
                    new Curve.Line(last.start(), curves.get(0).start().turned(turn(loop, copies))));
        }
        List<BoundaryPanel> panels = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= curves.size(); next++) {
            if (!joined || next == curves.size() || !joinsArcs(loop, next)) {
                panels.add(new BoundaryPanel(
                        new PanelPath(curves.subList(first, next)),
                        number,
                        isCorner(loop, first),
                        isCorner(loop, next)));
                first = next;
            }
        }
        return panels;
    }

    private static boolean joinsArcs(Loop loop, int index) {
        return !isCorner(loop, index)
                && PanelPath.isCircular(loop.curves().get(index - 1))
                && PanelPath.isCircular(loop.curves().get(index));
    }

    /** Where the direction or the kind of curve changes, the stress is not smooth. */
    private static boolean isCorner(Loop loop, int index) {
        int count = loop.curves().size();
        return Math.abs(loop.turnAt(index)) > Loop.LEAST_CORNER
                || loop.curves().get(index % count) instanceof Curve.Line
                || loop.curves().get((index + count - 1) % count) instanceof Curve.Line;
    }

    private static Point turn(Loop loop, int copies) {
        return copies == 1 ? Point.RIGHT : Point.toward(Math.signum(loop.area()) * 2 * Math.PI / copies);
    }

    private static int symmetry(Region.Body body, double tolerance) {
        for (int copies = body.loops().get(0).curves().size(); copies > 1; copies--) {
            int tried = copies;
            if (body.loops().stream().allMatch(loop -> repeats(loop, tried, tolerance))) {
                return copies;
            }
        }
        return 1;
    }

    private static boolean repeats(Loop loop, int copies, double tolerance) {
        List<Curve> curves = loop.curves();
        if (curves.size() % copies != 0) {
            return false;
        }
        Point turn = turn(loop, copies);
        return IntStream.range(0, curves.size()).allMatch(i -> {
            Curve next = curves.get((i + curves.size() / copies) % curves.size());
            // An arc cannot be moved to close a gap, so it must repeat exactly.
            double miss = next instanceof Curve.Line ? tolerance : 1e-12;
            return DoubleStream.of(0, 0.5, 1)
                    .allMatch(t -> curves.get(i).at(t).turned(turn).distance(next.at(t)) <= miss);
        });
    }

    /** Cuts a panel until no feature of the outline can hide from it. */
    private static void grade(BoundaryPanel panel, List<Point> corners, List<BoundaryPanel> graded) {
        double place = panel.curve.velocity(0.5).length() < 10 * TOUCHING ? -1 : placeToCut(panel, corners);
        if (place < 0) {
            graded.add(panel);
        } else {
            panel.cut(place).forEach(part -> grade(part, corners, graded));
        }
    }

    /** Returns the t at which to cut a panel, or a negative number if it may stay whole. */
    private static double placeToCut(BoundaryPanel panel, List<Point> corners) {
        PanelPath curve = panel.curve;
        double speeds = curve.velocity(0).length() / curve.velocity(1).length();
        if (Math.max(speeds, 1 / speeds) > 1.6 || curve.tightestTurn() > 0.8) {
            return 0.5;
        }
        return nearestCorner(panel, corners);
    }

    /** Between two corners that are equally near it is cut half way, so that a mirror image is cut alike. */
    private static double nearestCorner(BoundaryPanel panel, List<Point> corners) {
        PanelPath curve = panel.curve;
        double nearest = panel.length / LONGEST;
        double first = 1;
        double last = 0;
        Point middle = curve.at(0.5);
        for (Point corner : corners) {
            if (corner.distance(middle) >= panel.length) {
                continue;
            }
            double t = curve.nearest(corner);
            double distance = curve.at(t).distance(corner);
            if (distance < nearest * (1 + 1e-9)
                    && (distance > TOUCHING || Math.min(t, 1 - t) * panel.length > TOUCHING)) {
                boolean nearer = distance < nearest * (1 - 1e-9);
                first = nearer ? t : Math.min(first, t);
                last = nearer ? t : Math.max(last, t);
                nearest = distance;
            }
        }
        return first > last ? -1 : Math.max(0.2, Math.min(0.8, (first + last) / 2));
    }

    /**
     * Cuts these panels, and then any that is far longer than its neighbour. A short panel beside a long one would show the long one's error
     * as a false peak.
     */
    PanelMesh refined(Set<BoundaryPanel> coarse) {
        List<BoundaryPanel> finer = panels.stream()
                .flatMap(panel -> coarse.contains(panel) ? panel.refined().stream() : Stream.of(panel))
                .toList();
        Set<BoundaryPanel> tooLong = new HashSet<>();
        for (List<BoundaryPanel> loop : finer.stream()
                .collect(Collectors.groupingBy(panel -> panel.loop))
                .values()) {
            for (int i = 0; i < loop.size(); i++) {
                double shortest = Math.min(
                        loop.get((i + 1) % loop.size()).length, loop.get((i + loop.size() - 1) % loop.size()).length);
                if (loop.get(i).length > LONGEST * Math.max(shortest, TOUCHING)) {
                    tooLong.add(loop.get(i));
                }
            }
        }
        PanelMesh boundary = new PanelMesh(finer, copies, levels);
        return tooLong.isEmpty() ? boundary : boundary.refined(tooLong);
    }

    /** Returns a point as each copy of the panels sees it, the first being the point itself. */
    List<Point> images(Point point) {
        List<Point> images = new ArrayList<>(copies);
        images.add(point);
        for (int i = 1; i < copies; i++) {
            images.add(point.turned(Point.toward(2 * Math.PI * i / copies)));
        }
        return images;
    }
}
