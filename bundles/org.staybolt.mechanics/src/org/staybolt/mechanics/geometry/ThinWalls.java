package org.staybolt.mechanics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the thin walls of any section on its outline, so that one drawn as a polygon buckles as the same standard shape
 * does. From points along the outline it looks across the metal for a parallel face, and follows both faces each way:
 * until they leave the wall's plane, where the wall is held, or come back round a free edge. A curved wall is so taken
 * as flat over the width within which it strays by three thicknesses, which gives about a quarter of the buckling
 * stress of a perfect tube, as tests do.
 */
public final class ThinWalls {
    /** Describes a place on the outline: on the side that begins at this corner of a loop. */
    private record Spot(List<Point> loop, int corner, Point at) {
        Point along() {
            return loop.get((corner + 1) % loop.size()).minus(loop.get(corner));
        }
    }

    /** Says how far a wall reaches one way, and whether it is held there. */
    private record End(double reach, boolean held) {}

    private static final int MOST_SHORT_SIDES = 200;

    /** Two faces count as parallel if the cosine between them is larger than this. */
    private static final double PARALLEL = 0.95;

    /** A wall that is fewer thicknesses wide is crushed long before it buckles. */
    private static final double STOCKY = 5;

    private final List<List<Point>> loops;
    private final List<ThinWall> found = new ArrayList<>();

    private ThinWalls(Region.Body body, double size) {
        loops = body.loops().stream().map(loop -> loop.flattened(1e-4 * size)).toList();
        int stride = 1 + loops.stream().mapToInt(List::size).sum() / MOST_SHORT_SIDES;
        for (List<Point> loop : loops) {
            for (int i = 0; i < loop.size(); i++) {
                Point side = new Spot(loop, i, loop.get(i)).along();
                boolean isLong = side.length() > size / 50;
                for (double share : isLong
                        ? new double[] {0.23, 0.5, 0.77}
                        : i % stride == 0 ? new double[] {0.5} : new double[0]) {
                    Spot near = new Spot(loop, i, loop.get(i).plus(side.times(share)));
                    across(near).ifPresent(far -> measure(near, far));
                }
            }
        }
    }

    /** One wall may be listed several times. */
    public static List<ThinWall> of(Region region) {
        double size = region.size();
        return region.bodies().stream()
                .flatMap(body -> new ThinWalls(body, size).found.stream())
                .toList();
    }

    /** Returns where the metal ends straight across from a spot, if its face there is parallel. */
    private Optional<Spot> across(Spot near) {
        Point along = near.along().unit();
        Point inward = along.turned(Point.UP);
        Spot nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (List<Point> loop : loops) {
            for (int i = 0; i < loop.size(); i++) {
                Point start = loop.get(i).minus(near.at());
                Point end = loop.get((i + 1) % loop.size()).minus(near.at());
                if (start.dot(along) > 0 && end.dot(along) <= 0) {
                    double depth = start.dot(inward)
                            + end.minus(start).dot(inward)
                                    * start.dot(along)
                                    / start.minus(end).dot(along);
                    if (depth > 0 && depth < least) {
                        least = depth;
                        nearest = new Spot(loop, i, near.at().plus(inward.times(depth)));
                    }
                }
            }
        }
        return Optional.ofNullable(nearest).filter(far -> far.along().unit().dot(along) < -PARALLEL);
    }

    /** A lip that is small for the wall does not hold it, unless nothing else does. */
    private void measure(Spot near, Spot far) {
        double thickness = near.at().distance(far.at());
        Point middle = near.at().plus(far.at()).times(0.5);
        Point along = near.along().unit();
        for (double stray : new double[] {Math.max(3 * thickness, near.along().length() / 20), thickness}) {
            End ahead = end(near, far, 1, stray + thickness / 2);
            End behind = end(near, far, -1, stray + thickness / 2);
            if (ahead.held() || behind.held()) {
                Point front = middle.plus(along.times(ahead.reach()));
                Point back = middle.minus(along.times(behind.reach()));
                if (front.distance(back) >= STOCKY * thickness) {
                    found.add(tapered(
                            ahead.held()
                                    ? new ThinWall(front, back, thickness, !behind.held())
                                    : new ThinWall(back, front, thickness, true),
                            near,
                            far));
                }
                return;
            }
        }
    }

    /** An outstand that grows thicker toward its root, between two straight faces, is taken as thick as it is halfway. */
    private static ThinWall tapered(ThinWall wall, Spot near, Spot far) {
        Point halfway = wall.from().plus(wall.to()).times(0.5);
        if (!wall.outstand() || halfway.minus(near.at()).dot(wall.from().minus(wall.to())) <= 0) {
            return wall;
        }
        double thickness = 0;
        for (Spot face : List.of(near, far)) {
            Point offset = halfway.minus(face.loop().get(face.corner()));
            if (offset.dot(face.along()) < 0
                    || offset.dot(face.along()) > face.along().dot(face.along())) {
                return wall;
            }
            thickness += face.along().unit().cross(offset);
        }
        return new ThinWall(wall.from(), wall.to(), Math.max(wall.thickness(), thickness), true);
    }

    private static End end(Spot near, Spot far, int way, double stray) {
        Point middle = near.at().plus(far.at()).times(0.5);
        Point along = near.along().unit().times(way);
        End one = follow(near, way, middle, along, stray);
        End other = follow(far, -way, middle, along, stray);
        if (one.held() != other.held()) {
            return one.held() ? one : other;
        }
        return one.reach() < other.reach() == one.held() ? one : other;
    }

    private static End follow(Spot start, int way, Point middle, Point along, double stray) {
        List<Point> loop = start.loop();
        Point before = start.at().minus(middle);
        double furthest = 0;
        for (int step = 0; step < loop.size(); step++) {
            Point now = loop.get(Math.floorMod(start.corner() + (way > 0 ? step + 1 : -step), loop.size()))
                    .minus(middle);
            double off = along.cross(now);
            if (Math.abs(off) > stray) {
                double share = (Math.signum(off) * stray - along.cross(before)) / (off - along.cross(before));
                double reach = before.plus(now.minus(before).times(share)).dot(along);
                return reach > 0 ? new End(reach, true) : new End(furthest, false);
            }
            if (now.dot(along) < 0) {
                break;
            }
            furthest = Math.max(furthest, now.dot(along));
            before = now;
        }
        return new End(furthest, false);
    }

    /** Returns the share of the second moment for sideways bending that lies above half the height, for a region about its centroid. */
    public static double upperShare(Region centred) {
        double half = centred.middle().y();
        double sag = 1e-4 * centred.size();
        double upper = 0;
        double whole = 0;
        for (List<Point> loop : centred.loops().map(each -> each.flattened(sag)).toList()) {
            for (int i = 0; i < loop.size(); i++) {
                Point from = loop.get(i);
                Point to = loop.get((i + 1) % loop.size());
                whole += lateralMoment(from, to);
                if (from.y() > half || to.y() > half) {
                    upper +=
                            lateralMoment(TransverseShear.above(from, to, half), TransverseShear.above(to, from, half));
                }
            }
        }
        return upper / whole;
    }

    /** Returns one side's term of the integral of x², by Green's theorem. */
    private static double lateralMoment(Point from, Point to) {
        return (to.y() - from.y()) * (from.x() + to.x()) * (from.x() * from.x() + to.x() * to.x()) / 12;
    }
}
