package org.staybolt.mechanics.torsion;

/**
 * Gauss's elimination with partial pivoting. Its inner loop runs along whole rows, which Java turns into vector
 * instructions. EJML's and Hipparchus's sum products there, which Java may not reorder.
 */
final class Elimination {
    private Elimination() {}

    /** @param rows each with its right-hand side at the end; they are overwritten */
    static double[] solve(double[][] rows) {
        int size = rows.length;
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int i = k + 1; i < size; i++) {
                best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
            }
            double[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            for (int i = k + 1; i < size; i++) {
                subtract(rows[i], pivot, rows[i][k] / pivot[k], k + 1);
            }
        }
        double[] unknowns = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double rest = rows[i][size];
            for (int k = i + 1; k < size; k++) {
                rest -= rows[i][k] * unknowns[k];
            }
            unknowns[i] = rest / rows[i][i];
        }
        return unknowns;
    }

    private static void subtract(double[] row, double[] pivot, double factor, int from) {
        for (int i = from; i < row.length; i++) {
            row[i] -= factor * pivot[i];
        }
    }
}
