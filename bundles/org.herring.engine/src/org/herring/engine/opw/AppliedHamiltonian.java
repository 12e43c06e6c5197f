package org.herring.engine.opw;

import java.util.Optional;
import org.herring.numerics.algebra.Davidson;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/** A Hamiltonian in one basis as an operator on vectors: its factors are applied in turn, and it is never formed. */
final class AppliedHamiltonian implements Davidson.Operator {
    /** With more plane waves, ½q² + Ṽ is not kept but gathered anew, so many columns at a time. */
    private static final int PANEL_COLUMNS = 2048;

    /** Energy differences below this, in hartree, say little about how two functions mix. */
    private static final double LEAST_DIFFERENCE = 1;

    /**
     * The eigenstates of the orthogonalised orbitals among themselves. Those hold only short waves, so they hardly
     * depend on k or on the last changes of the potential.
     */
    record OrbitalStates(double[] energies, Matrix vectors) {}

    private final Hamiltonian hamiltonian;
    private final Basis basis;
    private final Matrix panel;
    private final OrbitalStates orbitalStates;

    /** It lasts as long as the scratch space. */
    AppliedHamiltonian(Hamiltonian hamiltonian, Basis basis, Optional<OrbitalStates> known, Scratch scratch) {
        this.hamiltonian = hamiltonian;
        this.basis = basis;
        int waves = basis.planeWaves();
        panel = scratch.zeros(basis.space().field(), waves, waves <= PANEL_COLUMNS ? waves : PANEL_COLUMNS / 8);
        hamiltonian.setSmoothColumns(basis, 0, false, panel);
        orbitalStates = known.orElseGet(this::solveOrbitals);
    }

    OrbitalStates orbitalStates() {
        return orbitalStates;
    }

    @Override
    public void addApplied(Matrix vectors, Matrix target) {
        try (Scratch scratch = new Scratch()) {
            Matrix smooth = basis.smoothParts(vectors, scratch);
            Matrix local = basis.localParts(vectors, scratch);
            Matrix rows = scratch.product(basis.projections(), smooth);
            Matrix onRows = scratch.zeros(rows.field(), rows.rows(), rows.columns());
            Matrix onLocal = scratch.zeros(rows.field(), local.rows(), rows.columns());
            hamiltonian.addOneCentre(rows, local, onRows, onLocal);
            Matrix onWaves = target.rowBlock(0, basis.planeWaves())
                    .addProduct(basis.projections().adjoint(), onRows);
            for (int first = 0; first < panel.rows(); first += panel.columns()) {
                Matrix part = panel.columnBlock(0, Math.min(panel.columns(), panel.rows() - first));
                if (panel.columns() < panel.rows()) {
                    hamiltonian.setSmoothColumns(basis, first, false, part);
                }
                onWaves.addProduct(part, smooth.rowBlock(first, part.columns()));
            }
            basis.orbitalRows(target)
                    .addProduct(basis.tails(), onWaves)
                    .addProduct(basis.orbitals().adjoint(), onLocal);
        }
    }

    @Override
    public void precondition(Matrix residuals, double[] values) {
        try (Scratch scratch = new Scratch()) {
            divide(residuals.rowBlock(0, basis.planeWaves()), basis.kineticEnergies(), hamiltonian.floor(), values);
            Matrix turned = scratch.product(orbitalStates.vectors().adjoint(), basis.orbitalRows(residuals));
            divide(turned, orbitalStates.energies(), 0, values);
            basis.orbitalRows(residuals).assign(scratch.product(orbitalStates.vectors(), turned));
        }
    }

    private static void divide(Matrix columns, double[] energies, double shift, double[] values) {
        int width = columns.field().width();
        double[] column = new double[width * energies.length];
        for (int j = 0; j < values.length; j++) {
            columns.readColumn(j, column);
            for (int i = 0; i < energies.length; i++) {
                double difference = Math.abs(energies[i] + shift - values[j]);
                double factor = 1 / (difference > LEAST_DIFFERENCE ? difference : LEAST_DIFFERENCE);
                for (int part = 0; part < width; part++) {
                    column[width * i + part] *= factor;
                }
            }
            columns.setColumn(j, column);
        }
    }

    private OrbitalStates solveOrbitals() {
        int count = basis.size() - basis.planeWaves();
        Matrix block = Matrix.zeros(panel.field(), count, count);
        for (int first = 0; first < count; first += PANEL_COLUMNS / 4) {
            try (Scratch scratch = new Scratch()) {
                int columns = Math.min(PANEL_COLUMNS / 4, count - first);
                Matrix units = scratch.zeros(panel.field(), basis.size(), columns);
                Matrix applied = scratch.zeros(panel.field(), basis.size(), columns);
                units.rowBlock(basis.planeWaves() + first, columns).addToDiagonal(1);
                addApplied(units, applied);
                block.columnBlock(first, columns).assign(basis.orbitalRows(applied));
            }
        }
        return new OrbitalStates(count == 0 ? new double[0] : Lapack.diagonalise(block), block);
    }
}
