package org.herring.numerics.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.openblas.global.openblas;

/** Eigenproblems and the singular value decomposition. Each destroys the matrices that it is given. */
public final class Lapack {
    private static final byte LOWER = 'L';
    private static final byte UPPER = 'U';
    private static final byte VECTORS = 'V';
    private static final byte NONE = 'N';

    private static final byte THIN = 'S';

    /** Beyond this share of the eigenvectors, it is quicker to find them all. */
    private static final double MOST_BY_INVERSE_ITERATION = 0.3;

    private Lapack() {}

    /** All eigenvalues, ascending, of a Hermitian matrix given by its lower triangle. */
    public static double[] eigenvalues(Matrix hermitian) {
        return divideAndConquer(hermitian, NONE);
    }

    /** As {@link #eigenvalues}, and replaces the matrix's columns by the eigenvectors. */
    public static double[] diagonalise(Matrix hermitian) {
        return divideAndConquer(hermitian, VECTORS);
    }

    /** The lowest of them. */
    public static double[] lowestEigenvalues(Matrix hermitian, int count) {
        try (Scratch scratch = new Scratch()) {
            return new Reduction(hermitian, scratch).lowestEigenvalues(Math.min(count, order(hermitian)));
        }
    }

    /** The lowest eigenvalues, as many as {@code vectors} has columns; those receive the eigenvectors. */
    public static double[] lowestEigenpairs(Matrix hermitian, Matrix vectors) {
        int n = order(hermitian);
        int count = vectors.columns();
        if (vectors.rows() != n || count > n || vectors.field() != hermitian.field()) {
            throw new IllegalArgumentException(vectors + " cannot hold eigenvectors of " + hermitian);
        }
        if (count > MOST_BY_INVERSE_ITERATION * n) {
            double[] values = diagonalise(hermitian);
            vectors.assign(hermitian.columnBlock(0, count));
            return Arrays.copyOf(values, count);
        }
        try (Scratch scratch = new Scratch()) {
            Reduction reduction = new Reduction(hermitian, scratch);
            double[] values = reduction.lowestEigenvalues(count);
            reduction.writeVectors(values, vectors);
            return values;
        }
    }

    /**
     * The X that makes vectors of norm about 1 with this matrix of overlaps orthonormal: X†·overlaps·X = 1. It is
     * square and triangular, unless combinations have to be left out whose squared norm is below the given one.
     */
    public static Matrix orthonormaliser(Matrix overlaps, double leastSquaredNorm, Matrix.Source source) {
        int n = order(overlaps);
        Matrix inverse = source.zeros(overlaps.field(), n, n).assign(overlaps);
        // The sum of the squares is the trace of the inverse overlaps, which bounds their least eigenvalue.
        if (n == 0 || invertCholeskyFactor(inverse) && leastSquaredNorm * clearBelowDiagonal(inverse) < 1) {
            return inverse;
        }
        double[] scales = Arrays.stream(diagonalise(inverse.assign(overlaps)))
                .filter(value -> value > leastSquaredNorm)
                .map(value -> 1 / Math.sqrt(value))
                .toArray();
        return inverse.columnBlock(n - scales.length, scales.length).scaleColumns(scales);
    }

    private static boolean invertCholeskyFactor(Matrix a) {
        int n = a.rows();
        boolean positive = a.field() == Field.REAL
                ? openblas.LAPACKE_dpotrf(LAPACK_COL_MAJOR, UPPER, n, a.pointer(), a.stride()) == 0
                        && openblas.LAPACKE_dtrtri(LAPACK_COL_MAJOR, UPPER, NONE, n, a.pointer(), a.stride()) == 0
                : openblas.LAPACKE_zpotrf(LAPACK_COL_MAJOR, UPPER, n, a.pointer(), a.stride()) == 0
                        && openblas.LAPACKE_ztrtri(LAPACK_COL_MAJOR, UPPER, NONE, n, a.pointer(), a.stride()) == 0;
        Blas.keepAlive(a);
        return positive;
    }

    /** Returns the sum of the squares of what is left. */
    private static double clearBelowDiagonal(Matrix a) {
        double squares = 0;
        for (int j = 0; j < a.columns(); j++) {
            double[] column = a.column(j);
            Arrays.fill(column, (j + 1) * a.field().width(), column.length, 0);
            squares += Rows.dot(column, column);
            a.setColumn(j, column);
        }
        return squares;
    }

    /**
     * The largest μ of a·c = μ b·c, descending, for real symmetric a and positive definite b. The columns of
     * {@code vectors} receive the c, normalised to cᵀb c = 1, and their number sets how many are found.
     */
    public static double[] largestGeneralisedEigenpairs(Matrix a, Matrix b, Matrix vectors) {
        try (Scratch scratch = new Scratch()) {
            Matrix factor = scratch.copy(b);
            if (!invertCholeskyFactor(factor)) {
                throw new ArithmeticException("A matrix is not positive definite");
            }
            clearBelowDiagonal(factor);
            Matrix negated = scratch.zeros(Field.REAL, order(a), order(a))
                    .subtractProduct(factor.adjoint(), scratch.product(a, factor));
            Matrix reduced = scratch.zeros(Field.REAL, order(a), vectors.columns());
            double[] values = Rows.scaled(-1, lowestEigenpairs(negated, reduced));
            vectors.assign(scratch.product(factor, reduced));
            return values;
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

    static void check(int info) {
        if (info == openblas.LAPACK_WORK_MEMORY_ERROR || info == openblas.LAPACK_TRANSPOSE_MEMORY_ERROR) {
            throw new OutOfMemoryError("LAPACK has no memory for its workspace (code " + info + ")");
        }
        if (info != 0) {
            throw new ArithmeticException(
                    (info < 0 ? "A matrix holds numbers that are not finite" : "An eigenproblem did not converge")
                            + " (LAPACK code " + info + ")");
        }
    }
}
