package org.herring.numerics.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;

/** Eigenproblems and the singular value decomposition. Each destroys the matrices that it is given. */
public final class Lapack {
    private static final byte LOWER = 'L';
    private static final byte VECTORS = 'V';
    private static final byte NONE = 'N';
    private static final byte BY_INDEX = 'I';
    private static final byte THIN = 'S';

    private Lapack() {}

    /** All eigenvalues, ascending, of a Hermitian matrix given by its lower triangle. */
    public static double[] eigenvalues(Matrix hermitian) {
        return divideAndConquer(hermitian, NONE);
    }

    /** As {@link #eigenvalues}, and replaces the matrix's columns by the eigenvectors. */
    public static double[] diagonalise(Matrix hermitian) {
        return divideAndConquer(hermitian, VECTORS);
    }

    /** The lowest eigenvalues, as many as {@code vectors} has columns; those receive the eigenvectors. */
    public static double[] lowestEigenpairs(Matrix hermitian, Matrix vectors) {
        int n = order(hermitian);
        int count = vectors.columns();
        if (vectors.rows() != n || count > n || vectors.field() != hermitian.field()) {
            throw new IllegalArgumentException(vectors + " cannot hold eigenvectors of " + hermitian);
        }
        try (Scratch scratch = new Scratch();
                IntPointer found = new IntPointer(1L);
                IntPointer support = new IntPointer(2L * n)) {
            Matrix values = scratch.zeros(Field.REAL, n, 1);
            check(
                    hermitian.field() == Field.REAL
                            ? openblas.LAPACKE_dsyevr(
                                    LAPACK_COL_MAJOR,
                                    VECTORS,
                                    BY_INDEX,
                                    LOWER,
                                    n,
                                    hermitian.pointer(),
                                    hermitian.stride(),
                                    0,
                                    0,
                                    1,
                                    count,
                                    0,
                                    found,
                                    values.pointer(),
                                    vectors.pointer(),
                                    vectors.stride(),
                                    support)
                            : openblas.LAPACKE_zheevr(
                                    LAPACK_COL_MAJOR,
                                    VECTORS,
                                    BY_INDEX,
                                    LOWER,
                                    n,
                                    hermitian.pointer(),
                                    hermitian.stride(),
                                    0,
                                    0,
                                    1,
                                    count,
                                    0,
                                    found,
                                    values.pointer(),
                                    vectors.pointer(),
                                    vectors.stride(),
                                    support));
            Blas.keepAlive(hermitian, vectors);
            return Arrays.copyOf(values.column(0), count);
        }
    }

    /**
     * The largest μ of a·c = μ b·c, ascending, for real symmetric a and positive definite b. The columns of
     * {@code vectors} receive the c, normalised to cᵀb c = 1, and their number sets how many are found.
     */
    public static double[] largestGeneralisedEigenpairs(Matrix a, Matrix b, Matrix vectors) {
        int n = order(a);
        int count = vectors.columns();
        if (order(b) != n || vectors.rows() != n || count > n) {
            throw new IllegalArgumentException(vectors + " cannot hold eigenvectors of " + a + " and " + b);
        }
        try (Scratch scratch = new Scratch();
                IntPointer found = new IntPointer(1L);
                IntPointer failed = new IntPointer((long) n)) {
            Matrix values = scratch.zeros(Field.REAL, n, 1);
            check(openblas.LAPACKE_dsygvx(
                    LAPACK_COL_MAJOR,
                    1,
                    VECTORS,
                    BY_INDEX,
                    LOWER,
                    n,
                    a.pointer(),
                    a.stride(),
                    b.pointer(),
                    b.stride(),
                    0,
                    0,
                    n - count + 1,
                    n,
                    2 * Double.MIN_NORMAL,
                    found,
                    values.pointer(),
                    vectors.pointer(),
                    vectors.stride(),
                    failed));
            Blas.keepAlive(a, b, vectors);
            return Arrays.copyOf(values.column(0), count);
        }
    }

    /**
     * All E of h·c = E s·c, ascending, for Hermitian matrices given by their lower triangles; empty if s is not
     * positive definite. If vectors are wanted, they replace the columns of h, normalised to c†s c = 1.
     */
    public static Optional<double[]> generalisedEigenvalues(Matrix h, Matrix s, boolean withVectors) {
        int n = order(h);
        if (order(s) != n || s.field() != h.field()) {
            throw new IllegalArgumentException(s + " is no overlap for " + h);
        }
        try (Scratch scratch = new Scratch()) {
            Matrix values = scratch.zeros(Field.REAL, n, 1);
            byte job = withVectors ? VECTORS : NONE;
            int info = h.field() == Field.REAL
                    ? openblas.LAPACKE_dsygvd(
                            LAPACK_COL_MAJOR,
                            1,
                            job,
                            LOWER,
                            n,
                            h.pointer(),
                            h.stride(),
                            s.pointer(),
                            s.stride(),
                            values.pointer())
                    : openblas.LAPACKE_zhegvd(
                            LAPACK_COL_MAJOR,
                            1,
                            job,
                            LOWER,
                            n,
                            h.pointer(),
                            h.stride(),
                            s.pointer(),
                            s.stride(),
                            values.pointer());
            Blas.keepAlive(h, s);
            check(info > n ? 0 : info);
            return info > n ? Optional.empty() : Optional.of(values.column(0));
        }
    }

    /**
     * An orthonormal basis for the span of some vectors, as the coefficients of each basis vector in them.
     * Directions whose singular value is below {@code threshold} times the largest are left out.
     */
    public static double[][] orthonormalCombinations(double[][] vectors, double threshold) {
        int rows = vectors.length;
        int columns = vectors[0].length;
        int rank = Math.min(rows, columns);
        try (Scratch scratch = new Scratch()) {
            Matrix a = scratch.zeros(Field.REAL, rows, columns).setColumns(Rows.transpose(vectors));
            Matrix left = scratch.zeros(Field.REAL, rows, rank);
            Matrix values = scratch.zeros(Field.REAL, rank, 1);
            Matrix unused = scratch.zeros(Field.REAL, rank, 1);
            check(openblas.LAPACKE_dgesvd(
                    LAPACK_COL_MAJOR,
                    THIN,
                    NONE,
                    rows,
                    columns,
                    a.pointer(),
                    a.stride(),
                    values.pointer(),
                    left.pointer(),
                    left.stride(),
                    unused.pointer(),
                    1,
                    unused.pointer()));
            double[] singular = values.column(0);
            int kept = (int) Arrays.stream(singular)
                    .filter(s -> s > threshold * singular[0])
                    .count();
            double[][] combinations = new double[kept][];
            Arrays.setAll(combinations, i -> Rows.scaled(1 / singular[i], left.column(i)));
            return combinations;
        }
    }

    private static double[] divideAndConquer(Matrix hermitian, byte job) {
        int n = order(hermitian);
        try (Scratch scratch = new Scratch()) {
            Matrix values = scratch.zeros(Field.REAL, n, 1);
            check(
                    hermitian.field() == Field.REAL
                            ? openblas.LAPACKE_dsyevd(
                                    LAPACK_COL_MAJOR,
                                    job,
                                    LOWER,
                                    n,
                                    hermitian.pointer(),
                                    hermitian.stride(),
                                    values.pointer())
                            : openblas.LAPACKE_zheevd(
                                    LAPACK_COL_MAJOR,
                                    job,
                                    LOWER,
                                    n,
                                    hermitian.pointer(),
                                    hermitian.stride(),
                                    values.pointer()));
            Blas.keepAlive(hermitian);
            return values.column(0);
        }
    }

    private static int order(Matrix square) {
        if (square.rows() != square.columns()) {
            throw new IllegalArgumentException(square + " is not square");
        }
        return square.rows();
    }

    private static void check(int info) {
        if (info != 0) {
            throw new ArithmeticException(
                    (info < 0 ? "A matrix holds numbers that are not finite" : "An eigenproblem did not converge")
                            + " (LAPACK code " + info + ")");
        }
    }
}
