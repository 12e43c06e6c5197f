package org.herring.engine.opw;

import java.util.List;
import org.herring.api.CalculationException;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/** The Hamiltonian of one spin at any k: ½q² + Ṽ between the smooth parts, plus a matrix D on each centre. */
public final class Hamiltonian {
    private final OpwSpace space;
    private final double[] potentialCube;
    private final List<Matrix> oneCentre;

    private Hamiltonian(OpwSpace space, double[] series, List<Matrix> oneCentre) {
        this.space = space;
        this.oneCentre = oneCentre;
        potentialCube = space.waves().cubeOf(series);
    }

    /** That of a smooth potential, in a space of plane waves alone. */
    public static Hamiltonian of(OpwSpace space, double[] series) {
        return new Hamiltonian(space, series, List.of());
    }

    /** That of an all-electron potential. */
    public static Hamiltonian of(OpwSpace space, Cell cell, CellFunction potential) {
        double[][][] smooth = cell.atSites(potential.series());
        return new Hamiltonian(
                space,
                potential.series(),
                space.centres().stream()
                        .map(centre -> centre.inRows(centre.projectors()
                                .hamiltonian(
                                        cell.sites().about(centre.atom(), smooth),
                                        cell.sites().about(centre.atom(), potential.spheres()))))
                        .toList());
    }

    /** All levels in a basis, ascending. */
    public double[] levels(Basis basis) {
        try (Scratch scratch = new Scratch()) {
            return Lapack.eigenvalues(matrix(basis, scratch));
        }
    }

    /** The lowest states in a basis. */
    public States states(Basis basis, int count) {
        if (count > basis.size()) {
            throw new CalculationException(
                    "The basis has " + basis.size() + " functions, too few for " + count + " bands. Raise the cutoff.");
        }
        try (Scratch scratch = new Scratch()) {
            Matrix vectors = Matrix.zeros(space.field(), basis.size(), count);
            return new States(basis, Lapack.lowestEigenpairs(matrix(basis, scratch), vectors), vectors);
        }
    }

    /** The lower triangle. It is built between plane waves (p) and bare orbitals (χ), then orthogonalised. */
    private Matrix matrix(Basis basis, Scratch scratch) {
        Field field = space.field();
        int waves = basis.planeWaves();
        int kept = basis.size() - waves;
        Matrix matrix = scratch.zeros(field, basis.size(), basis.size());
        Matrix hpp = matrix.block(0, 0, waves, waves);
        setSmoothPart(basis, hpp);

        Matrix p = basis.projections();
        Matrix x = basis.orbitals();
        Matrix t = basis.tails();
        Matrix dTimesP = scratch.zeros(field, space.smoothRows(), waves);
        Matrix hChiP = scratch.zeros(field, space.localRows(), waves);
        // The rows χ of H, times the orthogonalised orbitals.
        Matrix hChiOrbitals = scratch.zeros(field, space.localRows(), kept);
        for (int i = 0; i < oneCentre.size(); i++) {
            Centre centre = space.centres().get(i);
            Matrix d = oneCentre.get(i);
            int smooth = centre.smoothRows();
            int local = centre.localRows();
            centre.smoothPart(dTimesP).addProduct(d.block(0, 0, smooth, smooth), centre.smoothPart(p));
            centre.localPart(hChiP).addProduct(d.block(smooth, 0, local, smooth), centre.smoothPart(p));
            centre.localPart(hChiOrbitals).addProduct(d.block(smooth, smooth, local, local), centre.localPart(x));
        }
        hpp.addLowerProduct(p, dTimesP);
        hChiOrbitals.addProduct(hChiP, t.adjoint());

        Matrix mixed = matrix.block(waves, 0, kept, waves)
                .addProductWithHermitian(t, hpp)
                .addProduct(x.adjoint(), hChiP);
        matrix.block(waves, waves, kept, kept).addProduct(mixed, t.adjoint()).addProduct(hChiOrbitals.adjoint(), x);
        return matrix;
    }

    private void setSmoothPart(Basis basis, Matrix target) {
        int width = space.field().width();
        int[] offsets = basis.offsets();
        double[] column = new double[width * offsets.length];
        for (int j = 0; j < offsets.length; j++) {
            int origin = space.waves().centre() - offsets[j];
            for (int i = j; i < offsets.length; i++) {
                column[width * i] = potentialCube[2 * (origin + offsets[i])];
                if (width == 2) {
                    column[2 * i + 1] = potentialCube[2 * (origin + offsets[i]) + 1];
                }
            }
            column[width * j] += basis.kineticEnergy(j);
            target.setColumn(j, column);
        }
    }
}
