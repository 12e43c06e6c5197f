package org.herring.engine.opw;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.herring.api.AtomicSum;
import org.herring.api.BandSolver;
import org.herring.api.Potential;
import org.herring.api.RunContext;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.engine.atom.FreeAtom;
import org.herring.engine.atom.ModelAtom;
import org.herring.engine.atom.Sphere;
import org.herring.engine.atom.WideGrid;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.scf.Resolution;
import org.herring.numerics.algebra.Rows;

/** The bands of a fixed potential with nuclei, in plane waves and local orbitals, with no assumption about the core. */
public final class FixedPotentialBands {
    private FixedPotentialBands() {}

    /** Whether a potential grows as 1/r at some atom, and so has core states. */
    public static boolean hasNuclei(Crystal crystal, Potential potential) {
        return potential instanceof AtomicSum sum
                && (sum.atoms().isPresent()
                        || sum.hasRadialForm()
                                && crystal.elements().stream()
                                        .anyMatch(element -> -1e-4
                                                        * sum.radial(crystal, element)
                                                                .orElseThrow()
                                                                .applyAsDouble(1e-4)
                                                > element.atomicNumber() / 2.0));
    }

    /** Each atom's potential is split into a smooth part for the series, and the rest in its sphere. */
    public static BandSolver solve(
            Crystal crystal, SpaceGroup group, AtomicSum potential, Resolution resolution, RunContext run) {
        Map<Element, Sphere> spheres = new HashMap<>();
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
        resolution.radii().forEach((element, radius) -> spheres.put(element, Sphere.of(element, radius, false)));
        spheres.forEach((element, sphere) -> atoms.put(element, new FreeAtom(sphere, slater, false)));
        Cell cell = new Cell(crystal, group, spheres, 2 * resolution.maxWaveNumber(), resolution.lmax());
        CellFunction function = cell.zero();
        function.series()[0] = potential.shiftHartree();
        double root = Math.sqrt(4 * Math.PI);
        for (int atom = 0; atom < cell.atoms(); atom++) {
            Sphere sphere = cell.sphere(atom);
            double[] whole = WideGrid.sample(
                    sphere.grid(), potential.radial(crystal, sphere.element()).orElseThrow());
            double[] rest = Rows.sum(whole, -1, sphere.grid().smoothMatch(whole, 0));
            double[] transform = Arrays.stream(cell.waves().shellLengths())
                    .map(g -> potential.formFactor(crystal, sphere.element(), g) / (4 * Math.PI))
                    .toArray();
            cell.expansion().add(function.series(), atom, new double[] {root}, new double[][] {
                Rows.sum(transform, -1, cell.expansion().transform(sphere, 0, rest))
            });
            function.spheres()[cell.sites().of(atom)][0] = Rows.scaled(root, rest);
        }
        OpwSpace space = OpwSpace.withLocalOrbitals(cell, atoms, resolution.maxWaveNumber());
        run.report().value("basisSize", new Basis(space, Vector3.ZERO).size(), "");
        return OpwSolver.ofFixed(
                crystal, group.laueGroup(), crystal.electrons(), Hamiltonian.of(space, cell, function));
    }
}
