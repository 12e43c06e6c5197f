package org.herring.numerics;

import org.jtransforms.fft.DoubleFFT_1D;

/** The discrete Fourier transform on a periodic three-dimensional grid. Complex numbers are pairs of doubles. */
public final class FourierBox {
    private final int[] sizes;
    private final int[] strides;
    private final DoubleFFT_1D[] transforms = new DoubleFFT_1D[3];

    /** The smallest fast grid that tells apart all frequencies up to the given ones on each axis. */
    public FourierBox(int[] highestFrequencies) {
        sizes = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            sizes[axis] = fastSize(2 * highestFrequencies[axis] + 1);
            transforms[axis] = new DoubleFFT_1D(sizes[axis]);
        }
        strides = new int[] {sizes[1] * sizes[2], sizes[2], 1};
    }

    /** The points along one axis. */
    public int size(int axis) {
        return sizes[axis];
    }

    public int points() {
        return sizes[0] * strides[0];
    }

    /** Where the coefficient of a frequency lies. */
    public int slot(int[] frequency) {
        int slot = 0;
        for (int axis = 0; axis < 3; axis++) {
            slot += Math.floorMod(frequency[axis], sizes[axis]) * strides[axis];
        }
        return slot;
    }

    /** Replaces coefficients c(m) by the values Σ c(m) exp(2πi m·x). */
    public void synthesise(double[] box) {
        transform(box, false);
    }

    /** Replaces values by their coefficients times {@link #points}. */
    public void analyse(double[] box) {
        transform(box, true);
    }

    /** Line by line, since the library's own three-dimensional transform starts threads of its own. */
    private void transform(double[] box, boolean forward) {
        for (int axis = 0; axis < 3; axis++) {
            int size = sizes[axis];
            int stride = strides[axis];
            double[] line = new double[2 * size];
            for (int index = 0; index < points() / size; index++) {
                int start = index / stride * stride * size + index % stride;
                transformLine(box, start, stride, line, transforms[axis], forward);
            }
        }
    }

    private static void transformLine(
            double[] box, int start, int stride, double[] line, DoubleFFT_1D transform, boolean forward) {
        boolean empty = true;
        for (int i = 0, at = 2 * start; i < line.length; i += 2, at += 2 * stride) {
            line[i] = box[at];
            line[i + 1] = box[at + 1];
            empty &= line[i] == 0 && line[i + 1] == 0;
        }
        if (empty) {
            return;
        }
        if (forward) {
            transform.complexForward(line);
        } else {
            transform.complexInverse(line, false);
        }
        for (int i = 0, at = 2 * start; i < line.length; i += 2, at += 2 * stride) {
            box[at] = line[i];
            box[at + 1] = line[i + 1];
        }
    }

    private static int fastSize(int least) {
        int rest = least;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1 ? least : fastSize(least + 1);
    }
}
