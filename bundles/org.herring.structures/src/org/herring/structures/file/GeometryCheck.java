package org.herring.structures.file;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.herring.api.CalculationException;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.PeriodicIndex;
import org.herring.crystal.units.Unit;

/** Refuses cells and atoms that no crystal has. */
public final class GeometryCheck {
    public static final String TOO_MANY =
            "a file may give a cell of " + Orbits.MOST_ATOMS + " atoms, and this one has more. Use a smaller one.";

    /** The shortest bond, that of hydrogen, is 0.74 Å. */
    private static final double LEAST_BOHR = Unit.ANGSTROM.toAtomic(0.5);

    /** In bohr³: that of 3000 Å³, if its lengths in nm are taken for angstrom. */
    private static final double LARGEST_NANOMETRE_CELL = Unit.ANGSTROM.power(3).toAtomic(3);

    private static final double OCCUPANCY_ROUNDING = 1.5e-3;

    private GeometryCheck() {}

    /** The lattice, unless it is flat or so small that an atom would overlap its own image. */
    public static Lattice checked(Optional<Lattice> cell, FileToken place) {
        Lattice lattice = cell.orElseThrow(() ->
                place.refusal("the cell is flat: its three vectors lie in one plane. Check its lengths and angles."));
        if (lattice.shortestPeriod() < LEAST_BOHR) {
            throw place.refusal("the cell repeats after only " + angstrom(lattice.shortestPeriod())
                    + ". Check its angles and the unit of its lengths"
                    + (lattice.volume() < LARGEST_NANOMETRE_CELL
                            ? ", which would fit as nm instead of angstrom."
                            : "."));
        }
        return lattice;
    }

    /** The lattice of three vectors in bohr, unless it is flat, tiny or huge. */
    public static Lattice checked(List<Vector3> vectors, FileToken place) {
        if (vectors.stream().anyMatch(vector -> vector.length() > Unit.ANGSTROM.toAtomic(1000))) {
            throw place.refusal("a lattice vector is longer than the limit of "
                    + "1000 angstrom. Check the scale, the unit and the vectors.");
        }
        return checked(
                Optional.of(vectors)
                        .filter(v -> Lattice.spansVolume(v.get(0), v.get(1), v.get(2)))
                        .map(v -> new Lattice(v.get(0), v.get(1), v.get(2))),
                place);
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
                        + Bonds.mixUp(crystal, List.of())
                                .map(Bonds.MixUp::advice)
                                .orElse(
                                        ownImage
                                                ? "Check its position and the setting of the space group."
                                                : "Remove or move one; bands need an ordered crystal.")));
            }
            index.add(crystal.position(atom));
        }
        return Optional.empty();
    }

    /** Refuses a site that is not full, but for rounding. */
    public static void checkOccupancy(FileToken site, double occupancy) {
        if (Math.abs(occupancy - 1) > OCCUPANCY_ROUNDING) {
            throw site.refusal("site " + site.brief() + " has the partial occupancy " + Decimals.upTo(4, occupancy)
                    + ", and bands need an ordered crystal. Build a cell in which each site is full or empty.");
        }
    }

    private static String angstrom(double bohr) {
        return Decimals.upTo(3, Unit.ANGSTROM.fromAtomic(bohr)) + " angstrom";
    }
}
