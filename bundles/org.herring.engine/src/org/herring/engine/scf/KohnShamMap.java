package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.analysis.filling.KSampling;
import org.herring.analysis.filling.Occupations;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.Eigenstates;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.Hamiltonian;
import org.herring.engine.solver.Density;
import org.herring.engine.solver.Eigensolver;
import org.herring.engine.solver.MemoryEstimate;
import org.herring.engine.solver.MemoryLimit;
import org.herring.engine.terms.EnergyFunctional;
import org.herring.engine.terms.EntropyTerm;
import org.herring.numerics.algebra.Scratch;

/** One step of the iteration on a k grid: from operators to their eigenstates, and from those to new operators. */
final class KohnShamMap {
    private static final int EMPTY_BANDS = 3;

    /** The states need be no better than this share of the change that the potential has still to make. */
    private static final double SHARE_OF_RESIDUAL = 0.03;

    /**
     * What some Hamiltonians gave.
     *
     * @param spectra by irreducible k point
     * @param output the terms for the new state
     * @param noiseHartree about how far the output is off since the states were iterated, and not to the end
     */
    record Step(
            List<Hamiltonian> hamiltonians,
            List<Spectrum> spectra,
            Occupations occupations,
            List<CellFunction> densities,
            EnergyFunctional.Evaluation output,
            double noiseHartree) {
        /** The electrons that the densities hold. */
        double electrons(UnitCell cell) {
            return densities.stream().mapToDouble(cell::integral).sum();
        }

        /** The smearing's -TS. */
        double entropyTermHartree() {
            return output.byTerm().get(EntropyTerm.NAME).energyHartree();
        }
    }

    private final KohnShamSystem system;
    private final KSampling sampling;
    private final RunContext run;
    private final MemoryLimit memory;
    private final IrreducibleGrid grid;
    private final List<Vector3> cartesianPoints;

    /** The bases of as many points as there is memory for; the others are built anew at each step. */
    private final List<KPointBasis> keptBases = new ArrayList<>();

    private final int basisSize;
    private final int droppedOrbitals;
    private int bands;
    private int filled = Integer.MAX_VALUE;

    /** By spin and then by k point. */
    private List<Eigenstates> states = List.of();

    KohnShamMap(KohnShamSystem system, KSampling sampling, RunContext run) {
        this.system = system;
        this.sampling = sampling;
        this.run = run;
        BasisSet basisSet = system.basisSet();
        memory = new MemoryLimit(basisSet);
        Lattice lattice = system.crystal().lattice();
        grid = new IrreducibleGrid(
                sampling.grid(), lattice, system.cell().group().laueGroup());
        cartesianPoints =
                grid.points().stream().map(lattice.reciprocal()::cartesian).toList();
        bands = system.filledBands() + EMPTY_BANDS;
        KPointBasis gamma = run.inParallel(1, only -> memory.run(() -> new KPointBasis(basisSet, Vector3.ZERO)))
                .getFirst();
        basisSize = gamma.size();
        droppedOrbitals = gamma.droppedOrbitals();
        MemoryEstimate estimate = MemoryEstimate.of(basisSet);
        estimate.refusal(grid.size() * system.spins()).ifPresent(message -> {
            throw new CalculationException(message);
        });
        int kept = Math.min(grid.size(), estimate.basesToKeep());
        keptBases.add(gamma);
        keptBases.addAll(run.inParallel(
                Math.max(kept - 1, 0), k -> memory.run(() -> new KPointBasis(basisSet, cartesianPoints.get(k + 1)))));
    }

    KSampling sampling() {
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

    /** Takes a step from each spin's Hamiltonian, more exactly the smaller the residual is expected to be. */
    Step apply(List<Hamiltonian> hamiltonians, Eigensolver eigensolver, double expectedResidualHartree) {
        // In a long cell, the Coulomb potential magnifies an error of the density.
        ReciprocalSphere waves = system.cell().waves();
        double magnification =
                Math.pow(Math.min(1, waves.vector(Math.min(1, waves.size() - 1)).length()), -1.5);
        double tolerance = Math.clamp(SHARE_OF_RESIDUAL * expectedResidualHartree / magnification, 1e-10, 1e-3);
        solve(hamiltonians, eigensolver, tolerance);

        List<Spectrum> spectra = IntStream.range(0, grid.size())
                .mapToObj(k -> new Spectrum(IntStream.range(0, system.spins())
                        .mapToObj(spin -> statesOf(spin).get(k).energies())
                        .toArray(double[][]::new)))
                .toList();
        Occupations occupations = new Occupations(
                spectra,
                grid.weights(),
                system.electronsPerLevel(),
                system.crystal().electrons(),
                sampling.smearing());
        if (occupations.reachesTopBand()) {
            bands += Math.max(EMPTY_BANDS, bands / 12);
            filled = bands;
            return apply(hamiltonians, eigensolver, expectedResidualHartree);
        }
        filled = occupations.bandsWithElectrons();

        ElectronicState state = ElectronicState.of(
                IntStream.range(0, system.spins())
                        .mapToObj(spin -> Density.of(
                                hamiltonians.get(spin),
                                system.cell(),
                                statesOf(spin),
                                occupations.electrons(spin),
                                run))
                        .toList(),
                occupations);
        return new Step(
                hamiltonians,
                spectra,
                occupations,
                state.densities(),
                system.functional().evaluate(state, run),
                states.stream().anyMatch(Eigenstates::isIterated) ? magnification * tolerance : 0);
    }

    private void solve(List<Hamiltonian> hamiltonians, Eigensolver eigensolver, double tolerance) {
        int points = grid.size();
        List<Eigenstates> before = states;
        states = run.inParallel(
                system.spins() * points,
                task -> memory.run(() -> {
                    try (Scratch scratch = new Scratch()) {
                        return eigensolver.states(
                                hamiltonians.get(task / points),
                                basis(task % points, scratch),
                                bands,
                                band -> band < filled ? tolerance : Math.max(tolerance, Eigensolver.FOR_LEVELS),
                                before.isEmpty() ? Optional.empty() : Optional.of(before.get(task)));
                    }
                }));
    }

    private List<Eigenstates> statesOf(int spin) {
        return states.subList(spin * grid.size(), (spin + 1) * grid.size());
    }

    private KPointBasis basis(int k, Scratch scratch) {
        return k < keptBases.size()
                ? keptBases.get(k)
                : new KPointBasis(system.basisSet(), cartesianPoints.get(k), scratch);
    }
}
