package org.herring.api;

import java.util.List;
import java.util.Optional;
import org.herring.crystal.Crystal;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;

/** The bands of one crystal in one potential. Several threads call it at once. */
public interface BandSolver {
    /** The crystal, whose reciprocal vectors are the basis of every k. */
    Crystal crystal();

    /** The electrons of a cell that fill the bands. */
    double electrons();

    /**
     * The lowest levels at k, for one spin or for each of two.
     *
     * @param count how many are wanted; more may come, and fewer only if the basis has no more
     */
    Spectrum spectrum(Vector3 kFractional, int count);

    /**
     * The levels at a k close to a centre, in the centre's basis if there is such a thing, so that they vary smoothly.
     */
    default Spectrum spectrumNear(Vector3 centre, Vector3 kFractional, int count) {
        return spectrum(kFractional, count);
    }

    /**
     * How far the lowest levels at k, counted from the zero, may be from converged ones: by spin and band, if known.
     */
    default Optional<double[][]> errorsHartree(Vector3 kFractional, int count) {
        return Optional.empty();
    }

    /** How far, in hartree, the band edges may jump between neighbouring k, as waves enter and leave a small basis. */
    default double stepsHartree() {
        return 0;
    }

    /** The lowest states of one spin, if the method can give them; fewer only if the basis has no more. */
    default Optional<WaveFunctions> waveFunctions(Vector3 kFractional, int spin, int count) {
        return Optional.empty();
    }

    /** The same states with all their parts, if the method can give them. */
    default Optional<BlochStates> states(Vector3 kFractional, int spin, int count) {
        return Optional.empty();
    }

    /** The orbital character of the same states, if the method can give it. */
    default Optional<OrbitalWeights> orbitalWeights(Vector3 kFractional, int spin, int count) {
        return Optional.empty();
    }

    /** The group of Cartesian rotations of k that leave the levels as they are. */
    default List<Matrix3> rotations() {
        return List.of(Matrix3.IDENTITY);
    }

    /** The k grid on which the method has filled the bands, if it has. */
    default Optional<KGrid> grid() {
        return Optional.empty();
    }

    /** The Fermi level in hartree on {@link #grid}, if the method has filled the bands. */
    default Optional<Double> fermiLevelHartree() {
        return Optional.empty();
    }
}
