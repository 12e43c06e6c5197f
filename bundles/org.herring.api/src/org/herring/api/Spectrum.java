package org.herring.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lowest levels at one k in hartree, ascending and with degenerate ones repeated. */
public final class Spectrum {
    private final double[][] bySpin;

    /** One array if the spins are alike; else the majority spin's and the minority's, equally long. */
    public Spectrum(double[]... bySpin) {
        this.bySpin = Arrays.stream(bySpin).map(double[]::clone).toArray(double[][]::new);
        if (!Arrays.stream(bySpin).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new CalculationException("The method gave a level that is not a finite number.");
        }
        for (double[] levels : bySpin) {
            if (levels.length != bySpin[0].length) {
                throw new CalculationException("The method gave more levels for one spin than for the other.");
            }
            if (IntStream.range(1, levels.length).anyMatch(i -> levels[i] < levels[i - 1] - 1e-9)) {
                throw new CalculationException("The method gave levels that do not ascend. It must sort them.");
            }
        }
    }

    /** 2 if the spins have levels of their own, and else 1. */
    public int spins() {
        return bySpin.length;
    }

    /** The number of levels of each spin. */
    public int count() {
        return bySpin[0].length;
    }

    /** A level; spins and bands count from 0. */
    public double energy(int spin, int band) {
        return bySpin[spin][band];
    }

    /** The levels of one spin. */
    public double[] energies(int spin) {
        return bySpin[spin].clone();
    }

    /** The energy up to which no level of either spin is missing. */
    public double completeUpTo() {
        return Arrays.stream(bySpin)
                .mapToDouble(levels -> levels[levels.length - 1])
                .min()
                .orElseThrow();
    }
}
