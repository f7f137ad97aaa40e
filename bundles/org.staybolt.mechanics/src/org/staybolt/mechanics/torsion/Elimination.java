package org.staybolt.mechanics.torsion;

/**
 * Solves equations by Gauss's elimination with partial pivoting. Its inner loop runs along whole rows, which Java turns into vector
 * instructions. EJML's and Hipparchus's sum products there, which Java may not reorder.
 */
final class Elimination {
    /** So many columns are eliminated in one pass over a row, which spares most of the reading and writing. */
    private static final int BLOCK = 4;

    private Elimination() {}

    /** @param rows each have their right-hand side at the end; they are overwritten */
    static double[] solve(double[][] rows) {
        int size = rows.length;
        int inBlocks = size - size % BLOCK;
        for (int first = 0; first < inBlocks; first += BLOCK) {
            for (int column = first; column < first + BLOCK; column++) {
                eliminate(rows, column, first + BLOCK);
            }
            catchUp(rows, first);
        }
        for (int column = inBlocks; column < size; column++) {
            eliminate(rows, column, size + 1);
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

    /** Clears a column below its pivot, where the factors are then kept. Only the columns before the end are changed. */
    private static void eliminate(double[][] rows, int column, int end) {
        int best = column;
        for (int i = column + 1; i < rows.length; i++) {
            best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
        }
        double[] pivot = rows[best];
        rows[best] = rows[column];
        rows[column] = pivot;
        for (int i = column + 1; i < rows.length; i++) {
            rows[i][column] /= pivot[column];
            subtract(rows[i], pivot, rows[i][column], column + 1, end);
        }
    }

    /** Applies the factors of a block of columns to all that lies to its right. */
    private static void catchUp(double[][] rows, int first) {
        int end = first + BLOCK;
        for (int i = first + 1; i < end; i++) {
            for (int k = first; k < i; k++) {
                subtract(rows[i], rows[k], rows[i][k], end, rows[i].length);
            }
        }
        for (int i = end; i < rows.length; i++) {
            subtractBlock(rows[i], rows, first);
        }
    }

    private static void subtractBlock(double[] row, double[][] rows, int first) {
        double[] pivot0 = rows[first];
        double[] pivot1 = rows[first + 1];
        double[] pivot2 = rows[first + 2];
        double[] pivot3 = rows[first + 3];
        double factor0 = row[first];
        double factor1 = row[first + 1];
        double factor2 = row[first + 2];
        double factor3 = row[first + 3];
        for (int i = first + BLOCK; i < row.length; i++) {
            row[i] -= factor0 * pivot0[i] + factor1 * pivot1[i] + (factor2 * pivot2[i] + factor3 * pivot3[i]);
        }
    }

    private static void subtract(double[] row, double[] pivot, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            row[i] -= factor * pivot[i];
        }
    }
}
