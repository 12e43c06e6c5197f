package org.herring.analysis.filling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.herring.api.BandSolver;
import org.herring.api.capability.FiniteBands;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.KPoint;

/** The k points from which a search of the zone starts: the irreducible ones of a grid, and the named points. */
final class ZoneSamples {
    /** A coarser grid, such as one of Γ alone, would miss whole valleys. */
    private static final double LEAST_PERIOD_BOHR = 20;

    /** A model's grid can be far finer than the search needs. */
    private static final int MOST_POINTS = 14_000;

    /**
     * A sample that is no higher than its neighbours.
     *
     * @param bound how low its valley could reach, were it as steep to the bottom as it is to those neighbours
     */
    record Valley(Vector3 k, double value, double bound) {}

    private final BrillouinZone zone;
    private final List<Matrix3> rotations;
    private final KGrid grid;
    private final IrreducibleGrid irreducible;
    private final Lattice mesh;
    private final List<Vector3> points;
    private final List<Vector3> neighbours = new ArrayList<>();

    ZoneSamples(BandSolver solver, BrillouinZone zone) {
        this.zone = zone;
        rotations = solver.rotations();
        Lattice lattice = solver.crystal().lattice();
        boolean isModel = solver.capability(FiniteBands.class).isPresent();
        grid = solver.grid()
                .filter(own -> isModel || own.period(lattice) >= LEAST_PERIOD_BOHR)
                .map(ZoneSamples::thinned)
                .orElseGet(() -> KGrid.withPeriod(LEAST_PERIOD_BOHR, lattice, solver.rotations()));
        irreducible = new IrreducibleGrid(grid, lattice, solver.rotations());
        mesh = grid.mesh(lattice).reduced();
        points = new ArrayList<>(irreducible.points());
        zone.namedPoints().stream()
                .map(KPoint::fractional)
                .filter(k -> !grid.point(grid.indexOf(k)).minus(k).isWhole())
                .forEach(points::add);
        for (int i = 0; i < 27; i++) {
            neighbours.add(
                    zone.reciprocal().fractional(mesh.cartesian(new Vector3(i / 9 - 1, i / 3 % 3 - 1, i % 3 - 1))));
        }
    }

    List<Vector3> points() {
        return points;
    }

    /** Whether a k is equivalent to a named point. */
    boolean isNamed(Vector3 k) {
        return zone.namedPoints().stream().anyMatch(named -> zone.distance(named.fractional(), k, rotations) < 1e-8);
    }

    /** The widest step of the grid, in 1/bohr. */
    double spacing() {
        return mesh.vector(2).length();
    }

    /** The valleys of a function that has these values at the points, the lowest sample first. */
    List<Valley> valleys(double[] values) {
        List<Valley> valleys = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Vector3 k = points.get(i);
            DoubleSummaryStatistics around = neighbours.stream()
                    .mapToDouble(step -> values[irreducible.representative(grid.indexOf(k.plus(step)))])
                    .summaryStatistics();
            if (values[i] <= around.getMin()) {
                valleys.add(new Valley(k, values[i], 2 * values[i] - around.getMax()));
            }
        }
        valleys.sort(Comparator.comparingDouble(Valley::value));
        return valleys;
    }

    /** Multiples of six hold the corners of a hexagonal zone. */
    private static KGrid thinned(KGrid grid) {
        int[] divisions = {grid.n1(), grid.n2(), grid.n3()};
        double share = Math.pow(
                (double) MOST_POINTS / grid.size(),
                1.0 / Arrays.stream(divisions).filter(n -> n > 1).count());
        Arrays.setAll(divisions, i -> Math.min(divisions[i], 6 * Math.max(1, (int) (share * divisions[i] / 6))));
        return grid.size() > MOST_POINTS ? new KGrid(divisions[0], divisions[1], divisions[2]) : grid;
    }
}
