package org.staybolt.formats.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.formats.step.StepFile.Raw;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.Placement;
import org.staybolt.solids.internal.Primitive;

/**
 * The faces of one solid. The primitive's shape stands at two or three stations. Each of its edges makes a face from one station to the
 * next, and each corner a rail. No face goes more than half way round, so none needs a seam.
 */
final class SolidFaces {
    private static final double ON_AXIS = 1e-9;

    /** An edge of the solid, which can be run through either way. */
    private record Way(Raw edge, boolean forward) {
        Way back() {
            return new Way(edge, !forward);
        }
    }

    private final StepFile file;
    private final Primitive primitive;
    private final Surfaces surfaces;
    private final double[] shares;
    private final List<Placement> planes;
    private final boolean closed;
    private final double near;

    private SolidFaces(StepFile file, Primitive primitive, double... shares) {
        this.file = file;
        this.primitive = primitive;
        this.shares = shares;
        planes = DoubleStream.of(shares).mapToObj(primitive::station).toList();
        surfaces = new Surfaces(file, primitive);
        closed = primitive.isRing() && shares.length > 2;
        near = primitive.revolved() ? ON_AXIS * primitive.region().size() : Double.NEGATIVE_INFINITY;
    }

    /** Writes one solid, or two halves for a ring with a hollow in it, since that would have no opening. */
    static List<Raw> solids(StepFile file, Primitive primitive, String name) {
        if (primitive.isRing() && primitive.body().loops().size() > 1) {
            return List.of(
                    new SolidFaces(file, primitive, 0, 0.5).solid(name),
                    new SolidFaces(file, primitive, 0.5, 1).solid(name));
        }
        return List.of((primitive.revolved() && primitive.extent() > Math.PI
                        ? new SolidFaces(file, primitive, 0, 0.5, 1)
                        : new SolidFaces(file, primitive, 0, 1))
                .solid(name));
    }

    /** A corner of the shape, with its vertex at each station and its rail from there on, as far as they have been written. */
    private record Corner(
            Point point, @Nullable Raw[] vertices, @Nullable Raw[] rails) {}

    /** A curve of the shape between two corners, with its edge at each station, as far as they have been written. */
    private record Side(
            Curve curve, Corner start, Corner end, @Nullable Raw[] edges) {}

    /** Pieces of one arc are joined again, up to a half turn; or a quarter where they are revolved, which keeps a face from two poles. */
    private List<Side> sides(int loop) {
        double most = (primitive.revolved() ? Math.PI / 2 : Math.PI) + 1e-6;
        List<Curve> joined = new ArrayList<>();
        for (Curve curve : primitive.body().loops().get(loop).curves()) {
            if (!joined.isEmpty()
                    && joined.get(joined.size() - 1) instanceof Curve.Arc before
                    && curve instanceof Curve.Arc arc
                    && continues(before, arc)
                    && Math.abs(arc.to() - before.from()) < most) {
                joined.set(joined.size() - 1, new Curve.Arc(arc.centre(), arc.u(), arc.v(), before.from(), arc.to()));
            } else {
                joined.add(curve);
            }
        }
        List<Corner> corners = new ArrayList<>();
        for (Curve curve : joined) {
            corners.add(new Corner(curve.start(), new @Nullable Raw[shares.length], new @Nullable Raw[shares.length]));
        }
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < joined.size(); i++) {
            sides.add(new Side(
                    joined.get(i),
                    corners.get(i),
                    corners.get((i + 1) % joined.size()),
                    new @Nullable Raw[shares.length]));
        }
        return sides;
    }

    private static boolean continues(Curve.Arc before, Curve.Arc arc) {
        return before.centre().equals(arc.centre())
                && before.u().equals(arc.u())
                && before.v().equals(arc.v())
                && Math.abs(before.to() - arc.from()) < 1e-9;
    }

    private Raw solid(String name) {
        List<List<Side>> loops = IntStream.range(0, primitive.body().loops().size())
                .mapToObj(this::sides)
                .toList();
        List<Raw> faces = new ArrayList<>();
        loops.stream().flatMap(List::stream).filter(side -> !isAxis(side)).forEach(side -> {
            for (int station = 0; station < shares.length - 1; station++) {
                faces.add(sideFace(side, station));
            }
        });
        if (!closed) {
            faces.add(endFace(loops, 0));
            faces.add(endFace(loops, shares.length - 1));
        }
        return file.add("MANIFOLD_SOLID_BREP", name, file.add("CLOSED_SHELL", "", faces));
    }

    private boolean isOnAxis(Corner corner) {
        return corner.point().y() < near;
    }

    private boolean isAxis(Side side) {
        return side.curve() instanceof Curve.Line && isOnAxis(side.start()) && isOnAxis(side.end());
    }

    private Placement plane(int station) {
        return planes.get(station);
    }

    /** A ring ends where it began. */
    private int same(int station) {
        return closed ? station % (shares.length - 1) : station;
    }

    private Raw vertex(Corner corner, int station) {
        int at = isOnAxis(corner) ? 0 : same(station);
        Raw vertex = corner.vertices()[at];
        if (vertex == null) {
            vertex = file.add("VERTEX_POINT", "", file.point(plane(at).point(Surfaces.flat(corner.point()))));
            corner.vertices()[at] = vertex;
        }
        return vertex;
    }

    private Way edge(Side side, int station) {
        int at = isAxis(side) ? 0 : same(station);
        Raw edge = side.edges()[at];
        if (edge == null) {
            edge = file.add(
                    "EDGE_CURVE",
                    "",
                    vertex(side.start(), at),
                    vertex(side.end(), at),
                    surfaces.curve(side.curve(), plane(at)),
                    true);
            side.edges()[at] = edge;
        }
        return new Way(edge, true);
    }

    private Way rail(Corner corner, int station) {
        Raw rail = corner.rails()[station];
        if (rail == null) {
            rail = file.add(
                    "EDGE_CURVE",
                    "",
                    vertex(corner, station),
                    vertex(corner, station + 1),
                    surfaces.rail(corner.point(), plane(station)),
                    true);
            corner.rails()[station] = rail;
        }
        return new Way(rail, true);
    }

    private Raw bound(List<Way> ways, boolean outer) {
        List<Raw> edges = new ArrayList<>();
        for (Way way : ways) {
            edges.add(file.add("ORIENTED_EDGE", "", StepFile.DERIVED, StepFile.DERIVED, way.edge(), way.forward()));
        }
        return file.add(outer ? "FACE_OUTER_BOUND" : "FACE_BOUND", "", file.add("EDGE_LOOP", "", edges), true);
    }

    /** A corner on the axis does not move, and so has no rail. */
    private Raw sideFace(Side side, int station) {
        List<Way> ways = new ArrayList<>();
        ways.add(edge(side, station));
        if (!isOnAxis(side.end())) {
            ways.add(rail(side.end(), station));
        }
        ways.add(edge(side, station + 1).back());
        if (!isOnAxis(side.start())) {
            ways.add(rail(side.start(), station).back());
        }
        Raw bound = bound(ways, true);
        Surfaces.Facing surface = surfaces.swept(side.curve(), plane(station));
        return file.add("ADVANCED_FACE", "", List.of(bound), surface.surface(), surface.outward());
    }

    /** Writes an end face. The first faces backward, so its loops run the other way. */
    private Raw endFace(List<List<Side>> loops, int station) {
        List<Raw> bounds = new ArrayList<>();
        for (List<Side> sides : loops) {
            List<Way> ways = new ArrayList<>();
            for (int i = 0; i < sides.size(); i++) {
                ways.add(
                        station > 0
                                ? edge(sides.get(i), station)
                                : edge(sides.get(sides.size() - 1 - i), 0).back());
            }
            bounds.add(bound(ways, bounds.isEmpty()));
        }
        return file.add("ADVANCED_FACE", "", bounds, file.add("PLANE", "", file.axes(plane(station))), station > 0);
    }
}
