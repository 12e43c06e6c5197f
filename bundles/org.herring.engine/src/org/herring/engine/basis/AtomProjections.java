package org.herring.engine.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herring.crystal.Vector3;
import org.herring.engine.cell.PowerOfI;
import org.herring.numerics.algebra.ComplexRows;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;

/**
 * The projections of states on one atom, as rows of real or complex matrices. A plane wave projects as i^l z, with
 * z = (4π/√Ω) exp(iG·τ) β(q) Y_lm(q̂), times a phase exp(ik·τ) that all share; the rows hold z, and the factors i^l
 * go into the one-centre matrices.
 */
public final class AtomProjections {
    /** How the atom lies to the centre of inversion, which makes every matrix real. */
    enum Form {
        /** There is no such centre: the rows are z. */
        COMPLEX,
        /** The atom is on one: z is real. */
        ON_CENTRE,
        /** The atom stands for its inverse image too, whose z is the conjugate: the rows are √2 Re z and √2 Im z. */
        PAIR
    }

    /** The states in one atom's sphere: for each, a pair of doubles for each projector. */
    public record Amplitudes(int atom, Vector3 position, Projectors projectors, double[][] byState) {}

    private final int atom;
    private final int image;
    private final Vector3 position;
    private final Projectors projectors;
    private final Form form;
    private final int copies;
    private final int firstSmoothRow;
    private final int firstLocalRow;
    private final Matrix localOverlap;

    AtomProjections(
            int atom,
            int image,
            Vector3 position,
            Projectors projectors,
            Form form,
            int firstSmoothRow,
            int firstLocalRow) {
        this.atom = atom;
        this.image = image;
        this.position = position;
        this.projectors = projectors;
        this.form = form;
        this.firstSmoothRow = firstSmoothRow;
        this.firstLocalRow = firstLocalRow;
        copies = form == Form.PAIR ? 2 : 1;
        localOverlap = inRows(projectors.overlap()).block(smoothRows(), 0, localRows(), smoothRows());
    }

    public int atom() {
        return atom;
    }

    public Projectors projectors() {
        return projectors;
    }

    public int smoothRows() {
        return copies * projectors.smoothCount();
    }

    public int localRows() {
        return copies * projectors.localCount();
    }

    /** This atom's part of a matrix with the smooth rows of all atoms. */
    public Matrix smoothPart(Matrix all) {
        return all.rowBlock(firstSmoothRow, smoothRows());
    }

    /** This atom's part of a matrix with the local rows of all atoms. */
    public Matrix localPart(Matrix all) {
        return all.rowBlock(firstLocalRow, localRows());
    }

    /** The overlaps of the local rows with the smooth ones. */
    Matrix localOverlap() {
        return localOverlap;
    }

    /** Writes the projections of the plane wave k + G, of the given shape and amplitude, into its column. */
    void project(Vector3 g, double amplitude, double[] shape, double[] column) {
        double angle = g.dot(position);
        double real = Math.sqrt(copies) * amplitude * Math.cos(angle);
        double imaginary = Math.sqrt(copies) * amplitude * Math.sin(angle);
        if (form == Form.COMPLEX) {
            for (int i = 0; i < shape.length; i++) {
                column[2 * (firstSmoothRow + i)] = real * shape[i];
                column[2 * (firstSmoothRow + i) + 1] = imaginary * shape[i];
            }
            return;
        }
        for (int copy = 0; copy < copies; copy++) {
            double part = copy == 0 ? real : imaginary;
            int first = firstSmoothRow + copy * shape.length;
            for (int i = 0; i < shape.length; i++) {
                column[first + i] = part * shape[i];
            }
        }
    }

    /** A symmetric matrix between projectors, as a matrix between this atom's smooth and then local rows. */
    public Matrix inRows(double[][] symmetric) {
        int rows = smoothRows() + localRows();
        Matrix matrix = Matrix.zeros(form == Form.COMPLEX ? Field.COMPLEX : Field.REAL, rows, rows);
        double[] column = new double[rows * matrix.field().width()];
        for (int j = 0; j < symmetric.length; j++) {
            for (int copy = 0; copy < copies; copy++) {
                fillColumn(column, symmetric[j], projectors.degree(j) + copy);
                matrix.setColumn(row(j, copy), column);
            }
        }
        return matrix;
    }

    /**
     * The symmetric density matrix between projectors, from Σ w π π† over the states' rows π. A pair gives twice its
     * first atom's, which averaging over the group shares out between the two.
     */
    public double[][] densityMatrix(Matrix products) {
        double[][] density = new double[projectors.count()][projectors.count()];
        for (int j = 0; j < density.length; j++) {
            for (int copy = 0; copy < copies; copy++) {
                addColumn(density[j], products.column(row(j, copy)), projectors.degree(j) + copy);
            }
        }
        return density;
    }

    /** The states in the sphere of this atom, and of its image if it stands for one, from their rows at k. */
    List<Amplitudes> amplitudes(Matrix rows, Vector3 k) {
        List<Amplitudes> byAtom = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            int sign = 1 - 2 * copy;
            double[][] byState = new double[rows.columns()][];
            Arrays.setAll(
                    byState,
                    state -> ComplexRows.withPhase(amplitudes(rows.column(state), sign), sign * k.dot(position)));
            byAtom.add(new Amplitudes(copy == 0 ? atom : image, position.times(sign), projectors, byState));
        }
        return byAtom;
    }

    private double[] amplitudes(double[] column, int sign) {
        double[] pairs = new double[2 * projectors.count()];
        for (int i = 0; i < projectors.count(); i++) {
            double real = column[realSlot(i)] / Math.sqrt(copies);
            double imaginary = form == Form.ON_CENTRE ? 0 : sign * column[imaginarySlot(i)] / Math.sqrt(copies);
            pairs[2 * i] = PowerOfI.realPart(projectors.degree(i), real, imaginary);
            pairs[2 * i + 1] = PowerOfI.imaginaryPart(projectors.degree(i), real, imaginary);
        }
        return pairs;
    }

    /** The second row of a pair enters z with a factor i, so its column is the first one's with one more power. */
    private void fillColumn(double[] column, double[] elements, int power) {
        for (int i = 0; i < elements.length; i++) {
            column[realSlot(i)] = PowerOfI.realPart(power - projectors.degree(i), elements[i], 0);
            if (form != Form.ON_CENTRE) {
                column[imaginarySlot(i)] = PowerOfI.imaginaryPart(power - projectors.degree(i), elements[i], 0);
            }
        }
    }

    private void addColumn(double[] density, double[] column, int power) {
        for (int i = 0; i < density.length; i++) {
            density[i] += PowerOfI.realPart(
                    projectors.degree(i) - power,
                    column[realSlot(i)],
                    form == Form.ON_CENTRE ? 0 : column[imaginarySlot(i)]);
        }
    }

    private int realSlot(int projector) {
        return form == Form.COMPLEX ? 2 * projector : row(projector, 0);
    }

    private int imaginarySlot(int projector) {
        return form == Form.COMPLEX ? 2 * projector + 1 : row(projector, 1);
    }

    private int row(int projector, int copy) {
        int smooth = projectors.smoothCount();
        return projector < smooth
                ? copy * smooth + projector
                : smoothRows() + copy * projectors.localCount() + projector - smooth;
    }
}
