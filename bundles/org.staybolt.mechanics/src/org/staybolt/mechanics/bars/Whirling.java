package org.staybolt.mechanics.bars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the speeds at which a turning beam whirls, which are its natural frequencies in bending. Its own mass is lumped at Gauss's points, and
 * the flexibility between all masses comes from the exact solver. Shear strain and the tilting of discs are left out.
 */
public final class Whirling {
    /** Describes a mass at a place. */
    public record Lump(double at, double mass) {}

    /** Describes a length of even section, with its mass per length. */
    public record Length(double from, double to, double density) {}

    private static final int PIECES = 12;
    private static final int PIECES_IN_A_SPAN = 4;
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private final Girder girder;
    private final List<Lump> lumps = new ArrayList<>();
    private final SpanLayout layout;
    private final JointEquations equations;
    private final int[] joints;

    /** Its eigenvalues, like all here, are the inverse squares of the speeds. */
    private final Lanczos.Result first;

    private final Map<Double, OptionalDouble> nearest = new ConcurrentHashMap<>();

    /** @throws ImpossibleInput if the beam is a mechanism or buckles */
    public Whirling(Girder beam, List<Length> lengths, List<Lump> discs) {
        girder = new Girder(
                beam.length(),
                beam.stretches(),
                beam.bearings().stream()
                        .map(bearing -> new Girder.Bearing(bearing.at(), bearing.stiffness(), bearing.clamps(), 0))
                        .toList(),
                List.of(),
                beam.axialForce(),
                beam.hinges());
        lumps.addAll(discs);
        double[] cuts = DoubleStream.concat(
                        girder.bearings().stream().mapToDouble(Girder.Bearing::at),
                        girder.hinges().stream().mapToDouble(Double::doubleValue))
                .sorted()
                .toArray();
        lengths.forEach(length -> lump(length, cuts));
        // Solving it once refuses a beam that is not held, buckles or does not balance.
        Girder weighted = loaded(i -> lumps.get(i).mass()).girder();
        layout = new SpanLayout(weighted);
        equations = JointEquations.of(weighted, layout);
        joints = lumps.stream().mapToInt(lump -> layout.joint(lump.at())).toArray();
        first = Lanczos.downTo(0, 1, lumps.size(), this::flexibility);
    }

    /** The supports and hinges divide it, so that each span has masses of its own. */
    private void lump(Length length, double[] cuts) {
        for (int span = 0; span <= cuts.length; span++) {
            double start = span == 0 ? 0 : cuts[span - 1];
            double end = span == cuts.length ? girder.length() : cuts[span];
            double from = Math.max(start, length.from());
            double to = Math.min(end, length.to());
            if (to - from > 1e-6 * girder.length()) {
                int pieces = (int) Math.ceil(
                        (to - from) / Math.min(girder.length() / PIECES, (end - start) / PIECES_IN_A_SPAN) - 1e-6);
                double piece = (to - from) / pieces;
                for (int i = 0; i < 2 * pieces; i++) {
                    lumps.add(new Lump(
                            from + piece * (i / 2 + 0.5 + (i % 2 == 0 ? -GAUSS : GAUSS)),
                            length.density() * piece / 2));
                }
            }
        }
    }

    /** Returns the product of a vector with the flexibility, which is weighted with the roots of the masses to keep it symmetric. */
    private double[] flexibility(double[] vector) {
        double[] forces = new double[layout.forces.length];
        for (int i = 0; i < vector.length; i++) {
            forces[joints[i]] += vector[i] * Math.sqrt(lumps.get(i).mass());
        }
        double[] deflections = equations.deflections(forces);
        double[] product = new double[vector.length];
        Arrays.setAll(
                product, i -> deflections[joints[i]] * Math.sqrt(lumps.get(i).mass()));
        return product;
    }

    public double firstSpeed() {
        return 1 / Math.sqrt(first.values()[0]);
    }

    /** Returns the critical speed that is nearest to a speed, by their ratio; empty if that lies beyond the modes that the masses resolve. */
    public OptionalDouble nearest(double running) {
        return running <= firstSpeed()
                ? OptionalDouble.of(firstSpeed())
                : nearest.computeIfAbsent(running, this::nearestAboveFirst);
    }

    private OptionalDouble nearestAboveFirst(double running) {
        double bound = 1 / (running * running);
        double[] values = Lanczos.downTo(bound, lumps.size() / 3, lumps.size(), this::flexibility)
                .values();
        double above = 1 / Math.sqrt(values[values.length - 1]);
        double below = 1 / Math.sqrt(values[Math.max(0, values.length - 2)]);
        return above >= running && Double.isFinite(above)
                ? OptionalDouble.of(running * running < below * above ? below : above)
                : OptionalDouble.empty();
    }

    /** Returns the beam, bent into its first mode to no particular scale. */
    public Bending firstMode() {
        return loaded(i -> first.firstVector()[i] * Math.sqrt(lumps.get(i).mass()));
    }

    /** @param force gives the force at each lump */
    private Bending loaded(IntToDoubleFunction force) {
        return new Bending(girder.loadedBy(IntStream.range(0, lumps.size())
                .<Girder.Action>mapToObj(i -> new Girder.Force(lumps.get(i).at(), force.applyAsDouble(i)))
                .toList()));
    }
}
