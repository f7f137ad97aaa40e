package org.staybolt.springs.checks.internal;

import static org.staybolt.springs.checks.internal.names.CoilSpringNames.END_RADIUS;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.HEIGHT;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.RADIUS;
import static org.staybolt.springs.checks.internal.names.CoilSpringNames.TURNS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.WIDTH;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Position;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;
import org.staybolt.springs.SpringsPackage;

/** Makes the solids of springs. In a wheelset each stands for a pair, over or under the axleboxes. */
final class SpringSolids {

    /** A taper is followed by so many arcs. */
    private static final int TAPER_ARCS = 3;

    private SpringSolids() {}

    static void place(Subject spring, Position position) {
        position.offerer(Offers.SPRING_PLANE).ifPresent(wheelset -> {
            position.within(wheelset);
            position.at(
                    sizes -> 0,
                    sizes -> -sizes.offered(Offers.SPRING_PLANE),
                    sizes -> sizes.offered(Offers.SPRING_TOP));
        });
    }

    static void leafSpring(Subject spring, Modeller model) {
        pack(LeafShape.of(spring), spring.number(WIDTH), model);
    }

    static void design(Subject design, Modeller model) {
        pack(DesignedPack.of(design).leaves(), design.number(WIDTH), model);
    }

    /** The leaves lie flat, as under their load. The origin is the middle of the top of the longest. */
    private static void pack(List<LeafShape> leaves, double width, Modeller model) {
        double top = 0;
        for (LeafShape leaf : leaves) {
            model.add(
                    "leaf",
                    outline(leaf).extruded(Axis.Y, -width / 2, width / 2).moved(0, 0, top));
            top -= leaf.thickness();
        }
        double bottom = top;
        double strap = 0.12 * width;
        model.scenery(sizes -> Contour.rectangle(-width / 2 - strap, bottom - strap, width / 2 + strap, strap)
                .minus(List.of(Contour.rectangle(-width / 2, bottom, width / 2, 0)))
                .extruded(Axis.X, -width / 2, width / 2));
        if (model.offerer(Offers.SPRING_PLANE).isPresent()) {
            model.paired();
            model.scenery(sizes -> Contour.circle(0.3 * width)
                    .extruded(Axis.Z, 0, sizes.offered(Offers.FRAME_UNDERSIDE) - sizes.offered(Offers.SPRING_TOP))
                    .repeated(Stream.of(-0.48, 0.48)
                            .map(share -> Placement.at(share * leaves.get(0).length(), 0, 0))
                            .toList()));
        }
    }

    private static Contour outline(LeafShape leaf) {
        double tip = leaf.length() / 2;
        if (leaf.taper() == 0) {
            return Contour.rectangle(-tip, -leaf.thickness(), tip, 0);
        }
        // The thickness grows as the cube root of the distance from the tip, so the steps are even in that root.
        IntFunction<Point> at = i -> {
            double back = Math.min(leaf.taper(), tip) * Math.pow(i / (2.0 * TAPER_ARCS), 3);
            return new Point(tip - back, -leaf.thicknessAt(back));
        };
        IntToDoubleFunction arc = i -> 2
                * at.apply(2 * i + 1)
                        .minus(at.apply(2 * i))
                        .angleTo(at.apply(2 * i + 2).minus(at.apply(2 * i + 1)));
        DoubleStream.Builder corners = DoubleStream.builder();
        for (int i = 0; i <= TAPER_ARCS; i++) {
            corners.add(at.apply(2 * i).x())
                    .add(at.apply(2 * i).y())
                    .add(i < TAPER_ARCS ? gentle(arc.applyAsDouble(i)) : 0);
        }
        for (int i = TAPER_ARCS; i >= 0; i--) {
            corners.add(-at.apply(2 * i).x())
                    .add(at.apply(2 * i).y())
                    .add(i > 0 ? gentle(arc.applyAsDouble(i - 1)) : 0);
        }
        return Contour.curved(corners.build().toArray());
    }

    /** An arc that turned further would bulge past the leaf's tip or into the next leaf. */
    private static double gentle(double angle) {
        return Math.max(-0.5, Math.min(0, angle));
    }

    /** Makes the active turns, which hang from the origin. */
    static void coil(Subject coil, Modeller model) {
        Contour wire = model.section(coil.child(SpringsPackage.Literals.COIL_SPRING__SECTION));
        Solid sample = wire.extruded(Axis.Z, 0, 1);
        double turns = coil.number(TURNS);
        double radius = coil.number(RADIUS);
        double end = coil.has(END_RADIUS)
                ? Math.max(coil.number(END_RADIUS), 1.5 * sample.reach(Vector.X.times(-1)))
                : radius;
        double height = model.size(HEIGHT, () -> turns * 2 * sample.reach(Vector.Y) * (end < radius ? 0.7 : 1.6));
        model.add(
                "coil",
                wire.coiled(radius, Math.min(radius, end), height, turns).moved(0, 0, -height));
        model.offerer(Offers.SPRING_PLANE).ifPresent(wheelset -> model.paired());
    }

    static void placeOnRail(Subject ride, Position position) {
        position.offerer(Offers.SPRING_PLANE).ifPresent(wheelset -> {
            position.within(wheelset);
            position.at(
                    sizes -> 0, sizes -> -sizes.offered(Offers.WHEEL_PLANE), sizes -> -sizes.offered(Offers.AXLE_Y));
        });
    }

    /** A suspension has no body, so its result shows on the rails under its wheels. */
    static void suspension(Subject ride, Modeller model) {
        model.offerer(Offers.SPRING_PLANE).ifPresent(wheelset -> {
            model.mark(sizes -> Contour.rectangle(-0.3, -0.1, 0.3, 0.002)
                    .scaled(sizes.offered(Offers.WHEEL_PLANE))
                    .extruded(
                            Axis.Y,
                            -0.06 * sizes.offered(Offers.WHEEL_PLANE),
                            0.06 * sizes.offered(Offers.WHEEL_PLANE)));
            model.paired();
        });
    }
}
