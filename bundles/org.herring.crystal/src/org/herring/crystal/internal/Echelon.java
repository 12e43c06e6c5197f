package org.herring.crystal.internal;

/** Euclid's algorithm on rows that begin with three whole numbers. */
public final class Echelon {
    private Echelon() {}

    /**
     * Swaps rows and adds whole multiples of them to each other, which keeps the lattice that they span, until the
     * first three columns are triangular. Further columns are carried along.
     * @return the rank; the rows from there on begin with three zeros
     */
    public static int reduce(double[][] rows) {
        int rank = 0;
        for (int column = 0; column < 3 && rank < rows.length; column++) {
            for (int row = rank + 1; row < rows.length; row++) {
                while (rows[row][column] != 0) {
                    double[] pivot = rows[rank];
                    double multiple = Math.rint(pivot[column] / rows[row][column]);
                    for (int i = 0; i < pivot.length; i++) {
                        pivot[i] -= multiple * rows[row][i];
                    }
                    rows[rank] = rows[row];
                    rows[row] = pivot;
                }
            }
            if (rows[rank][column] != 0) {
                rank++;
            }
        }
        return rank;
    }
}
