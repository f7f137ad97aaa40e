package org.staybolt.mechanics.bars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.ImpossibleInput;

/**
 * Solves a pack of leaves that touch wherever they would otherwise pass through each other, without friction, under a force of 1 at the tip of
 * the first. Unloaded, they lie on each other without pressing.  *
 *
 * <p>The forces between the leaves are those that make the bending energy least, with none of them a pull. They are found by Lawson and
 * Hanson's active-set method, starting from contact at the tips, over a grid of places on each leaf. The grid gives the stresses to about 0.2
 * %.
 */
public final class LeafPack {
    /** Describes a force between one leaf and the next. */
    private static final class Contact {
        private final int upper;
        private final double place;
        private double force;

        Contact(int upper, double place) {
            this.upper = upper;
            this.place = place;
        }
    }

    private static final int GRID = 48;
    private static final int TAPER_SAMPLES = 16;

    /** A leaf that sinks into the next by less than this share of its own sinking only touches it. */
    private static final double TOUCHING = 1e-5;

    /** This bounds the number of rounds times the number of leaves. */
    private static final int MOST_WORK = 1_000_000;

    private final List<HalfLeaf> leaves;

    /** Holds for each leaf, those with the next one. */
    private final List<List<Contact>> contacts = new ArrayList<>();

    /** @throws ImpossibleInput if the contacts are not found */
    public LeafPack(List<HalfLeaf> leaves) {
        this(leaves, false);
    }

    /** @param atTips tells whether the leaves touch at their tips alone, even if they then pass through each other */
    public LeafPack(List<HalfLeaf> leaves, boolean atTips) {
        this.leaves = List.copyOf(leaves);
        for (int k = 0; k < leaves.size(); k++) {
            contacts.add(new ArrayList<>());
            if (k + 1 < leaves.size()) {
                contacts.get(k).add(new Contact(k, reach(k)));
            }
        }
        if (atTips) {
            double[] forces = closing(contacts.stream().flatMap(List::stream).toList());
            for (int k = 0; k < forces.length; k++) {
                contacts.get(k).get(0).force = forces[k];
            }
        } else {
            findContacts();
        }
    }

    private void findContacts() {
        int work = 0;
        do {
            do {
                work += leaves.size();
                if (work > MOST_WORK) {
                    throw unsettled();
                }
            } while (!settle());
        } while (addContacts());
    }

    private static ImpossibleInput unsettled() {
        return new ImpossibleInput(
                "the places where its leaves touch cannot be found; contact=\"tips\" gives Redtenbacher's test");
    }

    /** Returns how far out a leaf lies on the next. */
    private double reach(int upper) {
        return Math.min(leaves.get(upper).length(), leaves.get(upper + 1).length());
    }

    /** Moves the forces toward those that close all present contacts. It returns false if one let go on the way. */
    private boolean settle() {
        List<Contact> all = contacts.stream().flatMap(List::stream).toList();
        double[] wanted = closing(all);
        double share = 1;
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i] < 0) {
                share = Math.min(share, all.get(i).force / (all.get(i).force - wanted[i]));
            }
        }
        for (int i = 0; i < wanted.length; i++) {
            Contact contact = all.get(i);
            boolean letGo = wanted[i] < 0 && contact.force / (contact.force - wanted[i]) <= share;
            contact.force += share * (wanted[i] - contact.force);
            if (letGo) {
                contacts.get(contact.upper).remove(contact);
            }
        }
        return share == 1;
    }

    private double[] closing(List<Contact> all) {
        int band = 2 * contacts.stream().mapToInt(List::size).max().orElseThrow();
        BandMatrix matrix = new BandMatrix(all.size(), band);
        double[] side = new double[all.size()];
        for (int row = 0; row < side.length; row++) {
            Contact one = all.get(row);
            HalfLeaf upper = leaves.get(one.upper);
            side[row] = one.upper == 0 ? upper.give(one.place, upper.length()) : 0;
            for (int column = row; column >= 0 && all.get(column).upper >= one.upper - 1; column--) {
                Contact other = all.get(column);
                double shared = upper.give(one.place, other.place);
                matrix.add(
                        row,
                        column,
                        other.upper < one.upper
                                ? -shared
                                : shared + leaves.get(one.upper + 1).give(one.place, other.place));
            }
        }
        if (!matrix.factor()) {
            throw unsettled();
        }
        matrix.solve(side);
        return side;
    }

    /** Adds the place where each leaf sinks furthest into the next. It returns false if none does. */
    private boolean addContacts() {
        boolean added = false;
        for (int k = 0; k + 1 < leaves.size(); k++) {
            double worst = TOUCHING;
            double where = 0;
            for (double place : grid(k)) {
                double sinking = sinking(k, place);
                double overlap = (sinking - sinking(k + 1, place)) / Math.abs(sinking);
                if (overlap > worst) {
                    worst = overlap;
                    where = place;
                }
            }
            if (where > 0) {
                contacts.get(k).add(new Contact(k, where));
                added = true;
            }
        }
        return added;
    }

    /** It is finer toward the buckle, and has a place over the tip of the leaf after the next. */
    private double[] grid(int upper) {
        double reach = reach(upper);
        double[] places = new double[GRID + 3];
        Arrays.setAll(places, i -> i < GRID ? reach * (i + 1) / GRID : reach / GRID / (2 << 2 * (i - GRID)));
        if (upper + 2 < leaves.size()) {
            int nearest = (int) Math.round(GRID * reach(upper + 1) / reach) - 1;
            if (nearest >= 0 && nearest < GRID - 1) {
                places[nearest] = reach(upper + 1);
            }
        }
        return places;
    }

    /** Adds up an effect of all forces on a leaf, downward. */
    private double over(int leaf, DoubleUnaryOperator effect) {
        double sum = leaf == 0 ? effect.applyAsDouble(leaves.get(0).length()) : 0;
        for (Contact contact : above(leaf)) {
            sum += contact.force * effect.applyAsDouble(contact.place);
        }
        for (Contact contact : contacts.get(leaf)) {
            sum -= contact.force * effect.applyAsDouble(contact.place);
        }
        return sum;
    }

    private List<Contact> above(int leaf) {
        return leaf == 0 ? List.of() : contacts.get(leaf - 1);
    }

    /** Leaves count from 0. */
    double sinking(int leaf, double place) {
        return over(leaf, at -> leaves.get(leaf).give(place, at));
    }

    /** Returns how far the tip of the first leaf sinks. */
    public double give() {
        return sinking(0, leaves.get(0).length());
    }

    /** Returns the force with which the leaf above presses on a leaf's tip. */
    public double tipForce(int leaf) {
        return leaf == 0
                ? 1
                : above(leaf).stream()
                        .filter(contact -> contact.place > reach(leaf - 1) * (1 - 1e-9))
                        .mapToDouble(contact -> contact.force)
                        .sum();
    }

    /** Returns the bending stress, which is positive where the leaf is bent as the whole pack is. */
    public double stress(int leaf, double place) {
        return over(leaf, at -> Math.max(0, at - place)) / leaves.get(leaf).modulusAt(place);
    }

    /** Returns the largest stress anywhere in a leaf: at the buckle, under a force, or along its taper. */
    public double peakStress(int leaf) {
        HalfLeaf half = leaves.get(leaf);
        DoubleStream forces =
                Stream.concat(above(leaf).stream(), contacts.get(leaf).stream()).mapToDouble(contact -> contact.place);
        DoubleStream taper = IntStream.rangeClosed(1, half.tapered() > 0 ? TAPER_SAMPLES : 0)
                .mapToDouble(i -> half.length() - half.tapered() * i / TAPER_SAMPLES);
        return DoubleStream.concat(forces, taper)
                .filter(place -> place < half.length() * (1 - 1e-9))
                .map(place -> Math.abs(stress(leaf, place)))
                .reduce(Math.abs(stress(leaf, 0)), Math::max);
    }
}
