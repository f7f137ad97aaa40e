package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT_ARM;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR_ARM;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.CENTRE_OF_GRAVITY;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.SPRUNG_WEIGHT;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.STIFFNESS_CENTRE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.BROKEN_SPRING_TRUE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.PACKING;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.SPRING_STIFFNESS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.BogieNames;
import org.staybolt.locomotive.checks.internal.names.WheelsetNames;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.bars.SprungBody;

/**
 * Holds the solution of an engine's suspension.
 *
 * @param wheelsets in the solver's order; they are kept only to be compared
 * @param elementary whether every spring bears and holds the body directly, so that the closed formulas apply
 */
record SpringLoads(SprungBody body, List<Subject> wheelsets, boolean elementary) {
    static final String METHOD =
            "the equilibrium of the body, its bogies and its equalisers, on springs that cannot pull";
    private static final Function<Subject, SpringLoads> SOLVED = SpringLoads::solve;

    /** Returns the solution for the engine that this part is, or is in. */
    static SpringLoads of(Subject part) {
        return (part.isA(LocomotivePackage.Literals.LOCOMOTIVE)
                        ? part
                        : Engines.around(part).orElseThrow())
                .shared(SOLVED);
    }

    /**
     * Returns the load on one of a wheelset's springs.
     *
     * @param side 0 for the side on which a spring may be broken, or else 1
     */
    static double load(Subject wheelset, int side) {
        SpringLoads loads = of(wheelset);
        return loads.body.load(loads.wheelsets.indexOf(wheelset), side);
    }

    double leastReserve() {
        return IntStream.range(0, wheelsets.size())
                .mapToDouble(body::reserve)
                .min()
                .orElseThrow();
    }

    private static SpringLoads solve(Subject engine) {
        // This is refused, or not known, if the engine has too few wheelsets.
        engine.has(STIFFNESS_CENTRE);
        List<Subject> wheelsets = Engines.wheelsets(engine);
        List<SprungBody.Pair> pairs = new ArrayList<>();
        for (Subject wheelset : wheelsets) {
            pairs.add(new SprungBody.Pair(
                    wheelset.number(WheelsetNames.POSITION),
                    wheelset.number(SPRING_STIFFNESS),
                    wheelset.has(PACKING) ? wheelset.number(PACKING) : 0,
                    wheelset.is(BROKEN_SPRING_TRUE)));
        }
        List<SprungBody.Truck> trucks = trucks(engine, wheelsets);
        List<SprungBody.Lever> levers = levers(engine, wheelsets);
        try {
            SprungBody body = new SprungBody(
                    engine.number(SPRUNG_WEIGHT), engine.number(CENTRE_OF_GRAVITY), pairs, trucks, levers);
            return new SpringLoads(body, wheelsets, trucks.isEmpty() && levers.isEmpty() && body.restsOnAllSprings());
        } catch (ImpossibleInput e) {
            throw engine.refusal(e.cause());
        }
    }

    /** A pony truck does not pitch, so it is a wheelset like any other. */
    private static List<SprungBody.Truck> trucks(Subject engine, List<Subject> wheelsets) {
        List<SprungBody.Truck> trucks = new ArrayList<>();
        for (Subject bogie : Engines.partsOf(engine, LocomotivePackage.Literals.BOGIE)) {
            if (bogie.enclosing(LocomotivePackage.Literals.BOGIE).isPresent()) {
                throw bogie.refusal("a bogie cannot stand inside another bogie");
            }
            List<Integer> own =
                    Engines.wheelsets(bogie).stream().map(wheelsets::indexOf).toList();
            if (own.size() > 1) {
                trucks.add(new SprungBody.Truck(bogie.number(BogieNames.POSITION), own));
            }
        }
        return trucks;
    }

    private static List<SprungBody.Lever> levers(Subject engine, List<Subject> wheelsets) {
        List<SprungBody.Lever> levers = new ArrayList<>();
        int[] hangers = new int[wheelsets.size()];
        int[] rows = new int[wheelsets.size()];
        Arrays.setAll(rows, i -> i);
        for (Subject beam : Engines.partsOf(engine, LocomotivePackage.Literals.EQUALISER)) {
            int front = end(beam, FRONT, wheelsets, hangers);
            int rear = end(beam, REAR, wheelsets, hangers);
            int joined = rows[rear];
            int row = rows[front];
            if (joined == row) {
                throw beam.refusal(
                        REAR,
                        front == rear
                                ? "it must be another wheelset than the front"
                                : "other equalisers join these two wheelsets already");
            }
            Arrays.setAll(rows, i -> rows[i] == joined ? row : rows[i]);
            // The frame of a four-wheeled bogie shares the load between its wheelsets already.
            if (wheelsets
                    .get(front)
                    .enclosing(LocomotivePackage.Literals.BOGIE)
                    .map(Engines::wheelsets)
                    .filter(own -> own.size() == 2 && own.contains(wheelsets.get(rear)))
                    .isEmpty()) {
                levers.add(new SprungBody.Lever(front, rear, beam.number(FRONT_ARM), beam.number(REAR_ARM)));
            }
        }
        return levers;
    }

    private static int end(Subject beam, PartInput input, List<Subject> wheelsets, int[] hangers) {
        int index = wheelsets.indexOf(beam.part(input).orElseThrow());
        if (index < 0) {
            throw beam.refusal(input, "that wheelset belongs to another engine");
        }
        if (++hangers[index] > 2) {
            throw beam.refusal(input, "both ends of that wheelset's spring hang from other equalisers already");
        }
        return index;
    }
}
