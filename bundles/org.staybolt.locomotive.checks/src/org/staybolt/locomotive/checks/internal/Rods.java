package org.staybolt.locomotive.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.model.ModelPackage;

/** Which rods turn a wheelset, and which wheelsets a coupling rod turns. */
final class Rods {
    private Rods() {}

    private static Optional<Subject> wheelset(Subject rod) {
        return rod.enclosing(LocomotivePackage.Literals.WHEELSET);
    }

    /** The first wheelset that a coupling rod drives. */
    static Optional<Subject> driven(Subject rod) {
        return rod.part("drives").or(() -> wheelset(rod));
    }

    /** Those in it, and the coupling rods that name it. */
    static List<Subject> on(Subject wheelset) {
        List<Subject> rods = new ArrayList<>();
        for (Subject part : Engines.partsOf(wheelset, ModelPackage.Literals.PART)) {
            if (part.plays(Role.ROD)) {
                rods.add(part);
            }
        }
        for (Subject rod : Engines.beside(wheelset, LocomotivePackage.Literals.COUPLING_ROD)) {
            if (!rods.contains(rod) && driven(rod).equals(Optional.of(wheelset))) {
                rods.add(rod);
            }
        }
        return rods;
    }

    /** Its own connecting rods, or else those of its engine. */
    static List<Subject> connecting(Subject wheelset) {
        List<Subject> own = Engines.partsOf(wheelset, LocomotivePackage.Literals.CONNECTING_ROD);
        return own.isEmpty() ? Engines.beside(wheelset, LocomotivePackage.Literals.CONNECTING_ROD) : own;
    }

    /**
     * The wheelset that a coupling rod drives, and the coupled ones beyond it, away from the connecting rod. Where either side could
     * be meant, it is the heavier.
     */
    static List<Subject> slipping(Subject rod) {
        Subject first = driven(rod).orElseThrow();
        List<Subject> coupled = coupledWith(first);
        List<Subject> mains = coupled.stream().filter(Rods::isMain).toList();
        List<List<Subject>> sides = new ArrayList<>();
        for (int way = -1; way <= 1; way += 2) {
            List<Subject> beyond = beyond(first, coupled, way);
            if (isMain(first)) {
                sides.add(beyond);
            } else if (!beyond(first, mains.isEmpty() ? coupled : mains, -way).isEmpty()) {
                sides.add(Stream.concat(Stream.of(first), beyond.stream()).toList());
            }
        }
        return sides.stream()
                .filter(side -> !side.isEmpty())
                .max(Comparator.comparingDouble(side -> side.stream()
                        .mapToDouble(each -> each.number("railLoad"))
                        .sum()))
                .orElse(List.of(first));
    }

    /** The other wheelsets of its engine that are driven. One with a rod on it is, whether or not it says so. */
    static List<Subject> coupledWith(Subject wheelset) {
        return Engines.beside(wheelset, LocomotivePackage.Literals.WHEELSET).stream()
                .filter(other -> !other.equals(wheelset)
                        && (Engines.isDriven(other) || !on(other).isEmpty()))
                .toList();
    }

    static boolean isMain(Subject wheelset) {
        return !Engines.partsOf(wheelset, LocomotivePackage.Literals.CONNECTING_ROD)
                .isEmpty();
    }

    private static List<Subject> beyond(Subject first, List<Subject> others, int way) {
        return others.stream()
                .filter(other -> way * (other.number("position") - first.number("position")) > 0)
                .toList();
    }
}
