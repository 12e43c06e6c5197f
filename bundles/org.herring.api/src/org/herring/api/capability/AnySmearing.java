package org.herring.api.capability;

/** Declares that a method follows {@link org.herring.api.KohnShamPotential#smearing}, and not only Fermi-Dirac's kT. */
public interface AnySmearing {}
