package org.herring.api.capability;

/**
 * Declares that a method takes a {@link org.herring.api.FourierPotential} with less symmetry than the crystal. Its
 * solver then gives what is left in {@link org.herring.api.BandSolver#spaceGroup}.
 */
public interface LoweredSymmetry {}
