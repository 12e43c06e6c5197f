package org.herring.engine.operators;

import java.util.List;
import org.herring.engine.basis.KPointBasis;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/** The matrix M of some operators between the plane waves of one k. It lasts as long as its scratch space. */
public final class PlaneWaveMatrix {
    /**
     * With more plane waves, the matrix is not kept but gathered anew for each product, an eighth as many at a time.
     */
    private static final int MOST_KEPT_COLUMNS = 2048;

    private final Operator.PlaneWaveElements[] operators;
    private final KPointBasis basis;
    private final Field field;
    private final int size;
    private final Scratch scratch;
    private final double[] zeros;
    private Matrix panel;

    PlaneWaveMatrix(List<Operator.PlaneWaveElements> operators, KPointBasis basis, Scratch scratch) {
        this.operators = operators.toArray(Operator.PlaneWaveElements[]::new);
        this.basis = basis;
        this.scratch = scratch;
        field = basis.basisSet().field();
        size = basis.planeWaves();
        zeros = new double[field.width() * size];
    }

    public double[] diagonal() {
        double[] column = new double[field.width() * size];
        double[] diagonal = new double[size];
        for (int j = 0; j < size; j++) {
            gather(j, j, j + 1, column);
            diagonal[j] = column[field.width() * j];
        }
        return diagonal;
    }

    /** Overwrites the target's lower triangle; the upper one becomes undefined. */
    void writeLowerTriangle(Matrix target) {
        write(0, true, target);
    }

    /** Adds M times some columns to the target. */
    void addProduct(Matrix columns, Matrix target) {
        boolean isKept = size <= MOST_KEPT_COLUMNS;
        boolean isWritten = isKept && panel != null;
        if (panel == null) {
            panel = scratch.zeros(field, size, isKept ? size : MOST_KEPT_COLUMNS / 8);
        }
        for (int first = 0; first < size; first += panel.columns()) {
            Matrix part = panel.columnBlock(0, Math.min(panel.columns(), size - first));
            if (!isWritten) {
                write(first, false, part);
            }
            target.addProduct(part, columns.rowBlock(first, part.columns()));
        }
    }

    private void write(int firstColumn, boolean lowerOnly, Matrix target) {
        double[] column = new double[field.width() * size];
        for (int j = firstColumn; j < firstColumn + target.columns(); j++) {
            gather(j, lowerOnly ? j : 0, size, column);
            target.setColumn(j - firstColumn, column);
        }
    }

    private void gather(int j, int fromRow, int toRow, double[] column) {
        // Java's first compiler, on which short runs stay, makes a slow loop of Arrays.fill but not of a copy.
        System.arraycopy(zeros, 0, column, field.width() * fromRow, field.width() * (toRow - fromRow));
        for (Operator.PlaneWaveElements operator : operators) {
            operator.addColumn(basis, j, fromRow, toRow, column);
        }
    }
}
