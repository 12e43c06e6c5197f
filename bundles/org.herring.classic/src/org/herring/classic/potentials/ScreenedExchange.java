package org.herring.classic.potentials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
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
public record ScreenedExchange(int lmax, Optional<Dielectric> dielectric) implements ExchangeModel {
    private static final RadialGrid GRID = ExtendedRadialGrid.upTo(24);
    private static final Quadrature RULE = Quadrature.of(96, 0, 1);

    /** In 1/bohr; no valence shell has components beyond it that would matter. */
    private static final double HIGHEST_WAVE_NUMBER = 12;

    private static final double[] WAVE_NUMBERS = Arrays.stream(RULE.points())
            .map(t -> HIGHEST_WAVE_NUMBER * Math.pow(t, 2))
            .toArray();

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
        FockOperator bare = bare(shells);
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

    /** The exchange with some shells, applied to the radial function of a core state. */
    public DoubleUnaryOperator applied(List<Orbital> shells, Orbital core) {
        int l = core.l();
        if (l > lmax) {
            return r -> 0;
        }
        double[] function = ExtendedRadialGrid.sample(GRID, core.radial());
        double[] applied = bare(shells).apply(l, function);
        dielectric.ifPresent(own -> shells.stream()
                .filter(shell -> !shell.isCore())
                .forEach(shell -> {
                    double[] radial = ExtendedRadialGrid.sample(GRID, shell.radial());
                    double[] weighted = Rows.times(Rows.times(radial, function), GRID.volumeWeights());
                    for (int m = Math.abs(l - shell.l()); m <= l + shell.l(); m += 2) {
                        double[][] bessel = SphericalBessel.table(m, WAVE_NUMBERS, GRID.radii());
                        double[] screened = Rows.times(screening(own), Rows.combine(weighted, Rows.transpose(bessel)));
                        Rows.addTo(applied, factor(l, m, shell), Rows.times(radial, Rows.combine(screened, bessel)));
                    }
                }));
        return ExtendedRadialGrid.function(GRID, applied);
    }

    private FockOperator bare(List<Orbital> shells) {
        return new FockOperator(
                GRID,
                shells.stream()
                        .map(shell ->
                                new FockOperator.Shell(shell.l(), ExtendedRadialGrid.sample(GRID, shell.radial())))
                        .toList(),
                lmax);
    }

    /** The weights of ∫ (1/ε - 1) dq. */
    private static double[] screening(Dielectric dielectric) {
        return IntStream.range(0, RULE.size())
                .mapToDouble(i -> 2
                        * HIGHEST_WAVE_NUMBER
                        * RULE.points()[i]
                        * RULE.weights()[i]
                        * (1 / dielectric.epsilon(WAVE_NUMBERS[i]) - 1))
                .toArray();
    }

    private static double factor(int l, int m, Orbital shell) {
        return -FockOperator.weight(l, m, shell.l()) * 2 / Math.PI * (2 * m + 1);
    }

    /** Adds the exchange with a shell through the interaction (1/ε - 1)/r, which is separable in its wave number. */
    private static void screen(double[][] matrix, int l, double[][] waves, Orbital shell, Dielectric dielectric) {
        double[] weights = screening(dielectric);
        double[] weighted = Rows.times(ExtendedRadialGrid.sample(GRID, shell.radial()), GRID.volumeWeights());
        double[][] products =
                Arrays.stream(waves).map(wave -> Rows.times(wave, weighted)).toArray(double[][]::new);
        for (int m = Math.abs(l - shell.l()); m <= l + shell.l(); m += 2) {
            double[][] transforms =
                    Rows.product(products, Rows.transpose(SphericalBessel.table(m, WAVE_NUMBERS, GRID.radii())));
            double factor = factor(l, m, shell);
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j < matrix.length; j++) {
                    matrix[i][j] += factor * Rows.dot(weights, transforms[i], transforms[j]);
                }
            }
        }
    }
}
