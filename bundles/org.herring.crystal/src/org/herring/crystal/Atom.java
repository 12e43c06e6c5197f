package org.herring.crystal;

/**
 * An atom of a crystal, at a position in fractions of the lattice vectors.
 *
 * @param moment the spin moment with which a self-consistent run starts, in Bohr magnetons; 0 if none is given
 */
public record Atom(Element element, Vector3 fractional, double moment) {
    public Atom {
        if (!Double.isFinite(moment)) {
            throw new IllegalArgumentException("An atom of " + element + " has the moment " + moment);
        }
        // A record tells -0.0 from 0.0.
        moment += 0.0;
    }

    /** An atom with no starting moment. */
    public Atom(Element element, Vector3 fractional) {
        this(element, fractional, 0);
    }

    /** The same atom in another place, or in the fractions of another cell. */
    public Atom at(Vector3 otherFractional) {
        return new Atom(element, otherFractional, moment);
    }

    /** Whether symmetry may exchange the two: they have the same element and the same moment. */
    public boolean isLike(Atom other) {
        return element.equals(other.element) && Math.abs(moment - other.moment) < 1e-9;
    }
}
