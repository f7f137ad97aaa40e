package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_WIDTH;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.SHEET_MATERIAL;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.SPAN;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_OUTER;

import java.util.List;
import java.util.Optional;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CrownBarsNames;
import org.staybolt.boilers.checks.internal.names.PlateNames;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Position;
import org.staybolt.checks.Subject;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Makes the solids of a firebox's foundation ring, tube plate and crown bars. All its parts share its coordinates; see {@link BoxSizes}. */
final class FireboxSolids {
    private FireboxSolids() {}

    /** Places the firebox behind the barrel. */
    static void place(Subject box, Position position) {
        Boilers.around(box)
                .filter(boiler -> BoilerLayout.firebox(boiler).equals(Optional.of(box)))
                .ifPresent(boiler -> {
                    Optional<Subject> last = BoilerLayout.lastCourse(boiler);
                    position.within(last.orElse(boiler));
                    position.at(
                            sizes -> last.isPresent()
                                    ? ShellSolids.length(last.get(), sizes)
                                    : BoilerLayout.length(boiler, sizes),
                            sizes -> 0,
                            sizes -> 0);
                });
    }

    static Optional<Subject> around(Subject part) {
        return part.enclosing(BoilersPackage.Literals.FIREBOX);
    }

    static void placeInside(Subject part, Position position) {
        around(part).ifPresent(box -> {
            position.within(box);
            position.at(0, 0, 0);
        });
    }

    /** The ring fills the water space. Plates that no part stands for are only suggested. */
    static void firebox(Subject box, Modeller model) {
        BoxSizes lines = BoxSizes.of(box, model);
        double front = lines.water() - FireboxPanel.FRONT.thickness(box);
        double back = lines.length() - lines.water() + FireboxPanel.BACK.thickness(box);
        double side =
                lines.innerHalfWidth() + Math.max(FireboxPanel.LEFT.thickness(box), FireboxPanel.RIGHT.thickness(box));
        if (front <= 0 || back >= lines.length() || side >= lines.halfWidth()) {
            throw new ImpossibleShape("its inner plates leave no water space");
        }
        model.add(
                "foundation ring",
                Contour.rectangle(0, -lines.halfWidth(), lines.length(), lines.halfWidth())
                        .minus(List.of(Contour.rectangle(front, -side, back, side)))
                        .extruded(Axis.Z, lines.bottom(), lines.bottom() + lines.ring()));
        if (FireboxPanel.wall(box, WALL_OUTER).isEmpty()) {
            model.lacks("no StayedWall stands for its outer plates");
            model.scenery(sizes -> lines.keyhole(0).extruded(Axis.X, 0, lines.length()));
        }
        if (FireboxPanel.CROWN.owner(box).isEmpty()
                && Boilers.partsOf(box, BoilersPackage.Literals.CROWN_BARS).isEmpty()) {
            model.lacks("no part stands for its crown");
            model.scenery(sizes -> crownSheet(box, lines, FireboxPanel.CROWN.thickness(box), List.of()));
        }
        if (FireboxPanel.BACK.owner(box).isEmpty()) {
            model.lacks("no StayedWall stands for its inner plates");
        }
    }

    static Solid crownSheet(Subject box, BoxSizes lines, double plate, List<Contour> holes) {
        double side = lines.innerHalfWidth() + FireboxPanel.LEFT.thickness(box);
        return Contour.rectangle(
                        lines.water() - FireboxPanel.FRONT.thickness(box),
                        -side,
                        lines.length() - lines.water() + FireboxPanel.BACK.thickness(box),
                        side)
                .minus(holes)
                .extruded(Axis.Z, lines.crown(), lines.crown() + plate);
    }

    /** Returns the height down to which the tube plate reaches, or that of the crown if there is no tube plate. */
    static double underTubes(Subject box, BoxSizes lines) {
        return Boilers.partsOf(box, BoilersPackage.Literals.TUBE_PLATE).isEmpty()
                ? lines.crown()
                : Math.max(-lines.barrel(), lines.bottom() + lines.ring());
    }

    static void tubePlate(Subject plate, Modeller model) {
        Subject box = around(plate).orElseThrow();
        BoxSizes lines = BoxSizes.of(box, model);
        Contour face = Contour.rectangle(
                -lines.innerHalfWidth(), underTubes(box, lines), lines.innerHalfWidth(), lines.crown());
        double thickness = plate.number(PlateNames.THICKNESS);
        if (Boilers.partsOf(box, BoilersPackage.Literals.TUBE_PLATE).indexOf(plate) == 0) {
            model.add(
                    "plate",
                    face.minus(Boilers.around(box)
                                    .map(boiler -> TubeNest.of(boiler).holes(plate))
                                    .orElse(List.of()))
                            .extruded(Axis.X, lines.water() - thickness, lines.water()));
        } else {
            model.mark(sizes -> face.extruded(Axis.X, lines.water(), lines.water() + thickness / 10));
        }
    }

    /** The sheet is theirs too, unless a wall stands for it. Bars run along the box if they are long enough, and else across it. */
    static void crownBars(Subject bars, Modeller model) {
        double span = bars.number(SPAN);
        double width = bars.number(WIDTH);
        double sheet = bars.number(CrownBarsNames.THICKNESS);
        double half = bars.number(BAR_WIDTH) / 2;
        Optional<Subject> box = around(bars);
        Placement middle =
                box.map(firebox -> middleOfCrown(bars, firebox, model)).orElse(Placement.NONE);
        int count = (int) HolePatterns.steps(bars.number(COUNT)).count();
        model.add(
                "bar",
                Solid.box(
                                new Vector(-span / 2, -half, sheet),
                                new Vector(span / 2, half, sheet + bars.number(BAR_HEIGHT)))
                        .moved(0, (width / count - width) / 2, 0)
                        .repeated(count, Placement.at(0, width / count, 0))
                        .placed(middle));
        if (box.flatMap(FireboxPanel.CROWN::owner).isEmpty()) {
            model.add(
                    "sheet",
                    Solid.box(new Vector(-span / 2, -width / 2, 0), new Vector(span / 2, width / 2, sheet))
                            .placed(middle),
                    SHEET_MATERIAL);
        }
    }

    private static Placement middleOfCrown(Subject bars, Subject box, Modeller model) {
        double span = bars.number(SPAN);
        boolean across = Math.abs(span - box.number(INNER_WIDTH)) < Math.abs(span - box.number(INNER_LENGTH));
        List<Subject> all = Boilers.partsOf(box, BoilersPackage.Literals.CROWN_BARS);
        double aside = all.stream()
                        .limit(all.indexOf(bars))
                        .mapToDouble(other -> other.number(WIDTH))
                        .sum()
                + (bars.number(WIDTH)
                                - all.stream()
                                        .mapToDouble(other -> other.number(WIDTH))
                                        .sum())
                        / 2;
        return Placement.at(0, aside, 0)
                .then(Placement.turn(Axis.Z, across ? Math.PI / 2 : 0))
                .then(Placement.at(box.number(OUTER_LENGTH) / 2, 0, BoxSizes.crown(box, model)));
    }
}
