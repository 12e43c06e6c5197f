package org.herring.engine.operators;

import org.herring.numerics.algebra.Matrix;

/**
 * The functions on which a Hamiltonian acts, as columns: the basis itself for the dense form, and any vectors for the
 * applied one. They differ only in the products that can be spared.
 */
sealed interface Kets {
    int count();

    /** The projections on partial waves of the first columns; those of any further columns are zero. */
    Matrix projections();

    /** The coefficients of bare local orbitals in the last columns; those of any earlier columns are zero. */
    Matrix orbitals();

    /** Adds M times the plane-wave parts to a target that is zero so far. */
    void addProduct(PlaneWaveMatrix m, Matrix target);

    /** Adds P† times the rows on the partial waves, for the columns that have projections. */
    void addOnPlaneWaves(Matrix p, Matrix rows, Matrix target);

    /** Any vectors, by their three parts. */
    record Vectors(Matrix planeWaves, Matrix projections, Matrix orbitals) implements Kets {
        @Override
        public int count() {
            return planeWaves.columns();
        }

        @Override
        public void addProduct(PlaneWaveMatrix m, Matrix target) {
            m.addProduct(planeWaves, target);
        }

        @Override
        public void addOnPlaneWaves(Matrix p, Matrix rows, Matrix target) {
            target.addProduct(p.adjoint(), rows);
        }
    }

    /**
     * Each plane wave, and then each combination X of bare orbitals. The result is Hermitian, so its rows on the plane
     * waves are needed only in the lower triangle.
     */
    record Basis(Matrix projections, Matrix orbitals) implements Kets {
        @Override
        public int count() {
            return projections.columns() + orbitals.columns();
        }

        @Override
        public void addProduct(PlaneWaveMatrix m, Matrix target) {
            m.writeLowerTriangle(target);
        }

        @Override
        public void addOnPlaneWaves(Matrix p, Matrix rows, Matrix target) {
            target.addLowerProduct(p, rows);
        }
    }
}
