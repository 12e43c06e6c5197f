package org.herring.engine.cell;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.herring.api.AtomicSum;
import org.herring.api.FourierPotential;
import org.herring.api.Potential;
import org.herring.atom.AtomicSphere;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.numerics.algebra.Rows;

/** Brings a fixed potential into the engine's forms. */
public final class FixedPotential {
    private static final double ROOT_4_PI = Math.sqrt(4 * Math.PI);

    private FixedPotential() {}

    /** Whether a potential grows as 1/r at some atom, and so has core states. */
    public static boolean hasNuclei(Crystal crystal, Potential potential) {
        return potential instanceof AtomicSum sum
                && (sum.atoms().isPresent()
                        || sum.hasRadialForm()
                                && crystal.elements().stream()
                                        .anyMatch(element -> -1e-4
                                                        * sum.radial(crystal, element)
                                                                .orElseThrow()
                                                                .applyAsDouble(1e-4)
                                                > element.atomicNumber() / 2.0));
    }

    /** Its Fourier series about an origin. */
    public static double[] series(FourierPotential potential, Crystal crystal, ReciprocalSphere waves, Vector3 origin) {
        double[] series = waves.phases(origin);
        for (int i = 0; i < waves.size(); i++) {
            FourierPotential.Coefficient v = potential.coefficient(crystal, waves.vector(i));
            double cosine = series[2 * i];
            double sine = series[2 * i + 1];
            series[2 * i] = v.real() * cosine - v.imaginary() * sine;
            series[2 * i + 1] = v.real() * sine + v.imaginary() * cosine;
        }
        return series;
    }

    /**
     * Its two parts. Where the atoms' potentials are known in real space, what is not smooth of each goes from the
     * series into its sphere, so a cusp or a pole at the nucleus costs no short waves. A potential that is smooth there
     * stays whole.
     */
    public static CellFunction in(UnitCell cell, Crystal crystal, FourierPotential potential) {
        double[] plain = series(potential, crystal, cell.waves(), cell.origin());
        double[] series = plain.clone();
        double[][][] spheres = cell.zero().spheres();
        for (int atom = 0; atom < cell.atoms() && potential instanceof AtomicSum sum; atom++) {
            AtomicSphere sphere = cell.sphere(atom);
            Optional<DoubleUnaryOperator> radial = sum.radial(crystal, sphere.element());
            if (radial.isPresent()) {
                double[] whole = ExtendedRadialGrid.sample(sphere.grid(), radial.get());
                double[] rest = Rows.sum(whole, -1, sphere.grid().smoothMatch(whole, 0));
                cell.expansion().add(series, atom, new double[] {-ROOT_4_PI}, new double[][] {
                    cell.expansion().transform(sphere, 0, rest)
                });
                spheres[cell.sites().of(atom)][0] = Rows.scaled(ROOT_4_PI, rest);
            }
        }
        return tailHartree(series) < tailHartree(plain)
                ? new CellFunction(cell.symmetrised(series), spheres)
                : new CellFunction(cell.symmetrised(plain), cell.zero().spheres());
    }

    /** The sum of the amplitudes of a series' last quarter, which shows how much lies beyond it. */
    public static double tailHartree(double[] series) {
        return sumOfAmplitudes(series, series.length / 2 * 3 / 4);
    }

    /** No value of a series is lower. */
    public static double lowerBoundHartree(double[] series) {
        return series[0] - sumOfAmplitudes(series, 1);
    }

    private static double sumOfAmplitudes(double[] series, int first) {
        return IntStream.range(first, series.length / 2)
                .mapToDouble(i -> Math.hypot(series[2 * i], series[2 * i + 1]))
                .sum();
    }
}
