package org.herring.crystal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.internal.PeriodicIndex;
import org.herring.crystal.units.Unit;

/**
 * A lattice and the atoms of one cell.
 *
 * @param toleranceBohr how far a symmetry operation may miss an atom
 * @param remarks what was assumed or changed in reading it; every result repeats them
 */
public record Crystal(String name, Lattice lattice, List<Atom> atoms, double toleranceBohr, List<Remark> remarks) {
    /** 0.001 Å, which lets through coordinates of four decimals. */
    public static final double DEFAULT_TOLERANCE_BOHR = Unit.ANGSTROM.toAtomic(1e-3);

    /** An atom's nearest neighbour, which may be its own image in another cell. */
    public record Neighbour(int atom, double distanceBohr) {}

    /** A note or a warning about a crystal, in whole sentences. */
    public record Remark(boolean isWarning, String text) {}

    public Crystal {
        atoms = List.copyOf(atoms);
        remarks = List.copyOf(remarks);
    }

    /** A crystal with the default tolerance and no remarks. */
    public Crystal(String name, Lattice lattice, List<Atom> atoms) {
        this(name, lattice, atoms, DEFAULT_TOLERANCE_BOHR, List.of());
    }

    /** This crystal under another name. */
    public Crystal named(String otherName) {
        return new Crystal(otherName, lattice, atoms, toleranceBohr, remarks);
    }

    /** This crystal's name, tolerance and remarks with another cell. */
    public Crystal withCell(Lattice otherLattice, List<Atom> otherAtoms) {
        return new Crystal(name, otherLattice, otherAtoms, toleranceBohr, remarks);
    }

    /** This crystal with another tolerance for its symmetry. */
    public Crystal withTolerance(double otherBohr) {
        return new Crystal(name, lattice, atoms, otherBohr, remarks);
    }

    /** This crystal with one more note. */
    public Crystal withNote(String text) {
        return with(new Remark(false, text));
    }

    /** This crystal with one more warning. */
    public Crystal withWarning(String text) {
        return with(new Remark(true, text));
    }

    private Crystal with(Remark remark) {
        return new Crystal(
                name,
                lattice,
                atoms,
                toleranceBohr,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList());
    }

    /** The Cartesian position of an atom, in bohr. */
    public Vector3 position(int atom) {
        return lattice.cartesian(atoms.get(atom).fractional());
    }

    /** The element of an atom, counted from 0. */
    public Element element(int atom) {
        return atoms.get(atom).element();
    }

    /** The distinct elements, in the order of their first atoms. */
    public List<Element> elements() {
        return atoms.stream().map(Atom::element).distinct().toList();
    }

    /** The electrons of a neutral cell, those of the cores included. */
    public int electrons() {
        return atoms.stream().mapToInt(atom -> atom.element().atomicNumber()).sum();
    }

    /** The distance in bohr from one atom to the nearest image of another, or to its own nearest image. */
    public double distance(int a, int b) {
        Lattice reduced = lattice.reduced();
        return (a == b ? reduced.vector(0) : reduced.shortestImage(position(a).minus(position(b)))).length();
    }

    /** The nearest neighbour of each atom. */
    public List<Neighbour> nearestNeighbours() {
        double spacing = Math.cbrt(lattice.volume() / atoms.size());
        PeriodicIndex index = PeriodicIndex.of(this, spacing);
        return IntStream.range(0, atoms.size())
                .mapToObj(atom -> nearestTo(atom, index, spacing))
                .toList();
    }

    private Neighbour nearestTo(int atom, PeriodicIndex index, double spacing) {
        double period = lattice.shortestPeriod();
        for (double radius = spacing; ; radius *= 2) {
            int other = index.nearest(position(atom), Math.min(radius, period), each -> each != atom);
            if (other >= 0) {
                return new Neighbour(other, distance(atom, other));
            }
            if (!(radius < period)) {
                return new Neighbour(atom, period);
            }
        }
    }
}
