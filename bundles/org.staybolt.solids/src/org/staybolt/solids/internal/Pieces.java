package org.staybolt.solids.internal;

import java.util.List;
import java.util.stream.Stream;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** A solid as a flat list of placed primitives. */
public record Pieces(List<Instance> all) implements Solid {
    /** Staybolt's own bound, which keeps a mistyped pitch from filling the memory. */
    static final int MOST = 50_000;

    public Pieces {
        requireFew(all.size());
    }

    static void requireFew(double count) {
        if (!(count <= MOST)) {
            throw ImpossibleShape.tooLarge("it would have more than " + MOST + " pieces");
        }
    }

    public static List<Instance> of(Solid solid) {
        return ((Pieces) solid).all;
    }

    @Override
    public Solid placed(Placement placement) {
        return new Pieces(all.stream().map(piece -> piece.then(placement)).toList());
    }

    @Override
    public Solid mirrored() {
        return new Pieces(all.stream().map(Instance::mirrored).toList());
    }

    @Override
    public Solid repeated(List<Placement> placements) {
        requireFew((double) placements.size() * all.size());
        return Solid.of(placements.stream().map(this::placed).toList());
    }

    @Override
    public Solid repeated(int count, Placement step) {
        requireFew(count);
        return repeated(Stream.iterate(Placement.NONE, placement -> placement.then(step))
                .limit(Math.max(0, count))
                .toList());
    }

    @Override
    public double volume() {
        return all.stream().mapToDouble(piece -> piece.primitive().volume()).sum();
    }

    @Override
    public Vector centroid() {
        double volume = volume();
        return all.stream()
                .map(piece -> piece.placement()
                        .point(piece.primitive().centroid())
                        .times(piece.primitive().volume() / volume))
                .reduce(Vector.ZERO, Vector::plus);
    }

    @Override
    public double reach(Vector direction) {
        double reach = Double.NEGATIVE_INFINITY;
        Primitive last = null;
        Vector lastSeen = Vector.ZERO;
        double own = 0;
        for (Instance piece : all) {
            Vector seen = piece.placement().seen(direction);
            // A row of stays or tubes is one primitive that is only moved, so that is measured once.
            if (piece.primitive() != last || seen.minus(lastSeen).length() != 0) {
                last = piece.primitive();
                lastSeen = seen;
                own = piece.primitive().reach(seen);
            }
            reach = Math.max(reach, piece.placement().origin().dot(direction) + own);
        }
        return reach;
    }
}
