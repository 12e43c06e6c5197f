package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.filling.Occupations;
import org.herring.engine.filling.Sampling;
import org.herring.engine.opw.Basis;
import org.herring.engine.opw.Density;
import org.herring.engine.opw.Hamiltonian;
import org.herring.engine.opw.States;

/** One step of the iteration on a k grid: from a potential to states, a density and a new potential. */
final class KohnShamMap {
    private static final int EMPTY_BANDS = 8;

    /**
     * What a potential gave.
     *
     * @param spectra by irreducible point
     * @param energyHartree the total energy of the new density, with the smearing's -TS
     */
    record Step(
            List<Hamiltonian> hamiltonians,
            List<Spectrum> spectra,
            Occupations occupations,
            List<CellFunction> densities,
            List<CellFunction> newPotentials,
            double energyHartree) {}

    private final KohnShamSystem system;
    private final Sampling sampling;
    private final RunContext run;
    private final IrreducibleGrid grid;
    private final List<Vector3> cartesianPoints;

    /** The bases of as many points as there is memory for; the others are built anew at each step. */
    private final List<Basis> keptBases = new ArrayList<>();

    private int bands;

    KohnShamMap(KohnShamSystem system, Sampling sampling, RunContext run) {
        this.system = system;
        this.sampling = sampling;
        this.run = run;
        Crystal crystal = system.crystal();
        grid = new IrreducibleGrid(
                sampling.grid(), crystal.lattice(), system.cell().group().laueGroup());
        cartesianPoints = grid.points().stream()
                .map(crystal.lattice().reciprocal()::cartesian)
                .toList();
        bands = Math.ceilDiv(crystal.electrons(), 2) + EMPTY_BANDS;

        Basis gamma = new Basis(system.space(), Vector3.ZERO);
        // The Java heap's limit is a fixed share of the machine's memory, so it serves as a measure of that.
        long budget = Runtime.getRuntime().maxMemory();
        double statesBytes = 2.0
                * Double.BYTES
                * system.space().field().width()
                * gamma.size()
                * bands
                * grid.size()
                * system.spins();
        if (statesBytes > budget) {
            throw new CalculationException("The states at " + grid.size() + " k points need about "
                    + Math.round(statesBytes / 1e9) + " GB, more than is free. Use a coarser kgrid or a lower cutoff.");
        }
        int kept = (int) Math.min(grid.size(), budget / 2 / gamma.bytes());
        keptBases.add(gamma);
        keptBases.addAll(
                run.inParallel(Math.max(kept - 1, 0), k -> new Basis(system.space(), cartesianPoints.get(k + 1))));
    }

    Sampling sampling() {
        return sampling;
    }

    IrreducibleGrid grid() {
        return grid;
    }

    Basis basisAtGamma() {
        return keptBases.getFirst();
    }

    Step apply(List<CellFunction> potentials) {
        Cell cell = system.cell();
        int spins = system.spins();
        int points = grid.size();
        List<Hamiltonian> hamiltonians =
                run.inParallel(spins, spin -> Hamiltonian.of(system.space(), cell, potentials.get(spin)));
        List<States> states = run.inParallel(
                spins * points, task -> hamiltonians.get(task / points).states(basis(task % points), bands));
        List<Spectrum> spectra = IntStream.range(0, points)
                .mapToObj(k -> new Spectrum(IntStream.range(0, spins)
                        .mapToObj(spin -> states.get(spin * points + k).energies())
                        .toArray(double[][]::new)))
                .toList();
        Occupations occupations =
                new Occupations(spectra, grid.weights(), system.crystal().electrons(), sampling.smearingHartree());
        if (occupations.reachesTopBand()) {
            bands += Math.max(EMPTY_BANDS, bands / 8);
            return apply(potentials);
        }

        List<CellFunction> densities = new ArrayList<>();
        double kinetic = occupations.bandEnergyHartree();
        for (int spin = 0; spin < spins; spin++) {
            densities.add(Density.of(
                    system.space(),
                    cell,
                    states.subList(spin * points, (spin + 1) * points),
                    occupations.electrons(spin),
                    run));
            kinetic -= cell.integral(densities.get(spin), potentials.get(spin));
        }
        Term interaction = system.interaction(densities, run);
        return new Step(
                hamiltonians,
                spectra,
                occupations,
                densities,
                interaction.potentials(),
                kinetic + interaction.energyHartree() + occupations.entropyTermHartree());
    }

    private Basis basis(int k) {
        return k < keptBases.size() ? keptBases.get(k) : new Basis(system.space(), cartesianPoints.get(k));
    }
}
