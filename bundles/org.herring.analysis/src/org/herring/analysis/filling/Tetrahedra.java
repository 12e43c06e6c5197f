package org.herring.analysis.filling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Rows;

/**
 * Counts states with a band taken as linear in tetrahedra between the points of a grid: Blöchl, Jepsen and Andersen,
 * Phys. Rev. B 49, 16223 (1994), Appendix A. Nothing is broadened, so no state moves into a gap.
 */
public final class Tetrahedra {
    /** The share of the zone of the tetrahedra with the same irreducible corners. */
    private final Map<List<Integer>, Double> volumes = new LinkedHashMap<>();

    /** For each of those, the twelve points that continue its edges; empty if the bands are taken as linear. */
    private final Map<List<Integer>, int[]> beyond = new HashMap<>();

    public Tetrahedra(KGrid grid, IrreducibleGrid irreducible, Lattice lattice) {
        this(grid, irreducible, lattice, false);
    }

    private Tetrahedra(KGrid grid, IrreducibleGrid irreducible, Lattice lattice, boolean isCurved) {
        ToIntFunction<Vector3> number = k -> irreducible.representative(grid.indexOf(k));
        Lattice mesh = grid.mesh(lattice).reduced();
        // Six tetrahedra share the shortest diagonal of each cell of the mesh, which makes them compact.
        Vector3 signs = Stream.of(
                        new Vector3(1, 1, 1), new Vector3(-1, 1, 1), new Vector3(1, -1, 1), new Vector3(1, 1, -1))
                .min(Comparator.comparingDouble(each -> mesh.cartesian(each).length()))
                .orElseThrow();
        Vector3[] edges = new Vector3[3];
        Arrays.setAll(
                edges, axis -> lattice.reciprocal().fractional(mesh.vector(axis).times(signs.toArray()[axis])));
        for (int index = 0; index < grid.size(); index++) {
            Vector3 start = grid.point(index);
            Vector3 end = start.plus(edges[0]).plus(edges[1]).plus(edges[2]);
            for (int route = 0; route < 6; route++) {
                Vector3 second = start.plus(edges[route / 2]);
                Vector3 third = second.plus(edges[(route / 2 + 1 + route % 2) % 3]);
                List<Vector3> places = List.of(start, second, third, end);
                List<Integer> corners =
                        places.stream().map(number::applyAsInt).sorted().toList();
                volumes.merge(corners, 1.0 / (6.0 * grid.size()), Double::sum);
                if (isCurved) {
                    beyond.computeIfAbsent(
                            corners,
                            any -> places.stream()
                                    .flatMap(from -> places.stream()
                                            .filter(to -> !to.equals(from))
                                            .map(to -> to.times(2).minus(from)))
                                    .mapToInt(number)
                                    .toArray());
                }
            }
        }
    }

    /**
     * Tetrahedra in which a band has its true mean up to second order. That removes the leading error of a Fermi level,
     * but may move a few states across a band's edge.
     */
    public static Tetrahedra curved(KGrid grid, IrreducibleGrid irreducible, Lattice lattice) {
        return new Tetrahedra(grid, irreducible, lattice, true);
    }

    /** The share of a band, given at the irreducible points, that lies below each of some ascending energies. */
    public double[] sharesBelow(double[] band, double[] energies) {
        return sharesBelow(band, List.of(), energies)[0];
    }

    /** The same, and then the same times each of some weights, which count with their mean over a tetrahedron. */
    public double[][] sharesBelow(double[] band, List<double[]> weights, double[] energies) {
        double[][] shares = new double[energies.length + 1][1 + weights.size()];
        double[][] filledFrom = new double[energies.length + 1][1 + weights.size()];
        volumes.forEach((corners, volume) -> {
            double[] e = new double[4];
            double[] counted = new double[1 + weights.size()];
            counted[0] = volume;
            double sag = sag(band, corners);
            for (int corner = 0; corner < 4; corner++) {
                e[corner] = band[corners.get(corner)] - sag;
                for (int n = 0; n < weights.size(); n++) {
                    counted[n + 1] += volume * weights.get(n)[corners.get(corner)] / 4;
                }
            }
            Arrays.sort(e);
            int found = Arrays.binarySearch(energies, e[0]);
            int i = found >= 0 ? found + 1 : -found - 1;
            for (; i < energies.length && energies[i] < e[3]; i++) {
                Rows.addTo(shares[i], shareBelow(e, energies[i]), counted);
            }
            Rows.addTo(filledFrom[i], 1, counted);
        });
        for (int i = 0; i < energies.length; i++) {
            Rows.addTo(shares[i], 1, filledFrom[i]);
            Rows.addTo(filledFrom[i + 1], 1, filledFrom[i]);
        }
        return Rows.transpose(Arrays.copyOf(shares, energies.length));
    }

    /**
     * How far a band lies below its linear form, on average. In barycentric coordinates that is Σ D λᵢ λⱼ / 2 over
     * the edges, where D is the second difference along one, here the mean of those at its ends; and λᵢ λⱼ has the
     * mean 1/20.
     */
    private double sag(double[] band, List<Integer> corners) {
        if (beyond.isEmpty()) {
            return 0;
        }
        double sum = 0;
        for (int point : beyond.get(corners)) {
            sum += band[point];
        }
        for (int corner : corners) {
            sum -= 3 * band[corner];
        }
        return sum / 80;
    }

    /** For an energy strictly between the lowest and the highest of the sorted corners. */
    private static double shareBelow(double[] e, double energy) {
        if (energy < e[1]) {
            return Math.pow(energy - e[0], 3) / ((e[1] - e[0]) * (e[2] - e[0]) * (e[3] - e[0]));
        }
        if (energy >= e[2]) {
            return 1 - Math.pow(e[3] - energy, 3) / ((e[3] - e[0]) * (e[3] - e[1]) * (e[3] - e[2]));
        }
        double rise = e[1] - e[0];
        double x = energy - e[1];
        double cubic = (e[2] - e[0] + e[3] - e[1]) / ((e[2] - e[1]) * (e[3] - e[1]));
        return (rise * rise + 3 * rise * x + 3 * x * x - cubic * x * x * x) / ((e[2] - e[0]) * (e[3] - e[0]));
    }
}
