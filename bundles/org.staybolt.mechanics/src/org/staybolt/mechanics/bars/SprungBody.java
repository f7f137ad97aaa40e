package org.staybolt.mechanics.bars;

import java.util.Arrays;
import java.util.List;
import org.staybolt.mechanics.ImpossibleInput;

/**
 * Solves a rigid body on pairs of springs, some of them in trucks that pitch on a pivot, or joined by levers. Its two sides sink on their own
 * and tilt together; they differ only if a spring is broken. No spring pulls.  *
 *
 * <p>Which springs bear is found by Murty's least-index method. One that does not keeps a billionth of the stiffness, so that the equations
 * can always be solved. If such a spring still has to carry load, the body has tipped.
 */
public final class SprungBody {
    /**
     * Holds the two springs at one place.      *
     *
     * @param stiffness is that of each spring
     * @param broken tells whether that on the first side carries nothing
     */
    public record Pair(double position, double stiffness, double packing, boolean broken) {}

    /** Describes a frame that takes no moment at its pivot. Its pairs are given by their numbers. */
    public record Truck(double pivot, List<Integer> pairs) {}

    /** Describes a lever on each side, from which one end of each of two springs hangs. */
    public record Lever(int front, int rear, double frontArm, double rearArm) {}

    private static final double SLACK = 1e-9;

    /** A load below this share of the weight is none. */
    private static final double NOTHING = 1e-7;

    private static final int TILT = 2;
    private static final int MOST_ROUNDS = 2000;

    private final List<Pair> pairs;
    private final double weight;
    private final double centre;
    private final double reach;
    private final double slack;

    /** Holds for each spring, how far each freedom compresses it. The first side has the even numbers. */
    private final double[][] shares;

    private final boolean[] bearing;
    private final double[] tied;
    private double[] motion = new double[0];
    private double[] squeeze = new double[0];

    /** @throws ImpossibleInput if it is a mechanism even while all springs bear */
    public SprungBody(double weight, double centre, List<Pair> pairs, List<Truck> trucks, List<Lever> levers) {
        this.pairs = pairs;
        this.weight = weight;
        this.centre = centre;
        double furthest = 0;
        double softest = Double.POSITIVE_INFINITY;
        for (Pair pair : pairs) {
            furthest = Math.max(furthest, Math.abs(pair.position() - centre));
            softest = Math.min(softest, pair.stiffness());
        }
        reach = furthest;
        slack = SLACK * softest;
        shares = new double[2 * pairs.size()][TILT + 1 + trucks.size() + 2 * levers.size()];
        bearing = new boolean[shares.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i][i % 2] = 1;
            shares[i][TILT] = (pairs.get(i / 2).position() - centre) / reach;
            bearing[i] = !isBroken(i);
        }
        for (int i = 0; i < trucks.size(); i++) {
            add(trucks.get(i), TILT + 1 + i);
        }
        for (int i = 0; i < levers.size(); i++) {
            add(levers.get(i), TILT + 1 + trucks.size() + 2 * i);
        }
        requireHeld();
        solve();
        tied = new double[shares.length];
        Arrays.setAll(tied, this::force);
        settle();
    }

    private void add(Truck truck, int freedom) {
        for (int pair : truck.pairs()) {
            for (int side = 0; side < 2; side++) {
                shares[2 * pair + side][TILT] = (truck.pivot() - centre) / reach;
                shares[2 * pair + side][freedom] = (pairs.get(pair).position() - truck.pivot()) / reach;
            }
        }
    }

    private void add(Lever lever, int freedom) {
        double length = lever.frontArm() + lever.rearArm();
        for (int side = 0; side < 2; side++) {
            shares[2 * lever.front() + side][freedom + side] = lever.frontArm() / length;
            shares[2 * lever.rear() + side][freedom + side] = -lever.rearArm() / length;
        }
    }

    private boolean isBroken(int spring) {
        return spring % 2 == 0 && pairs.get(spring / 2).broken();
    }

    private double stiffness(int spring) {
        return bearing[spring] ? pairs.get(spring / 2).stiffness() : slack;
    }

    private double force(int spring) {
        return stiffness(spring) * squeeze[spring];
    }

    private BandMatrix matrix(boolean geometryOnly) {
        int size = shares[0].length;
        BandMatrix matrix = new BandMatrix(size, size - 1);
        for (int spring = 0; spring < shares.length; spring++) {
            double[] share = shares[spring];
            for (int row = 0; row < size; row++) {
                for (int column = 0; column <= row && share[row] != 0; column++) {
                    matrix.add(row, column, (geometryOnly ? 1 : stiffness(spring)) * share[row] * share[column]);
                }
            }
        }
        return matrix;
    }

    private void requireHeld() {
        BandMatrix matrix = matrix(true);
        boolean held = matrix.factor();
        for (int row = 0; row < shares[0].length; row++) {
            held &= matrix.diagonal(row) > 1e-12;
        }
        if (!held) {
            throw mechanism();
        }
    }

    private static ImpossibleInput mechanism() {
        return new ImpossibleInput(
                "its suspension is a mechanism: it can tilt without bending a spring. A bogie, or a row of wheelsets"
                        + " that equalisers join, holds it at one point only, and it needs two such points at different"
                        + " positions");
    }

    private void solve() {
        BandMatrix matrix = matrix(false);
        if (!matrix.factor()) {
            throw mechanism();
        }
        motion = new double[shares[0].length];
        motion[0] = weight / 2;
        motion[1] = weight / 2;
        for (int spring = 0; spring < shares.length; spring++) {
            for (int i = 0; i < motion.length; i++) {
                motion[i] -= stiffness(spring) * pairs.get(spring / 2).packing() * shares[spring][i];
            }
        }
        matrix.solve(motion);
        squeeze = new double[shares.length];
        for (int spring = 0; spring < shares.length; spring++) {
            squeeze[spring] = pairs.get(spring / 2).packing();
            for (int i = 0; i < motion.length; i++) {
                squeeze[spring] += shares[spring][i] * motion[i];
            }
        }
    }

    private void settle() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int wrong = firstWrong();
            if (wrong < 0) {
                return;
            }
            bearing[wrong] = !bearing[wrong];
            solve();
        }
        throw new ImpossibleInput("which of its springs bear cannot be found; it is too near a mechanism");
    }

    /** Returns the first spring that pulls, or that is compressed and taken not to bear; -1 if there is none. */
    private int firstWrong() {
        double noise = 0;
        for (double each : squeeze) {
            noise = Math.max(noise, 1e-13 * Math.abs(each));
        }
        for (int spring = 0; spring < shares.length; spring++) {
            if (!isBroken(spring) && (bearing[spring] ? squeeze[spring] < -noise : squeeze[spring] > noise)) {
                return spring;
            }
        }
        return -1;
    }

    /** Tells whether the springs that can bear do not hold it up. It then has no loads. */
    public boolean tips() {
        for (int spring = 0; spring < shares.length; spring++) {
            if (!bearing[spring] && Math.abs(force(spring)) > 10 * NOTHING * weight) {
                return true;
            }
        }
        return false;
    }

    public boolean restsOnAllSprings() {
        for (boolean bears : bearing) {
            if (!bears) {
                return false;
            }
        }
        return true;
    }

    /** @param side is 0 or 1 */
    public double load(int pair, int side) {
        int spring = 2 * pair + side;
        return bearing[spring] && force(spring) > NOTHING * weight ? force(spring) : 0;
    }

    /** Returns the larger load of a pair. If it has none, this is the pull, as a negative load, that it would take to keep it in place. */
    public double reserve(int pair) {
        double real = tips() ? 0 : Math.max(load(pair, 0), load(pair, 1));
        return real > 0 ? real : Math.min(0, Math.max(tied[2 * pair], tied[2 * pair + 1]));
    }

    /** Returns the tilt, which counts clockwise. */
    public double tilt() {
        return motion[TILT] / reach;
    }

    /** Returns the mean sinking of the two sides. */
    public double sinking(double position) {
        return (motion[0] + motion[1]) / 2 + tilt() * (position - centre);
    }
}
