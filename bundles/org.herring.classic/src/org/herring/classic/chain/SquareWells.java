package org.herring.classic.chain;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.herring.api.CalculationException;
import org.herring.api.Potential;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.units.Unit;

/** The potential {@code squareWells}. */
public final class SquareWells extends AbstractComponent<Potential> {
    private static final Parameter<Double> HALF_WIDTH = Parameter.of(
            "halfWidth", Types.quantity(1e-3, 75, Unit.BOHR), "Half the width of a well, which is centred on x = 0.");
    private static final Parameter<Double> DEPTH = Parameter.of(
            "depth",
            Types.quantity(1e-6, 1000, Unit.RYDBERG),
            "How far a well lies below the level between the wells.");
    private static final Parameter<Double> BETWEEN = Parameter.of(
                    "between", Types.quantity(-1000, 1000, Unit.RYDBERG), "The level between the wells.")
            .withDefault(new Value.Quantity(0, Unit.RYDBERG));

    /** The wells of one chain. */
    record Wells(double period, double halfWidth, double depth, double between) implements ChainPotential {
        @Override
        public double at(double x) {
            return Math.abs(x) < halfWidth ? between - depth : between;
        }

        @Override
        public Wells withPeriod(double other) {
            if (other <= 2 * halfWidth) {
                throw new CalculationException("The wells overlap. Make the period more than twice their half-width.");
            }
            return new Wells(other, halfWidth, depth, between);
        }

        @Override
        public double[] breaks() {
            return new double[] {-halfWidth, halfWidth};
        }

        @Override
        public OptionalDouble wellLevel() {
            double strength = halfWidth * Math.sqrt(2 * depth);
            double z = new BrentSolver(1e-14).solve(200, x -> x - strength * Math.cos(x), 0, Math.PI / 2);
            return OptionalDouble.of(between - depth + z * z / (2 * halfWidth * halfWidth));
        }
    }

    public SquareWells() {
        super(
                "A square well in each cell of a chain, as in the model of Kronig and Penney.",
                HALF_WIDTH,
                DEPTH,
                BETWEEN);
    }

    @Override
    public Potential create(Arguments arguments) {
        double period = Chain.period(arguments);
        if (period <= 2 * arguments.get(HALF_WIDTH)) {
            throw arguments.refusal(HALF_WIDTH, "The wells overlap. Make their half-width less than half the period.");
        }
        return new Wells(period, arguments.get(HALF_WIDTH), arguments.get(DEPTH), arguments.get(BETWEEN));
    }
}
