package org.herring.crystal.symmetry;

import java.util.List;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/**
 * The map x → rotation·x + translation of a crystal onto itself, in Cartesian form.
 *
 * @param images for each atom, the atom on which it lands
 */
public record SymmetryOperation(Matrix3 rotation, Vector3 translation, List<Integer> images) {
    public SymmetryOperation {
        images = List.copyOf(images);
    }

    /** The image of a Cartesian position. */
    public Vector3 apply(Vector3 position) {
        return rotation.times(position).plus(translation);
    }

    /** The atom on which an atom lands, but for a lattice vector. */
    public int image(int atom) {
        return images.get(atom);
    }

    /** The operation that does {@code first} and then this one. */
    public SymmetryOperation after(SymmetryOperation first) {
        return new SymmetryOperation(
                rotation.times(first.rotation),
                apply(first.translation),
                first.images.stream().map(images::get).toList());
    }

    /** Whether the rotation reverses every vector. */
    public boolean isInversion() {
        return rotation.isCloseTo(Matrix3.IDENTITY.times(-1));
    }
}
