package org.herring.engine.scf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.KohnShamPotential;
import org.herring.api.RunContext;
import org.herring.atom.AtomicSphere;
import org.herring.atom.FreeAtom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.engine.basis.BasisParameters;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.FixedPotential;
import org.herring.engine.cell.SymmetricCrystal;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.LocalPotential;
import org.herring.engine.operators.Operator;
import org.herring.engine.terms.EnergyFunctional;

/**
 * All of a self-consistent calculation that depends neither on the iteration nor on the k points.
 *
 * @param atoms the free atoms, which give the local orbitals and the starting density
 */
record KohnShamSystem(
        SymmetricCrystal symmetry,
        int spins,
        Map<Element, FreeAtom> atoms,
        UnitCell cell,
        BasisSet basisSet,
        Optional<CellFunction> external,
        EnergyFunctional functional) {
    /** The potential of each spin starts this far from their mean, which is about iron's splitting. */
    private static final double STARTING_SPLIT_HARTREE = 0.04;

    static KohnShamSystem of(
            SymmetricCrystal symmetry, KohnShamPotential request, BasisParameters parameters, RunContext run) {
        Crystal crystal = symmetry.crystal();
        List<AtomicSphere> spheres = crystal.elements().stream()
                .map(element -> AtomicSphere.of(element, parameters.radii().get(element), request.isRelativistic()))
                .toList();
        Map<Element, FreeAtom> atoms = new LinkedHashMap<>();
        Map<Element, AtomicSphere> sphereOf = new LinkedHashMap<>();
        for (FreeAtom atom : run.inParallel(
                spheres.size(), i -> new FreeAtom(spheres.get(i), request.functional(), request.isRelativistic()))) {
            atoms.put(atom.sphere().element(), atom);
            sphereOf.put(atom.sphere().element(), atom.sphere());
        }
        UnitCell cell =
                new UnitCell(crystal, symmetry.used(), sphereOf, 2 * parameters.maxWaveNumber(), parameters.lmax());
        Optional<CellFunction> external =
                request.external().map(potential -> FixedPotential.in(cell, crystal, potential));
        return new KohnShamSystem(
                symmetry,
                request.isSpinPolarised() ? 2 : 1,
                atoms,
                cell,
                BasisSet.withLocalOrbitals(cell, atoms, parameters.maxWaveNumber()),
                external,
                EnergyFunctional.kohnSham(cell, parameters.maxWaveNumber(), request.functional(), external));
    }

    Crystal crystal() {
        return symmetry.crystal();
    }

    /** Two if the spins are alike, and else one. */
    int electronsPerLevel() {
        return 2 / spins;
    }

    /** The fewest bands that hold all electrons. */
    int filledBands() {
        return Math.ceilDiv(crystal().electrons(), electronsPerLevel() * spins);
    }

    /**
     * By spin, the operators of superposed free atoms with their moments. If the spins may differ and no atom has one,
     * they are split evenly.
     */
    IntFunction<List<Operator>> startingOperators(RunContext run) {
        EnergyFunctional.Evaluation ofAtoms = functional.evaluate(
                ElectronicState.ofDensities(IntStream.range(0, spins)
                        .mapToObj(spin -> SuperposedAtoms.density(
                                cell, crystal(), atoms, 1.0 / spins, (spins - 1) * (1 - 2 * spin)))
                        .toList()),
                run);
        if (spins == 1 || crystal().atoms().stream().anyMatch(atom -> atom.moment() != 0)) {
            return ofAtoms::operators;
        }
        return spin -> {
            CellFunction shift = cell.zero();
            shift.series()[0] = (2 * spin - 1) * STARTING_SPLIT_HARTREE;
            return Stream.concat(ofAtoms.operators(spin).stream(), Stream.of(new LocalPotential(cell, shift)))
                    .toList();
        };
    }
}
