package org.herring.numerics.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MatrixTest {
    @Property(seed = "1", tries = 30)
    void eigenpairsSatisfyTheirEquation(
            @ForAll Field field, @ForAll @IntRange(min = 1, max = 120) int size, @ForAll long seed) {
        Matrix root = random(field, size, new Random(seed));
        Matrix hermitian = root.adjoint().times(root);
        Matrix lowerOnly = Matrix.zeros(field, size, size).addLowerProduct(root, root);
        Matrix vectors = Matrix.zeros(field, size, Math.min(size, 5));
        double[] values = Lapack.lowestEigenpairs(lowerOnly, vectors);
        Matrix applied = hermitian.times(vectors);
        assertThat(values).isSorted();
        for (int i = 0; i < values.length; i++) {
            assertThat(applied.column(i)).containsExactly(Rows.scaled(values[i], vectors.column(i)), within(1e-10));
            assertThat(Rows.dot(vectors.column(i), vectors.column(i))).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void aChainHasTheLevelsOfStandingWaves() {
        int size = 9;
        double[][] hopping = new double[size][size];
        IntStream.range(1, size).forEach(i -> hopping[i - 1][i] = -1);
        double[] exact = IntStream.rangeClosed(1, size)
                .mapToDouble(n -> -2 * Math.cos(Math.PI * n / (size + 1)))
                .toArray();
        assertThat(Lapack.eigenvalues(Matrix.zeros(Field.REAL, size, size).setColumns(hopping)))
                .containsExactly(exact, within(1e-13));
    }

    /** Small matrices share their memory, and blocks have gaps between their columns. */
    @Property(seed = "1", tries = 30)
    void sumsAndAdjointsOfBlocksAreThoseOfTheirElements(
            @ForAll @IntRange(min = 2, max = 20) int size, @ForAll long seed) {
        Random random = new Random(seed);
        Matrix whole = random(Field.COMPLEX, size, random);
        Matrix x = whole.block(1, 0, size - 1, size - 1);
        Matrix y = random(Field.COMPLEX, size - 1, random);

        Matrix sum = y.copy().add(2, -3, x).adjoint().copy();

        double dot = 0;
        for (int i = 0; i < size - 1; i++) {
            for (int j = 0; j < size - 1; j++) {
                double real = whole.real(i + 1, j);
                double imaginary = whole.imaginary(i + 1, j);
                assertThat(sum.real(j, i)).isCloseTo(y.real(i, j) + 2 * real + 3 * imaginary, within(1e-13));
                assertThat(-sum.imaginary(j, i)).isCloseTo(y.imaginary(i, j) + 2 * imaginary - 3 * real, within(1e-13));
                dot += real * y.real(i, j) + imaginary * y.imaginary(i, j);
            }
        }
        assertThat(x.dot(y)).isCloseTo(dot, within(1e-12));
    }

    @Test
    void shapesThatDoNotFitNeverReachNativeCode() {
        assertThatThrownBy(() -> Matrix.zeros(Field.REAL, 2, 3).times(Matrix.zeros(Field.REAL, 2, 3)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aLackOfWorkspaceIsALackOfMemory() {
        assertThatThrownBy(() -> Lapack.check(-1010)).isInstanceOf(OutOfMemoryError.class);
        assertThatThrownBy(() -> Lapack.check(-5)).hasMessageContaining("not finite");
    }

    @Test
    void freedMemoryCannotBeRead() {
        Matrix escaped;
        try (Scratch scratch = new Scratch()) {
            escaped = scratch.zeros(Field.REAL, 2, 2);
        }
        assertThatThrownBy(() -> escaped.column(0)).isInstanceOf(IllegalStateException.class);
    }

    private static Matrix random(Field field, int size, Random random) {
        return Matrix.zeros(field, size, size)
                .setColumns(Stream.generate(() -> random.doubles((long) size * field.width(), -1, 1)
                                .toArray())
                        .limit(size)
                        .toArray(double[][]::new));
    }
}
