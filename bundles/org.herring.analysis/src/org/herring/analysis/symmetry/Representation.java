package org.herring.analysis.symmetry;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * An irreducible representation of the group of a wave vector.
 *
 * @param matrices by operation, row and column
 */
public record Representation(String name, Complex[][][] matrices) {
    public int dimension() {
        return matrices[0].length;
    }

    public Complex character(int operation) {
        return IntStream.range(0, dimension())
                .mapToObj(i -> matrices[operation][i][i])
                .reduce(Complex.ZERO, Complex::add);
    }

    /** How often it occurs in a representation with the given characters; not a whole number if those are of none. */
    public double multiplicityIn(IntFunction<Complex> characters) {
        return IntStream.range(0, matrices.length)
                        .mapToDouble(g -> character(g)
                                .conjugate()
                                .multiply(characters.apply(g))
                                .getReal())
                        .sum()
                / matrices.length;
    }
}
