package org.herring.crystal.zone;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.units.Unit;

/**
 * The directions in which a crystal's bands disperse: three in the bulk, two in a sheet and one in a chain.
 *
 * @param periods the shortest Cartesian lattice vectors that span those directions
 */
public record Periodicity(List<Vector3> periods) {
    /** Wider than any bond or van der Waals contact: neighbours in caesium are 5.3 Å apart. */
    private static final double VACUUM_BOHR = Unit.ANGSTROM.toAtomic(6);

    /** A sheet or chain whose period is more lattice vectors long than this is taken for bulk. */
    private static final int LONGEST_PERIOD = 16;

    /** A bond or a hopping, from a site at the origin's cell to one in another, which is in lattice vectors. */
    public record Link(int to, Vector3 cell) {}

    public Periodicity {
        periods = List.copyOf(periods);
    }

    /** By the vacuum between the atoms. A molecule has no direction to prefer, and counts as bulk. */
    public static Periodicity of(Crystal crystal) {
        Lattice lattice = crystal.lattice();
        if (Cells.isChain(lattice)) {
            return new Periodicity(List.of(lattice.reduced().vector(0)));
        }
        return of(
                lattice,
                crystal.atoms().size(),
                from -> IntStream.range(0, crystal.atoms().size())
                        .boxed()
                        .flatMap(to -> lattice
                                .reduced()
                                .pointsWithin(crystal.position(from).minus(crystal.position(to)), VACUUM_BOHR)
                                .stream()
                                .map(cell ->
                                        new Link(to, lattice.fractional(cell).rounded())))
                        .toList());
    }

    /** By the translations that take a site, along links, to itself in another cell. */
    public static Periodicity of(Lattice lattice, int sites, IntFunction<List<Link>> linksFrom) {
        List<Vector3> found = new ArrayList<>();
        Vector3[] reachedIn = new Vector3[sites];
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int start = 0; start < sites; start++) {
            if (reachedIn[start] == null) {
                reachedIn[start] = Vector3.ZERO;
                waiting.add(start);
            }
            while (!waiting.isEmpty() && found.size() < 3) {
                int from = waiting.remove();
                for (Link link : linksFrom.apply(from)) {
                    Vector3 cell = reachedIn[from].plus(link.cell());
                    if (reachedIn[link.to()] == null) {
                        reachedIn[link.to()] = cell;
                        waiting.add(link.to());
                    } else {
                        addIfIndependent(found, lattice.cartesian(cell.minus(reachedIn[link.to()])));
                    }
                }
            }
        }
        return found.size() % 3 == 0 ? bulk(lattice) : new Periodicity(found).shortestIn(lattice);
    }

    /** 1, 2 or 3. */
    public int dimensions() {
        return periods.size();
    }

    /** Orthonormal Cartesian vectors that span the directions. */
    public List<Vector3> axes() {
        return dimensions() == 3 ? Matrix3.IDENTITY.rows() : orthonormal(periods);
    }

    /** The part of a Cartesian vector that lies along the directions. */
    public Vector3 projected(Vector3 vector) {
        return axes().stream().map(axis -> axis.times(axis.dot(vector))).reduce(Vector3.ZERO, Vector3::plus);
    }

    /** Whether a Cartesian vector lies along the directions, but for the rounding of an input. */
    public boolean contains(Vector3 vector) {
        return vector.minus(projected(vector)).length() <= 1e-6 * vector.length();
    }

    private static Periodicity bulk(Lattice lattice) {
        return new Periodicity(lattice.reduced().vectors());
    }

    /** Links may skip cells, so the translations that they gave need not be the shortest. */
    private Periodicity shortestIn(Lattice lattice) {
        Lattice reduced = lattice.reduced();
        for (double radius = 1.01 * lattice.shortestPeriod();
                radius < LONGEST_PERIOD * reduced.vector(2).length();
                radius *= 2) {
            List<Vector3> shortest = new ArrayList<>();
            reduced.pointsWithin(Vector3.ZERO, radius).reversed().stream()
                    .filter(this::contains)
                    .sorted(Comparator.comparingDouble(Vector3::length))
                    .forEach(vector -> addIfIndependent(shortest, vector));
            if (shortest.size() == dimensions()) {
                return new Periodicity(shortest);
            }
        }
        return bulk(lattice);
    }

    private static void addIfIndependent(List<Vector3> vectors, Vector3 vector) {
        if (vector.length() > 0 && !new Periodicity(vectors).contains(vector)) {
            vectors.add(vector);
        }
    }

    private static List<Vector3> orthonormal(List<Vector3> vectors) {
        List<Vector3> axes = new ArrayList<>();
        for (Vector3 vector : vectors) {
            Vector3 rest = axes.stream().reduce(vector, (left, axis) -> left.minus(axis.times(axis.dot(left))));
            axes.add(rest.unit());
        }
        return axes;
    }
}
