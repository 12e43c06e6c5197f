package org.herring.engine.solver;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.crystal.Vector3;
import org.herring.engine.basis.Eigenstates;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.operators.Hamiltonian;
import org.herring.numerics.algebra.Davidson;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/**
 * Finds the lowest states of the Hamiltonians of one run: by diagonalising a small matrix, and else by Davidson's
 * iteration, from the states of the potential before or from those of a few long waves. Where the iteration fails, the
 * matrix is diagonalised after all.
 */
public final class Eigensolver {
    /** In the distance from an eigenvector; a level is off by about its square, in hartree. */
    public static final double EXACT = 1e-6;

    /** Enough to tell which levels are degenerate. */
    static final double FOR_SYMMETRY = 1e-4;

    /** Enough for a level that holds no electrons. */
    public static final double FOR_LEVELS = 1e-3;

    /** The iteration carries some states beyond those wanted, which need only be roughly right. */
    private static final double FOR_SPARES = 0.03;

    /** The sizes of a real basis from which the iteration is quicker, with and without earlier states. */
    private static final int LEAST_WITH_START = 200;

    private static final int LEAST_WITHOUT_START = 800;

    private static final double COMPLEX_COUNTS_AS = 2.3;

    /** How the states are found; tests hold Davidson's against the dense one. */
    public enum Algorithm {
        AUTOMATIC,
        DENSE,
        DAVIDSON
    }

    private final Hamiltonian first;
    private final Algorithm algorithm;
    private Optional<AppliedHamiltonian.OrbitalStates> shared = Optional.empty();
    private boolean triedSharing;

    /** For this Hamiltonian and those that are much like it. */
    public Eigensolver(Hamiltonian first, Algorithm algorithm) {
        this.first = first;
        this.algorithm = algorithm;
    }

    /** The lowest levels: as many as wanted, or all that the basis has, or more where those cost nothing. */
    double[] levels(Hamiltonian hamiltonian, KPointBasis basis, int count, double tolerance) {
        if (iterates(basis, count, LEAST_WITHOUT_START)) {
            return states(hamiltonian, basis, count, any -> tolerance, Optional.empty())
                    .energies();
        }
        try (Scratch scratch = new Scratch()) {
            return Lapack.lowestEigenvalues(hamiltonian.matrix(basis, scratch), count + Math.max(12, count / 2));
        }
    }

    /**
     * The lowest states.
     *
     * @param tolerance by band
     * @param before those of a like Hamiltonian in the same basis
     */
    public Eigenstates states(
            Hamiltonian hamiltonian,
            KPointBasis basis,
            int count,
            IntToDoubleFunction tolerance,
            Optional<Eigenstates> before) {
        if (count > basis.size()) {
            throw new CalculationException(
                    "The basis has " + basis.size() + " functions, too few for " + count + " bands. Raise the cutoff.");
        }
        int carried = iterates(basis, count, LEAST_WITH_START) ? carried(count) : count;
        double[] tolerances = IntStream.range(0, carried)
                .mapToDouble(band -> band < count ? tolerance.applyAsDouble(band) : FOR_SPARES)
                .toArray();
        return before.filter(earlier -> carried > count && earlier.vectors().columns() == carried)
                .flatMap(earlier -> iterated(hamiltonian, basis, earlier.vectors(), count, tolerances)
                        .flatMap(found -> found.following(earlier)))
                .or(() -> iterates(basis, count, LEAST_WITHOUT_START)
                        ? iterated(hamiltonian, basis, fromLongWaves(hamiltonian, basis, carried), count, tolerances)
                        : Optional.empty())
                .orElseGet(() -> {
                    Matrix vectors = Matrix.zeros(basis.basisSet().field(), basis.size(), carried);
                    return new Eigenstates(basis, count, diagonalise(hamiltonian, basis, vectors), vectors, false);
                });
    }

    /** About the memory that solving for so many states takes, besides the basis. */
    public static double bytes(Field field, double size, double rows, int count) {
        double iterating = 12.0 * carried(count) * size + 2.0 * carried(count) * rows + (size + rows) * size / 6;
        return Double.BYTES * field.width() * (size < LEAST_WITHOUT_START ? (size + 2 * rows) * size : iterating);
    }

    private static int carried(int count) {
        return count + Math.max(4, count / 12);
    }

    private boolean iterates(KPointBasis basis, int count, int leastSize) {
        return algorithm != Algorithm.DENSE
                && 4 * carried(count) < basis.size()
                && (algorithm == Algorithm.DAVIDSON
                        || basis.size() * (basis.basisSet().field() == Field.REAL ? 1 : COMPLEX_COUNTS_AS)
                                >= leastSize);
    }

    private Optional<Eigenstates> iterated(
            Hamiltonian hamiltonian, KPointBasis basis, Matrix start, int count, double[] tolerances) {
        try (Scratch scratch = new Scratch()) {
            Matrix vectors =
                    Matrix.zeros(start.field(), start.rows(), start.columns()).assign(start);
            return Davidson.improve(
                            new AppliedHamiltonian(hamiltonian, basis, orbitalStates(basis), scratch),
                            vectors,
                            tolerances)
                    .map(energies -> new Eigenstates(basis, count, energies, vectors, true));
        }
    }

    private static Matrix fromLongWaves(Hamiltonian hamiltonian, KPointBasis basis, int count) {
        try (Scratch scratch = new Scratch()) {
            KPointBasis smaller =
                    basis.cutTo(Math.min(basis.planeWaves(), Math.max(basis.planeWaves() / 6, 2 * count)), scratch);
            Matrix vectors = scratch.zeros(basis.basisSet().field(), smaller.size(), count);
            diagonalise(hamiltonian, smaller, vectors);
            return basis.widened(smaller, vectors, scratch);
        }
    }

    private static double[] diagonalise(Hamiltonian hamiltonian, KPointBasis basis, Matrix vectors) {
        try (Scratch scratch = new Scratch()) {
            return Lapack.lowestEigenpairs(hamiltonian.matrix(basis, scratch), vectors);
        }
    }

    /** Those of the first Hamiltonian at Γ, whichever thread asks first, if both bases have kept all their orbitals. */
    private synchronized Optional<AppliedHamiltonian.OrbitalStates> orbitalStates(KPointBasis basis) {
        if (!triedSharing && basis.keepsOrbitalsInOrder()) {
            try (Scratch scratch = new Scratch()) {
                KPointBasis gamma = basis.k().equals(Vector3.ZERO)
                        ? basis
                        : new KPointBasis(first.basisSet(), Vector3.ZERO, scratch);
                shared = Optional.of(gamma)
                        .filter(KPointBasis::keepsOrbitalsInOrder)
                        .map(own -> new AppliedHamiltonian(first, own, Optional.empty(), scratch).orbitalStates());
            }
            triedSharing = true;
        }
        return shared.filter(any -> basis.keepsOrbitalsInOrder());
    }
}
