package org.herring.engine.scf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.herring.api.KohnShamPotential;
import org.herring.api.RunContext;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.engine.atom.FreeAtom;
import org.herring.engine.atom.Sphere;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.opw.Eigensolver;
import org.herring.engine.opw.Hamiltonian;
import org.herring.engine.opw.OpwSpace;

/** All of a self-consistent calculation that depends neither on the iteration nor on the k points. */
final class KohnShamSystem {
    /** The potential of each spin starts this far from their mean, which is about iron's splitting. */
    private static final double STARTING_SPLIT_HARTREE = 0.04;

    private final Crystal crystal;
    private final int spins;
    private final Map<Element, FreeAtom> atoms = new LinkedHashMap<>();
    private final Cell cell;
    private final OpwSpace space;
    private final Electrostatics electrostatics;
    private Eigensolver eigensolver;
    private final ExchangeCorrelation exchangeCorrelation;

    KohnShamSystem(
            Crystal crystal, SpaceGroup group, KohnShamPotential request, Resolution resolution, RunContext run) {
        this.crystal = crystal;
        spins = request.isSpinPolarised() ? 2 : 1;
        List<Sphere> spheres = crystal.elements().stream()
                .map(element -> Sphere.of(element, resolution.radii().get(element), request.isRelativistic()))
                .toList();
        Map<Element, Sphere> sphereOf = new LinkedHashMap<>();
        for (FreeAtom atom : run.inParallel(
                spheres.size(), i -> new FreeAtom(spheres.get(i), request.functional(), request.isRelativistic()))) {
            atoms.put(atom.sphere().element(), atom);
            sphereOf.put(atom.sphere().element(), atom.sphere());
        }
        cell = new Cell(crystal, group, sphereOf, 2 * resolution.maxWaveNumber(), resolution.lmax());
        space = OpwSpace.withLocalOrbitals(cell, atoms, resolution.maxWaveNumber());
        electrostatics = new Electrostatics(cell, resolution.maxWaveNumber());
        exchangeCorrelation = new ExchangeCorrelation(cell, request.functional());
    }

    Crystal crystal() {
        return crystal;
    }

    int spins() {
        return spins;
    }

    FreeAtom atom(Element element) {
        return atoms.get(element);
    }

    Cell cell() {
        return cell;
    }

    OpwSpace space() {
        return space;
    }

    /** The run's one solver, which is made for the first Hamiltonian that comes. */
    Eigensolver eigensolver(Hamiltonian hamiltonian) {
        if (eigensolver == null) {
            eigensolver = new Eigensolver(hamiltonian, Eigensolver.Way.QUICKEST);
        }
        return eigensolver;
    }

    /**
     * The potential of superposed free atoms, with their moments; if the spins may differ and no atom has one, they are
     * split evenly.
     */
    List<CellFunction> startingPotentials(RunContext run) {
        List<CellFunction> potentials = interaction(
                        IntStream.range(0, spins)
                                .mapToObj(spin -> SuperposedAtoms.density(
                                        cell, crystal, atoms, 1.0 / spins, (spins - 1) * (1 - 2 * spin)))
                                .toList(),
                        run)
                .potentials();
        if (spins == 2 && crystal.atoms().stream().allMatch(atom -> atom.moment() == 0)) {
            potentials.get(0).series()[0] -= STARTING_SPLIT_HARTREE;
            potentials.get(1).series()[0] += STARTING_SPLIT_HARTREE;
        }
        return potentials;
    }

    /** All of the energy but the kinetic one, and the Kohn-Sham potential, of a density given by spin. */
    Term interaction(List<CellFunction> densities, RunContext run) {
        Term coulomb = electrostatics.of(densities);
        Term xc = exchangeCorrelation.of(densities, run);
        return new Term(
                coulomb.energyHartree() + xc.energyHartree(),
                IntStream.range(0, spins)
                        .mapToObj(spin -> coulomb.potentials()
                                .get(spin)
                                .plus(1, xc.potentials().get(spin)))
                        .toList());
    }
}
