package org.herring.lcao.tightbinding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.herring.api.result.Table;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** Collects the elements of a model that an input spells out. */
final class ModelBuilder {
    private final Crystal crystal;
    private final List<Model.Site> orbitals = new ArrayList<>();
    private final Map<Model.Site, Integer> rows = new HashMap<>();
    private final Map<Element, Map<OrbitalType, Double>> onSite;
    private final LatticeMatrix hamiltonian;
    private final LatticeMatrix overlap;
    private final Set<Object> claimed = new HashSet<>();
    private final List<List<Object>> neighbourTable = new ArrayList<>();
    private boolean overlaps;

    ModelBuilder(Crystal crystal, Map<Element, Map<OrbitalType, Double>> onSite) {
        this.crystal = crystal;
        this.onSite = onSite;
        for (int atom = 0; atom < crystal.atoms().size(); atom++) {
            for (OrbitalType shape : shapes(crystal.element(atom))) {
                rows.put(new Model.Site(atom, shape), orbitals.size());
                orbitals.add(new Model.Site(atom, shape));
            }
        }
        hamiltonian = new LatticeMatrix(orbitals.size());
        overlap = new LatticeMatrix(orbitals.size());
        for (int row = 0; row < orbitals.size(); row++) {
            Model.Site site = orbitals.get(row);
            hamiltonian.add(
                    Vector3.ZERO,
                    row,
                    row,
                    onSite.get(crystal.element(site.atom())).get(site.shape()),
                    0);
            overlap.add(Vector3.ZERO, row, row, 1, 0);
        }
    }

    Crystal crystal() {
        return crystal;
    }

    Set<OrbitalType> shapes(Element element) {
        return onSite.getOrDefault(element, Map.of()).keySet();
    }

    /** Whether a shell or a bond is given for the first time. */
    boolean claim(Object what) {
        return claimed.add(what);
    }

    /** Adds to one element of both matrices, with a phase in radians. */
    void add(Model.Site from, Model.Site to, Vector3 cell, double energy, double overlapping, double phase) {
        hamiltonian.add(cell, rows.get(from), rows.get(to), energy * Math.cos(phase), energy * Math.sin(phase));
        if (overlapping != 0) {
            overlaps = true;
            overlap.add(
                    cell, rows.get(from), rows.get(to), overlapping * Math.cos(phase), overlapping * Math.sin(phase));
        }
    }

    /** Keeps what a line of the input came to mean, so that the user can check it. */
    void record(String between, String what, double distanceBohr, int bonds) {
        neighbourTable.add(List.of(between, what, Unit.ANGSTROM.fromAtomic(distanceBohr), bonds));
    }

    Table neighbourTable() {
        return Table.of("neighbours", "between, given as, distance (angstrom), bonds in a cell", neighbourTable);
    }

    Model model() {
        return new Model(crystal, hamiltonian, overlaps ? Optional.of(overlap) : Optional.empty(), orbitals);
    }
}
