package org.herring.crystal.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/** Points that repeat with a lattice, sorted into bins so that those near a place are found in constant time. */
public final class PeriodicIndex {
    /** A bin of this size holds an atom or two, however much vacuum the cell has. */
    private static final double BIN_BOHR = 4;

    private static final int MOST_BINS_PER_AXIS = 1024;

    private final Lattice lattice;

    private final int[] bins = new int[3];
    private final double[] heights = new double[3];
    private final int[] lastInBin;
    private final int[] previousInBin;
    private final Vector3[] fractions;
    private int size;

    /** An empty index for at most so many points, to be searched within a bond's length. */
    public PeriodicIndex(Lattice anyBasis, int capacity) {
        this(anyBasis, capacity, BIN_BOHR);
    }

    private PeriodicIndex(Lattice anyBasis, int capacity, double spacing) {
        lattice = anyBasis.reduced();
        Lattice reciprocal = lattice.reciprocal();
        for (int axis = 0; axis < 3; axis++) {
            heights[axis] = 2 * Math.PI / reciprocal.vector(axis).length();
            bins[axis] = Math.clamp((long) (heights[axis] / spacing), 1, MOST_BINS_PER_AXIS);
        }
        lastInBin = new int[Math.min(bins[0] * bins[1] * bins[2], 4 * capacity + 1)];
        Arrays.fill(lastInBin, -1);
        previousInBin = new int[capacity];
        fractions = new Vector3[capacity];
    }

    /** The atoms of a crystal, under their own numbers. */
    public static PeriodicIndex of(Crystal crystal) {
        return of(crystal, BIN_BOHR);
    }

    /** The same, to be searched within a few times some distance. */
    public static PeriodicIndex of(Crystal crystal, double spacingBohr) {
        PeriodicIndex index =
                new PeriodicIndex(crystal.lattice(), crystal.atoms().size(), spacingBohr);
        for (int atom = 0; atom < crystal.atoms().size(); atom++) {
            index.add(crystal.position(atom));
        }
        return index;
    }

    /** Adds a Cartesian point under the next number. */
    public void add(Vector3 position) {
        Vector3 inCell = lattice.fractional(position).map(x -> x - Math.floor(x));
        double[] x = inCell.toArray();
        int bin = 0;
        for (int axis = 0; axis < 3; axis++) {
            bin = bin * bins[axis] + Math.min((int) (x[axis] * bins[axis]), bins[axis] - 1);
        }
        // Distant bins may share a list; their points are then merely looked at in vain.
        bin %= lastInBin.length;
        fractions[size] = inCell;
        previousInBin[size] = lastInBin[bin];
        lastInBin[bin] = size++;
    }

    /** The number of the nearest point that is within a radius of a Cartesian place and passes a test, or -1. */
    public int nearest(Vector3 position, double radius, IntPredicate test) {
        Vector3 centre = lattice.fractional(position).map(x -> x - Math.floor(x));
        int nearest = -1;
        double least = radius * radius;
        for (int i = bin(0, centre.x(), -radius); i <= bin(0, centre.x(), radius); i++) {
            for (int j = bin(1, centre.y(), -radius); j <= bin(1, centre.y(), radius); j++) {
                for (int k = bin(2, centre.z(), -radius); k <= bin(2, centre.z(), radius); k++) {
                    Vector3 inCell = centre.minus(new Vector3(
                            Math.floorDiv(i, bins[0]), Math.floorDiv(j, bins[1]), Math.floorDiv(k, bins[2])));
                    int bin = (Math.floorMod(i, bins[0]) * bins[1] + Math.floorMod(j, bins[1])) * bins[2]
                            + Math.floorMod(k, bins[2]);
                    for (int point = lastInBin[bin % lastInBin.length]; point >= 0; point = previousInBin[point]) {
                        Vector3 way = lattice.cartesian(fractions[point].minus(inCell));
                        if (way.dot(way) < least && test.test(point)) {
                            least = way.dot(way);
                            nearest = point;
                        }
                    }
                }
            }
        }
        return nearest;
    }

    private int bin(int axis, double fraction, double offsetBohr) {
        return (int) Math.floor((fraction + offsetBohr / heights[axis]) * bins[axis]);
    }
}
