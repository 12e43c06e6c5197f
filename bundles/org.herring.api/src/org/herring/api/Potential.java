package org.herring.api;

/**
 * The potential that the electrons feel. Its subtypes are the forms in which a {@link Method} can take one, such as
 * {@link KohnShamPotential} and {@link FourierPotential}; a plug-in may bring a form of its own with a method for it.
 */
public interface Potential {}
