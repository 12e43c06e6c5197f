package org.herring.api;

import java.util.Optional;
import org.herring.api.capability.AnySmearing;
import org.herring.api.capability.ExternalPotential;
import org.herring.api.xc.Functional;
import org.herring.crystal.zone.KGrid;

/** The request to find the potential of nuclei and electrons self-consistently; the method does so in its basis. */
public interface KohnShamPotential extends Potential {
    /** Exchange and correlation. */
    Functional functional();

    /**
     * A fixed potential energy of an electron that is added to the self-consistent one; the nuclei do not feel it. It
     * may have less symmetry than the crystal. A method that does not declare {@link ExternalPotential} never gets one.
     */
    default Optional<FourierPotential> external() {
        return Optional.empty();
    }

    /** Whether the kinetic energy is scalar-relativistic. */
    boolean isRelativistic();

    /** Whether the two spins may differ. They start from the atoms' moments, or as in a ferromagnet if none has one. */
    boolean isSpinPolarised();

    /** The grid over which the density is summed; if absent, the method chooses. */
    Optional<KGrid> grid();

    /** If present, the method refines the grid until the levels change by less than this. */
    default Optional<Double> gridAccuracyHartree() {
        return Optional.empty();
    }

    /** The kT of the Fermi-Dirac occupations in hartree; absent unless the {@link #smearing} is of that shape. */
    Optional<Double> smearingHartree();

    /**
     * The smearing; if absent, the method chooses. A method that does not declare {@link AnySmearing} gets only one
     * that {@link #smearingHartree} describes in full.
     */
    default Optional<Smearing> smearing() {
        return smearingHartree().map(Smearing::fermiDirac);
    }

    /** The root-mean-square change of the potential, in hartree, below which it counts as self-consistent. */
    double toleranceHartree();

    /** The iterations after which the run gives up. */
    int maxIterations();
}
