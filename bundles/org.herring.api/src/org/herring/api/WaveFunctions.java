package org.herring.api;

import java.util.List;
import org.herring.crystal.Vector3;

/**
 * The lowest states of one spin at one k, as sums of plane waves: ψ(r) = Σ c exp(iq·(r - origin)). A method whose
 * states have other parts too gives only this one, which need be neither normalised nor orthogonal, but has their
 * symmetry.
 *
 * @param waves the Cartesian q = k + G
 * @param coefficients for each state, a pair of doubles for each wave; callers must not change them
 */
public record WaveFunctions(Vector3 origin, List<Vector3> waves, double[] energiesHartree, double[][] coefficients) {}
