package org.herring.api;

import java.util.List;
import java.util.Optional;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KPoint;

/** A solver with the one energy zero that every table and chart of a calculation uses. */
public interface BandStructure {
    /** The levels at any k, on the potential's own scale. */
    BandSolver solver();

    /** The potential that the method was given. */
    Potential potential();

    /**
     * The top of the valence bands and the bottom of the conduction bands, which are one point where the bands only
     * touch; empty for a metal.
     */
    Optional<List<KPoint>> edgePoints();

    /** The zero on the solver's scale, in hartree. The levels up to it are the occupied ones. */
    double zeroHartree();

    /** What the zero is, such as "valence band maximum". */
    String zeroName();

    /** The gap above the zero in hartree; 0 for a metal, and for bands that touch. */
    double gapHartree();

    /** A level of the solver as results give it: in eV from the zero. */
    default double electronvolts(double hartree) {
        return Unit.ELECTRONVOLT.fromAtomic(hartree - zeroHartree());
    }
}
