package org.herring.engine.cell;

import org.herring.crystal.Crystal;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.zone.KGrid;

/**
 * A crystal whose symmetry is exact.
 *
 * @param group the operations that keep its Hamiltonian, by which levels are labelled
 * @param used those of them by which k points are reduced and densities averaged
 */
public record SymmetricCrystal(Crystal crystal, SpaceGroup group, SpaceGroup used) {
    /** With only those operations in use that keep a k grid. */
    public SymmetricCrystal keeping(KGrid grid) {
        return new SymmetricCrystal(crystal, group, used.where(rotation -> grid.isKeptBy(rotation, crystal.lattice())));
    }
}
