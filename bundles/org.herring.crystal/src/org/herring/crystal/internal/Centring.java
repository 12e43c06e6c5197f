package org.herring.crystal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/**
 * The lattice points of a conventional cell. The primitive vectors are Setyawan and Curtarolo's where they give any.
 */
public enum Centring {
    P(1, 1, 0, 0, 0, 1, 0, 0, 0, 1),
    A(2, 2, 0, 0, 0, 1, -1, 0, 1, 1),
    B(2, 1, 0, 1, 0, 2, 0, -1, 0, 1),
    C(2, 1, -1, 0, 1, 1, 0, 0, 0, 2),
    I(2, -1, 1, 1, 1, -1, 1, 1, 1, -1),
    F(2, 0, 1, 1, 1, 0, 1, 1, 1, 0),
    R(3, 2, 1, 1, -1, 1, 1, -1, -2, 1);

    private final Matrix3 rows;

    Centring(int denominator, int... n) {
        rows = new Matrix3(new Vector3(n[0], n[1], n[2]), new Vector3(n[3], n[4], n[5]), new Vector3(n[6], n[7], n[8]))
                .times(1.0 / denominator);
    }

    /** The centring that makes a cell into a lattice, if any does. */
    public static Optional<Centring> of(Lattice conventional, Lattice lattice) {
        return Arrays.stream(values())
                .filter(centring -> {
                    Lattice primitive = centring.primitive(conventional);
                    return Math.abs(primitive.volume() / lattice.volume() - 1) < 0.01
                            && primitive.vectors().stream()
                                    .allMatch(
                                            vector -> lattice.fractional(vector).isWhole());
                })
                .findFirst();
    }

    /** The primitive vectors, in fractions of the conventional ones. */
    public List<Vector3> translations() {
        return rows.rows();
    }

    public Lattice primitive(Lattice conventional) {
        return Cells.combined(conventional, rows);
    }

    public Lattice conventional(Lattice primitive) {
        return Cells.combined(primitive, rows.inverse());
    }
}
