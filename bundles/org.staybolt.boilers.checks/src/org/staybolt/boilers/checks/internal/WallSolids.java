package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.CROSS_PITCH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.HEIGHT;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.STAY_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.STAY_LENGTH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.STAY_MATERIAL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_OUTER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WIDTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CrownBarsNames;
import org.staybolt.boilers.checks.internal.names.StayedWallNames;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Makes the solids of stayed walls. A stay belongs to the inner plate that it holds. Flat plates are drilled for the stays, and the round top is not. */
final class WallSolids {
    /** A stay's head is this many of its diameters high. The proportion is Staybolt's own. */
    private static final double HEAD = 0.3;

    private final Subject box;
    private final BoxSizes lines;
    private final Modeller model;

    /** This is the thickness of the outer plates. */
    private final double outer;

    private WallSolids(Subject box, Modeller model) {
        this.box = box;
        this.model = model;
        lines = BoxSizes.of(box, model);
        outer = FireboxPanel.wall(box, WALL_OUTER)
                .map(wall -> wall.number(StayedWallNames.THICKNESS))
                .orElse(0.0);
    }

    static void wall(Subject wall, Modeller model) {
        FireboxSolids.around(wall)
                .ifPresentOrElse(box -> new WallSolids(box, model).inFirebox(wall), () -> alone(wall, model));
    }

    /** A wall in no firebox stands upright along x, with its stays towards y. */
    private static void alone(Subject wall, Modeller model) {
        double pitch = wall.number(PITCH);
        double stay = wall.number(STAY_DIAMETER);
        double plate = wall.number(StayedWallNames.THICKNESS);
        double width = model.size(WIDTH, () -> 5 * pitch);
        double height = model.size(HEIGHT, () -> 4 * wall.number(CROSS_PITCH));
        List<Point> centres = grid(wall, 0, width, 0, height);
        model.add(
                "plate",
                Contour.rectangle(0, 0, width, height)
                        .minus(HolePatterns.holes(centres, stay))
                        .extruded(Axis.Y, -plate, 0));
        model.add(
                "stay",
                SeamSolids.headed(stay, -plate, model.size(STAY_LENGTH, () -> pitch), HEAD * stay)
                        .turned(Axis.Z, Math.PI / 2)
                        .repeated(centres.stream()
                                .map(centre -> Placement.at(centre.x(), 0, centre.y()))
                                .toList()),
                STAY_MATERIAL);
    }

    private static List<Point> grid(Subject wall, double left, double right, double low, double high) {
        if (wall.number(STAY_DIAMETER) >= Math.min(wall.number(PITCH), wall.number(CROSS_PITCH))) {
            throw new ImpossibleShape("its stays touch each other");
        }
        return HolePatterns.grid(
                HolePatterns.row(left, right, wall.number(PITCH)),
                HolePatterns.row(low, high, wall.number(CROSS_PITCH)));
    }

    private double rear() {
        return lines.length() - lines.water();
    }

    /** Returns where the stays of a plate lie, in the two coordinates of its plane. */
    private List<Point> stays(FireboxPanel panel) {
        double half = lines.innerHalfWidth();
        double low = lines.bottom() + lines.ring();
        return panel.owner(box)
                .map(wall -> switch (panel) {
                    case LEFT, RIGHT -> grid(wall, lines.water(), rear(), low, lines.crown());
                    case BACK -> grid(wall, -half, half, low, lines.crown());
                    case FRONT ->
                        grid(wall, -half, half, low, FireboxSolids.underTubes(box, lines)).stream()
                                .filter(stay -> stay.length() > lines.barrel() + wall.number(STAY_DIAMETER))
                                .toList();
                    case CROWN -> grid(wall, lines.water(), rear(), -half, half);
                })
                .orElse(List.of());
    }

    private List<Contour> holes(FireboxPanel panel, double under) {
        return panel.owner(box)
                .map(wall -> {
                    double stay = wall.number(STAY_DIAMETER);
                    return HolePatterns.holes(
                            stays(panel).stream()
                                    .filter(centre -> centre.y() + stay < under)
                                    .toList(),
                            stay);
                })
                .orElse(List.of());
    }

    private void inFirebox(Subject wall) {
        model.hollow();
        List<FireboxPanel> own = Stream.of(FireboxPanel.values())
                .filter(panel -> panel.owner(box).equals(Optional.of(wall)))
                .toList();
        if (FireboxPanel.wall(box, WALL_OUTER).equals(Optional.of(wall))) {
            casing();
        } else if (own.isEmpty()) {
            // A thicker wall of its kind has the plates, so it shows as a patch on the outside.
            model.mark(sizes -> Contour.rectangle(
                            0.4 * lines.length(), lines.bottom() + lines.ring(), 0.6 * lines.length(), lines.waist())
                    .extruded(
                            Axis.Y,
                            lines.halfWidth(),
                            lines.halfWidth() + outer + 0.1 * wall.number(StayedWallNames.THICKNESS))
                    .paired());
        }
        for (FireboxPanel panel : own) {
            plate(panel, wall.number(StayedWallNames.THICKNESS));
            stays(panel, wall);
        }
    }

    private void plate(FireboxPanel panel, double plate) {
        double half = lines.innerHalfWidth();
        double top = panel == FireboxPanel.FRONT ? FireboxSolids.underTubes(box, lines) : lines.crown();
        List<Contour> holes = holes(panel, Double.POSITIVE_INFINITY);
        if (panel == FireboxPanel.CROWN) {
            model.add("crown sheet", FireboxSolids.crownSheet(box, lines, plate, holes));
        } else if (panel.isSide()) {
            Solid right = Contour.rectangle(
                            lines.water() - FireboxPanel.FRONT.thickness(box),
                            lines.bottom(),
                            rear() + FireboxPanel.BACK.thickness(box),
                            top)
                    .minus(holes)
                    .extruded(Axis.Y, half, half + plate);
            model.add("side plate", panel == FireboxPanel.LEFT ? right.mirrored() : right);
        } else {
            double from = panel == FireboxPanel.FRONT ? lines.water() - plate : rear();
            model.add(
                    "end plate",
                    Contour.rectangle(-half, lines.bottom(), half, top)
                            .minus(holes)
                            .extruded(Axis.X, from, from + plate));
        }
    }

    private void stays(FireboxPanel panel, Subject wall) {
        double diameter = wall.number(STAY_DIAMETER);
        double half = lines.innerHalfWidth();
        double side = panel == FireboxPanel.LEFT ? -1 : 1;
        Map<Double, Solid> byLength = new HashMap<>();
        List<Solid> all = new ArrayList<>();
        for (Point at : stays(panel)) {
            Placement foot = switch (panel) {
                case LEFT, RIGHT -> Placement.along(new Vector(at.x(), side * half, at.y()), Vector.Y.times(side));
                case BACK -> Placement.at(rear(), at.x(), at.y());
                case FRONT -> Placement.along(new Vector(lines.water(), at.x(), at.y()), Vector.X.times(-1));
                case CROWN -> Placement.along(new Vector(at.x(), at.y(), lines.crown()), Vector.Z);
            };
            all.add(byLength.computeIfAbsent(
                            length(panel, at), length -> SeamSolids.headed(diameter, 0, length, HEAD * diameter))
                    .placed(foot));
        }
        model.add("stay", Solid.of(all), STAY_MATERIAL);
    }

    /** A crown's stays reach the roof, or else the top of the bars. */
    private double length(FireboxPanel panel, Point at) {
        if (panel != FireboxPanel.CROWN) {
            return outer + (panel.isSide() ? lines.sideAt(at.y()) - lines.innerHalfWidth() : lines.water());
        }
        return Boilers.partsOf(box, BoilersPackage.Literals.CROWN_BARS).stream()
                .filter(bars -> FireboxChecks.BARRED.test(box))
                .findFirst()
                .map(bars -> bars.number(CrownBarsNames.THICKNESS) + bars.number(BAR_HEIGHT))
                .orElse(Math.max(lines.water(), lines.roofOver(Math.abs(at.y())) + outer - lines.crown()));
    }

    private void casing() {
        double half = lines.halfWidth();
        double waist = lines.waist();
        double radius = lines.radius();
        for (FireboxPanel panel : List.of(FireboxPanel.LEFT, FireboxPanel.RIGHT)) {
            Solid right = Contour.rectangle(0, lines.bottom(), lines.length(), waist)
                    .minus(holes(panel, waist))
                    .extruded(Axis.Y, half, half + outer);
            model.add("side plate", panel == FireboxPanel.LEFT ? right.mirrored() : right);
        }
        double below = Math.atan2(lines.centre() - waist, half);
        model.add(
                "roof",
                Contour.rectangle(0, radius, lines.length(), radius + outer)
                        .revolved(-below, Math.PI + below)
                        .moved(0, 0, lines.centre()));
        Contour end = lines.keyhole(outer);
        model.add(
                "back plate",
                end.minus(holes(FireboxPanel.BACK, Double.POSITIVE_INFINITY))
                        .extruded(Axis.X, lines.length(), lines.length() + outer));
        model.add(
                "throat plate",
                end.minus(List.of(Contour.circle(2 * lines.barrel())))
                        .minus(holes(FireboxPanel.FRONT, Double.POSITIVE_INFINITY))
                        .extruded(Axis.X, -outer, 0));
    }
}
