package org.herring.api.capability;

/** A fixed, finite set of bands, as a model has. The solver gives all of them at every k, and they have no steps. */
public interface FiniteBands {
    /** The bottom of the lowest band. */
    double lowestHartree();

    /** The top of the highest band. */
    double highestHartree();
}
