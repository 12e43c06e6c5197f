package org.herring.engine.solver;

import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.FourierPotential;
import org.herring.api.RunContext;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.cell.FixedPotential;
import org.herring.engine.cell.SymmetricCrystal;
import org.herring.engine.operators.Hamiltonian;
import org.herring.numerics.algebra.Field;

/** The bands of a smooth potential. It has no core states, so the plane waves need no orthogonalising. */
public final class PlaneWaveBands {
    private static final double NEGLIGIBLE_HARTREE = 1e-13;

    private static final double ROUGH = 0.01;

    private PlaneWaveBands() {}

    public static BandSolver solve(
            SymmetricCrystal symmetry, FourierPotential potential, double maxWaveNumber, RunContext run) {
        Crystal crystal = symmetry.crystal();
        ReciprocalSphere waves =
                new ReciprocalSphere(crystal.lattice().reduced().reciprocal(), 2 * maxWaveNumber);
        double[] series = FixedPotential.series(potential, crystal, waves, Vector3.ZERO);
        boolean real = IntStream.range(0, waves.size()).allMatch(i -> Math.abs(series[2 * i + 1]) < NEGLIGIBLE_HARTREE);
        double largest = IntStream.range(2, series.length)
                .mapToDouble(i -> Math.abs(series[i]))
                .max()
                .orElse(0);
        if (IntStream.range(series.length * 3 / 4, series.length)
                .anyMatch(i -> Math.abs(series[i]) > ROUGH * largest)) {
            run.report()
                    .warn("The potential's Fourier series has not died away within this basis, so the levels "
                            + "are not converged. Raise the cutoff or, if the potential has "
                            + "core states, use classicOpw and give them.");
        }
        BasisSet basisSet = BasisSet.ofPlaneWaves(waves, maxWaveNumber, real ? Field.REAL : Field.COMPLEX);
        run.report().value("basisSize", new KPointBasis(basisSet, Vector3.ZERO).size(), "");
        return OpwSolver.ofFixed(
                symmetry, potential.electrons(crystal).orElseThrow(), Hamiltonian.of(basisSet, series));
    }
}
