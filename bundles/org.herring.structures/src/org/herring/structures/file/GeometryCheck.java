package org.herring.structures.file;

import java.util.Optional;
import java.util.function.IntFunction;
import org.herring.api.CalculationException;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.PeriodicIndex;
import org.herring.crystal.units.Unit;

/** Refuses cells and atoms that no crystal has. */
final class GeometryCheck {
    static final String TOO_MANY =
            "a file may give a cell of " + Orbits.MOST_ATOMS + " atoms, and this one has more. Use a smaller one.";

    /** The shortest bond, that of hydrogen, is 0.74 Å. */
    private static final double LEAST_BOHR = Unit.ANGSTROM.toAtomic(0.5);

    private GeometryCheck() {}

    /** The lattice, unless it is flat or so small that an atom would overlap its own image. */
    static Lattice checked(Optional<Lattice> cell, FileToken place) {
        Lattice lattice = cell.orElseThrow(() ->
                place.refusal("the cell is flat: its three vectors lie in one plane. Check its lengths and angles."));
        if (lattice.shortestPeriod() < LEAST_BOHR) {
            throw place.refusal("the cell repeats after only " + angstrom(lattice.shortestPeriod())
                    + ". Check its lengths, which must be in angstrom, and its angles.");
        }
        return lattice;
    }

    /** The refusal of two atoms that overlap, if any do; each atom is known by its name and line. */
    static Optional<CalculationException> overlap(Crystal crystal, IntFunction<FileToken> names) {
        PeriodicIndex index =
                new PeriodicIndex(crystal.lattice(), crystal.atoms().size());
        for (int atom = 0; atom < crystal.atoms().size(); atom++) {
            int other = index.nearest(crystal.position(atom), LEAST_BOHR, any -> true);
            if (other >= 0) {
                FileToken name = names.apply(atom);
                boolean ownImage = name.equals(names.apply(other));
                return Optional.of(name.refusal(name.brief() + " overlaps "
                        + (ownImage
                                ? "its own image under symmetry"
                                : names.apply(other).brief())
                        + ": they are " + angstrom(crystal.distance(atom, other)) + " apart. "
                        + (ownImage
                                ? "Check its position and the setting of the space group."
                                : "Remove or move one; bands need an ordered crystal.")));
            }
            index.add(crystal.position(atom));
        }
        return Optional.empty();
    }

    private static String angstrom(double bohr) {
        return Decimals.upTo(3, Unit.ANGSTROM.fromAtomic(bohr)) + " angstrom";
    }
}
