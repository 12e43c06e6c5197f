package org.herring.analysis.filling;

import org.herring.api.BandSolver;
import org.herring.api.capability.FiniteBands;
import org.herring.crystal.units.Unit;

/**
 * The least differences of energy, in hartree, that mean something for a kind of solver.
 *
 * @param gap a narrower indirect gap or overlap cannot be told from none
 * @param degeneracy levels at one k that are closer touch
 * @param noise the rounding of a level in a fixed basis
 */
public record Resolution(double gap, double degeneracy, double noise) {
    /** A plane wave that enters a usable basis moves a level by up to a meV or so. */
    static final Resolution OF_A_BASIS =
            new Resolution(Unit.ELECTRONVOLT.toAtomic(0.002), Unit.ELECTRONVOLT.toAtomic(0.001), 1e-10);

    /** A model is exact, but for the six decimals of each element in a file. */
    private static final Resolution OF_A_MODEL =
            new Resolution(Unit.ELECTRONVOLT.toAtomic(1e-4), Unit.ELECTRONVOLT.toAtomic(1e-4), 1e-14);

    public static Resolution of(BandSolver solver) {
        return solver.capability(FiniteBands.class).isPresent() ? OF_A_MODEL : OF_A_BASIS;
    }
}
