package org.herring.classic.chain;

import java.util.stream.DoubleStream;
import org.herring.api.CalculationException;
import org.herring.api.Potential;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Dimension;

/** The potential {@code periodic}. */
public final class ChainFormula extends AbstractComponent<Potential> {
    private static final Parameter<Formula> V = Parameter.of(
            "V", Types.formula(Dimension.ENERGY, "x", "period"), "The potential for x from -period/2 to period/2.");

    private record Written(Formula formula, double period) implements ChainPotential {
        @Override
        public double at(double x) {
            double value = formula.at(x, period);
            if (!Double.isFinite(value)) {
                throw new CalculationException("The potential is " + value + " at x = " + Decimals.significant(4, x)
                        + " bohr. Write a formula that is finite in the whole cell.");
            }
            return value;
        }

        @Override
        public ChainPotential withPeriod(double other) {
            return new Written(formula, other);
        }

        @Override
        public double[] breaks() {
            return new double[] {0};
        }
    }

    public ChainFormula() {
        super("Any potential of a chain, as a formula for one cell.", V);
    }

    @Override
    public Potential create(Arguments arguments) {
        Written potential = new Written(arguments.get(V), Chain.period(arguments));
        try {
            potential.mean();
            // A pole at the centre or the ends lies between the points of any quadrature.
            DoubleStream.of(-0.5, 0, 0.5)
                    .map(share -> share * potential.period)
                    .filter(x -> Double.isInfinite(potential.formula.at(x, potential.period)))
                    .forEach(potential::at);
        } catch (CalculationException e) {
            throw arguments.refusal(V, e.getMessage());
        }
        return potential;
    }
}
