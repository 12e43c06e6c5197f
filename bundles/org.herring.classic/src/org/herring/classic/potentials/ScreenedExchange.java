package org.herring.classic.potentials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.atom.Dielectric;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.atom.Orbital;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.atom.FockOperator;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;
import org.herring.numerics.radial.SphericalBessel;

/** Fock's exchange and, with a dielectric function, the COHSEX of Lipari and Fowler, Phys. Rev. B 2, 3354 (1970). */
record ScreenedExchange(int lmax, Optional<Dielectric> dielectric) implements ExchangeModel {
    private static final RadialGrid GRID = ExtendedRadialGrid.upTo(24);
    private static final Quadrature RULE = Quadrature.of(96, 0, 1);

    /** In 1/bohr; no valence shell has components beyond it that would matter. */
    private static final double HIGHEST_WAVE_NUMBER = 12;

    @Override
    public boolean isNonlocal() {
        return true;
    }

    /** The Coulomb hole, ∫ (1/ε - 1) dq / π. */
    @Override
    public double uniformHartree() {
        return dielectric
                .map(own -> RULE.integral(t -> (1 / own.epsilon(t / (1 - t)) - 1) / ((1 - t) * (1 - t))) / Math.PI)
                .orElse(0.0);
    }

    @Override
    public Optional<Nonlocal> nonlocal(List<Orbital> shells) {
        FockOperator bare = new FockOperator(
                GRID,
                shells.stream()
                        .map(shell ->
                                new FockOperator.Shell(shell.l(), ExtendedRadialGrid.sample(GRID, shell.radial())))
                        .toList(),
                lmax);
        return Optional.of(new Nonlocal() {
            @Override
            public int lmax() {
                return lmax;
            }

            @Override
            public double[][] between(int l, double[] waveNumbers) {
                double[][] waves = SphericalBessel.table(l, waveNumbers, GRID.radii());
                double[][] matrix = bare.between(l, waves);
                dielectric.ifPresent(own -> shells.stream()
                        .filter(shell -> !shell.isCore())
                        .forEach(shell -> screen(matrix, l, waves, shell, own)));
                return matrix;
            }
        });
    }

    /** Adds the exchange with a shell through the interaction (1/ε - 1)/r, which is separable in its wave number. */
    private static void screen(double[][] matrix, int l, double[][] waves, Orbital shell, Dielectric dielectric) {
        double[] q = IntStream.range(0, RULE.size())
                .mapToDouble(i -> HIGHEST_WAVE_NUMBER * Math.pow(RULE.points()[i], 2))
                .toArray();
        double[] weights = new double[q.length];
        Arrays.setAll(
                weights,
                i -> 2
                        * HIGHEST_WAVE_NUMBER
                        * RULE.points()[i]
                        * RULE.weights()[i]
                        * (1 / dielectric.epsilon(q[i]) - 1));
        double[] weighted = Rows.times(ExtendedRadialGrid.sample(GRID, shell.radial()), GRID.volumeWeights());
        double[][] products =
                Arrays.stream(waves).map(wave -> Rows.times(wave, weighted)).toArray(double[][]::new);
        for (int m = Math.abs(l - shell.l()); m <= l + shell.l(); m += 2) {
            double[][] transforms = Rows.product(products, Rows.transpose(SphericalBessel.table(m, q, GRID.radii())));
            double factor = -FockOperator.weight(l, m, shell.l()) * 2 / Math.PI * (2 * m + 1);
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j < matrix.length; j++) {
                    matrix[i][j] += factor * Rows.dot(weights, transforms[i], transforms[j]);
                }
            }
        }
    }
}
