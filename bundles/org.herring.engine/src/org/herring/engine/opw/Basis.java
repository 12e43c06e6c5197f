package org.herring.engine.opw;

import java.util.Arrays;
import java.util.List;
import org.herring.api.CalculationException;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/**
 * The orthonormal basis at one k: the plane waves, then combinations of local orbitals made orthogonal to them. A
 * vector (c₁, c₂) has the plane-wave coefficients c₁ + T†c₂ and the local ones X c₂. No potential changes any of it.
 */
public final class Basis {
    /** At 1e-4 copper would lose a function that it needs. */
    private static final double LEAST_NORM = 1e-8;

    private final OpwSpace space;
    private final int[] offsets;
    private final double[] kineticEnergies;
    private final Matrix projections;
    private final Matrix orbitals;
    private final Matrix tails;

    /** The basis at a Cartesian k. */
    public Basis(OpwSpace space, Vector3 k) {
        this(space, k, space.planeWaves(k));
    }

    /** The basis at a Cartesian k with the given G, which may reach just past the cutoff. */
    Basis(OpwSpace space, Vector3 k, List<Vector3> planeWaves) {
        this.space = space;
        offsets = planeWaves.stream().mapToInt(space.waves()::offset).toArray();
        kineticEnergies = planeWaves.stream()
                .mapToDouble(g -> g.plus(k).dot(g.plus(k)) / 2)
                .toArray();
        int local = space.localRows();
        requireSize(offsets.length + local);
        projections = space.projections(k, planeWaves);
        try (Scratch scratch = new Scratch()) {
            // Going through the partial waves, as the Hamiltonian does, keeps the two consistent.
            Matrix overlaps = scratch.zeros(space.field(), local, offsets.length);
            for (Centre centre : space.centres()) {
                centre.localPart(overlaps).addProduct(centre.localOverlap(), centre.smoothPart(projections));
            }
            // The eigenvalues of 1 - BB† are the squared norms that orthogonalising leaves of the orbitals.
            Matrix vectors = scratch.zeros(space.field(), local, local).subtractProduct(overlaps, overlaps.adjoint());
            double[] scales = Arrays.stream(Lapack.diagonalise(vectors))
                    .filter(value -> 1 + value > LEAST_NORM)
                    .map(value -> 1 / Math.sqrt(1 + value))
                    .toArray();
            orbitals = Matrix.zeros(space.field(), local, scales.length)
                    .assign(vectors.columnBlock(local - scales.length, scales.length))
                    .scaleColumns(scales);
            tails = Matrix.zeros(space.field(), scales.length, offsets.length)
                    .subtractProduct(orbitals.adjoint(), overlaps);
        }
    }

    public int size() {
        return planeWaves() + orbitals.columns();
    }

    public int planeWaves() {
        return offsets.length;
    }

    /** The combinations of local orbitals that were left out because the plane waves hold them already. */
    public int droppedOrbitals() {
        return orbitals.rows() - orbitals.columns();
    }

    /** The memory that this basis takes. */
    public long bytes() {
        return (long) Double.BYTES * space.field().width() * size() * (projections.rows() + orbitals.rows());
    }

    OpwSpace space() {
        return space;
    }

    /** The place of each plane wave's G in a cube. */
    int[] offsets() {
        return offsets;
    }

    double kineticEnergy(int planeWave) {
        return kineticEnergies[planeWave];
    }

    /** The smooth rows of the plane waves. */
    Matrix projections() {
        return projections;
    }

    /** X. */
    Matrix orbitals() {
        return orbitals;
    }

    /** T. */
    Matrix tails() {
        return tails;
    }

    private void requireSize(int size) {
        if (size == 0) {
            throw new CalculationException("At some k there is no plane wave below the cutoff. Raise the cutoff.");
        }
        if ((double) size * size * space.field().width() > Matrix.MAX_DOUBLES) {
            throw new CalculationException("The basis has " + size + " functions, and its Hamiltonian would pass the "
                    + "limit of 2 GB. Lower the cutoff, or use a smaller cell.");
        }
    }
}
