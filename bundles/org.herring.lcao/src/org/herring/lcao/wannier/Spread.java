package org.herring.lcao.wannier;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.herring.api.RunContext;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Matrix;

/**
 * The centres and spreads of Wannier functions, in bohr, from the overlaps of their Bloch sums: Eqs. (31), (32) and
 * (34) to (36) of Marzari and Vanderbilt.
 */
final class Spread {
    private final Stencil stencil;
    private final List<List<Matrix>> overlaps;
    private final List<Vector3> guides;
    private final Vector3[] centres;
    private final double[] spreads;
    private double invariant;
    private double offDiagonal;
    private double leastOverlap = 1;

    /** The guides are near the centres, and settle the branch of each phase. */
    Spread(Stencil stencil, List<List<Matrix>> overlaps, List<Vector3> guides) {
        this.stencil = stencil;
        this.overlaps = overlaps;
        this.guides = guides;
        centres = Collections.nCopies(guides.size(), Vector3.ZERO).toArray(Vector3[]::new);
        spreads = new double[guides.size()];
        for (List<Matrix> atK : overlaps) {
            for (int step = 0; step < atK.size(); step++) {
                add(atK.get(step), stencil.steps().get(step));
            }
        }
        for (int n = 0; n < spreads.length; n++) {
            spreads[n] -= centres[n].dot(centres[n]);
            centres[n] = centres[n].plus(guides.get(n));
        }
    }

    List<Vector3> centres() {
        return List.of(centres);
    }

    double of(int function) {
        return spreads[function];
    }

    double total() {
        return Arrays.stream(spreads).sum();
    }

    double invariant() {
        return invariant;
    }

    double offDiagonal() {
        return offDiagonal;
    }

    /** Near zero, the phase of some Bloch sum jumps between neighbouring points. */
    double leastOverlap() {
        return leastOverlap;
    }

    /** The gradient of the total by the unitary matrices that gave these overlaps. */
    List<Matrix> gradient(List<Matrix> unitaries, RunContext run) {
        int size = spreads.length;
        List<Matrix> sums =
                unitaries.stream().map(any -> Matrix.complex(size, size)).toList();
        for (int k = 0; k < overlaps.size(); k++) {
            for (int step = 0; step < stencil.steps().size(); step++) {
                addGradient(
                        overlaps.get(k).get(step),
                        stencil.steps().get(step),
                        sums.get(k),
                        sums.get(stencil.neighbour(k, step)));
            }
        }
        return run.inParallel(
                sums.size(),
                k -> unitaries.get(k).times(sums.get(k).adjoint().copy().add(-1, 0, sums.get(k))));
    }

    private void add(Matrix overlap, Stencil.Step step) {
        double weight = step.weight() / overlaps.size();
        double all = overlap.dot(overlap);
        invariant += weight * (spreads.length - all);
        offDiagonal += weight * all;
        for (int n = 0; n < spreads.length; n++) {
            double size = overlap.abs(n, n);
            double phase = phase(overlap, n, step);
            centres[n] = centres[n].minus(step.b().times(weight * phase));
            spreads[n] += weight * (1 - size * size + phase * phase);
            offDiagonal -= weight * size * size;
            leastOverlap = Math.min(leastOverlap, size);
        }
    }

    /** The total changes by Re Σ 2cₙ dMₙₙ, and M by M W(k + b) - W(k) M. */
    private void addGradient(Matrix overlap, Stencil.Step step, Matrix here, Matrix there) {
        double weight = step.weight() / overlaps.size();
        for (int n = 0; n < spreads.length; n++) {
            double q = phase(overlap, n, step) + step.b().dot(centres[n].minus(guides.get(n)));
            Complex diagonal = new Complex(overlap.real(n, n), overlap.imaginary(n, n));
            Complex c =
                    diagonal.conjugate().add(new Complex(0, q).divide(diagonal)).multiply(-weight);
            double x = c.getReal();
            double y = c.getImaginary();
            for (int m = 0; m < spreads.length; m++) {
                here.add(
                        m,
                        n,
                        y * overlap.imaginary(m, n) - x * overlap.real(m, n),
                        -x * overlap.imaginary(m, n) - y * overlap.real(m, n));
                there.add(
                        n,
                        m,
                        x * overlap.real(n, m) - y * overlap.imaginary(n, m),
                        x * overlap.imaginary(n, m) + y * overlap.real(n, m));
            }
        }
    }

    /** That of a diagonal element, with the guide as the origin. */
    private double phase(Matrix overlap, int n, Stencil.Step step) {
        double phase = Math.atan2(overlap.imaginary(n, n), overlap.real(n, n))
                + step.b().dot(guides.get(n));
        return phase - 2 * Math.PI * Math.rint(phase / (2 * Math.PI));
    }
}
