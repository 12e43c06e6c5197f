package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.herring.engine.opw.Eigensolver;
import org.herring.engine.opw.Footprint;
import org.herring.engine.opw.Hamiltonian;
import org.herring.engine.opw.States;
import org.herring.numerics.algebra.Scratch;

/** One step of the iteration on a k grid: from a potential to states, a density and a new potential. */
final class KohnShamMap {
    private static final int EMPTY_BANDS = 3;

    /** The states need be no better than this share of the change that the potential has still to make. */
    private static final double SHARE_OF_RESIDUAL = 0.03;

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

    private final int basisSize;
    private final int droppedOrbitals;
    private int bands;
    private int filled = Integer.MAX_VALUE;
    private List<States> states = List.of();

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

        Basis gamma = run.inParallel(1, only -> system.space().withRoom(() -> new Basis(system.space(), Vector3.ZERO)))
                .getFirst();
        basisSize = gamma.size();
        droppedOrbitals = gamma.droppedOrbitals();
        Footprint footprint = system.space().footprint();
        footprint.refusal(grid.size() * system.spins()).ifPresent(message -> {
            throw new CalculationException(message);
        });
        int kept = Math.min(grid.size(), footprint.basesToKeep());
        keptBases.add(gamma);
        keptBases.addAll(run.inParallel(
                Math.max(kept - 1, 0),
                k -> system.space().withRoom(() -> new Basis(system.space(), cartesianPoints.get(k + 1)))));
    }

    Sampling sampling() {
        return sampling;
    }

    IrreducibleGrid grid() {
        return grid;
    }

    /** At Γ. */
    int basisSize() {
        return basisSize;
    }

    /** At Γ. */
    int droppedOrbitals() {
        return droppedOrbitals;
    }

    /** Frees what only a further step would use. */
    void release() {
        keptBases.clear();
        states = List.of();
    }

    /** Takes a step, more exactly the less the potential changed in the one before. */
    Step apply(List<CellFunction> potentials, double lastResidualHartree) {
        Cell cell = system.cell();
        int spins = system.spins();
        int points = grid.size();
        List<Hamiltonian> hamiltonians =
                run.inParallel(spins, spin -> Hamiltonian.of(system.space(), cell, potentials.get(spin)));
        Eigensolver eigensolver = system.eigensolver(hamiltonians.getFirst());
        // In a long cell, the Coulomb potential magnifies an error of the density.
        double longestWave = Math.min(
                1, cell.waves().vector(Math.min(1, cell.waves().size() - 1)).length());
        double tolerance =
                Math.clamp(SHARE_OF_RESIDUAL * Math.pow(longestWave, 1.5) * lastResidualHartree, 1e-10, 1e-3);
        List<States> before = states;
        states = run.inParallel(
                spins * points,
                task -> system.space().withRoom(() -> {
                    try (Scratch scratch = new Scratch()) {
                        return eigensolver.states(
                                hamiltonians.get(task / points),
                                basis(task % points, scratch),
                                bands,
                                band -> band < filled ? tolerance : Math.max(tolerance, Eigensolver.FOR_LEVELS),
                                before.isEmpty() ? Optional.empty() : Optional.of(before.get(task)));
                    }
                }));
        List<Spectrum> spectra = IntStream.range(0, points)
                .mapToObj(k -> new Spectrum(IntStream.range(0, spins)
                        .mapToObj(spin -> states.get(spin * points + k).energies())
                        .toArray(double[][]::new)))
                .toList();
        Occupations occupations =
                new Occupations(spectra, grid.weights(), system.crystal().electrons(), sampling.smearingHartree());
        if (occupations.reachesTopBand()) {
            bands += Math.max(EMPTY_BANDS, bands / 12);
            filled = bands;
            return apply(potentials, lastResidualHartree);
        }
        filled = occupations.bandsWithElectrons();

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

    private Basis basis(int k, Scratch scratch) {
        return k < keptBases.size() ? keptBases.get(k) : new Basis(system.space(), cartesianPoints.get(k), scratch);
    }
}
