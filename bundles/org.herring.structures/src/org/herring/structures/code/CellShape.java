package org.herring.structures.code;

import java.util.Optional;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.structures.file.GeometryCheck;

/** A cell that a file gives by its edges and angles. */
final class CellShape {
    private CellShape() {}

    /** With a along x and b in the xy plane. */
    static Lattice lattice(Vector3 lengthsBohr, Vector3 degrees, Line place) {
        if (lengthsBohr.toList().stream().anyMatch(length -> length <= 0)
                || degrees.toList().stream().anyMatch(angle -> angle <= Math.PI || angle >= 180)) {
            throw place.refusal(
                    "the cell needs three positive lengths, and three angles in degrees below 180. Correct them.");
        }
        Vector3 radians = degrees.map(Math::toRadians);
        Optional<Lattice> cell =
                Cells.of(lengthsBohr.x(), lengthsBohr.y(), lengthsBohr.z(), radians.x(), radians.y(), radians.z());
        return GeometryCheck.checked(GeometryCheck.checked(cell, place.whole()).vectors(), place.whole());
    }
}
