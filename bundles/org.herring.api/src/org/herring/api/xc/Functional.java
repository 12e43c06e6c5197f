package org.herring.api.xc;

/** A local or gradient-corrected functional; contributed to {@code org.herring.api.functionals}. */
public interface Functional {
    /** The exchange-correlation energy per volume, in hartree/bohr³. Several threads call it at once. */
    Dual energy(DensityPoint point);

    /** Whether the energy depends on the gradient. If not, none is computed, and an energy that reads it is refused. */
    boolean usesGradient();

    /**
     * Whether it has a form for unequal spins. If not, or if its energy is the same for all spins, it is refused for
     * such a calculation.
     */
    default boolean allowsPolarisation() {
        return true;
    }
}
