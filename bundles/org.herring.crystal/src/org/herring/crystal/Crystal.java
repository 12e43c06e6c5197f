package org.herring.crystal;

import java.util.ArrayList;
import java.util.List;

/** A lattice and the atoms of one cell. */
public record Crystal(String name, Lattice lattice, List<Atom> atoms) {
    /** An atom's nearest neighbour, which may be its own image in another cell. */
    public record Neighbour(int atom, double distanceBohr) {}

    public Crystal {
        atoms = List.copyOf(atoms);
    }

    /** The Cartesian position of an atom, in bohr. */
    public Vector3 position(int atom) {
        return lattice.cartesian(atoms.get(atom).fractional());
    }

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
        List<Neighbour> nearest = new ArrayList<>();
        for (int a = 0; a < atoms.size(); a++) {
            nearest.add(new Neighbour(a, distance(a, a)));
            for (int b = 0; b < a; b++) {
                double distance = distance(a, b);
                if (distance < nearest.get(a).distanceBohr()) {
                    nearest.set(a, new Neighbour(b, distance));
                }
                if (distance < nearest.get(b).distanceBohr()) {
                    nearest.set(b, new Neighbour(a, distance));
                }
            }
        }
        return nearest;
    }
}
