package org.herring.atom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;
import org.herring.numerics.radial.BSplines;
import org.herring.numerics.radial.RadialGrid;

/** The radial equation with the kinetic energy -½ ∇·K∇, solved variationally in B-splines. */
public final class RadialEquation {
    /** What holds at the end of the grid. */
    public enum Boundary {
        /** The function vanishes. */
        DIRICHLET,
        /** Its slope vanishes. */
        NEUMANN
    }

    /** A solution f(r), with ∫ f² r² dr = 1. */
    public record State(double energyHartree, double[] function) {}

    private final RadialGrid grid;
    private final BSplines splines;
    private final double[][] overlap;
    private final int nuclearCharge;

    public RadialEquation(RadialGrid grid, int nuclearCharge) {
        this.grid = grid;
        splines = new BSplines(grid);
        overlap = splines.matrix(new double[grid.size()], grid.volumeWeights());
        this.nuclearCharge = nuclearCharge;
    }

    /** The lowest states, ascending. The potential and K may run on beyond this grid. */
    public List<State> lowest(int count, int l, double[] potential, double[] inverseMass, Boundary boundary) {
        return lowest(count, l, potential, inverseMass, boundary, Optional.empty());
    }

    /** The splines at the grid's points. */
    double[][] splineFunctions() {
        return IntStream.range(0, splines.count())
                .mapToObj(i -> splines.function(IntStream.range(0, splines.count())
                        .mapToDouble(j -> i == j ? 1 : 0)
                        .toArray()))
                .toArray(double[][]::new);
    }

    /** The same with a further operator, given by its matrix between the splines. */
    List<State> lowest(
            int count,
            int l,
            double[] potential,
            double[] inverseMass,
            Boundary boundary,
            Optional<double[][]> nonlocal) {
        double shift = bindingBound(potential);
        double[] slopeWeights = Rows.scaled(0.5, Rows.times(grid.volumeWeights(), inverseMass));
        double[] valueWeights = new double[grid.size()];
        Arrays.setAll(
                valueWeights,
                i -> grid.volumeWeights()[i] * (potential[i] + shift)
                        + grid.weights()[i] * inverseMass[i] * l * (l + 1) / 2);
        double[][] hamiltonian = splines.matrix(slopeWeights, valueWeights);
        nonlocal.ifPresent(matrix -> Rows.addTo(hamiltonian, 1, matrix));
        int all = splines.count();
        int first = l > 0 ? 1 : 0;
        int used = all - first - (boundary == Boundary.DIRICHLET ? 1 : 0);
        try (Scratch scratch = new Scratch()) {
            // S c = μ (H + σS) c has its wanted μ on top. H itself has huge eigenvalues, which would cost digits.
            Matrix s = scratch.zeros(Field.REAL, all, all).setColumns(overlap);
            Matrix shifted = scratch.zeros(Field.REAL, all, all).setColumns(hamiltonian);
            Matrix vectors = scratch.zeros(Field.REAL, all, count);
            double[] mu = Lapack.largestGeneralisedEigenpairs(
                    s.block(first, first, used, used),
                    shifted.block(first, first, used, used),
                    vectors.rowBlock(first, used));
            List<State> states = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                states.add(new State(
                        1 / mu[i] - shift, splines.function(Rows.scaled(1 / Math.sqrt(mu[i]), vectors.column(i)))));
            }
            return states;
        }
    }

    /**
     * More than the binding energy of any level. A nucleus binds by Z²/2 in free space, and by 3Z/2R in a small sphere
     * on whose surface the slope vanishes. Twice their sum leaves room for relativity and for a fifth more charge, and
     * what the potential has beyond that is added whole.
     */
    private double bindingBound(double[] potential) {
        double beyond = IntStream.range(0, grid.size())
                .mapToDouble(i -> -potential[i] - 1.2 * nuclearCharge / grid.radii()[i])
                .reduce(0, Math::max);
        return nuclearCharge * (nuclearCharge + 3 / grid.end()) + 1 + beyond;
    }
}
