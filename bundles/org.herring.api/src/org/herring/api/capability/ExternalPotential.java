package org.herring.api.capability;

/** Declares that a method adds {@link org.herring.api.KohnShamPotential#external} to its Hamiltonian. */
public interface ExternalPotential {}
