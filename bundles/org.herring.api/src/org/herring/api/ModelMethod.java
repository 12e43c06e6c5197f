package org.herring.api;

/** A method that brings its own Hamiltonian, as tight binding does. A calculation with it has no potential. */
public interface ModelMethod extends Method {
    /** What such a method and the analyses after it get for a potential. */
    Potential NO_POTENTIAL = new Potential() {};

    @Override
    default void check(Potential potential) {}
}
