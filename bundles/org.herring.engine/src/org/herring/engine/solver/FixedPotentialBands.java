package org.herring.engine.solver;

import java.util.HashMap;
import java.util.Map;
import org.herring.api.AtomicSum;
import org.herring.api.BandSolver;
import org.herring.api.RunContext;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;
import org.herring.atom.AtomicSphere;
import org.herring.atom.FreeAtom;
import org.herring.atom.ModelAtom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.engine.basis.BasisParameters;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.cell.FixedPotential;
import org.herring.engine.cell.SymmetricCrystal;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.Hamiltonian;

/** The bands of a fixed potential with nuclei, in plane waves and local orbitals, with no assumption about the core. */
public final class FixedPotentialBands {
    private FixedPotentialBands() {}

    public static BandSolver solve(
            SymmetricCrystal symmetry, AtomicSum potential, BasisParameters parameters, RunContext run) {
        Crystal crystal = symmetry.crystal();
        Map<Element, AtomicSphere> spheres = new HashMap<>();
        Map<Element, FreeAtom> atoms = new HashMap<>();
        Functional slater = new Functional() {
            @Override
            public Dual energy(DensityPoint point) {
                return point.density().pow(4.0 / 3).times(0.75 * ModelAtom.slaterExchange(1));
            }

            @Override
            public boolean usesGradient() {
                return false;
            }
        };
        parameters.radii().forEach((element, radius) -> spheres.put(element, AtomicSphere.of(element, radius, false)));
        spheres.forEach((element, sphere) -> atoms.put(element, new FreeAtom(sphere, slater, false)));
        UnitCell cell =
                new UnitCell(crystal, symmetry.used(), spheres, 2 * parameters.maxWaveNumber(), parameters.lmax());
        BasisSet basisSet = BasisSet.withLocalOrbitals(cell, atoms, parameters.maxWaveNumber());
        run.report().value("basisSize", new KPointBasis(basisSet, Vector3.ZERO).size(), "");
        return OpwSolver.ofFixed(
                symmetry,
                crystal.electrons(),
                Hamiltonian.of(basisSet, cell, FixedPotential.in(cell, crystal, potential)));
    }
}
