package org.herring.engine.opw;

import java.util.List;
import org.herring.api.RunContext;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;

/** The density of occupied states. */
public final class Density {
    /** The k points that one task sums; it is fixed, so that rounding does not depend on the number of threads. */
    private static final int POINTS_PER_TASK = 4;

    private Density() {}

    /** The symmetrised density of one spin, from the states at irreducible k points and each one's electrons. */
    public static CellFunction of(OpwSpace space, Cell cell, List<States> states, double[][] weights, RunContext run) {
        double[] series = cell.waves().zeroSeries();
        List<double[]> partialSums = run.inParallel(Math.ceilDiv(states.size(), POINTS_PER_TASK), task -> {
            double[] sum = cell.waves().zeroSeries();
            for (int k = task * POINTS_PER_TASK; k < Math.min((task + 1) * POINTS_PER_TASK, states.size()); k++) {
                int own = k;
                Rows.addTo(
                        sum,
                        1 / cell.volume(),
                        space.withRoom(() -> states.get(own).smoothDensity(cell.waves(), weights[own])));
            }
            return sum;
        });
        partialSums.forEach(sum -> Rows.addTo(series, 1, sum));

        double[][][] spheres = cell.zero().spheres();
        List<Centre> centres = space.centres();
        List<double[][]> shares = run.inParallel(
                centres.size(),
                i -> cell.sites().shareOf(centres.get(i).atom(), about(centres.get(i), space, states, weights)));
        for (int i = 0; i < centres.size(); i++) {
            Rows.addTo(spheres[cell.sites().of(centres.get(i).atom())], 1, shares.get(i));
        }
        return new CellFunction(cell.symmetrised(series), spheres);
    }

    private static double[][] about(Centre centre, OpwSpace space, List<States> states, double[][] weights) {
        try (Scratch scratch = new Scratch()) {
            int rows = centre.smoothRows() + centre.localRows();
            Matrix products = scratch.zeros(space.field(), rows, rows);
            for (int k = 0; k < states.size(); k++) {
                states.get(k).addProducts(centre, weights[k], products);
            }
            return centre.projectors().densityDifference(centre.densityMatrix(products));
        }
    }
}
