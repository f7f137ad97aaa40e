package org.staybolt.mechanics.bars;

/** Holds a symmetric band matrix, factored in place as L·D·Lᵀ. EJML has none, and its sparse one is slow at this size. */
final class BandMatrix {
    private final int size;
    private final int reach;

    /** The entries lie row by row, each from the diagonal leftward. */
    final double[] entries;

    /** @param reach says how far from the diagonal an entry may lie */
    BandMatrix(int size, int reach) {
        this.size = size;
        this.reach = reach;
        entries = new double[size * (reach + 1)];
    }

    private int place(int row, int column) {
        return row * (reach + 1) + row - column;
    }

    /** @param column is at most the row */
    void add(int row, int column, double value) {
        entries[place(row, column)] += value;
    }

    double diagonal(int row) {
        return entries[place(row, row)];
    }

    /** @return false if it is not positive definite */
    boolean factor() {
        for (int row = 0; row < size; row++) {
            int first = Math.max(0, row - reach);
            for (int column = first; column <= row; column++) {
                double sum = entries[place(row, column)];
                for (int k = first; k < column; k++) {
                    sum -= entries[place(row, k)] * entries[place(column, k)] * diagonal(k);
                }
                entries[place(row, column)] = column == row ? sum : sum / diagonal(column);
            }
            if (!(diagonal(row) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Replaces the right side by the solution, once the matrix is factored. */
    void solve(double[] side) {
        for (int row = 0; row < size; row++) {
            for (int k = Math.max(0, row - reach); k < row; k++) {
                side[row] -= entries[place(row, k)] * side[k];
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            side[row] /= diagonal(row);
            for (int k = row + 1; k <= Math.min(size - 1, row + reach); k++) {
                side[row] -= entries[place(k, row)] * side[k];
            }
        }
    }
}
