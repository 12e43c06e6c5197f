package org.herring.api;

import java.util.Optional;
import org.herring.api.capability.TightBindingModel;

/** A method that brings its own Hamiltonian, as tight binding does. A calculation with it has no potential. */
public interface ModelMethod extends Method {
    /** What such a method and the analyses after it get for a potential. */
    Potential NO_POTENTIAL = new Potential() {};

    @Override
    default void check(Potential potential) {}

    /** Its hoppings, if it has such and knows them before the run. */
    default Optional<TightBindingModel> tightBindingModel() {
        return Optional.empty();
    }
}
