package org.herring.engine.basis;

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
public final class KPointBasis {
    /** At 1e-4 copper would lose a function that it needs. */
    private static final double LEAST_NORM = 1e-8;

    private final BasisSet basisSet;
    private final Vector3 k;
    private final List<Vector3> waves;
    private final int[] offsets;
    private final double[] kineticEnergies;
    private final Matrix projections;
    private final Matrix orbitals;
    private final Matrix tails;

    /** The basis at a Cartesian k. */
    public KPointBasis(BasisSet basisSet, Vector3 k) {
        this(basisSet, k, Matrix::zeros);
    }

    /** The same, in memory from a given source. */
    public KPointBasis(BasisSet basisSet, Vector3 k, Matrix.Source source) {
        this(basisSet, k, basisSet.planeWaves(k), source);
    }

    /** The basis at a Cartesian k with the given G, which may reach just past the cutoff. */
    public KPointBasis(BasisSet basisSet, Vector3 k, List<Vector3> planeWaves, Matrix.Source source) {
        this.basisSet = basisSet;
        this.k = k;
        waves = planeWaves;
        offsets = planeWaves.stream().mapToInt(basisSet.waves()::offset).toArray();
        kineticEnergies = planeWaves.stream()
                .mapToDouble(g -> g.plus(k).dot(g.plus(k)) / 2)
                .toArray();
        int local = basisSet.localRows();
        if (offsets.length + local == 0) {
            throw new CalculationException("At some k there is no plane wave below the cutoff. Raise the cutoff.");
        }
        projections = basisSet.projections(k, planeWaves, source);
        try (Scratch scratch = new Scratch()) {
            // Going through the partial waves, as the Hamiltonian does, keeps the two consistent.
            Matrix overlaps = scratch.zeros(basisSet.field(), local, offsets.length);
            for (AtomProjections onAtom : basisSet.atomProjections()) {
                onAtom.localPart(overlaps).addProduct(onAtom.localOverlap(), onAtom.smoothPart(projections));
            }
            // 1 - BB† holds the overlaps of what orthogonalising leaves of the orbitals.
            orbitals = Lapack.orthonormaliser(
                    scratch.zeros(basisSet.field(), local, local)
                            .addToDiagonal(1)
                            .subtractProduct(overlaps, overlaps.adjoint()),
                    LEAST_NORM,
                    source);
            tails = source.zeros(basisSet.field(), orbitals.columns(), offsets.length)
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

    public BasisSet basisSet() {
        return basisSet;
    }

    /** The place of each plane wave's G in a cube. */
    public int[] offsets() {
        return offsets;
    }

    public double[] kineticEnergies() {
        return kineticEnergies;
    }

    /** Whether X is triangular, so that each orthogonalised orbital is much the same at every k. */
    public boolean keepsOrbitalsInOrder() {
        return orbitals.rows() == 0
                || droppedOrbitals() == 0 && orbitals.column(0)[orbitals.field().width()] == 0;
    }

    /** P: the projections of the plane waves on the partial waves of all atoms. */
    public Matrix projections() {
        return projections;
    }

    /** X: the combinations of bare orbitals that are orthonormal once the plane waves are projected out. */
    public Matrix orbitals() {
        return orbitals;
    }

    /** T: the adjoint of the plane-wave coefficients that make those orthogonal to the plane waves. */
    public Matrix tails() {
        return tails;
    }

    public Vector3 k() {
        return k;
    }

    /** The Cartesian q = k + G of the plane waves. */
    public List<Vector3> waveVectors() {
        return waves.stream().map(k::plus).toList();
    }

    /** The basis with only the longest of these waves. */
    public KPointBasis cutTo(int planeWaves, Scratch scratch) {
        return new KPointBasis(basisSet, k, waves.subList(0, planeWaves), scratch);
    }

    /** The plane-wave coefficients c₁ + T†c₂ of some vectors. */
    public Matrix smoothParts(Matrix vectors, Matrix.Source source) {
        return source.zeros(basisSet.field(), offsets.length, vectors.columns())
                .assign(vectors.rowBlock(0, offsets.length))
                .addProduct(tails.adjoint(), orbitalRows(vectors));
    }

    /** The coefficients X c₂ of the bare orbitals. */
    public Matrix localParts(Matrix vectors, Matrix.Source source) {
        return source.zeros(basisSet.field(), orbitals.rows(), vectors.columns())
                .addProduct(orbitals, orbitalRows(vectors));
    }

    /** The rows c₂ of some vectors. */
    public Matrix orbitalRows(Matrix vectors) {
        return vectors.rowBlock(offsets.length, orbitals.columns());
    }

    /**
     * Completes the lower triangle of a Hermitian operator in this basis, and returns it.
     *
     * @param matrix holds the lower triangle between the plane waves, and zeros below that
     * @param onOrbitals the rows on the bare orbitals χ, for each plane wave and then each column of χX; is overwritten
     */
    public Matrix orthogonalise(Matrix matrix, Matrix onOrbitals) {
        int count = planeWaves();
        int kept = orbitals.columns();
        Matrix ofWaves = onOrbitals.columnBlock(0, count);
        Matrix ofOrbitals = onOrbitals.columnBlock(count, kept).addProduct(ofWaves, tails.adjoint());
        Matrix mixed = matrix.block(count, 0, kept, count)
                .addProductWithHermitian(tails, matrix.block(0, 0, count, count))
                .addProduct(orbitals.adjoint(), ofWaves);
        matrix.block(count, count, kept, kept)
                .addProduct(mixed, tails.adjoint())
                .addProduct(ofOrbitals.adjoint(), orbitals);
        return matrix;
    }

    /** Vectors of a basis that was cut from this one, as vectors of this one. */
    public Matrix widened(KPointBasis smaller, Matrix vectors, Scratch scratch) {
        Matrix local = smaller.localParts(vectors, scratch);
        Matrix wide = Matrix.zeros(basisSet.field(), size(), vectors.columns());
        Matrix rows = scratch.zeros(basisSet.field(), basisSet.smoothRows(), vectors.columns());
        for (AtomProjections onAtom : basisSet.atomProjections()) {
            onAtom.smoothPart(rows).addProduct(onAtom.localOverlap().adjoint(), onAtom.localPart(local));
        }
        Matrix withinCutoff = scratch.product(projections.adjoint(), rows);
        wide.rowBlock(0, offsets.length).assign(withinCutoff);
        wide.rowBlock(0, smaller.planeWaves()).assign(vectors.rowBlock(0, smaller.planeWaves()));
        orbitalRows(wide).addProduct(orbitals.adjoint(), local).addProduct(tails, withinCutoff);
        return wide;
    }
}
