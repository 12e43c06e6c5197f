package org.herring.api;

import java.util.Objects;

/**
 * How the occupation of a level falls from 1 to 0 around the Fermi level.
 *
 * @param widthHartree the unit σ of the shape's argument; for Fermi-Dirac, the kT
 * @param usesTetrahedra whether a metal's Fermi level is counted afresh without smearing, once the potential is found
 */
public record Smearing(Shape shape, double widthHartree, boolean usesTetrahedra) {
    /** The occupation as a function of x = (ε - μ) / σ. Later versions may have more. */
    public enum Shape {
        /** 1 / (1 + exp x). */
        FERMI_DIRAC,
        /** erfc(x) / 2. */
        GAUSSIAN,
        /** erfc(u) / 2 + exp(-u²) / √(2π), with u = x + 1 / √2: Marzari and Vanderbilt's. */
        COLD
    }

    public Smearing {
        Objects.requireNonNull(shape);
        if (!(widthHartree > 0 && Double.isFinite(widthHartree))) {
            throw new IllegalArgumentException("A smearing cannot have the width " + widthHartree);
        }
    }

    /** The occupations at a temperature, with their own Fermi level. */
    public static Smearing fermiDirac(double kTHartree) {
        return new Smearing(Shape.FERMI_DIRAC, kTHartree, false);
    }
}
