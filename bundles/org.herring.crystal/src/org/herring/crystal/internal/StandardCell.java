package org.herring.crystal.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/**
 * The standard cell of Setyawan and Curtarolo, Comput. Mater. Sci. 49, 299 (2010), for a lattice as it lies in space.
 *
 * @param conventional the cell whose a, b, c and α enter their formulas
 * @param primitive the cell in whose reciprocal vectors they give the points
 */
public record StandardCell(Variant variant, Lattice conventional, Lattice primitive) {
    /** A lattice this near to the border between two variants, as a fraction, is on it. */
    private static final double BORDER = 1e-4;

    /** The cell of a lattice under a group of Cartesian rotations that keep it. */
    public static StandardCell of(Lattice lattice, List<Matrix3> rotations) {
        ConventionalCell found = ConventionalCell.of(lattice, rotations);
        Lattice cell = found.cell();
        Centring centring = found.centring();
        Lattice primitive = centring.primitive(cell);
        boolean centred = centring != Centring.P;
        return switch (found.family()) {
            case CUBIC ->
                new StandardCell(
                        centring == Centring.F ? Variant.FCC : centred ? Variant.BCC : Variant.CUB, cell, primitive);
            case HEXAGONAL ->
                centred
                        ? new StandardCell(
                                Cells.cosine(primitive, 0) > 0 ? Variant.RHL1 : Variant.RHL2, primitive, primitive)
                        : new StandardCell(Variant.HEX, cell, cell);
            case TETRAGONAL -> new StandardCell(centred ? bodyCentred(cell) : Variant.TET, cell, primitive);
            case ORTHORHOMBIC -> orthorhombic(cell, centring);
            case MONOCLINIC -> monoclinic(cell, centring);
            case TRICLINIC -> triclinic(cell);
        };
    }

    /**
     * The standard primitive cell of a lattice whose conventional axes are most like those of one of its supercells.
     */
    public static Lattice primitiveAlong(Lattice lattice, Lattice supercell) {
        List<Matrix3> rotations = Holohedry.of(lattice);
        return of(lattice, rotations).turnedTo(supercell, rotations, StandardCell::conventional).primitive;
    }

    /**
     * Of the images of this cell under the lattice's rotations, the one in which some vectors are most like the given.
     */
    public StandardCell turnedTo(Lattice wanted, List<Matrix3> rotations, Function<StandardCell, Lattice> compared) {
        StandardCell best = this;
        long[] least = {Long.MAX_VALUE};
        for (Matrix3 rotation : rotations) {
            StandardCell turned =
                    new StandardCell(variant, conventional.transformed(rotation), primitive.transformed(rotation));
            Matrix3 rows = Cells.rows(compared.apply(turned), wanted);
            // Fractions are exact, so no rounding of the lengths can change the choice.
            long[] key = new long[10];
            double[][] differences = rows.plus(Matrix3.IDENTITY.times(-1)).toRows();
            for (int i = 0; i < 9; i++) {
                key[i + 1] = Math.round(-5040 * differences[i / 3][i % 3]);
                key[0] += Math.abs(key[i + 1]);
            }
            if (rows.determinant() > 0 && Arrays.compare(key, least) < 0) {
                least = key;
                best = turned;
            }
        }
        return best;
    }

    private static Variant bodyCentred(Lattice cell) {
        return cell.vector(2).length() < cell.vector(0).length() ? Variant.BCT1 : Variant.BCT2;
    }

    /** The edges come sorted by length. */
    private static StandardCell orthorhombic(Lattice cell, Centring centring) {
        Vector3 a = cell.vector(0);
        Vector3 b = cell.vector(1);
        Vector3 c = cell.vector(2);
        Lattice based =
                centring == Centring.A ? new Lattice(b, c, a) : centring == Centring.B ? new Lattice(a, c, b) : cell;
        return switch (centring) {
            case P -> new StandardCell(Variant.ORC, cell, cell);
            case I -> new StandardCell(Variant.ORCI, cell, centring.primitive(cell));
            case F ->
                new StandardCell(
                        bySign(
                                a.dot(a) / b.dot(b) + a.dot(a) / c.dot(c) - 1,
                                Variant.ORCF1,
                                Variant.ORCF3,
                                Variant.ORCF2),
                        cell,
                        centring.primitive(cell));
            default -> new StandardCell(Variant.ORCC, based, Centring.C.primitive(based));
        };
    }

    /** Their unique axis is a, with b ≤ c and α < 90°. Where a centring needs a long b, c is lengthened to match. */
    private static StandardCell monoclinic(Lattice cell, Centring centring) {
        Vector3 a = cell.vector(1);
        Vector3 first = cell.vector(0);
        Vector3 second = acuteTo(first, cell.vector(2));
        if (centring == Centring.P) {
            Lattice standard = new Lattice(a, first, second);
            return new StandardCell(Variant.MCL, standard, standard);
        }
        Vector3 b = centring == Centring.C ? first : centring == Centring.A ? second : second.minus(first);
        Vector3 shortest = acuteTo(b, centring == Centring.C ? second : first);
        Vector3 c = acuteTo(
                b,
                Stream.of(shortest, shortest.minus(b), shortest.plus(b))
                        .filter(each -> each.length() > (1 - 1e-9) * b.length())
                        .findFirst()
                        .orElseThrow());
        Lattice standard = new Lattice(a, b, c);
        Lattice primitive = new Lattice(a.towards(b, 0.5), b.minus(a).times(0.5), c);
        double cosine = Cells.cosine(standard, 0);
        double height = b.dot(b) * (1 - cosine * cosine) / a.dot(a);
        Variant acute =
                bySign(b.length() * cosine / c.length() + height - 1, Variant.MCLC3, Variant.MCLC4, Variant.MCLC5);
        return new StandardCell(
                bySign(Cells.cosine(primitive.reciprocal(), 2), Variant.MCLC1, Variant.MCLC2, acute),
                standard,
                primitive);
    }

    /** The reciprocal angles of the reduced cell are made all acute or all obtuse, with γ the nearest to 90°. */
    private static StandardCell triclinic(Lattice reduced) {
        Lattice reciprocal = reduced.reciprocal();
        int last = IntStream.range(0, 3)
                .boxed()
                .min(Comparator.comparingDouble(angle -> Math.abs(Cells.cosine(reciprocal, angle))))
                .orElseThrow();
        Vector3 c = reciprocal.vector(last);
        Vector3 a = acuteTo(c, reciprocal.vector(last == 0 ? 1 : 0));
        Vector3 b = acuteTo(c, reciprocal.vector(last == 2 ? 1 : 2));
        Variant variant = bySign(a.dot(b) / (a.length() * b.length()), Variant.TRI1a, Variant.TRI2a, Variant.TRI1b);
        Lattice cell = new Lattice(a, b, c.times(variant == Variant.TRI1b ? 1 : -1)).reciprocal();
        return new StandardCell(variant, cell, cell);
    }

    private static Vector3 acuteTo(Vector3 other, Vector3 vector) {
        return other.dot(vector) < 0 ? vector.times(-1) : vector;
    }

    private static Variant bySign(double measure, Variant negative, Variant zero, Variant positive) {
        return Math.abs(measure) < BORDER ? zero : measure < 0 ? negative : positive;
    }
}
