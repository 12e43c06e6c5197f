package org.herring.classic.opw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.api.FourierPotential;
import org.herring.api.atom.Orbital;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.atom.ModelAtom;
import org.herring.crystal.Crystal;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/**
 * The mean energy of a core function in a potential that is known only as a Fourier series: ⟨T⟩ + Σ V(G) exp(iG·τ)
 * ρ(G), with the transform ρ of its density. The secular equation sees no G beyond its reach, so there the potential is
 * taken to be what it should be, that of the nucleus and the core.
 */
final class LevelInSeries {
    /** In 1/bohr. Valence electrons screen longer waves than this, so those must come from the series. */
    private static final double LEAST_REACH = 3;

    /** The exchange is about this share of the short waves' part, and is left out. */
    private static final double UNCERTAIN_SHARE = 0.15;

    private static final double MOST_WAVES = 1e6;

    private static final RadialGrid GRID = ExtendedRadialGrid.upTo(14);
    private static final Quadrature RULE = Quadrature.of(48, 0, 1);

    private LevelInSeries() {}

    /** The least that the level of an atom's outermost core shell is surely off by, or 0 if that cannot be told. */
    static double leastCorrection(
            Crystal crystal, FourierPotential potential, int atom, List<Orbital> core, double reach) {
        Optional<Orbital> outermost = core.stream()
                .max(Comparator.comparing(shell -> shell.energyHartree().orElseThrow()));
        double end = Math.max(reach, LEAST_REACH);
        if (outermost.isEmpty()
                || ReciprocalSphere.expectedSize(crystal.lattice().volume(), end) > MOST_WAVES) {
            return 0;
        }
        double[] function = ExtendedRadialGrid.sample(GRID, outermost.get().radial());
        double[] density = Rows.times(function, function);
        double[] charge = Rows.scaled(4 * Math.PI, ModelAtom.density(GRID, core));
        int z = crystal.element(atom).atomicNumber();
        // q = t/(1 - t) in units of the reach; ∫ V(q) ρ(q) q² dq / 2π² with V = -4π (Z - F)/q².
        double shortWaves = RULE.integral(t -> {
            double q = end * t / (1 - t);
            return q > 8 * z
                    ? 0
                    : -2
                            / Math.PI
                            * (z - transform(charge, q))
                            * transform(density, q)
                            * (1 - taper(q / end))
                            * end
                            / ((1 - t) * (1 - t));
        });
        try {
            double off = ExtendedRadialGrid.hamiltonian(
                            GRID, outermost.get().l(), function, new double[GRID.size()], function)
                    + longWaves(crystal, potential, atom, density, end)
                    + shortWaves
                    - outermost.get().energyHartree().orElseThrow();
            return Math.signum(off) * Math.max(0, Math.abs(off) - UNCERTAIN_SHARE * Math.abs(shortWaves));
        } catch (CalculationException tableTooShort) {
            return 0;
        }
    }

    private static double longWaves(
            Crystal crystal, FourierPotential potential, int atom, double[] density, double end) {
        ReciprocalSphere waves =
                new ReciprocalSphere(crystal.lattice().reduced().reciprocal(), end);
        double[] byShell = Arrays.stream(waves.shellLengths())
                .map(g -> transform(density, g) * taper(g / end))
                .toArray();
        return IntStream.range(0, waves.size())
                .mapToDouble(i -> {
                    FourierPotential.Coefficient v = potential.coefficient(crystal, waves.vector(i));
                    double angle = waves.vector(i).dot(crystal.position(atom));
                    return (v.real() * Math.cos(angle) - v.imaginary() * Math.sin(angle)) * byShell[waves.shell(i)];
                })
                .sum();
    }

    /** A smooth end, so that the sum over the lattice joins the integral. */
    private static double taper(double share) {
        return share < 1 ? Math.pow(1 - Math.pow(share, 4), 2) : 0;
    }

    private static double transform(double[] density, double waveNumber) {
        return ExtendedRadialGrid.transform(GRID, density, 0, waveNumber);
    }
}
