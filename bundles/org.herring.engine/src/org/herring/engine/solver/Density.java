package org.herring.engine.solver;

import java.util.List;
import org.herring.api.RunContext;
import org.herring.engine.basis.AtomProjections;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.Eigenstates;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.Hamiltonian;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;

/** The density of occupied states. */
public final class Density {
    /** The k points that one task sums; it is fixed, so that rounding does not depend on the number of threads. */
    private static final int POINTS_PER_TASK = 4;

    private Density() {}

    /**
     * One spin's part of the electronic state, from its eigenstates at irreducible k points and each one's electrons.
     */
    public static ElectronicState.Spin of(
            Hamiltonian hamiltonian, UnitCell cell, List<Eigenstates> states, double[][] weights, RunContext run) {
        BasisSet basisSet = hamiltonian.basisSet();
        MemoryLimit memory = new MemoryLimit(basisSet);
        double[] series = cell.waves().zeroSeries();
        List<double[]> partialSums = run.inParallel(Math.ceilDiv(states.size(), POINTS_PER_TASK), task -> {
            double[] sum = cell.waves().zeroSeries();
            for (int k = task * POINTS_PER_TASK; k < Math.min((task + 1) * POINTS_PER_TASK, states.size()); k++) {
                int own = k;
                Rows.addTo(
                        sum,
                        1 / cell.volume(),
                        memory.run(() -> states.get(own).smoothDensity(cell.waves(), weights[own])));
            }
            return sum;
        });
        partialSums.forEach(sum -> Rows.addTo(series, 1, sum));

        double[][][] spheres = cell.zero().spheres();
        List<AtomProjections> atoms = basisSet.atomProjections();
        List<double[][]> matrices =
                run.inParallel(atoms.size(), i -> densityMatrix(atoms.get(i), basisSet, states, weights));
        List<double[][]> shares = run.inParallel(
                atoms.size(),
                i -> cell.sites()
                        .shareOf(atoms.get(i).atom(), atoms.get(i).projectors().densityDifference(matrices.get(i))));
        for (int i = 0; i < atoms.size(); i++) {
            Rows.addTo(spheres[cell.sites().of(atoms.get(i).atom())], 1, shares.get(i));
        }
        return new ElectronicState.Spin(
                hamiltonian, states, new CellFunction(cell.symmetrised(series), spheres), matrices);
    }

    private static double[][] densityMatrix(
            AtomProjections onAtom, BasisSet basisSet, List<Eigenstates> states, double[][] weights) {
        try (Scratch scratch = new Scratch()) {
            int rows = onAtom.smoothRows() + onAtom.localRows();
            Matrix products = scratch.zeros(basisSet.field(), rows, rows);
            for (int k = 0; k < states.size(); k++) {
                states.get(k).addProducts(onAtom, weights[k], products);
            }
            return onAtom.densityMatrix(products);
        }
    }
}
