package org.herring.lcao.wannier;

import java.util.List;
import org.herring.api.BandStructure;
import org.herring.api.RunContext;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.lcao.tightbinding.LatticeMatrix;
import org.herring.numerics.algebra.Eigensystem;
import org.herring.numerics.algebra.Matrix;

/**
 * Gives a model the direct levels on a finer grid, and keeps its eigenvectors. A grid of Bloch states misses the
 * hoppings that reach beyond its supercell. Levels alone restore most of their effect, and are cheap, as symmetry
 * relates them.
 */
record LevelCorrection(
        BandStructure bands, int spin, WannierSettings.Bands chosen, EnergyWindows windows, RunContext run) {
    /** Above the frozen levels the correction fades out over this range, since a step would spread the hoppings. */
    private static final double FADING = Unit.ELECTRONVOLT.toAtomic(4);

    LatticeMatrix of(LatticeMatrix hamiltonian, List<Vector3> centres, KGrid grid) {
        Lattice lattice = bands.solver().crystal().lattice();
        IrreducibleGrid irreducible =
                new IrreducibleGrid(grid, lattice, bands.solver().rotations());
        run.progress("direct levels at " + irreducible.size() + " k points, to correct the model");
        List<Vector3> points = irreducible.points();
        int size = hamiltonian.size();
        List<double[]> direct = run.inParallel(
                points.size(),
                i -> bands.solver()
                        .spectrum(points.get(i), chosen.first() + size)
                        .energies(spin));
        List<Matrix> atK = run.inParallel(grid.size(), k -> {
            Eigensystem own = Eigensystem.of(hamiltonian.at(grid.point(k)));
            double[] levels = own.values().clone();
            for (int n = 0; n < size; n++) {
                double level = direct.get(irreducible.representative(k))[chosen.first() + n] - bands.zeroHartree();
                double beyond = Math.clamp((level - windows.frozen().to()) / FADING, 0, 1);
                levels[n] += (level - levels[n]) * (1 + Math.cos(Math.PI * beyond)) / 2;
            }
            return new Eigensystem(levels, own.vectors()).map(level -> level);
        });
        return Hoppings.of(atK, grid, centres, lattice, run);
    }
}
