package org.herring.api.atom;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A shell of an atom.
 *
 * @param energyHartree its level, if the model knows it
 * @param isCore whether plane waves are made orthogonal to it
 * @param radial R(r), with r in bohr; normally ∫ R² r² dr = 1
 */
public record Orbital(
        int n, int l, double electrons, Optional<Double> energyHartree, boolean isCore, DoubleUnaryOperator radial) {
    /** Such as "2p". */
    public String name() {
        return n + "" + "spdf".charAt(l);
    }

    /** Whether it holds all the electrons that it can. */
    public boolean isClosed() {
        return electrons == 4 * l + 2;
    }
}
