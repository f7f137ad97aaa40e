package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.CouplingRodNames.COUPLED_TO;
import static org.staybolt.locomotive.checks.internal.names.CouplingRodNames.DRIVES;
import static org.staybolt.locomotive.checks.internal.names.RodNames.LENGTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.POSITION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.model.ModelPackage;

/** Finds which rods turn a wheelset, and which wheelsets a coupling rod joins and turns. */
final class Rods {

    /** This is Staybolt's own allowance for a length, a diameter or a radius that was rounded when it was typed. */
    private static final double ROUNDING = 0.01;

    private Rods() {}

    static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.max(one, other);
    }

    static boolean isCouplingRod(Subject rod) {
        return rod.isA(LocomotivePackage.Literals.COUPLING_ROD);
    }

    /** Returns the wheelset that a rod is in, or the one that a coupling rod says it drives. */
    static Optional<Subject> wheelsetOf(Subject rod) {
        return (isCouplingRod(rod) ? rod.part(DRIVES) : Optional.<Subject>empty())
                .or(() -> rod.enclosing(LocomotivePackage.Literals.WHEELSET));
    }

    private static List<Subject> couplingRods(Subject part) {
        return Engines.inSameEngine(part, LocomotivePackage.Literals.COUPLING_ROD);
    }

    /** Returns the rods in a wheelset that take a piston's force. */
    static List<Subject> connecting(Subject wheelset) {
        return Engines.partsOf(wheelset, ModelPackage.Literals.PART).stream()
                .filter(part -> part.plays(Role.ROD) && !isCouplingRod(part))
                .toList();
    }

    static boolean isMain(Subject wheelset) {
        return !connecting(wheelset).isEmpty();
    }

    /** Returns the coupling rods that have an end on a wheelset. */
    static List<Subject> coupling(Subject wheelset) {
        return couplingRods(wheelset).stream()
                .filter(rod -> ends(rod).contains(wheelset))
                .toList();
    }

    static List<Subject> turning(Subject wheelset) {
        return Stream.concat(connecting(wheelset).stream(), coupling(wheelset).stream())
                .toList();
    }

    /** Returns a wheelset's own connecting rods, or else those of its engine. */
    static List<Subject> reciprocating(Subject wheelset) {
        List<Subject> own = Engines.partsOf(wheelset, LocomotivePackage.Literals.CONNECTING_ROD);
        return own.isEmpty() ? Engines.inSameEngine(wheelset, LocomotivePackage.Literals.CONNECTING_ROD) : own;
    }

    /** Returns the wheelsets of a coupling rod, as far as they are known. */
    static List<Subject> ends(Subject rod) {
        return Stream.concat(wheelsetOf(rod).stream(), rod.part(COUPLED_TO).stream())
                .toList();
    }

    /** Returns the distance from one wheelset to another, which is positive toward the rear. */
    static double distance(Subject from, Subject to) {
        return to.number(POSITION) - from.number(POSITION);
    }

    /** Returns the other driven wheelsets of the same engine. One with a rod of its own is driven, whether or not it says so. */
    static List<Subject> coupledWith(Subject wheelset) {
        return Engines.inSameEngine(wheelset, LocomotivePackage.Literals.WHEELSET).stream()
                .filter(other -> !other.equals(wheelset)
                        && (Engines.isDriven(other)
                                || isMain(other)
                                || !ownRods(other).isEmpty()))
                .toList();
    }

    private static List<Subject> ownRods(Subject wheelset) {
        return couplingRods(wheelset).stream()
                .filter(rod -> wheelsetOf(rod).equals(Optional.of(wheelset)))
                .toList();
    }

    /** Returns 1 if the nearest connecting rod lies behind a wheelset, -1 if ahead, and 0 if it is its own or there is none. */
    private static double directionOfMain(Subject wheelset) {
        return Engines.inSameEngine(wheelset, LocomotivePackage.Literals.WHEELSET).stream()
                .filter(Rods::isMain)
                .map(main -> distance(wheelset, main))
                .min(Comparator.comparingDouble(Math::abs))
                .map(Math::signum)
                .orElse(0.0);
    }

    /**
     * Returns the wheelsets that a coupling rod's length reaches. Of two, it is the coupled one toward the connecting rod, or else the one
     * with no such rod of its own.
     */
    static List<Subject> withinReach(Subject rod) {
        return wheelsetOf(rod).map(own -> withinReach(rod, own)).orElse(List.of());
    }

    private static List<Subject> withinReach(Subject rod, Subject own) {
        double length = rod.number(LENGTH);
        List<Subject> fitting = Engines.inSameEngine(own, LocomotivePackage.Literals.WHEELSET).stream()
                .filter(other -> isNear(Math.abs(distance(own, other)), length))
                .toList();
        fitting = Engines.preferring(fitting, other -> coupledWith(own).contains(other));
        fitting = Engines.preferring(fitting, other -> directionOfMain(own) * distance(own, other) > 0);
        return Engines.preferring(
                fitting, other -> ownRods(other).stream().noneMatch(back -> isNear(back.number(LENGTH), length)));
    }

    /** Returns 1 if a coupling rod runs to the rear from its wheelset, -1 if to the front, and 0 if that is not known. */
    static double direction(Subject rod, Subject own) {
        return rod.part(COUPLED_TO)
                .map(other -> Math.signum(distance(own, other)))
                .orElseGet(() -> directionOfMain(own));
    }

    /**
     * Returns the coupled wheelsets on that side of a coupling rod which has no connecting rod. If its direction is not known, they are
     * those of both sides.
     */
    static List<Subject> slipping(Subject rod) {
        Subject own = wheelsetOf(rod).orElseThrow();
        double way = direction(rod, own);
        Map<Boolean, List<Subject>> isFar = Stream.concat(ends(rod).stream(), coupledWith(own).stream())
                .distinct()
                .collect(Collectors.partitioningBy(wheelset -> way * distance(own, wheelset) > 0));
        List<Subject> near = isFar.getOrDefault(false, List.of());
        List<Subject> far = isFar.getOrDefault(true, List.of());
        if (!far.isEmpty()
                && near.stream().anyMatch(Rods::isMain)
                && far.stream().noneMatch(Rods::isMain)) {
            return far;
        }
        List<Subject> turned =
                near.stream().filter(wheelset -> !isMain(wheelset)).toList();
        return turned.isEmpty() ? List.of(own) : turned;
    }

    /** Tells whether a wheelset has a connecting rod, or a row of coupling rods leads from it to one. */
    static boolean isReachedByRods(Subject wheelset) {
        List<List<Subject>> spans =
                couplingRods(wheelset).stream().map(Rods::ends).toList();
        List<Subject> row = new ArrayList<>(List.of(wheelset));
        for (int i = 0; i < row.size(); i++) {
            Subject next = row.get(i);
            if (isMain(next)) {
                return true;
            }
            row.addAll(spans.stream()
                    .filter(ends -> ends.contains(next))
                    .flatMap(List::stream)
                    .filter(end -> !row.contains(end))
                    .toList());
        }
        return false;
    }
}
