package org.herring.engine.opw;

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
    private final Vector3 k;
    private final List<Vector3> waves;
    private final int[] offsets;
    private final double[] kineticEnergies;
    private final Matrix projections;
    private final Matrix orbitals;
    private final Matrix tails;

    /** The basis at a Cartesian k. */
    public Basis(OpwSpace space, Vector3 k) {
        this(space, k, Matrix::zeros);
    }

    /** The same, in memory from a given source. */
    public Basis(OpwSpace space, Vector3 k, Matrix.Source source) {
        this(space, k, space.planeWaves(k), source);
    }

    /** The basis at a Cartesian k with the given G, which may reach just past the cutoff. */
    Basis(OpwSpace space, Vector3 k, List<Vector3> planeWaves, Matrix.Source source) {
        this.space = space;
        this.k = k;
        waves = planeWaves;
        offsets = planeWaves.stream().mapToInt(space.waves()::offset).toArray();
        kineticEnergies = planeWaves.stream()
                .mapToDouble(g -> g.plus(k).dot(g.plus(k)) / 2)
                .toArray();
        int local = space.localRows();
        if (offsets.length + local == 0) {
            throw new CalculationException("At some k there is no plane wave below the cutoff. Raise the cutoff.");
        }
        projections = space.projections(k, planeWaves, source);
        try (Scratch scratch = new Scratch()) {
            // Going through the partial waves, as the Hamiltonian does, keeps the two consistent.
            Matrix overlaps = scratch.zeros(space.field(), local, offsets.length);
            for (Centre centre : space.centres()) {
                centre.localPart(overlaps).addProduct(centre.localOverlap(), centre.smoothPart(projections));
            }
            // 1 - BB† holds the overlaps of what orthogonalising leaves of the orbitals.
            orbitals = Lapack.orthonormaliser(
                    scratch.zeros(space.field(), local, local)
                            .addToDiagonal(1)
                            .subtractProduct(overlaps, overlaps.adjoint()),
                    LEAST_NORM,
                    source);
            tails = source.zeros(space.field(), orbitals.columns(), offsets.length)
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

    OpwSpace space() {
        return space;
    }

    /** The place of each plane wave's G in a cube. */
    int[] offsets() {
        return offsets;
    }

    double[] kineticEnergies() {
        return kineticEnergies;
    }

    /** Whether X is triangular, so that each orthogonalised orbital is much the same at every k. */
    boolean keepsOrbitalsInOrder() {
        return orbitals.rows() == 0
                || droppedOrbitals() == 0 && orbitals.column(0)[orbitals.field().width()] == 0;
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

    Vector3 k() {
        return k;
    }

    /** The Cartesian q = k + G of the plane waves. */
    List<Vector3> waveVectors() {
        return waves.stream().map(k::plus).toList();
    }

    /** The basis with only the longest of these waves. */
    Basis cutTo(int planeWaves, Scratch scratch) {
        return new Basis(space, k, waves.subList(0, planeWaves), scratch);
    }

    /** The plane-wave coefficients c₁ + T†c₂ of some vectors. */
    Matrix smoothParts(Matrix vectors, Matrix.Source source) {
        return source.zeros(space.field(), offsets.length, vectors.columns())
                .assign(vectors.rowBlock(0, offsets.length))
                .addProduct(tails.adjoint(), orbitalRows(vectors));
    }

    /** The coefficients X c₂ of the bare orbitals. */
    Matrix localParts(Matrix vectors, Matrix.Source source) {
        return source.zeros(space.field(), orbitals.rows(), vectors.columns())
                .addProduct(orbitals, orbitalRows(vectors));
    }

    /** The rows c₂ of some vectors. */
    Matrix orbitalRows(Matrix vectors) {
        return vectors.rowBlock(offsets.length, orbitals.columns());
    }

    /** Vectors of a basis that was cut from this one, as vectors of this one. */
    Matrix widened(Basis smaller, Matrix vectors, Scratch scratch) {
        Matrix local = smaller.localParts(vectors, scratch);
        Matrix wide = Matrix.zeros(space.field(), size(), vectors.columns());
        Matrix rows = scratch.zeros(space.field(), space.smoothRows(), vectors.columns());
        for (Centre centre : space.centres()) {
            centre.smoothPart(rows).addProduct(centre.localOverlap().adjoint(), centre.localPart(local));
        }
        Matrix withinCutoff = scratch.product(projections.adjoint(), rows);
        wide.rowBlock(0, offsets.length).assign(withinCutoff);
        wide.rowBlock(0, smaller.planeWaves()).assign(vectors.rowBlock(0, smaller.planeWaves()));
        orbitalRows(wide).addProduct(orbitals.adjoint(), local).addProduct(tails, withinCutoff);
        return wide;
    }
}
