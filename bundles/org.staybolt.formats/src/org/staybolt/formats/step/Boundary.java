package org.staybolt.formats.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.formats.step.StepFile.Raw;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.Placement;
import org.staybolt.solids.internal.Primitive;

/**
 * The faces of one solid. The primitive's shape stands at two or three stations. Each of its edges makes a face from one station to the
 * next, and each corner a rail. No face goes more than half way round, so none needs a seam.
 */
final class Boundary {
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
    private final boolean closed;
    private final double near;
    private final Map<List<Object>, Raw> vertices = new HashMap<>();
    private final Map<List<Object>, Raw> edges = new HashMap<>();

    private Boundary(StepFile file, Primitive primitive, double... shares) {
        this.file = file;
        this.primitive = primitive;
        this.shares = shares;
        surfaces = new Surfaces(file, primitive);
        closed = primitive.isRing() && shares.length > 2;
        near = primitive.revolved() ? ON_AXIS * primitive.region().size() : Double.NEGATIVE_INFINITY;
    }

    /** One solid; or two halves for a ring with a hollow in it, since that would have no opening. */
    static List<Raw> solids(StepFile file, Primitive primitive, String name) {
        if (primitive.isRing() && primitive.body().loops().size() > 1) {
            return List.of(
                    new Boundary(file, primitive, 0, 0.5).solid(name),
                    new Boundary(file, primitive, 0.5, 1).solid(name));
        }
        return List.of((primitive.revolved() && primitive.extent() > Math.PI
                        ? new Boundary(file, primitive, 0, 0.5, 1)
                        : new Boundary(file, primitive, 0, 1))
                .solid(name));
    }

    /** A curve of the shape, and the corner at which the next begins. */
    private record Side(int loop, Curve curve, Point end) {}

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
        return IntStream.range(0, joined.size())
                .mapToObj(i -> new Side(
                        loop, joined.get(i), joined.get((i + 1) % joined.size()).start()))
                .toList();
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

    private boolean isOnAxis(Point corner) {
        return corner.y() < near;
    }

    private boolean isAxis(Side side) {
        return side.curve() instanceof Curve.Line && isOnAxis(side.curve().start()) && isOnAxis(side.end());
    }

    private Placement plane(int station) {
        return primitive.station(shares[station]);
    }

    /** A ring ends where it began. */
    private int same(int station) {
        return closed ? station % (shares.length - 1) : station;
    }

    private Raw vertex(int loop, Point corner, int station) {
        int at = isOnAxis(corner) ? 0 : same(station);
        return vertices.computeIfAbsent(
                List.of(loop, corner, at),
                key -> file.add("VERTEX_POINT", "", file.point(plane(at).point(Surfaces.flat(corner)))));
    }

    private Way edge(Side side, int station) {
        int at = isAxis(side) ? 0 : same(station);
        return new Way(
                edges.computeIfAbsent(
                        List.of(side, at),
                        key -> file.add(
                                "EDGE_CURVE",
                                "",
                                vertex(side.loop(), side.curve().start(), at),
                                vertex(side.loop(), side.end(), at),
                                surfaces.curve(side.curve(), plane(at)),
                                true)),
                true);
    }

    private Stream<Way> rail(int loop, Point corner, int station) {
        return isOnAxis(corner)
                ? Stream.empty()
                : Stream.of(new Way(
                        edges.computeIfAbsent(
                                List.of(loop, corner, station),
                                key -> file.add(
                                        "EDGE_CURVE",
                                        "",
                                        vertex(loop, corner, station),
                                        vertex(loop, corner, station + 1),
                                        surfaces.rail(corner, plane(station)),
                                        true)),
                        true));
    }

    private Raw bound(Stream<Way> ways, boolean outer) {
        return file.add(
                outer ? "FACE_OUTER_BOUND" : "FACE_BOUND",
                "",
                file.add(
                        "EDGE_LOOP",
                        "",
                        ways.map(way -> file.add(
                                        "ORIENTED_EDGE",
                                        "",
                                        StepFile.DERIVED,
                                        StepFile.DERIVED,
                                        way.edge(),
                                        way.forward()))
                                .toList()),
                true);
    }

    private Raw sideFace(Side side, int station) {
        Raw bound = bound(
                Stream.of(
                                Stream.of(edge(side, station)),
                                rail(side.loop(), side.end(), station),
                                Stream.of(edge(side, station + 1).back()),
                                rail(side.loop(), side.curve().start(), station).map(Way::back))
                        .flatMap(ways -> ways),
                true);
        Surfaces.Facing surface = surfaces.swept(side.curve(), plane(station));
        return file.add("ADVANCED_FACE", "", List.of(bound), surface.surface(), surface.outward());
    }

    /** The first faces backward, so its loops run the other way. */
    private Raw endFace(List<List<Side>> loops, int station) {
        List<Raw> bounds = loops.stream()
                .map(sides -> bound(
                        IntStream.range(0, sides.size())
                                .mapToObj(i -> station > 0
                                        ? edge(sides.get(i), station)
                                        : edge(sides.get(sides.size() - 1 - i), 0)
                                                .back()),
                        sides == loops.get(0)))
                .toList();
        return file.add("ADVANCED_FACE", "", bounds, file.add("PLANE", "", file.axes(plane(station))), station > 0);
    }
}
