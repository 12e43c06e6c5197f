package org.herring.api;

import java.util.Optional;
import org.herring.api.capability.LoweredSymmetry;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;

/**
 * A fixed, real, local potential V(r) = Σ V(G) exp(iG·r) with the crystal's periods. One with less than
 * the crystal's symmetry must {@linkplain #checkMethod refuse} a method that does not declare {@link LoweredSymmetry}.
 */
public interface FourierPotential extends Potential {
    /** V(G) in hartree, for a Cartesian vector of the crystal's reciprocal lattice. Several threads call it at once. */
    Coefficient coefficient(Crystal crystal, Vector3 g);

    /**
     * The electrons of a cell that fill the bands above any core; if absent, all that the method does not leave in
     * cores.
     */
    default Optional<Double> electrons(Crystal crystal) {
        return Optional.empty();
    }

    /** A complex Fourier coefficient. */
    record Coefficient(double real, double imaginary) {
        /** Refuses what is not a number. */
        public Coefficient {
            if (!Double.isFinite(real + imaginary)) {
                throw new CalculationException("The potential has a Fourier coefficient that is NaN or infinite. "
                        + "Correct its formula, above all at G = 0.");
            }
        }
    }
}
