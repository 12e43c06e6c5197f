package org.herring.engine.basis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.numerics.algebra.ComplexRows;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;

/** The lowest eigenstates at one k, as their smooth parts and their projections; they need their basis no more. */
public final class Eigenstates {
    private static final int PANEL_COLUMNS = 96;
    private static final double LEAST_WEIGHT = 1e-14;

    private final double[] energies;
    private final boolean isIterated;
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
    public Eigenstates(KPointBasis basis, int count, double[] levels, Matrix vectors, boolean isIterated) {
        this.isIterated = isIterated;
        energies = Arrays.copyOf(levels, count);
        carried = levels;
        ceiling = levels[levels.length - 1];
        this.vectors = vectors;
        offsets = basis.offsets();
        planeWaves = basis.smoothParts(vectors.columnBlock(0, count), Matrix::zeros);
        smoothRows = basis.projections().times(planeWaves);
        localRows = basis.localParts(vectors.columnBlock(0, count), Matrix::zeros);
    }

    /** Whether they are only as exact as an iteration's tolerance, and not from a diagonalised matrix. */
    public boolean isIterated() {
        return isIterated;
    }

    public Matrix vectors() {
        return vectors;
    }

    /**
     * These states, which were iterated from earlier ones; empty if a state that those lacked may have come down among
     * them, as symmetry would hide it from the iteration. It is taken to sink no further than any that is seen does.
     */
    public Optional<Eigenstates> following(Eigenstates earlier) {
        ceiling = earlier.ceiling
                + IntStream.range(0, carried.length)
                        .mapToDouble(i -> carried[i] - earlier.carried[i])
                        .min()
                        .orElseThrow();
        return ceiling > energies[energies.length - 1] ? Optional.of(this) : Optional.empty();
    }

    /** The plane-wave coefficients of each state, as pairs of doubles. */
    public double[][] smoothParts() {
        return ComplexRows.columns(planeWaves);
    }

    /**
     * The same of the all-electron states; the orbitals add nothing to them, since they are orthogonal to the waves.
     */
    public double[][] fourierComponents() {
        return ComplexRows.columns(vectors.block(0, 0, offsets.length, energies.length));
    }

    /** The states at a Cartesian k in the sphere of an atom, and of its image if it stands for one. */
    public List<AtomProjections.Amplitudes> amplitudes(AtomProjections onAtom, Vector3 k) {
        try (Scratch scratch = new Scratch()) {
            return onAtom.amplitudes(rows(onAtom, energies.length, scratch), k);
        }
    }

    public double[] energies() {
        return energies.clone();
    }

    /**
     * The series of Σ w |ψ̃|² times the cell's volume. It is summed from the density matrix between plane waves, which
     * BLAS builds faster than an FFT transforms the states.
     */
    public double[] smoothDensity(ReciprocalSphere waves, double[] weights) {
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

    /** Adds Σ w π π† for an atom's rows π. */
    public void addProducts(AtomProjections onAtom, double[] weights, Matrix sum) {
        double[] roots = rootsOfOccupied(weights);
        try (Scratch scratch = new Scratch()) {
            Matrix rows = rows(onAtom, roots.length, scratch).scaleColumns(roots);
            sum.addProduct(rows, rows.adjoint());
        }
    }

    private Matrix rows(AtomProjections onAtom, int count, Scratch scratch) {
        Matrix rows = scratch.zeros(vectors.field(), onAtom.smoothRows() + onAtom.localRows(), count);
        rows.rowBlock(0, onAtom.smoothRows())
                .assign(onAtom.smoothPart(smoothRows).columnBlock(0, count));
        rows.rowBlock(onAtom.smoothRows(), onAtom.localRows())
                .assign(onAtom.localPart(localRows).columnBlock(0, count));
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
