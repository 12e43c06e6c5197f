package org.herring.api;

import java.util.List;
import java.util.Optional;
import org.herring.api.capability.Spinors;
import org.herring.crystal.Crystal;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.Periodicity;

/** The bands of one crystal in one potential. Several threads call it at once. */
public interface BandSolver {
    /** The crystal, whose reciprocal vectors are the basis of every k. */
    Crystal crystal();

    /** The electrons of a cell that fill the bands. */
    double electrons();

    /** The electrons that one band holds, its spins together: 2, or 1 if the states are {@link Spinors}. */
    default int electronsPerBand() {
        return 2;
    }

    /** The electrons that one level of a spectrum of this solver holds: 2 if the spins are alike, and else 1. */
    default int electronsPerLevel(Spectrum spectrum) {
        return electronsPerBand() / spectrum.spins();
    }

    /**
     * One of the method's {@linkplain Method#capabilities capabilities}: by default this solver, if it is of that type.
     * A solver that wraps another passes on those that still hold.
     */
    default <T> Optional<T> capability(Class<T> type) {
        return Optional.of(this).filter(type::isInstance).map(type::cast);
    }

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

    /** The operations that keep the Hamiltonian: all of the crystal's, unless the potential has fewer. */
    default SpaceGroup spaceGroup() {
        return SpaceGroup.of(crystal());
    }

    /** The group of Cartesian rotations of k that leave the levels as they are. */
    default List<Matrix3> rotations() {
        return List.of(Matrix3.IDENTITY);
    }

    /** The directions in which the bands disperse: by default those in which no vacuum parts the atoms. */
    default Periodicity periodicity() {
        return Periodicity.of(crystal());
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
