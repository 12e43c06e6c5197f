package org.herring.api;

import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;

/**
 * A fixed, real, local potential V(r) = Σ V(G) exp(iG·r) with the crystal's symmetry, smooth enough for plane waves.
 */
public interface FourierPotential extends Potential {
    /** V(G) in hartree, for a Cartesian vector of the crystal's reciprocal lattice. */
    Coefficient coefficient(Crystal crystal, Vector3 g);

    /** The electrons of a cell that fill this potential's bands; zero leaves them empty. */
    double electrons(Crystal crystal);

    /** A complex Fourier coefficient. */
    record Coefficient(double real, double imaginary) {}
}
