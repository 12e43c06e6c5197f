package org.herring.crystal.internal;

import java.util.Arrays;
import java.util.Optional;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/** Lattices by their edges and angles, and changes of basis. */
public final class Cells {
    /**
     * A cell that is wider than this in two directions stands for a chain of sites, and only one period has a meaning.
     */
    private static final double CHAIN_WIDTH_BOHR = 150;

    /** The most atoms of a cell that is computed or searched for its symmetry. */
    public static final int MOST_ATOMS = 2000;

    private Cells() {}

    /**
     * The cell with a along x and b in the xy plane, from a, b, c in bohr and α, β, γ in radians; empty if it is flat.
     */
    public static Optional<Lattice> of(double... shape) {
        // Written as a sine, the cosine of a right angle is exactly zero.
        double[] cosines = Arrays.stream(shape, 3, 6)
                .map(angle -> Math.sin(Math.PI / 2 - angle))
                .toArray();
        double sinGamma = Math.sin(shape[5]);
        double y = (cosines[0] - cosines[1] * cosines[2]) / sinGamma;
        double z = Math.sqrt(1 - cosines[1] * cosines[1] - y * y);
        Vector3 a = new Vector3(shape[0], 0, 0);
        Vector3 b = new Vector3(cosines[2], sinGamma, 0).times(shape[1]);
        Vector3 c = new Vector3(cosines[1], y, z).times(shape[2]);
        return Lattice.spansVolume(a, b, c) ? Optional.of(new Lattice(a, b, c)) : Optional.empty();
    }

    /** The cosine of α, β or γ, counted from 0. */
    public static double cosine(Lattice cell, int angle) {
        Vector3 u = cell.vector((angle + 1) % 3);
        Vector3 v = cell.vector((angle + 2) % 3);
        return u.dot(v) / (u.length() * v.length());
    }

    /** The vectors as columns. */
    public static Matrix3 matrix(Lattice cell) {
        return Matrix3.ofColumns(cell.vector(0), cell.vector(1), cell.vector(2));
    }

    /** The cell whose vectors are the rows, in fractions of a given cell. */
    public static Lattice combined(Lattice cell, Matrix3 rows) {
        return new Lattice(cell.cartesian(rows.row1()), cell.cartesian(rows.row2()), cell.cartesian(rows.row3()));
    }

    /** The vectors of one cell as rows, in fractions of another. */
    public static Matrix3 rows(Lattice cell, Lattice basis) {
        return new Matrix3(
                basis.fractional(cell.vector(0)), basis.fractional(cell.vector(1)), basis.fractional(cell.vector(2)));
    }

    /** A Cartesian rotation of a lattice as it acts on fractions. */
    public static Matrix3 inFractions(Matrix3 rotation, Lattice cell) {
        Matrix3 rows = rows(cell.transformed(rotation), cell);
        return Matrix3.ofColumns(
                rows.row1().rounded(), rows.row2().rounded(), rows.row3().rounded());
    }

    /** Fractions moved into the range from 0 up to 1; those that are nearly 1 become nearly 0. */
    public static Vector3 intoCell(Vector3 fractions) {
        return fractions.map(x -> x - Math.floor(x + 1e-9));
    }

    /** The note that says how the cell of the results follows from the given one. */
    public static String change(Crystal given, Crystal primitive) {
        Matrix3 rows = rows(primitive.lattice(), given.lattice());
        return "The given cell holds "
                + given.atoms().size() / primitive.atoms().size() + " primitive cells. Energies per cell, k points and "
                + "k grids refer to the primitive cell, whose vectors are "
                + rows.row1().text() + ", " + rows.row2().text() + " and "
                + rows.row3().text() + " in the given ones.";
    }

    /** Whether a lattice stands for a one-dimensional model. */
    public static boolean isChain(Lattice lattice) {
        return lattice.reduced().vector(1).length() > CHAIN_WIDTH_BOHR && lattice.shortestPeriod() < CHAIN_WIDTH_BOHR;
    }
}
