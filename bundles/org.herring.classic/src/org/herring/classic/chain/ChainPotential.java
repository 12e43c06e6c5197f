package org.herring.classic.chain;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herring.api.Potential;
import org.herring.api.component.Arguments;
import org.herring.numerics.Quadrature;

/** A potential of x alone, in hartree, given in the cell from -a/2 to a/2 and repeated. */
interface ChainPotential extends Potential {
    double period();

    /** The value for an x in the cell. */
    double at(double x);

    /** The same shape in a cell of another length. */
    ChainPotential withPeriod(double period);

    /** Where it may jump or have a kink. */
    double[] breaks();

    /** The level of one well by itself, if that is known. */
    default OptionalDouble wellLevel() {
        return OptionalDouble.empty();
    }

    /** Over the cell, fine enough for waves of up to so many periods in it. */
    default Quadrature cell(int periods) {
        int panels = periods + 64;
        return Quadrature.of(
                10,
                DoubleStream.concat(
                                IntStream.rangeClosed(0, panels)
                                        .mapToDouble(i -> period() * ((double) i / panels - 0.5)),
                                Arrays.stream(breaks()))
                        .sorted()
                        .toArray());
    }

    default double mean() {
        return cell(0).integral(this::at) / period();
    }

    /** The potential of a calculation, which must be one of these. */
    static ChainPotential of(Potential potential, Arguments arguments) {
        if (potential instanceof ChainPotential chain) {
            return chain;
        }
        throw arguments.refusal("This needs a one-dimensional potential. Use squareWells or periodic.");
    }
}
