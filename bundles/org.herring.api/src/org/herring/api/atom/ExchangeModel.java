package org.herring.api.atom;

import java.util.List;
import java.util.Optional;

/**
 * The exchange, and any correlation, of a band's electron with a frozen atom; contributed to {@code
 * org.herring.api.exchanges}.
 */
public interface ExchangeModel {
    /** An operator X about an atom that is spherical but not local. */
    interface Nonlocal {
        /** The highest l in which it acts. */
        int lmax();

        /** The matrix ⟨j_l(pr)|X|j_l(p′r)⟩ with the measure r² dr, in hartree·bohr³, between some wave numbers. */
        double[][] between(int l, double[] waveNumbers);
    }

    /** The local potential in hartree where an atom has this density. */
    default double localHartree(double density) {
        return 0;
    }

    /** The non-local part about an atom with these shells. */
    default Optional<Nonlocal> nonlocal(List<Orbital> shells) {
        return Optional.empty();
    }

    /** Whether it has a non-local part, which holds only for closed shells. */
    default boolean isNonlocal() {
        return false;
    }

    /** An energy that every state gains, those of the core too, such as that of the Coulomb hole. */
    default double uniformHartree() {
        return 0;
    }
}
