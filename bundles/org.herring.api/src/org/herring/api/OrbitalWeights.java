package org.herring.api;

/**
 * How much of each of the lowest states at one k lies on each atom with each angular momentum. What lies between the
 * atoms counts for none, so a state's weights add up to one or less.
 *
 * @param byAtom by atom, by l from 0 to {@link #HIGHEST_L}, and by state; callers must not change them
 */
public record OrbitalWeights(double[][][] byAtom) {
    /** That of f orbitals. */
    public static final int HIGHEST_L = 3;
}
