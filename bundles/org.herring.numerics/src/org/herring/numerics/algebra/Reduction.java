package org.herring.numerics.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;

/** A Hermitian matrix brought to tridiagonal form, from which a few of its lowest eigenpairs come cheaply. */
final class Reduction {
    private static final byte LOWER = 'L';

    private final Matrix reflections;
    private final Matrix diagonal;
    private final Matrix beside;
    private final Matrix factors;
    private final Scratch scratch;
    private final int order;

    /** Destroys the matrix, of which it reads the lower triangle. */
    Reduction(Matrix hermitian, Scratch scratch) {
        reflections = hermitian;
        this.scratch = scratch;
        order = hermitian.rows();
        diagonal = scratch.zeros(Field.REAL, order, 1);
        beside = scratch.zeros(Field.REAL, order, 1);
        factors = scratch.zeros(hermitian.field(), order, 1);
        Lapack.check(
                hermitian.field() == Field.REAL
                        ? openblas.LAPACKE_dsytrd(
                                LAPACK_COL_MAJOR,
                                LOWER,
                                order,
                                hermitian.pointer(),
                                hermitian.stride(),
                                diagonal.pointer(),
                                beside.pointer(),
                                factors.pointer())
                        : openblas.LAPACKE_zhetrd(
                                LAPACK_COL_MAJOR,
                                LOWER,
                                order,
                                hermitian.pointer(),
                                hermitian.stride(),
                                diagonal.pointer(),
                                beside.pointer(),
                                factors.pointer()));
        Blas.keepAlive(hermitian);
    }

    double[] lowestEigenvalues(int count) {
        return Tridiagonal.lowestEigenvalues(diagonal.column(0), beside.column(0), count);
    }

    /** Writes the eigenvectors of the lowest eigenvalues. */
    void writeVectors(double[] values, Matrix vectors) {
        Matrix real = tridiagonalVectors(values);
        double[] column = new double[vectors.field().width() * order];
        for (int j = 0; j < values.length; j++) {
            double[] own = real.column(j);
            for (int i = 0; i < order; i++) {
                column[vectors.field().width() * i] = own[i];
            }
            vectors.setColumn(j, column);
        }
        Lapack.check(
                vectors.field() == Field.REAL
                        ? openblas.LAPACKE_dormtr(
                                LAPACK_COL_MAJOR,
                                (byte) 'L',
                                LOWER,
                                (byte) 'N',
                                order,
                                values.length,
                                reflections.pointer(),
                                reflections.stride(),
                                factors.pointer(),
                                vectors.pointer(),
                                vectors.stride())
                        : openblas.LAPACKE_zunmtr(
                                LAPACK_COL_MAJOR,
                                (byte) 'L',
                                LOWER,
                                (byte) 'N',
                                order,
                                values.length,
                                reflections.pointer(),
                                reflections.stride(),
                                factors.pointer(),
                                vectors.pointer(),
                                vectors.stride()));
        Blas.keepAlive(reflections, vectors);
    }

    /** By inverse iteration; if that fails on a tight cluster, by solving the tridiagonal matrix whole. */
    private Matrix tridiagonalVectors(double[] values) {
        Matrix vectors = scratch.zeros(Field.REAL, order, values.length);
        Matrix shifts = scratch.zeros(Field.REAL, order, 1);
        shifts.setColumn(0, Arrays.copyOf(values, order));
        int[] oneBlock = new int[order];
        Arrays.fill(oneBlock, 1);
        try (IntPointer blocks = new IntPointer(oneBlock);
                IntPointer ends = new IntPointer(
                        IntStream.generate(() -> order).limit(order).toArray());
                IntPointer failed = new IntPointer((long) order)) {
            if (openblas.LAPACKE_dstein(
                            LAPACK_COL_MAJOR,
                            order,
                            diagonal.pointer(),
                            beside.pointer(),
                            values.length,
                            shifts.pointer(),
                            blocks,
                            ends,
                            vectors.pointer(),
                            vectors.stride(),
                            failed)
                    == 0) {
                return vectors;
            }
        }
        Matrix all = scratch.zeros(Field.REAL, order, order);
        Lapack.check(openblas.LAPACKE_dstevd(
                LAPACK_COL_MAJOR,
                (byte) 'V',
                order,
                diagonal.pointer(),
                beside.pointer(),
                all.pointer(),
                all.stride()));
        return all;
    }
}
