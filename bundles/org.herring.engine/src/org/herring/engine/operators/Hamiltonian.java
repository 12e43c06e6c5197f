package org.herring.engine.operators;

import java.util.List;
import java.util.stream.IntStream;
import org.herring.engine.basis.AtomProjections;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;

/** The sum of one spin's operators at any k, as a dense matrix or applied to vectors. */
public final class Hamiltonian {
    private final BasisSet basisSet;
    private final List<Operator> operators;
    private final List<Operator.PlaneWaveElements> planeWaveElements;
    private final List<Matrix> oneCentre;

    private Hamiltonian(
            BasisSet basisSet,
            List<Operator> operators,
            List<Operator.PlaneWaveElements> planeWaveElements,
            List<Matrix> oneCentre) {
        this.basisSet = basisSet;
        this.operators = operators;
        this.planeWaveElements = planeWaveElements;
        this.oneCentre = oneCentre;
    }

    /** The sum of one or more operators. */
    public static Hamiltonian of(BasisSet basisSet, List<Operator> operators) {
        List<List<double[][]>> matrices = operators.stream()
                .map(operator -> operator.oneCentreMatrices(basisSet))
                .toList();
        List<AtomProjections> atoms = basisSet.atomProjections();
        return new Hamiltonian(
                basisSet,
                operators,
                operators.stream()
                        .map(operator -> operator.planeWaveElements(basisSet))
                        .toList(),
                IntStream.range(0, atoms.size())
                        .mapToObj(i -> atoms.get(i)
                                .inRows(matrices.stream()
                                        .map(byAtom -> byAtom.get(i))
                                        .reduce((a, b) -> Rows.sum(a, 1, b))
                                        .orElseThrow()))
                        .toList());
    }

    /** The kinetic energy and a fixed all-electron potential. */
    public static Hamiltonian of(BasisSet basisSet, UnitCell cell, CellFunction potential) {
        return of(basisSet, List.of(KineticOperator.INSTANCE, new LocalPotential(cell, potential)));
    }

    /** The kinetic energy and a fixed smooth potential, in plane waves alone. It has no total energy. */
    public static Hamiltonian of(BasisSet basisSet, double[] series) {
        return new Hamiltonian(
                basisSet,
                List.of(),
                List.of(
                        KineticOperator.INSTANCE.planeWaveElements(basisSet),
                        LocalPotential.planeWaveElements(basisSet, series)),
                List.of());
    }

    public BasisSet basisSet() {
        return basisSet;
    }

    List<Operator> operators() {
        return operators;
    }

    public PlaneWaveMatrix planeWaveMatrix(KPointBasis basis, Scratch scratch) {
        return new PlaneWaveMatrix(planeWaveElements, basis, scratch);
    }

    /** The lower triangle in the orthonormal basis. */
    public Matrix matrix(KPointBasis basis, Scratch scratch) {
        Matrix matrix = scratch.zeros(basisSet.field(), basis.size(), basis.size());
        Matrix onOrbitals = apply(
                basis,
                planeWaveMatrix(basis, scratch),
                new Kets.Basis(basis.projections(), basis.orbitals()),
                matrix.block(0, 0, basis.planeWaves(), basis.planeWaves()),
                scratch);
        return basis.orthogonalise(matrix, onOrbitals);
    }

    /** Writes its products with vectors of the orthonormal basis into a target that is zero so far. */
    public void apply(KPointBasis basis, PlaneWaveMatrix planeWaveMatrix, Matrix vectors, Matrix target) {
        try (Scratch scratch = new Scratch()) {
            Matrix smooth = basis.smoothParts(vectors, scratch);
            Kets kets = new Kets.Vectors(
                    smooth, scratch.product(basis.projections(), smooth), basis.localParts(vectors, scratch));
            Matrix onWaves = target.rowBlock(0, basis.planeWaves());
            Matrix onOrbitals = apply(basis, planeWaveMatrix, kets, onWaves, scratch);
            basis.orbitalRows(target)
                    .addProduct(basis.tails(), onWaves)
                    .addProduct(basis.orbitals().adjoint(), onOrbitals);
        }
    }

    /**
     * H = M + Σ_atoms P†DP. The rows on the plane waves go into the target, and those on the bare orbitals are
     * returned.
     */
    private Matrix apply(KPointBasis basis, PlaneWaveMatrix m, Kets kets, Matrix onWaves, Scratch scratch) {
        int withProjections = kets.projections().columns();
        int firstWithOrbitals = kets.count() - kets.orbitals().columns();
        Matrix onPartialWaves = scratch.zeros(basisSet.field(), basisSet.smoothRows(), withProjections);
        Matrix onOrbitals = scratch.zeros(basisSet.field(), basisSet.localRows(), kets.count());
        for (int i = 0; i < oneCentre.size(); i++) {
            AtomProjections atom = basisSet.atomProjections().get(i);
            int firstRow = 0;
            for (Matrix rows : List.of(atom.smoothPart(onPartialWaves), atom.localPart(onOrbitals))) {
                Matrix d = oneCentre.get(i).rowBlock(firstRow, rows.rows());
                int withOrbitals = rows.columns() - firstWithOrbitals;
                rows.columnBlock(0, withProjections)
                        .addProduct(d.columnBlock(0, atom.smoothRows()), atom.smoothPart(kets.projections()));
                rows.columnBlock(firstWithOrbitals, withOrbitals)
                        .addProduct(
                                d.columnBlock(atom.smoothRows(), atom.localRows()),
                                atom.localPart(kets.orbitals()).columnBlock(0, withOrbitals));
                firstRow += rows.rows();
            }
        }
        kets.addProduct(m, onWaves);
        kets.addOnPlaneWaves(basis.projections(), onPartialWaves, onWaves);
        return onOrbitals;
    }
}
