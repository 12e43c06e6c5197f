package org.herring.crystal;

/** An atom of a crystal, at a position in fractions of the lattice vectors. */
public record Atom(Element element, Vector3 fractional) {}
