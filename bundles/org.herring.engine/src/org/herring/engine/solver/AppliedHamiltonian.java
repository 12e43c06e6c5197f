package org.herring.engine.solver;

import java.util.Optional;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.operators.Hamiltonian;
import org.herring.engine.operators.PlaneWaveMatrix;
import org.herring.numerics.algebra.Davidson;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/** A Hamiltonian in one basis as an operator on vectors: its factors are applied in turn, and it is never formed. */
final class AppliedHamiltonian implements Davidson.Operator {
    /** Bounds the memory of a product with unit vectors. */
    private static final int PANEL_COLUMNS = 512;

    /** Energy differences below this, in hartree, say little about how two functions mix. */
    private static final double LEAST_DIFFERENCE = 1;

    /**
     * The eigenstates of the orthogonalised orbitals among themselves. Those hold only short waves, so they hardly
     * depend on k or on the last changes of the potential.
     */
    record OrbitalStates(double[] energies, Matrix vectors) {}

    private final Hamiltonian hamiltonian;
    private final KPointBasis basis;
    private final PlaneWaveMatrix planeWaveMatrix;
    private final double[] planeWaveDiagonal;
    private final OrbitalStates orbitalStates;

    /** It lasts as long as the scratch space. */
    AppliedHamiltonian(Hamiltonian hamiltonian, KPointBasis basis, Optional<OrbitalStates> known, Scratch scratch) {
        this.hamiltonian = hamiltonian;
        this.basis = basis;
        planeWaveMatrix = hamiltonian.planeWaveMatrix(basis, scratch);
        planeWaveDiagonal = planeWaveMatrix.diagonal();
        orbitalStates = known.orElseGet(this::solveOrbitals);
    }

    OrbitalStates orbitalStates() {
        return orbitalStates;
    }

    @Override
    public void apply(Matrix vectors, Matrix target) {
        hamiltonian.apply(basis, planeWaveMatrix, vectors, target);
    }

    @Override
    public void precondition(Matrix residuals, double[] values) {
        try (Scratch scratch = new Scratch()) {
            divide(residuals.rowBlock(0, basis.planeWaves()), planeWaveDiagonal, values);
            Matrix turned = scratch.product(orbitalStates.vectors().adjoint(), basis.orbitalRows(residuals));
            divide(turned, orbitalStates.energies(), values);
            basis.orbitalRows(residuals).assign(scratch.product(orbitalStates.vectors(), turned));
        }
    }

    private static void divide(Matrix columns, double[] energies, double[] values) {
        int width = columns.field().width();
        double[] column = new double[width * energies.length];
        for (int j = 0; j < values.length; j++) {
            columns.readColumn(j, column);
            for (int i = 0; i < energies.length; i++) {
                double difference = Math.abs(energies[i] - values[j]);
                double factor = 1 / (difference > LEAST_DIFFERENCE ? difference : LEAST_DIFFERENCE);
                for (int part = 0; part < width; part++) {
                    column[width * i + part] *= factor;
                }
            }
            columns.setColumn(j, column);
        }
    }

    private OrbitalStates solveOrbitals() {
        Field field = basis.basisSet().field();
        int count = basis.size() - basis.planeWaves();
        Matrix block = Matrix.zeros(field, count, count);
        for (int first = 0; first < count; first += PANEL_COLUMNS) {
            try (Scratch scratch = new Scratch()) {
                int columns = Math.min(PANEL_COLUMNS, count - first);
                Matrix units = scratch.zeros(field, basis.size(), columns);
                Matrix applied = scratch.zeros(field, basis.size(), columns);
                units.rowBlock(basis.planeWaves() + first, columns).addToDiagonal(1);
                apply(units, applied);
                block.columnBlock(first, columns).assign(basis.orbitalRows(applied));
            }
        }
        return new OrbitalStates(count == 0 ? new double[0] : Lapack.diagonalise(block), block);
    }
}
