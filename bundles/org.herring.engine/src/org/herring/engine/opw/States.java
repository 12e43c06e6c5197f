package org.herring.engine.opw;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.crystal.Vector3;
import org.herring.engine.cell.ReciprocalSphere;
import org.herring.numerics.algebra.ComplexRows;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/** The lowest eigenstates at one k, as their smooth parts and their projections; they need their basis no more. */
public final class States {
    private static final int PANEL_COLUMNS = 96;
    private static final double LEAST_WEIGHT = 1e-14;

    private final double[] energies;
    private final int[] offsets;
    private final Matrix vectors;
    private final Matrix planeWaves;
    private final Matrix smoothRows;
    private final Matrix localRows;

    /** The levels of all the vectors, those that are only carried along included. */
    private final double[] carried;

    /** No state that the vectors lack lies below this. */
    private double ceiling;

    /** The first so many of the vectors. */
    States(Basis basis, int count, double[] levels, Matrix vectors) {
        energies = Arrays.copyOf(levels, count);
        carried = levels;
        ceiling = levels[levels.length - 1];
        this.vectors = vectors;
        offsets = basis.offsets();
        planeWaves = basis.smoothParts(vectors.columnBlock(0, count), Matrix::zeros);
        smoothRows = Matrix.product(basis.projections(), planeWaves);
        localRows = basis.localParts(vectors.columnBlock(0, count), Matrix::zeros);
    }

    Matrix vectors() {
        return vectors;
    }

    /**
     * These states, which were iterated from earlier ones; empty if a state that those lacked may have come down among
     * them, as symmetry would hide it from the iteration. It is taken to sink no further than any that is seen does.
     */
    Optional<States> following(States earlier) {
        ceiling = earlier.ceiling
                + IntStream.range(0, carried.length)
                        .mapToDouble(i -> carried[i] - earlier.carried[i])
                        .min()
                        .orElseThrow();
        return ceiling > energies[energies.length - 1] ? Optional.of(this) : Optional.empty();
    }

    /** The plane-wave coefficients of each state, as pairs of doubles. */
    double[][] smoothParts() {
        return ComplexRows.columns(planeWaves);
    }

    /** The same of the whole states; the orbitals add nothing to them, since they are orthogonal to the waves. */
    double[][] fourierComponents() {
        return ComplexRows.columns(vectors.block(0, 0, offsets.length, energies.length));
    }

    /** The states at a Cartesian k in the spheres that a centre stands for. */
    List<Centre.Amplitudes> amplitudes(Centre centre, Vector3 k) {
        try (Scratch scratch = new Scratch()) {
            return centre.amplitudes(rows(centre, energies.length, scratch), k);
        }
    }

    public double[] energies() {
        return energies.clone();
    }

    /**
     * The series of Σ w |ψ̃|² times the cell's volume. It is summed from the density matrix between plane waves, which
     * BLAS builds faster than an FFT transforms the states.
     */
    double[] smoothDensity(ReciprocalSphere waves, double[] weights) {
        double[] cube = waves.zeroCube();
        try (Scratch scratch = new Scratch()) {
            double[] roots = rootsOfOccupied(weights);
            Matrix weighted =
                    scratch.copy(planeWaves.columnBlock(0, roots.length)).scaleColumns(roots);
            double[] column = new double[2 * offsets.length];
            for (int first = 0; first < offsets.length; first += PANEL_COLUMNS) {
                try (Scratch panelScratch = new Scratch()) {
                    Matrix panel = panelScratch.product(
                            weighted.rowBlock(first, offsets.length - first),
                            weighted.rowBlock(first, Math.min(PANEL_COLUMNS, offsets.length - first))
                                    .adjoint());
                    for (int j = 0; j < panel.columns(); j++) {
                        panel.readColumn(j, column);
                        addLowerColumn(cube, waves.centre(), column, first, first + j);
                    }
                }
            }
        }
        return waves.seriesWithConjugate(cube);
    }

    /** Adds Σ w π π† for a centre's rows π. */
    void addProducts(Centre centre, double[] weights, Matrix sum) {
        double[] roots = rootsOfOccupied(weights);
        try (Scratch scratch = new Scratch()) {
            Matrix rows = rows(centre, roots.length, scratch).scaleColumns(roots);
            sum.addProduct(rows, rows.adjoint());
        }
    }

    private Matrix rows(Centre centre, int count, Scratch scratch) {
        Matrix rows = scratch.zeros(vectors.field(), centre.smoothRows() + centre.localRows(), count);
        rows.rowBlock(0, centre.smoothRows())
                .assign(centre.smoothPart(smoothRows).columnBlock(0, count));
        rows.rowBlock(centre.smoothRows(), centre.localRows())
                .assign(centre.localPart(localRows).columnBlock(0, count));
        return rows;
    }

    /** The diagonal counts half, since the conjugate is added later. */
    private void addLowerColumn(double[] cube, int centre, double[] column, int firstRow, int j) {
        int width = planeWaves.field().width();
        int origin = centre - offsets[j];
        cube[2 * centre] += column[width * (j - firstRow)] / 2;
        for (int i = j + 1; i < offsets.length; i++) {
            cube[2 * (origin + offsets[i])] += column[width * (i - firstRow)];
            if (width == 2) {
                cube[2 * (origin + offsets[i]) + 1] += column[2 * (i - firstRow) + 1];
            }
        }
    }

    private static double[] rootsOfOccupied(double[] weights) {
        return Arrays.stream(weights)
                .takeWhile(weight -> weight > LEAST_WEIGHT)
                .map(Math::sqrt)
                .toArray();
    }
}
