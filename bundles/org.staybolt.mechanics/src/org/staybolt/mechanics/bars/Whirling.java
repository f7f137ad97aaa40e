package org.staybolt.mechanics.bars;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The speeds at which a turning beam whirls, which are its natural frequencies in bending. Its own mass is lumped at Gauss's
 * points, and the flexibility between all masses comes from the exact solver. Shear strain and the tilting of discs are left out.
 */
public final class Whirling {
    /** A mass at a place. */
    public record Lump(double at, double mass) {}

    /** A length of even section, with its mass per length. */
    public record Length(double from, double to, double density) {}

    private static final int PIECES = 12;
    private static final int PIECES_IN_A_SPAN = 4;
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private final Girder girder;
    private final List<Lump> lumps = new ArrayList<>();
    private final double[] inverseSquares;
    private final double[] firstMode;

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
        lengths.forEach(this::lump);
        EigenDecompositionSymmetric modes = new EigenDecompositionSymmetric(flexibility());
        inverseSquares = modes.getEigenvalues();
        firstMode = modes.getEigenvector(0).toArray();
    }

    /** The supports and hinges divide it, so that each span has masses of its own. */
    private void lump(Length length) {
        double[] cuts = DoubleStream.concat(
                        girder.bearings().stream().mapToDouble(Girder.Bearing::at),
                        girder.hinges().stream().mapToDouble(Double::doubleValue))
                .sorted()
                .toArray();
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

    /** Weighted with the roots of the masses, which keeps it symmetric. */
    private RealMatrix flexibility() {
        double[][] entries = new double[lumps.size()][lumps.size()];
        for (int row = 0; row < entries.length; row++) {
            Lump pushed = lumps.get(row);
            Bending bent = new Bending(girder.loadedBy(List.of(new Girder.Force(pushed.at(), 1))));
            for (int column = 0; column <= row; column++) {
                Lump other = lumps.get(column);
                entries[row][column] = bent.deflection(other.at()) * Math.sqrt(pushed.mass() * other.mass());
                entries[column][row] = entries[row][column];
            }
        }
        return MatrixUtils.createRealMatrix(entries);
    }

    /** @param mode from 0 */
    public double speed(int mode) {
        return 1 / Math.sqrt(inverseSquares[mode]);
    }

    /** The critical speed that is nearest to a speed, by their ratio; empty if that lies beyond the modes that the masses resolve. */
    public OptionalDouble nearest(double running) {
        for (int mode = 0; mode < lumps.size() / 3 && inverseSquares[mode] > 0; mode++) {
            if (speed(mode) >= running) {
                return OptionalDouble.of(
                        mode > 0 && running * running < speed(mode - 1) * speed(mode) ? speed(mode - 1) : speed(mode));
            }
        }
        return OptionalDouble.empty();
    }

    /** The beam, bent into its first mode to no particular scale. */
    public Bending firstMode() {
        return new Bending(girder.loadedBy(IntStream.range(0, lumps.size())
                .<Girder.Action>mapToObj(i -> new Girder.Force(
                        lumps.get(i).at(), firstMode[i] * Math.sqrt(lumps.get(i).mass())))
                .toList()));
    }
}
