package org.herring.api.capability;

import java.util.List;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;

/** A Hamiltonian between orbitals on a lattice. */
public interface TightBindingModel {
    /** The element ⟨from, 0|H|to, cell⟩ in hartree. Orbitals count from 0, and the cell is in lattice vectors. */
    record Hopping(int from, int to, Vector3 cell, double real, double imaginary) {}

    /** The crystal whose lattice vectors count the cells. */
    Crystal crystal();

    /** The orbitals in one cell. */
    int orbitalCount();

    /** Whether the orbitals have no overlaps. */
    boolean isOrthonormal();

    /** The elements that are not zero, with their Hermitian partners and the on-site energies. */
    List<Hopping> hoppings();
}
