package org.herring.numerics.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The quick eigensolvers against LAPACK's plain one, on spectra with wide ranges and exact degeneracies. */
class EigenTest {
    @Property(seed = "1", tries = 40)
    void theLowestPairsAreThoseOfTheWholeSolution(
            @ForAll Field field, @ForAll @IntRange(min = 1, max = 70) int half, @ForAll long seed) {
        int count = Math.max(1, half / 2);
        double[] all = Lapack.eigenvalues(doubled(field, half, seed));
        double[] expected = Arrays.copyOf(all, count);
        assertThat(Lapack.lowestEigenvalues(doubled(field, half, seed), count)).containsExactly(expected, within(1e-9));
        Matrix vectors = Matrix.zeros(field, 2 * half, count);
        assertThat(Lapack.lowestEigenpairs(doubled(field, half, seed), vectors))
                .containsExactly(expected, within(1e-9));
        assertAreEigenvectors(doubled(field, half, seed), vectors, expected);
    }

    @Property(seed = "2", tries = 10)
    void davidsonFindsThemFromUnitVectors(@ForAll Field field, @ForAll long seed) {
        Matrix matrix = doubled(field, 60, seed);
        Matrix vectors = Matrix.zeros(field, 120, 12).addToDiagonal(1);
        double[] tolerances = new double[12];
        Arrays.fill(tolerances, 1e-10);
        Davidson.Operator operator = new Davidson.Operator() {
            @Override
            public void apply(Matrix columns, Matrix target) {
                target.addProduct(matrix, columns);
            }

            @Override
            public void precondition(Matrix residuals, double[] values) {
                for (int j = 0; j < values.length; j++) {
                    double[] column = residuals.column(j);
                    double value = values[j];
                    Arrays.setAll(column, i -> column[i] / Math.max(diagonal(i / field.width() / 2) - value, 3));
                    residuals.setColumn(j, column);
                }
            }
        };
        double[] expected = Arrays.copyOf(Lapack.eigenvalues(doubled(field, 60, seed)), 12);
        assertThat(Davidson.improve(operator, vectors, tolerances).orElseThrow())
                .containsExactly(expected, within(1e-9));
        assertAreEigenvectors(matrix, vectors, expected);
    }

    @Test
    void dependentVectorsAreLeftOut() {
        Matrix overlaps =
                Matrix.zeros(Field.REAL, 3, 3).setColumns(new double[][] {{1, 1, 0}, {1, 1 + 1e-10, 0}, {0, 0, 2}});
        Matrix kept = Lapack.orthonormaliser(overlaps, 1e-8, Matrix::zeros);
        assertThat(kept.columns()).isEqualTo(2);
        assertThat(Lapack.eigenvalues(kept.adjoint().times(overlaps.times(kept))))
                .containsExactly(new double[] {1, 1}, within(1e-12));
    }

    private static void assertAreEigenvectors(Matrix matrix, Matrix vectors, double[] values) {
        Matrix images = matrix.times(vectors);
        Matrix overlaps = vectors.adjoint().times(vectors).addToDiagonal(-1);
        for (int j = 0; j < values.length; j++) {
            double[] residual = Rows.sum(images.column(j), -values[j], vectors.column(j));
            assertThat(Rows.dot(residual, residual) + Rows.dot(overlaps.column(j), overlaps.column(j)))
                    .isLessThan(1e-13);
        }
    }

    private static double diagonal(int row) {
        return row == 0 ? -500 : row * row;
    }

    /** A Hermitian matrix in which every level comes twice. */
    private static Matrix doubled(Field field, int half, long seed) {
        Random random = new Random(seed);
        int width = field.width();
        double[][] columns = new double[2 * half][2 * half * width];
        for (int i = 0; i < half; i++) {
            for (int j = 0; j <= i; j++) {
                for (int part = 0; part < (i == j ? 1 : width); part++) {
                    double element = i == j ? diagonal(i) : random.nextGaussian() / 2;
                    for (int copy = 0; copy < 2; copy++) {
                        columns[2 * j + copy][width * (2 * i + copy) + part] = element;
                        columns[2 * i + copy][width * (2 * j + copy) + part] = (1 - 2 * part) * element;
                    }
                }
            }
        }
        return Matrix.zeros(field, 2 * half, 2 * half).setColumns(columns);
    }
}
