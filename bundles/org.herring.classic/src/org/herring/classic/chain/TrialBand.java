package org.herring.classic.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.herring.api.RunContext;
import org.herring.numerics.algebra.Eigensystem;
import org.herring.numerics.algebra.Matrix;

/**
 * The band that a localised function gives. Its Bloch sum is made orthogonal to the lower bands and normalised at
 * each k, so that its translates are orthonormal, as Parzen's principle asks. The function is real, so half the zone
 * is enough.
 */
final class TrialBand {
    static final int CELLS = 64;

    private static final int LEAST_REACH = 40;
    private static final FastFourierTransformer FOURIER = new FastFourierTransformer(DftNormalization.STANDARD);

    /** A Bloch sum with less than this share of the largest one's norm is rounding errors. */
    private static final double VANISHING = 1e-12;

    private final double period;
    private final int band;
    private final PlaneWaveBasis basis;
    private final int points;
    private final List<Eigensystem> states;

    /** For a band counted from 0. */
    TrialBand(ChainPotential potential, int band, RunContext run) {
        period = potential.period();
        this.band = band;
        basis = new PlaneWaveBasis(
                potential,
                Math.max(LEAST_REACH, PlaneWaveBasis.converged(potential).size() / 2));
        points = 2 * CELLS * Integer.highestOneBit(basis.size());
        states = run.inParallel(CELLS / 2, i -> {
            Eigensystem all = Eigensystem.of(basis.hamiltonian(k(i)));
            return new Eigensystem(all.values(), all.vectors().adjoint().copy());
        });
    }

    /** The points lie between the centre and the edge of the zone, where a sum may vanish by symmetry. */
    static double k(int point) {
        return (point + 0.5) / CELLS;
    }

    /** The Fourier coefficient of a band that is given at those points, Eq. (2.9). */
    static double coefficient(double[] levels, int n) {
        return IntStream.range(0, levels.length)
                .mapToDouble(i -> levels[i] * Math.cos(2 * Math.PI * k(i) * n))
                .average()
                .orElseThrow();
    }

    /** The normalised Bloch sums, by their parts in the exact states; empty if one vanishes or is no number. */
    Optional<List<Matrix>> sums(DoubleUnaryOperator function) {
        Complex[] transform = FOURIER.transform(
                IntStream.range(0, points)
                        .mapToObj(i -> phase(-Math.PI * i / points).multiply(function.applyAsDouble(x(i))))
                        .toArray(Complex[]::new),
                TransformType.FORWARD);
        List<Matrix> sums = new ArrayList<>();
        double largest = 0;
        for (int point = 0; point < states.size(); point++) {
            Matrix waves = Matrix.complex(basis.size(), 1);
            for (int row = 0; row < basis.size(); row++) {
                double q = basis.wave(k(point), row);
                Complex value = transform[Math.floorMod(Math.round(q * CELLS - 0.5), points)].multiply(
                        phase(-2 * Math.PI * q * x(0) / period));
                waves.add(row, 0, value.getReal(), value.getImaginary());
            }
            largest = Math.max(largest, waves.dot(waves));
            sums.add(states.get(point).vectors().times(waves).rowBlock(band, basis.size() - band));
        }
        double least = VANISHING * largest;
        return sums.stream().allMatch(sum -> sum.dot(sum) > least)
                ? Optional.of(sums.stream()
                        .map(sum -> sum.times(1 / Math.sqrt(sum.dot(sum)), 0))
                        .toList())
                : Optional.empty();
    }

    /** The expectation value of each sum. */
    double[] levels(List<Matrix> sums) {
        double[] levels = new double[sums.size()];
        for (int point = 0; point < levels.length; point++) {
            double[] parts = sums.get(point).column(0);
            for (int i = 0; i < parts.length; i++) {
                levels[point] += parts[i] * parts[i] * states.get(point).values()[band + i / 2];
            }
        }
        return levels;
    }

    /**
     * The exact states, with the phases of some sums: they give the Wannier function that is nearest to the trial one.
     */
    List<Matrix> exactPart(List<Matrix> sums) {
        return sums.stream()
                .map(sum -> {
                    Matrix part = Matrix.complex(sum.rows(), 1);
                    double angle = Math.atan2(sum.imaginary(0, 0), sum.real(0, 0));
                    part.add(0, 0, Math.cos(angle), Math.sin(angle));
                    return part;
                })
                .toList();
    }

    /** The function whose Bloch sums these are. */
    DoubleUnaryOperator function(List<Matrix> sums) {
        List<Matrix> waves = IntStream.range(0, sums.size())
                .mapToObj(point -> states.get(point)
                        .vectors()
                        .rowBlock(band, basis.size() - band)
                        .adjoint()
                        .times(sums.get(point)))
                .toList();
        return x -> {
            double sum = 0;
            for (int point = 0; point < waves.size(); point++) {
                for (int row = 0; row < basis.size(); row++) {
                    double angle = 2 * Math.PI * basis.wave(k(point), row) * x / period;
                    sum += waves.get(point).real(row, 0) * Math.cos(angle)
                            - waves.get(point).imaginary(row, 0) * Math.sin(angle);
                }
            }
            return 2 * sum / CELLS / Math.sqrt(period);
        };
    }

    /** The samples miss x = 0, where a formula may be 0/0. */
    private double x(int sample) {
        return CELLS * period * ((sample + 0.5) / points - 0.5);
    }

    private static Complex phase(double angle) {
        return new Complex(Math.cos(angle), Math.sin(angle));
    }
}
