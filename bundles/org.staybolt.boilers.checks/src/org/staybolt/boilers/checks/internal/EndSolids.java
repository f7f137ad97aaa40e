package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.CLOSES;
import static org.staybolt.boilers.checks.internal.names.DishedEndNames.CROWN_RADIUS;
import static org.staybolt.boilers.checks.internal.names.DishedEndNames.KNUCKLE_RADIUS;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.STAY_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.STAY_MATERIAL;
import static org.staybolt.boilers.checks.internal.names.PlateNames.THICKNESS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.DishedEndNames;
import org.staybolt.boilers.checks.internal.names.FlatEndNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.boilers.checks.internal.names.TubePlateNames;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Position;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.model.ModelPackage;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;

/** Makes the solids of the ends and tube plates of barrels. Each has its origin on the barrel's axis at the end that it closes. */
final class EndSolids {
    /** A seat is the barrel that an end closes, and tells whether the end is at its front. */
    record Seat(Subject barrel, boolean front) {}

    private EndSolids() {}

    /** A barrel's first end is at its front and its second at its rear. A dome has one, at its top. Any more have no seat. */
    static Optional<Seat> seat(Subject end) {
        return end.part(CLOSES)
                .filter(mouth ->
                        mouth.isA(BoilersPackage.Literals.CYLINDRICAL_SHELL) && !TubeFields.isFurtherField(end))
                .flatMap(barrel -> {
                    List<Subject> courses = Boilers.around(barrel)
                            .map(Boilers::courses)
                            .filter(all -> all.contains(barrel))
                            .orElse(List.of(barrel));
                    int index = Ends.closing(
                                    SteamSpace.boilerOf(end)
                                            .or(() -> end.enclosing(ModelPackage.Literals.GROUP))
                                            .orElseThrow(),
                                    courses)
                            .stream()
                            .sorted(Comparator.comparing(other -> !other.isA(BoilersPackage.Literals.TUBE_PLATE)))
                            .toList()
                            .indexOf(end);
                    if (ShellSolids.isDome(barrel)) {
                        return Optional.of(new Seat(barrel, false)).filter(top -> index == 0);
                    }
                    return Optional.of(new Seat(courses.get(index == 0 ? 0 : courses.size() - 1), index == 0))
                            .filter(seat -> index <= 1);
                });
    }

    static void place(Subject end, Position position) {
        if (end.enclosing(BoilersPackage.Literals.FIREBOX).isPresent()) {
            FireboxSolids.placeInside(end, position);
            return;
        }
        end.part(CLOSES)
                .filter(mouth -> mouth.isA(BoilersPackage.Literals.OPENING))
                .ifPresent(hole -> {
                    position.within(hole);
                    position.turned(Axis.Y, -Math.PI / 2);
                    position.at(0, 0, 0);
                });
        seat(end).ifPresent(seat -> {
            position.within(seat.barrel());
            position.at(sizes -> seat.front() ? 0 : ShellSolids.length(seat.barrel(), sizes), sizes -> 0, sizes -> 0);
            if (seat.front() && !end.isA(BoilersPackage.Literals.TUBE_PLATE)) {
                position.turned(Axis.Z, Math.PI);
            }
        });
    }

    /** The stays between two flat ends belong to the one at the front. */
    static void flat(Subject end, Modeller model) {
        double diameter = end.number(FlatEndNames.DIAMETER);
        double plate = end.number(THICKNESS);
        Optional<Seat> seat = seat(end);
        Contour disc = Contour.circle(Math.max(
                diameter,
                seat.map(on -> 2 * ShellSolids.outerRadius(on.barrel())).orElse(0.0)));
        if (!end.has(FlatEndNames.PITCH)) {
            model.add("plate", disc.extruded(Axis.X, 0, plate));
            return;
        }
        double pitch = end.number(FlatEndNames.PITCH);
        double stay = end.number(STAY_DIAMETER);
        double[] row = HolePatterns.row(-diameter / 2, diameter / 2, pitch);
        List<Point> centres = HolePatterns.grid(row, row).stream()
                .filter(centre -> centre.length() < diameter / 2 - Math.max(stay, 0.3 * pitch))
                .toList();
        model.add("plate", disc.minus(HolePatterns.holes(centres, stay)).extruded(Axis.X, 0, plate));
        seat.filter(Seat::front).ifPresent(on -> {
            double length = Boilers.around(end)
                    .map(boiler -> BoilerLayout.length(boiler, model))
                    .orElseGet(() -> ShellSolids.length(on.barrel(), model));
            model.add(
                    "stay",
                    SeamSolids.headed(stay, -length - plate, plate, 0.3 * stay)
                            .repeated(centres.stream()
                                    .map(centre -> Placement.at(0, centre.x(), centre.y()))
                                    .toList()),
                    STAY_MATERIAL);
        });
    }

    static void dished(Subject end, Modeller model) {
        double plate = end.number(THICKNESS);
        double crown = end.number(CROWN_RADIUS);
        double knuckle = end.number(KNUCKLE_RADIUS);
        double radius = end.number(DishedEndNames.DIAMETER) / 2;
        double dish = crown - knuckle > 1e-9 * crown
                ? Math.asin(Math.min(1, (radius - knuckle) / (crown - knuckle)))
                : Math.PI / 4;
        double corner = Math.PI / 2 - dish;
        double centre = -(crown - knuckle) * Math.cos(dish);
        double outer = crown + plate;
        model.add(
                "end",
                Contour.curved(
                                centre + crown,
                                0,
                                0,
                                centre + outer,
                                0,
                                dish,
                                centre + outer * Math.cos(dish),
                                outer * Math.sin(dish),
                                corner,
                                0,
                                radius + plate,
                                0,
                                0,
                                radius,
                                -corner,
                                centre + crown * Math.cos(dish),
                                crown * Math.sin(dish),
                                -dish)
                        .revolved());
    }

    static void tubePlate(Subject plate, Modeller model) {
        if (plate.enclosing(BoilersPackage.Literals.FIREBOX).isPresent()) {
            FireboxSolids.tubePlate(plate, model);
            return;
        }
        if (TubeFields.isFurtherField(plate)) {
            return;
        }
        Optional<Seat> seat = seat(plate);
        boolean front = seat.map(Seat::front).orElse(true);
        double diameter = seat.map(on ->
                        on.barrel().number(ShellNames.DIAMETER) - (front ? 2 * ShellSolids.narrowing(on.barrel()) : 0))
                .orElseGet(() -> model.size(TubePlateNames.DIAMETER, () -> 12 * plate.number(TubePlateNames.PITCH)));
        List<Contour> holes = Boilers.around(plate)
                .filter(boiler -> seat.isPresent())
                .map(boiler -> TubeNest.of(boiler).holes(plate))
                .orElse(List.of());
        model.add(
                "plate",
                Contour.circle(diameter).minus(holes).extruded(Axis.X, 0, plate.number(THICKNESS) * (front ? 1 : -1)));
    }
}
