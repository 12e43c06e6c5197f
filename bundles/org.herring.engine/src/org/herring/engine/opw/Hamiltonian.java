package org.herring.engine.opw;

import java.util.List;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.numerics.algebra.Field;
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

    OpwSpace space() {
        return space;
    }

    /** The mean of the smooth potential. */
    double floor() {
        return potentialCube[2 * space.waves().centre()];
    }

    /** The lower triangle. It is built between plane waves (p) and bare orbitals (χ), then orthogonalised. */
    Matrix matrix(Basis basis, Scratch scratch) {
        Field field = space.field();
        int waves = basis.planeWaves();
        int kept = basis.size() - waves;
        Matrix matrix = scratch.zeros(field, basis.size(), basis.size());
        Matrix hpp = matrix.block(0, 0, waves, waves);
        setSmoothColumns(basis, 0, true, hpp);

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

    /** Adds the matrices D times the smooth and the local rows of some states to those of the targets. */
    void addOneCentre(Matrix smoothRows, Matrix localRows, Matrix smoothTarget, Matrix localTarget) {
        for (int i = 0; i < oneCentre.size(); i++) {
            Centre centre = space.centres().get(i);
            Matrix d = oneCentre.get(i);
            int smooth = centre.smoothRows();
            int local = centre.localRows();
            centre.smoothPart(smoothTarget)
                    .addProduct(d.block(0, 0, smooth, smooth), centre.smoothPart(smoothRows))
                    .addProduct(d.block(0, smooth, smooth, local), centre.localPart(localRows));
            centre.localPart(localTarget)
                    .addProduct(d.block(smooth, 0, local, smooth), centre.smoothPart(smoothRows))
                    .addProduct(d.block(smooth, smooth, local, local), centre.localPart(localRows));
        }
    }

    /** Writes the columns of ½q² + Ṽ from a given one on: whole, or from the diagonal down. */
    void setSmoothColumns(Basis basis, int first, boolean lowerOnly, Matrix target) {
        int width = space.field().width();
        int[] offsets = basis.offsets();
        double[] column = new double[width * offsets.length];
        for (int j = first; j < first + target.columns(); j++) {
            gather(offsets, lowerOnly ? j : 0, space.waves().centre() - offsets[j], column);
            column[width * j] += basis.kineticEnergies()[j];
            target.setColumn(j - first, column);
        }
    }

    private void gather(int[] offsets, int firstRow, int origin, double[] column) {
        if (space.field() == Field.REAL) {
            for (int i = firstRow; i < offsets.length; i++) {
                column[i] = potentialCube[2 * (origin + offsets[i])];
            }
            return;
        }
        for (int i = firstRow; i < offsets.length; i++) {
            column[2 * i] = potentialCube[2 * (origin + offsets[i])];
            column[2 * i + 1] = potentialCube[2 * (origin + offsets[i]) + 1];
        }
    }
}
