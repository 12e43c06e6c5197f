package org.herring.engine.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.atom.Configuration;
import org.herring.atom.FreeAtom;
import org.herring.atom.RadialEquation;
import org.herring.atom.RadialEquation.Boundary;
import org.herring.atom.RadialEquation.State;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;
import org.herring.numerics.radial.SphericalBessel;

/** Builds the orthonormal radial functions of one l in an atom's sphere. */
public final class RadialBasis {
    private static final int SAMPLED_WAVE_NUMBERS = 60;
    private static final double PARTIAL_WAVE_THRESHOLD = 1e-4;
    private static final double LOCAL_THRESHOLD = 1e-7;

    private RadialBasis() {}

    /** The few functions b(r) that span j_l(qr) for every q of the basis. */
    static double[][] partialWaves(RadialGrid grid, int l, double maxWaveNumber) {
        double[] waveNumbers = new double[SAMPLED_WAVE_NUMBERS];
        Arrays.setAll(waveNumbers, i -> maxWaveNumber * i / (SAMPLED_WAVE_NUMBERS - 1));
        return orthonormal(grid, SphericalBessel.table(l, waveNumbers, grid.radii()), PARTIAL_WAVE_THRESHOLD);
    }

    /**
     * The local functions χ(r): states of the atom's potential in the sphere, less the smooth part that plane waves
     * supply, so that each ends on the surface with zero value, slope and curvature.
     */
    static double[][] localFunctions(FreeAtom atom, int l) {
        RadialGrid grid = atom.sphere().grid();
        RadialEquation equation =
                new RadialEquation(grid, atom.sphere().element().atomicNumber());
        int shells = atom.configuration().shells(l);
        // With one extra state instead of two, the p levels of LiF are off by 6 meV instead of 1.
        List<State> states = new ArrayList<>(equation.lowest(
                shells == 0 ? 1 : shells + 2, l, atom.potential(), atom.inverseMass(), Boundary.NEUMANN));
        states.add(equation.lowest(Math.max(shells, 1), l, atom.potential(), atom.inverseMass(), Boundary.DIRICHLET)
                .getLast());
        double[][] confined = states.stream()
                .map(state -> Rows.sum(state.function(), -1, grid.smoothMatch(state.function(), l)))
                .toArray(double[][]::new);
        return orthonormal(grid, confined, LOCAL_THRESHOLD);
    }

    /** How many local orbitals an atom gets, at most. */
    public static int localCount(Configuration configuration) {
        return IntStream.rangeClosed(0, configuration.highestL() + 1)
                .map(l -> (2 * l + 1) * (configuration.shells(l) == 0 ? 2 : configuration.shells(l) + 3))
                .sum();
    }

    private static double[][] orthonormal(RadialGrid grid, double[][] functions, double threshold) {
        double[] roots = Arrays.stream(grid.volumeWeights()).map(Math::sqrt).toArray();
        double[][] weighted =
                Arrays.stream(functions).map(f -> Rows.times(f, roots)).toArray(double[][]::new);
        return Rows.product(Lapack.orthonormalCombinations(weighted, threshold), functions);
    }
}
