package org.herring.numerics.algebra;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasConjTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;

import java.io.File;
import java.lang.ref.Reference;
import java.util.Optional;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/** The native library and its matrix products. */
public final class Blas {
    private static final String CACHE_PROPERTY = "org.bytedeco.javacpp.cachedir";

    /** Kept, since a class whose initialiser has thrown no longer says why. */
    private static final Optional<Throwable> FAILURE = loadLibrary();

    private static int threads = 1;

    /** Apart, so that they are made only once the library is there. */
    private static final class Constants {
        static final DoublePointer ONE = new DoublePointer(1.0, 0.0);
        static final DoublePointer MINUS_ONE = new DoublePointer(-1.0, 0.0);
    }

    private Blas() {}

    private static Optional<Throwable> loadLibrary() {
        // JavaCPP unpacks by a jar's name, so releases that share a cache would overwrite each other's libraries.
        String cache = System.getProperty(CACHE_PROPERTY);
        if (cache != null) {
            System.setProperty(
                    CACHE_PROPERTY,
                    cache + File.separator + Loader.class.getPackage().getImplementationVersion());
        }
        try {
            Loader.load(openblas.class);
            openblas.blas_set_num_threads(1);
            return Optional.empty();
        } catch (LinkageError | RuntimeException e) {
            return Optional.of(e);
        } finally {
            if (cache != null) {
                System.setProperty(CACHE_PROPERTY, cache);
            }
        }
    }

    /**
     * Loads the native library now, or throws a {@link LibraryFailure}. It takes a fifth of a second, which a caller
     * may overlap with other work.
     */
    public static void load() {
        if (FAILURE.isPresent()) {
            throw new LibraryFailure(
                    FAILURE.get(), System.getProperty("os.name") + " on " + System.getProperty("os.arch"));
        }
    }

    /** Sets how many threads each later call uses; one to begin with. Returns the number before. */
    public static synchronized int useThreads(int count) {
        load();
        int before = threads;
        if (count != threads) {
            openblas.blas_set_num_threads(count);
            threads = count;
        }
        return before;
    }

    /** Adds sign·a·b to c. */
    static void multiplyAdd(int sign, Factor a, Factor b, Matrix c) {
        if (!conforms(a, b, c)) {
            return;
        }
        Matrix left = a.stored();
        Matrix right = b.stored();
        if (c.field() == Field.REAL) {
            openblas.cblas_dgemm(
                    CblasColMajor,
                    form(a),
                    form(b),
                    c.rows(),
                    c.columns(),
                    a.columns(),
                    sign,
                    left.pointer(),
                    left.stride(),
                    right.pointer(),
                    right.stride(),
                    1,
                    c.pointer(),
                    c.stride());
        } else {
            openblas.cblas_zgemm(
                    CblasColMajor,
                    form(a),
                    form(b),
                    c.rows(),
                    c.columns(),
                    a.columns(),
                    sign > 0 ? Constants.ONE : Constants.MINUS_ONE,
                    left.pointer(),
                    left.stride(),
                    right.pointer(),
                    right.stride(),
                    Constants.ONE,
                    c.pointer(),
                    c.stride());
        }
        keepAlive(left, right, c);
    }

    /** Adds a·h to c, reading the lower triangle of h. */
    static void multiplyAddHermitian(Matrix a, Matrix h, Matrix c) {
        if (!conforms(a, h, c)) {
            return;
        }
        if (c.field() == Field.REAL) {
            openblas.cblas_dsymm(
                    CblasColMajor,
                    CblasRight,
                    CblasLower,
                    c.rows(),
                    c.columns(),
                    1,
                    h.pointer(),
                    h.stride(),
                    a.pointer(),
                    a.stride(),
                    1,
                    c.pointer(),
                    c.stride());
        } else {
            openblas.cblas_zhemm(
                    CblasColMajor,
                    CblasRight,
                    CblasLower,
                    c.rows(),
                    c.columns(),
                    Constants.ONE,
                    h.pointer(),
                    h.stride(),
                    a.pointer(),
                    a.stride(),
                    Constants.ONE,
                    c.pointer(),
                    c.stride());
        }
        keepAlive(a, h, c);
    }

    /** Adds a complex number times x to y. */
    static void addScaled(double real, double imaginary, Matrix x, Matrix y) {
        Matrix factor = Matrix.complex(1, 1);
        factor.add(0, 0, real, imaginary);
        int runs = runs(x, y);
        for (int j = 0; j < runs; j++) {
            openblas.cblas_zaxpy(
                    x.rows() * x.columns() / runs, factor.pointer(), x.pointerToColumn(j), 1, y.pointerToColumn(j), 1);
        }
        keepAlive(factor, x, y);
    }

    /** The sum of the products of the doubles of two matrices of one shape. */
    static double dot(Matrix x, Matrix y) {
        double sum = 0;
        int runs = runs(x, y);
        for (int j = 0; j < runs; j++) {
            sum += openblas.cblas_ddot(
                    x.field().width() * x.rows() * x.columns() / runs,
                    x.pointerToColumn(j),
                    1,
                    y.pointerToColumn(j),
                    1);
        }
        keepAlive(x, y);
        return sum;
    }

    /** In how many unbroken runs two matrices of one shape both lie in memory: one, or one for each column. */
    private static int runs(Matrix x, Matrix y) {
        return x.stride() == x.rows() && y.stride() == y.rows() ? 1 : x.columns();
    }

    /** Called after native code, so that the collector cannot free a matrix while that code reads it. */
    static void keepAlive(Matrix... matrices) {
        for (Matrix matrix : matrices) {
            Reference.reachabilityFence(matrix);
        }
    }

    /** Refuses shapes that would make BLAS run past the memory, and says whether there is anything to add. */
    private static boolean conforms(Factor a, Factor b, Matrix c) {
        if (a.columns() != b.rows()
                || a.rows() != c.rows()
                || b.columns() != c.columns()
                || a.stored().field() != c.field()
                || b.stored().field() != c.field()) {
            throw new IllegalArgumentException("Cannot add " + a + " times " + b + " to " + c);
        }
        return c.rows() > 0 && c.columns() > 0 && a.columns() > 0;
    }

    private static int form(Factor factor) {
        return factor instanceof Matrix ? CblasNoTrans : CblasConjTrans;
    }
}
