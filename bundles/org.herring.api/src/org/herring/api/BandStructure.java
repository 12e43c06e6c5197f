package org.herring.api;

import org.herring.crystal.units.Unit;

/** A solver with the one energy zero that every table and chart of a calculation uses. */
public interface BandStructure {
    BandSolver solver();

    /** The zero on the solver's scale, in hartree. The levels up to it are the occupied ones. */
    double zeroHartree();

    /** What the zero is, such as "valence band maximum". */
    String zeroName();

    /** The gap above the zero in hartree; 0 for a metal. */
    double gapHartree();

    /** A level of the solver as results give it: in eV from the zero. */
    default double electronvolts(double hartree) {
        return Unit.ELECTRONVOLT.fromAtomic(hartree - zeroHartree());
    }
}
