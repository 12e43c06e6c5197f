package org.herring.atom;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/** The exchange of an electron with the closed shells of an atom, which keeps its l. */
public final class FockOperator {
    /** A shell's radial function on the grid. */
    public record Shell(int l, double[] radial) {}

    private final RadialGrid grid;
    private final List<Shell> shells;
    private final RadialPoisson poisson;

    /** For functions up to the given l. */
    public FockOperator(RadialGrid grid, List<Shell> shells, int lmax) {
        this.grid = grid;
        this.shells = shells;
        poisson = new RadialPoisson(grid, lmax + 3);
    }

    /**
     * The weight of the multipole m in the exchange of an l with a closed shell: (2l′ + 1) times a squared 3j symbol.
     */
    public static double weight(int l, int m, int shellL) {
        int half = (l + m + shellL) / 2;
        IntToDoubleFunction factorial = CombinatoricsUtils::factorialDouble;
        double product = IntStream.of(l, m, shellL)
                .mapToDouble(each ->
                        factorial.applyAsDouble(2 * (half - each)) / Math.pow(factorial.applyAsDouble(half - each), 2))
                .reduce(1, (a, b) -> a * b);
        return (2 * shellL + 1)
                * product
                * Math.pow(factorial.applyAsDouble(half), 2)
                / factorial.applyAsDouble(2 * half + 1);
    }

    /** The matrix between some radial functions of one l, in hartree, with the measure r² dr. */
    public double[][] between(int l, double[][] functions) {
        double[][] applied = Arrays.stream(functions)
                .map(f -> Rows.times(apply(l, f), grid.volumeWeights()))
                .toArray(double[][]::new);
        double[][] matrix = Rows.product(functions, Rows.transpose(applied));
        return Arrays.stream(Rows.sum(matrix, 1, Rows.transpose(matrix)))
                .map(row -> Rows.scaled(0.5, row))
                .toArray(double[][]::new);
    }

    /** Its action on a radial function of one l. */
    public double[] apply(int l, double[] function) {
        double[] result = new double[grid.size()];
        for (Shell shell : shells) {
            for (int m = Math.abs(l - shell.l); m <= l + shell.l; m += 2) {
                Rows.addTo(
                        result,
                        -weight(l, m, shell.l) * (2 * m + 1) / (4 * Math.PI),
                        Rows.times(shell.radial, poisson.potential(Rows.times(shell.radial, function), m)));
            }
        }
        return result;
    }
}
