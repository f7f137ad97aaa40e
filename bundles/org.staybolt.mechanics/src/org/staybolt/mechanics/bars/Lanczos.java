package org.staybolt.mechanics.bars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * Finds the largest eigenvalues of a symmetric matrix that is known only by its products with vectors, by Lanczos's method with full
 * reorthogonalisation (Golub and Van Loan, Matrix Computations). The work grows with the size of the matrix, and not with its cube. An
 * eigenvalue that occurs twice may be given only once.
 */
final class Lanczos {
    /** Each eigenvalue is right to this share at worst, and to about its square if no other lies near. */
    private static final double TOLERANCE = 3e-5;

    private static final int FIRST_STEPS = 24;

    /** Holds the eigenvalues, the largest first, and the eigenvector of the largest. */
    record Result(double[] values, double[] firstVector) {}

    private final int size;
    private final UnaryOperator<double[]> matrix;
    private final List<double[]> basis = new ArrayList<>();
    private final double[] diagonal;
    private final double[] beside;
    private double[] next;
    private boolean exhausted;

    private Lanczos(int size, UnaryOperator<double[]> matrix) {
        this.size = size;
        this.matrix = matrix;
        diagonal = new double[size];
        beside = new double[size];
        // It must have a share of every eigenvector, which a vector with any symmetry would lack.
        next = new Random(1).doubles(size, -1, 1).toArray();
    }

    /**
     * Returns the eigenvalues from the largest down to the first that is at most a bound.      *
     *
     * @param most no more than this many are sought
     */
    static Result downTo(double bound, int most, int size, UnaryOperator<double[]> matrix) {
        Lanczos lanczos = new Lanczos(size, matrix);
        for (int steps = FIRST_STEPS; ; steps += steps / 2) {
            while (lanczos.basis.size() < steps && !lanczos.exhausted) {
                lanczos.step();
            }
            Optional<Result> result = lanczos.converged(bound, most);
            if (result.isPresent()) {
                return result.get();
            }
        }
    }

    private void step() {
        double[] vector = new double[size];
        add(vector, next, 1 / Math.sqrt(dot(next, next)));
        int last = basis.size();
        basis.add(vector);
        next = matrix.apply(vector);
        diagonal[last] = dot(vector, next);
        add(next, vector, -diagonal[last]);
        if (last > 0) {
            add(next, basis.get(last - 1), -beside[last - 1]);
        }
        basis.forEach(earlier -> add(next, earlier, -dot(earlier, next)));
        beside[last] = Math.sqrt(dot(next, next));
        exhausted = basis.size() == size || !(beside[last] > 1e-13 * Math.abs(diagonal[0]));
    }

    private Optional<Result> converged(double bound, int most) {
        int steps = basis.size();
        EigenDecompositionSymmetric small =
                new EigenDecompositionSymmetric(Arrays.copyOf(diagonal, steps), Arrays.copyOf(beside, steps - 1));
        double[] values = small.getEigenvalues();
        int count = 0;
        do {
            double residual =
                    Math.abs(beside[steps - 1] * small.getEigenvector(count).getEntry(steps - 1));
            if (!exhausted && (residual > TOLERANCE * Math.abs(values[count]) || count + 1 == steps)) {
                return Optional.empty();
            }
        } while (values[count++] > bound && count < Math.min(most, steps));
        double[] shares = small.getEigenvector(0).toArray();
        double[] first = new double[size];
        for (int i = 0; i < steps; i++) {
            add(first, basis.get(i), shares[i]);
        }
        return Optional.of(new Result(Arrays.copyOf(values, count), first));
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    private static void add(double[] sum, double[] vector, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }
}
