package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FireboxNames.CROWN_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FlueNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.PlateNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.HOLE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.SEGMENT_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.TUBES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Position;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;

/**
 * Says where a boiler's tubes lie, as y and z from the axis. The pattern is Staybolt's choice: staggered rows from the top down, with the
 * largest tubes first, within the barrel and the firebox. It closes up if they would not fit at their pitch.
 */
record TubeNest(Map<Subject, List<Point>> centres) {
    private static final double USUAL_PITCH = 1.35;
    private static final double CLOSEST = 1.06;

    private static final double STAGGER = Math.sqrt(3) / 2;
    private static final Function<Subject, TubeNest> LAID = TubeNest::lay;

    /** The tubes must lie within a circle, between two sides, and under a top. */
    private record Room(double radius, double halfWidth, double top) {}

    /** Lays out the tubes of a boiler, or one set of tubes that is in none. */
    static TubeNest of(Subject owner) {
        return owner.shared(LAID);
    }

    static double diameter(Subject flue) {
        return flue.number(OUTSIDE_DIAMETER);
    }

    private static TubeNest lay(Subject owner) {
        List<Subject> flues = (owner.isA(BoilersPackage.Literals.FLUE)
                        ? Stream.of(owner)
                        : Boilers.partsOf(owner, BoilersPackage.Literals.FLUE).stream())
                .sorted(Comparator.comparingDouble(flue -> -diameter(flue)))
                .toList();
        if (flues.isEmpty()) {
            return new TubeNest(Map.of());
        }
        double least = diameter(flues.get(flues.size() - 1));
        List<Subject> plates = Boilers.partsOf(owner, BoilersPackage.Literals.TUBE_PLATE);
        double bridge = plates.stream()
                .mapToDouble(plate -> plate.number(PITCH) - plate.number(HOLE_DIAMETER))
                .min()
                .orElse((USUAL_PITCH - 1) * least);
        for (Room room : rooms(owner, flues, plates)) {
            for (double gap = Math.max(bridge, (CLOSEST - 1) * least); gap >= (CLOSEST - 1) * least; gap *= 0.9) {
                Optional<TubeNest> nest = fill(flues, room, gap);
                if (nest.isPresent()) {
                    return nest.get();
                }
            }
        }
        throw owner.absence("the tubes do not fit into the barrel");
    }

    /** Returns the rooms that the tubes may fill, the likeliest first. */
    private static List<Room> rooms(Subject owner, List<Subject> flues, List<Subject> plates) {
        double needed = Math.sqrt(flues.stream()
                                .mapToDouble(flue -> flue.number(COUNT) * Math.pow(USUAL_PITCH * diameter(flue), 2))
                                .sum()
                        / Math.PI)
                + diameter(flues.get(0));
        Optional<Subject> course = BoilerLayout.firstCourse(owner);
        double radius = course.map(first -> 0.97 * (first.number(DIAMETER) / 2 - ShellSolids.narrowing(first)))
                .orElse(1.3 * needed);
        Optional<Subject> box = BoilerLayout.firebox(owner);
        double half = box.map(firebox -> 0.49 * firebox.number(INNER_WIDTH)).orElse(radius);
        double top = plates.stream()
                .filter(plate -> plate.has(SEGMENT_HEIGHT))
                .mapToDouble(plate -> radius / 0.97 - plate.number(SEGMENT_HEIGHT))
                .min()
                .orElse(0.35 * radius);
        double crown = box.filter(firebox -> firebox.has(CROWN_HEIGHT))
                .map(firebox -> firebox.number(CROWN_HEIGHT) - 0.03 * radius)
                .orElse(radius);
        return List.of(
                new Room(radius, half, Math.min(top, crown)),
                new Room(radius, half, crown),
                new Room(radius, radius, radius));
    }

    private static Optional<TubeNest> fill(List<Subject> flues, Room room, double gap) {
        Map<Subject, List<Point>> centres = new HashMap<>();
        double top = room.top();
        for (Subject flue : flues) {
            double radius = diameter(flue) / 2;
            double pitch = 2 * radius + gap;
            int count = (int) HolePatterns.steps(flue.number(COUNT)).count();
            List<Point> own = new ArrayList<>();
            double z = top - radius;
            for (int row = 0; own.size() < count; row++, z -= STAGGER * pitch) {
                if (z < radius - room.radius()) {
                    return Optional.empty();
                }
                double reach =
                        Math.min(room.halfWidth() - radius, Math.sqrt(Math.pow(room.radius() - radius, 2) - z * z));
                own.addAll(row(reach, pitch, (row + count + 1) % 2, z, count - own.size()));
                top = z - radius - gap;
            }
            centres.put(flue, own);
        }
        return Optional.of(new TubeNest(centres));
    }

    /** Returns the places in one row, from the middle outward. */
    private static List<Point> row(double reach, double pitch, int stagger, double z, int most) {
        return IntStream.range(0, 2 * most + 2)
                .mapToDouble(i -> (i % 2 == 0 ? i / 2 : -(i + 1) / 2) * pitch + stagger * pitch / 2)
                .filter(y -> Math.abs(y) <= reach)
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .limit(most)
                .map(y -> new Point(y, z))
                .toList();
    }

    /** Returns the lowest point of any tube, or infinity if there is none. */
    double bottom() {
        return centres.entrySet().stream()
                .flatMapToDouble(tubes ->
                        tubes.getValue().stream().mapToDouble(centre -> centre.y() - diameter(tubes.getKey()) / 2))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the highest point of any tube, or minus infinity if there is none. */
    double top() {
        return centres.entrySet().stream()
                .flatMapToDouble(tubes ->
                        tubes.getValue().stream().mapToDouble(centre -> centre.y() + diameter(tubes.getKey()) / 2))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns the holes of a plate. Its own tubes get its holes' size, and others their own. */
    List<Contour> holes(Subject plate) {
        double hole = plate.number(HOLE_DIAMETER);
        return centres.entrySet().stream()
                .sorted(Comparator.comparing(tubes -> tubes.getKey().path()))
                .flatMap(tubes -> HolePatterns.holes(
                        tubes.getValue(),
                        plate.part(TUBES).equals(Optional.of(tubes.getKey())) ? hole : diameter(tubes.getKey()))
                        .stream())
                .toList();
    }

    static void place(Subject flue, Position position) {
        Boilers.around(flue).ifPresent(boiler -> {
            position.within(BoilerLayout.firstCourse(boiler).orElse(boiler));
            position.at(0, 0, 0);
        });
    }

    static void tubes(Subject flue, Modeller model) {
        double radius = diameter(flue) / 2;
        List<Point> centres = of(Boilers.around(flue).orElse(flue)).centres.getOrDefault(flue, List.of());
        model.add(
                "tube",
                Contour.rectangle(0, radius - flue.number(THICKNESS), BoilerLayout.overallLength(flue), radius)
                        .revolved()
                        .repeated(centres.stream()
                                .map(centre -> Placement.at(0, centre.x(), centre.y()))
                                .toList()));
    }
}
