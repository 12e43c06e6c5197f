package org.herring.atom;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;
import org.herring.numerics.radial.SphericalBessel;

/**
 * The radial grid of the classic methods: fine at the nucleus, and even far out, so that short waves integrate well.
 */
public final class ExtendedRadialGrid {
    /** Every atomic function must have vanished at its end, in bohr. */
    public static final double END = 48;

    /** In 1/bohr. A panel then spans three periods, which its ten points still integrate. */
    public static final int HIGHEST_WAVE_NUMBER = 40;

    private static final double WIDEST_PANEL = 0.5;
    private static final double FIRST_EDGE = 0.002;

    public static final RadialGrid GRID = upTo(END);

    private ExtendedRadialGrid() {}

    /** One with a panel's edge at its end, for a function that stops there. */
    public static RadialGrid upTo(double endBohr) {
        double[] inner = DoubleStream.iterate(
                        FIRST_EDGE, edge -> edge < endBohr - 1e-9, edge -> Math.min(2 * edge, edge + WIDEST_PANEL))
                .toArray();
        return new RadialGrid(Stream.of(DoubleStream.of(0), Arrays.stream(inner), DoubleStream.of(endBohr))
                .flatMapToDouble(edges -> edges)
                .toArray());
    }

    /** A function at a grid's points. */
    public static double[] sample(RadialGrid grid, DoubleUnaryOperator function) {
        return Arrays.stream(grid.radii()).map(function).toArray();
    }

    /** The function with these values on a grid, and zero beyond it. */
    public static DoubleUnaryOperator function(RadialGrid grid, double[] values) {
        return r -> r > grid.end() ? 0 : grid.valueAt(values, r);
    }

    /** ∫ f j_l(qr) r² dr. */
    public static double transform(RadialGrid grid, double[] f, int l, double waveNumber) {
        return Rows.dot(grid.volumeWeights(), f, SphericalBessel.table(l, new double[] {waveNumber}, grid.radii())[0]);
    }

    /** ∫ (½ f′g′ + l(l+1) fg / 2r² + V fg) r² dr. */
    public static double hamiltonian(RadialGrid grid, int l, double[] f, double[] potential, double[] g) {
        return Rows.dot(grid.volumeWeights(), grid.derivative(f), grid.derivative(g)) / 2
                + l * (l + 1) * Rows.dot(grid.weights(), f, g) / 2
                + Rows.dot(grid.volumeWeights(), Rows.times(f, potential), g);
    }
}
