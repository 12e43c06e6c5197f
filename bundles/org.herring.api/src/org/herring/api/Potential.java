package org.herring.api;

/**
 * The potential that the electrons feel. Its subtypes are the forms in which a {@link Method} can take one, such as
 * {@link KohnShamPotential} and {@link FourierPotential}; a plug-in may bring a form of its own with a method for it.
 */
public interface Potential {
    /** Refuses a method that lacks a capability which this potential needs, as {@link Method#check} does. */
    default void checkMethod(Method method) {}

    /** Whether it has a meaning in a strained cell, as an equation of state needs; not if it fixes a length. */
    default boolean followsStrain() {
        return true;
    }
}
