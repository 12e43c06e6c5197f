package org.herring.crystal.zone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/** An even grid of k points that includes Γ, by its divisions of the three reciprocal vectors. */
public record KGrid(int n1, int n2, int n3) {
    public KGrid {
        if (n1 < 1 || n2 < 1 || n3 < 1 || (double) n1 * n2 * n3 > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("There is no k grid of " + n1 + " x " + n2 + " x " + n3);
        }
    }

    /**
     * The grid with the fewest points that all the rotations keep and whose {@link #period} is at least the given
     * one. That measure does not depend on the choice of cell: Wisesa et al., Phys. Rev. B 93, 155109 (2016).
     */
    public static KGrid withPeriod(double periodBohr, Lattice lattice, List<Matrix3> rotations) {
        int even = (int) Math.ceil(periodBohr / lattice.shortestPeriod());
        int[] least = lattice.vectors().stream()
                .mapToInt(vector -> Math.min(even, (int) Math.ceil(periodBohr / vector.length())))
                .toArray();
        List<KGrid> candidates = new ArrayList<>();
        for (int i = least[0]; i <= even; i++) {
            for (int j = least[1]; j <= even; j++) {
                for (int k = least[2]; k <= even; k++) {
                    candidates.add(new KGrid(i, j, k));
                }
            }
        }
        return candidates.stream()
                .sorted(Comparator.comparingInt(KGrid::size))
                .filter(grid -> grid.period(lattice) >= periodBohr
                        && rotations.stream().allMatch(rotation -> grid.isKeptBy(rotation, lattice)))
                .findFirst()
                .orElse(candidates.getLast());
    }

    /** The number of points. */
    public int size() {
        return n1 * n2 * n3;
    }

    /** The point with this number, in fractions from 0 up to 1. */
    public Vector3 point(int index) {
        return new Vector3(
                (double) (index / (n2 * n3)) / n1, (double) (index / n3 % n2) / n2, (double) (index % n3) / n3);
    }

    /** The number of the point that is nearest to the given fractions, in any cell of the reciprocal lattice. */
    public int indexOf(Vector3 fractional) {
        int i = Math.floorMod(Math.round(fractional.x() * n1), n1);
        int j = Math.floorMod(Math.round(fractional.y() * n2), n2);
        int k = Math.floorMod(Math.round(fractional.z() * n3), n3);
        return (i * n2 + j) * n3 + k;
    }

    /** The Cartesian lattice that the grid's points form. */
    public Lattice mesh(Lattice lattice) {
        return supercell(lattice).reciprocal();
    }

    /** The shortest distance, in bohr, at which a sum over the grid confuses an atom with its image. */
    public double period(Lattice lattice) {
        return supercell(lattice).shortestPeriod();
    }

    /** Whether a Cartesian rotation of the lattice maps the grid onto itself. */
    public boolean isKeptBy(Matrix3 rotation, Lattice lattice) {
        Lattice supercell = supercell(lattice);
        return supercell.vectors().stream()
                .allMatch(vector -> supercell.fractional(rotation.times(vector)).isWhole());
    }

    private Lattice supercell(Lattice lattice) {
        return new Lattice(
                lattice.vector(0).times(n1),
                lattice.vector(1).times(n2),
                lattice.vector(2).times(n3));
    }

    @Override
    public String toString() {
        return "(" + n1 + ", " + n2 + ", " + n3 + ")";
    }
}
