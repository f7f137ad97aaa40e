package org.staybolt.mechanics.bars;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the least thrust at which a beam buckles in its plane. A thrust is borne as long as the exact stiffness matrix is positive definite
 * and no piece buckles with both its ends built in (Wittrick and Williams).
 */
public final class Buckling {
    /** Supports and steps closer than this share of the length count as one, so that the matrix keeps its digits. */
    private static final double APART = 1e-4;

    private static final int HALVINGS = 45;

    private final List<Double> places = new ArrayList<>();
    private final Girder girder;
    private final double[] springs;
    private final int[] pins;
    private final BitSet hinges = new BitSet();

    public Buckling(Girder girder) {
        girder.requireHeld();
        this.girder = girder;
        double[] marks = DoubleStream.concat(
                        DoubleStream.concat(
                                DoubleStream.of(girder.length()),
                                girder.hinges().stream().mapToDouble(hinge -> hinge)),
                        DoubleStream.concat(
                                girder.stretches().stream().mapToDouble(Girder.Stretch::from),
                                girder.bearings().stream().mapToDouble(Girder.Bearing::at)))
                .sorted()
                .toArray();
        for (double mark : marks) {
            if (places.isEmpty() || mark - places.get(places.size() - 1) > APART * girder.length()) {
                places.add(mark);
            }
        }
        springs = new double[places.size()];
        pins = new int[places.size()];
        girder.hinges().forEach(hinge -> hinges.set(joint(hinge)));
        for (Girder.Bearing bearing : girder.bearings()) {
            int joint = joint(bearing.at());
            if (bearing.isRigid()) {
                pins[joint] += bearing.clamps() ? 2 : 1;
            } else {
                springs[joint] += bearing.stiffness();
            }
        }
    }

    private int joint(double place) {
        int found = Collections.binarySearch(places, place);
        return found >= 0 ? found : -found - 2;
    }

    public double load() {
        double low = 0;
        double high = IntStream.range(1, places.size())
                .mapToDouble(i -> 4 * Math.PI * Math.PI * rigidity(i) / Math.pow(places.get(i) - places.get(i - 1), 2))
                .min()
                .orElseThrow();
        for (int i = 0; i < 4 * HALVINGS && high - low > Math.scalb(high, -HALVINGS); i++) {
            double middle = (low + high) / 2;
            if (bears(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the rigidity of the piece before a joint. */
    private double rigidity(int joint) {
        return girder.stretches()
                .get(girder.stretchAt((places.get(joint - 1) + places.get(joint)) / 2))
                .rigidity();
    }

    /** Eliminates the deflection and the slope of each joint in turn; every pivot must be positive. */
    boolean bears(double thrust) {
        double[][] matrix = new double[4][4];
        for (int joint = 0; joint < places.size(); joint++) {
            matrix[0][0] += springs[joint];
            if (hinges.get(joint) && !release(matrix)) {
                return false;
            }
            if (joint + 1 < places.size()
                    && !addPiece(matrix, places.get(joint + 1) - places.get(joint), rigidity(joint + 1), thrust)) {
                return false;
            }
            // One pin holds the deflection. Two at one place, or a fixed support, hold the slope too.
            for (int free = pins[joint]; free < 2; free++) {
                if (!(matrix[free][free] > 0)) {
                    return false;
                }
                eliminate(matrix, free);
            }
            matrix = new double[][] {
                {matrix[2][2], matrix[2][3], 0, 0}, {matrix[3][2], matrix[3][3], 0, 0}, new double[4], new double[4]
            };
        }
        return true;
    }

    /** Eliminates the slope to the left of a hinge, so that the next piece begins with one of its own. */
    private static boolean release(double[][] matrix) {
        if (!(matrix[1][1] > 0)) {
            return false;
        }
        matrix[0][0] -= matrix[0][1] * matrix[1][0] / matrix[1][1];
        matrix[0][1] = 0;
        matrix[1] = new double[4];
        return true;
    }

    private static void eliminate(double[][] matrix, int pivot) {
        for (int row = pivot + 1; row < 4; row++) {
            for (int column = pivot + 1; column < 4; column++) {
                matrix[row][column] -= matrix[row][pivot] * matrix[pivot][column] / matrix[pivot][pivot];
            }
        }
    }

    private static boolean addPiece(double[][] matrix, double length, double rigidity, double thrust) {
        double square = thrust * length * length / rigidity;
        double u = Math.sqrt(square);
        if (u >= 2 * Math.PI) {
            return false;
        }
        // The stability functions; their closed forms lose their digits as u goes to zero.
        double divisor = 2 - 2 * Math.cos(u) - u * Math.sin(u);
        double near = u < 0.2
                ? 4 - square * (2.0 / 15 + square * (11.0 / 6300 + square / 27000))
                : u * (Math.sin(u) - u * Math.cos(u)) / divisor;
        double far = u < 0.2
                ? 2 + square * (1.0 / 30 + square * (13.0 / 12600 + square * 11 / 378000))
                : u * (u - Math.sin(u)) / divisor;
        double tilt = (near + far) / length;
        double sway = (2 * (near + far) - square) / (length * length);
        double[][] piece = {
            {sway, tilt, -sway, tilt}, {tilt, near, -tilt, far}, {-sway, -tilt, sway, -tilt}, {tilt, far, -tilt, near}
        };
        for (int i = 0; i < 16; i++) {
            matrix[i / 4][i % 4] += piece[i / 4][i % 4] * rigidity / length;
        }
        return true;
    }
}
