package org.herring.engine.operators;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.herring.analysis.filling.Occupations;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.Eigenstates;
import org.herring.engine.cell.CellFunction;

/** The electrons of a cell, as far as the terms of the energy need to know them. */
public final class ElectronicState {
    /** What a term can ask for. */
    public enum Part {
        /** The density of each spin. */
        DENSITY,
        /** The one-centre density matrices. */
        DENSITY_MATRICES,
        /** The eigenstates, with their occupations and their Hamiltonian's double counting. */
        EIGENSTATES
    }

    /**
     * The occupied states of one spin.
     *
     * @param eigenstates those of the Hamiltonian at each irreducible k point
     * @param densityMatrices as {@link #densityMatrices} gives them
     */
    public record Spin(
            Hamiltonian hamiltonian,
            List<Eigenstates> eigenstates,
            CellFunction density,
            List<double[][]> densityMatrices) {}

    private final Set<Part> parts;
    private final List<CellFunction> densities;
    private final List<Spin> bySpin;
    private final Optional<Occupations> occupations;

    private ElectronicState(
            Set<Part> parts, List<CellFunction> densities, List<Spin> bySpin, Optional<Occupations> occupations) {
        this.parts = parts;
        this.densities = densities;
        this.bySpin = bySpin;
        this.occupations = occupations;
    }

    /** A state of which only the densities are known, as at the start of the iteration. */
    public static ElectronicState ofDensities(List<CellFunction> densities) {
        return new ElectronicState(Set.of(Part.DENSITY), densities, List.of(), Optional.empty());
    }

    /** The state of occupied eigenstates. */
    public static ElectronicState of(List<Spin> bySpin, Occupations occupations) {
        return new ElectronicState(
                EnumSet.allOf(Part.class),
                bySpin.stream().map(Spin::density).toList(),
                bySpin,
                Optional.of(occupations));
    }

    public boolean has(Set<Part> wanted) {
        return parts.containsAll(wanted);
    }

    /**
     * This state for a reader that has declared what it needs. Reading more is then a fault, and not a stale number.
     */
    public ElectronicState restrictedTo(Set<Part> needed) {
        needed.forEach(this::require);
        return new ElectronicState(needed, densities, bySpin, occupations);
    }

    /** 2 if the spins may differ, and else 1. */
    public int spins() {
        return densities.size();
    }

    /** By spin, with the crystal's symmetry. */
    public List<CellFunction> densities() {
        require(Part.DENSITY);
        return densities;
    }

    /**
     * The ρ_ij = Re Σ w (Pψ)_i (Pψ)_j* of each of the {@link BasisSet#atomProjections}. They are sums over the
     * irreducible k points alone, so only their traces with symmetric operators mean something as they are.
     */
    public List<double[][]> densityMatrices(int spin) {
        require(Part.DENSITY_MATRICES);
        return bySpin.get(spin).densityMatrices();
    }

    /** By irreducible k point. */
    public List<Eigenstates> eigenstates(int spin) {
        require(Part.EIGENSTATES);
        return bySpin.get(spin).eigenstates();
    }

    public Occupations occupations() {
        require(Part.EIGENSTATES);
        return occupations.orElseThrow();
    }

    /** That of all operators of the Hamiltonian whose eigenstates these are. */
    public double doubleCountingHartree(int spin) {
        require(Part.EIGENSTATES);
        return bySpin.get(spin).hamiltonian().operators().stream()
                .mapToDouble(operator -> operator.doubleCountingHartree(
                        new ElectronicState(operator.kind().needs(), densities, bySpin, occupations), spin))
                .sum();
    }

    private void require(Part part) {
        if (!parts.contains(part)) {
            throw new IllegalStateException(part + " was not declared as needed, or is not known yet");
        }
    }
}
