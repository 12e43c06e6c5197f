package org.herring.analysis.filling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    public Tetrahedra(KGrid grid, IrreducibleGrid irreducible, Lattice lattice) {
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
                List<Integer> corners = Stream.of(start, second, third, end)
                        .map(corner -> irreducible.representative(grid.indexOf(corner)))
                        .sorted()
                        .toList();
                volumes.merge(corners, 1.0 / (6.0 * grid.size()), Double::sum);
            }
        }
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
            for (int corner = 0; corner < 4; corner++) {
                e[corner] = band[corners.get(corner)];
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
