package org.herring.tests;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.engine.atom.FreeAtom;
import org.herring.engine.atom.Sphere;
import org.herring.engine.cell.Cell;
import org.herring.engine.opw.OpwSpace;
import org.herring.potentials.xc.Standard;

/** Two atoms as in zincblende, with the basis of their free LDA atoms, for tests that bring their own potential. */
record AtomPair(Lattice lattice, Map<Element, FreeAtom> atoms, Cell cell, OpwSpace space) {
    static AtomPair of(String first, String second, double edgeBohr, double radiusBohr, double maxWaveNumber) {
        double half = edgeBohr / 2;
        Lattice lattice =
                new Lattice(new Vector3(0, half, half), new Vector3(half, 0, half), new Vector3(half, half, 0));
        Crystal crystal = new Crystal(
                "",
                lattice,
                List.of(
                        new Atom(Element.named(first).orElseThrow(), Vector3.ZERO),
                        new Atom(Element.named(second).orElseThrow(), new Vector3(0.25, 0.25, 0.25))));
        Map<Element, Sphere> spheres = crystal.elements().stream()
                .collect(Collectors.toMap(element -> element, element -> Sphere.of(element, radiusBohr, false)));
        Map<Element, FreeAtom> atoms = crystal.elements().stream()
                .collect(Collectors.toMap(
                        element -> element, element -> new FreeAtom(spheres.get(element), Standard.Pair.LDA, false)));
        Cell cell = new Cell(crystal, SpaceGroup.of(crystal), spheres, 2 * maxWaveNumber, 4);
        return new AtomPair(lattice, atoms, cell, OpwSpace.withLocalOrbitals(cell, atoms, maxWaveNumber));
    }
}
