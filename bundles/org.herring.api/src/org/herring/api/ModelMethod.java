package org.herring.api;

import java.util.Optional;
import org.herring.api.capability.TightBindingModel;
import org.herring.crystal.Crystal;

/** A method that brings its own Hamiltonian, as tight binding does. A calculation with it has no potential. */
public interface ModelMethod extends Method {
    /** What such a method and the analyses after it get for a potential. */
    Potential NO_POTENTIAL = new Potential() {};

    @Override
    default void check(Potential potential) {}

    /**
     * The cell that the model is for, with a remark on the choice, where the input gives a cell that is not primitive
     * and leaves the choice open. The method was made for the primitive cell, and is made again if it answers the
     * other.
     */
    default Crystal cell(Crystal primitive, Crystal given) {
        return primitive;
    }

    /** Its hoppings, if it has such and knows them before the run. */
    default Optional<TightBindingModel> tightBindingModel() {
        return Optional.empty();
    }
}
