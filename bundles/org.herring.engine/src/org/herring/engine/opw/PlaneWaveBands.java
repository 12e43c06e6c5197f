package org.herring.engine.opw;

import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.FourierPotential;
import org.herring.api.RunContext;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.engine.cell.ReciprocalSphere;
import org.herring.numerics.algebra.Field;

/** The bands of a smooth potential. It has no core states, so the plane waves need no orthogonalising. */
public final class PlaneWaveBands {
    private static final double NEGLIGIBLE_HARTREE = 1e-13;

    private static final double ROUGH = 0.01;

    private PlaneWaveBands() {}

    public static BandSolver solve(
            Crystal crystal, SpaceGroup group, FourierPotential potential, double maxWaveNumber, RunContext run) {
        ReciprocalSphere waves =
                new ReciprocalSphere(crystal.lattice().reduced().reciprocal(), 2 * maxWaveNumber);
        double[] series = waves.zeroSeries();
        boolean real = true;
        for (int i = 0; i < waves.size(); i++) {
            FourierPotential.Coefficient coefficient = potential.coefficient(crystal, waves.vector(i));
            series[2 * i] = coefficient.real();
            series[2 * i + 1] = coefficient.imaginary();
            real &= Math.abs(coefficient.imaginary()) < NEGLIGIBLE_HARTREE;
        }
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
        OpwSpace space = OpwSpace.ofPlaneWaves(waves, maxWaveNumber, real ? Field.REAL : Field.COMPLEX);
        run.report().value("basisSize", new Basis(space, Vector3.ZERO).size(), "");
        return OpwSolver.ofFixed(
                crystal, group.laueGroup(), potential.electrons(crystal).orElseThrow(), Hamiltonian.of(space, series));
    }
}
