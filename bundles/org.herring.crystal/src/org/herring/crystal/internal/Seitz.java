package org.herring.crystal.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/** A symmetry operation as tables give it: on fractions of a cell, and but for whole translations. */
public record Seitz(Matrix3 rotation, Vector3 translation) {
    public static final Seitz IDENTITY = new Seitz(Matrix3.IDENTITY, Vector3.ZERO);

    /** A multiple of the denominators that occur, those of four decimals included. */
    private static final double STEPS = 2_520_000;

    /**
     * The operation written as {@code -y,x-y,z+1/2}. A translation of 0.333 is taken for a third.
     *
     * @throws IllegalArgumentException if the text is none
     */
    public static Seitz parse(String text) {
        List<String> sums =
                List.of(text.toLowerCase(Locale.ROOT).replaceAll("\\s", "").split(",", -1));
        Vector3 shift = at(sums, 0, 0, 0);
        Matrix3 rotation = Matrix3.ofColumns(
                at(sums, 1, 0, 0).minus(shift),
                at(sums, 0, 1, 0).minus(shift),
                at(sums, 0, 0, 1).minus(shift));
        if (!(Math.abs(Math.abs(rotation.determinant()) - 1) < 1e-6 && shift.length() < 1000)) {
            throw new IllegalArgumentException(text + " does not keep the volume");
        }
        return new Seitz(
                        rotation,
                        shift.map(x -> Math.abs(24 * x - Math.rint(24 * x)) < 0.02 ? Math.rint(24 * x) / 24 : x))
                .normalised();
    }

    /** The group that some operations generate, the identity first; it is cut off just above a limit. */
    public static List<Seitz> group(List<Seitz> generators, int limit) {
        List<Seitz> group = new ArrayList<>(List.of(IDENTITY));
        Set<List<Long>> known = new HashSet<>(Set.of(IDENTITY.key()));
        List<Seitz> needed = new ArrayList<>();
        for (Seitz generator : generators) {
            if (!known.contains(generator.key())) {
                needed.add(generator);
                for (int i = 0; i < group.size() && group.size() <= limit; i++) {
                    for (Seitz factor : needed) {
                        Seitz product = factor.after(group.get(i));
                        if (known.add(product.key())) {
                            group.add(product);
                        }
                    }
                }
            }
        }
        return group;
    }

    /** Some operations without those that repeat an earlier one. */
    public static List<Seitz> distinct(List<Seitz> operations) {
        Set<List<Long>> known = new HashSet<>();
        return operations.stream()
                .filter(operation -> known.add(operation.key()))
                .toList();
    }

    public Vector3 apply(Vector3 fractions) {
        return rotation.times(fractions).plus(translation);
    }

    /** The operation that does {@code first} and then this one. */
    public Seitz after(Seitz first) {
        return new Seitz(rotation.times(first.rotation), apply(first.translation)).normalised();
    }

    /** This operation after a change of the coordinates. */
    Seitz seenThrough(Seitz change) {
        Matrix3 back = change.rotation.inverse();
        return change.after(this)
                .after(new Seitz(back, back.times(change.translation).times(-1)));
    }

    /** This operation of one cell, in the fractions of another. */
    public Seitz rebased(Lattice from, Lattice to) {
        return seenThrough(new Seitz(Cells.rows(from, to).transposed(), Vector3.ZERO));
    }

    /** The largest relative change of a length or an angle of a cell; 0 if the operation fits it. */
    public double strain(Lattice cell) {
        Matrix3 cartesian =
                Cells.matrix(cell).times(rotation).times(Cells.matrix(cell).inverse());
        Matrix3 twice = cartesian.transposed().times(cartesian).plus(Matrix3.IDENTITY.times(-1));
        return Math.max(
                        twice.row1().length(),
                        Math.max(twice.row2().length(), twice.row3().length()))
                / 2;
    }

    private Seitz normalised() {
        return new Seitz(rotation, Cells.intoCell(translation));
    }

    /** What equal operations share, whatever their rounding. */
    List<Long> key() {
        List<Long> key = new ArrayList<>(12);
        for (Vector3 row : List.of(rotation.row1(), rotation.row2(), rotation.row3(), translation)) {
            for (double x : row.toArray()) {
                key.add(key.size() < 9 ? Math.round(x * STEPS) : Math.floorMod(Math.round(x * STEPS), (long) STEPS));
            }
        }
        return key;
    }

    private static Vector3 at(List<String> sums, double x, double y, double z) {
        return LinearForm.vector(sums, Map.of("x", x, "y", y, "z", z));
    }
}
