package org.herring.engine.solver;

import java.util.Optional;
import org.herring.atom.Configuration;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.RadialBasis;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;

/**
 * The memory that a calculation will take, from its sizes alone.
 *
 * @param waves the plane waves at one k
 * @param smoothRows the partial waves of all atoms
 * @param localRows their local orbitals
 */
public record MemoryEstimate(Field field, double waves, double smoothRows, double localRows, int bands) {
    private static final int RADIAL_FUNCTIONS_PER_HARMONIC = 5;

    /** The Java heap's limit is a fixed share of the machine's memory, so it serves as a measure of that. */
    private static final double BUDGET_BYTES = 1.5 * Runtime.getRuntime().maxMemory();

    /** Matrices this large keep all threads busy in BLAS, so solving several k at once would only take more memory. */
    private static final double LARGE_BYTES = 1e9;

    public static MemoryEstimate of(BasisSet basisSet) {
        return new MemoryEstimate(
                basisSet.field(),
                basisSet.planeWaveCount(),
                basisSet.smoothRows(),
                basisSet.localRows(),
                basisSet.filledBands());
    }

    /** An estimate before anything is built. It takes the crystal to have a centre of inversion, the cheaper case. */
    public static MemoryEstimate atLeast(Crystal crystal, double maxWaveNumber, int lmax, boolean hasOrbitals) {
        double waves = ReciprocalSphere.expectedSize(crystal.lattice().volume(), maxWaveNumber);
        if (!hasOrbitals) {
            return new MemoryEstimate(
                    Field.REAL, waves, 0, 0, 4 * crystal.atoms().size());
        }
        int local = crystal.atoms().stream()
                .mapToInt(atom -> RadialBasis.localCount(new Configuration(atom.element())))
                .sum();
        return new MemoryEstimate(
                Field.REAL,
                waves,
                RADIAL_FUNCTIONS_PER_HARMONIC
                        * lmax
                        * (lmax + 2.0)
                        * crystal.atoms().size(),
                local,
                crystal.electrons() / 2);
    }

    /** Why the states of so many k points and spins cannot be found, if they cannot. */
    public Optional<String> refusal(int points) {
        String need = "This cell needs about " + Decimals.significant(2, waves) + " plane waves";
        double largest = field.width() * Math.max(waves * smoothRows, Math.pow(waves / 6 + localRows, 2));
        if (largest > Matrix.MAX_DOUBLES) {
            return Optional.of(need + ", and a matrix of " + gigabytes(Double.BYTES * largest)
                    + " GB; at most 2 GB fit in memory as one matrix. Lower the cutoff, or use a smaller cell.");
        }
        double bytes = solvingBytes() + points * statesBytes();
        return bytes <= BUDGET_BYTES
                ? Optional.empty()
                : Optional.of(need + " and " + gigabytes(bytes) + " GB, and only " + gigabytes(BUDGET_BYTES)
                        + " GB fit in memory. Lower the cutoff, or use " + (points > 1 ? "a coarser kgrid or " : "")
                        + "a smaller cell.");
    }

    /** The bases that are worth keeping from one iteration to the next; the others are built anew. */
    public int basesToKeep() {
        return (int) (BUDGET_BYTES / 4 / basisBytes());
    }

    /** How many k points may be worked on at once. */
    int solvesAtOnce() {
        return solvingBytes() > LARGE_BYTES ? 1 : (int) Math.clamp(BUDGET_BYTES / 2 / solvingBytes(), 1, 1 << 20);
    }

    private double basisBytes() {
        return Double.BYTES * field.width() * (waves * smoothRows + (waves + localRows) * localRows);
    }

    private double solvingBytes() {
        return basisBytes() + Eigensolver.bytes(field, waves + localRows, smoothRows + localRows, bands);
    }

    /** Those of two iterations are held at once. */
    private double statesBytes() {
        return 2.0 * Double.BYTES * field.width() * bands * (2 * waves + smoothRows + 2 * localRows);
    }

    private static String gigabytes(double bytes) {
        return Decimals.significant(2, bytes / 1e9);
    }
}
