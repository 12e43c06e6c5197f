package org.herring.api;

import org.herring.crystal.Vector3;

/** The lowest states of one spin at one k, whole and orthonormal in a cell, as Wannier functions need them. */
public interface BlochStates {
    /**
     * Their energies, and their true Fourier components up to the method's cutoff, for plane waves that are normalised
     * in a cell. These give the projection on any function that is smooth enough to lie within that cutoff.
     */
    WaveFunctions fourierComponents();

    /**
     * The integrals ⟨ψₘ| exp(-ib·r) |φₙ⟩ over a cell, with the states φ of the same solver at k + b or at any point
     * that differs from it by a reciprocal lattice vector.
     *
     * @param b Cartesian, and short beside the inverse size of an atom
     * @return for each n, a pair of doubles for each m
     */
    double[][] overlaps(BlochStates other, Vector3 b);
}
