package org.herring.engine.solver;

import java.util.Map;
import java.util.stream.Collectors;
import org.herring.atom.AtomicSphere;
import org.herring.atom.FreeAtom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.cell.UnitCell;
import org.herring.testing.Crystals;
import org.herring.xc.StandardFunctional;

/** Two atoms as in zincblende, with the basis of their free LDA atoms, for tests that bring their own potential. */
record AtomPair(Lattice lattice, Map<Element, FreeAtom> atoms, UnitCell cell, BasisSet basisSet) {
    static AtomPair of(String first, String second, double edgeBohr, double radiusBohr, double maxWaveNumber) {
        Crystal crystal = Crystals.fcc(edgeBohr, first, second);
        Map<Element, AtomicSphere> spheres = crystal.elements().stream()
                .collect(Collectors.toMap(element -> element, element -> AtomicSphere.of(element, radiusBohr, false)));
        Map<Element, FreeAtom> atoms = crystal.elements().stream()
                .collect(Collectors.toMap(
                        element -> element,
                        element -> new FreeAtom(spheres.get(element), StandardFunctional.Pair.LDA, false)));
        UnitCell cell = new UnitCell(crystal, SpaceGroup.of(crystal), spheres, 2 * maxWaveNumber, 4);
        return new AtomPair(crystal.lattice(), atoms, cell, BasisSet.withLocalOrbitals(cell, atoms, maxWaveNumber));
    }
}
