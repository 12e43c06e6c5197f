package org.example;

import java.util.List;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;
import org.herring.crystal.units.Unit;

/**
 * Slater's exchange with the correlation of J. Chem. Phys. 145, 021101 (2016). Write the energy only: the Duals
 * carry its derivatives.
 */
public final class ChachiyoFunctional implements Component<Functional> {
    private static final Parameter<Double> CORRELATION = Parameter.of(
                    "correlation", Types.quantity(0, 2, Unit.NONE), "The factor of the correlation.")
            .withDefault(Value.Quantity.of(1));

    @Override
    public String description() {
        return "Local exchange, and a correlation of one logarithm.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CORRELATION);
    }

    @Override
    public Functional create(Arguments arguments) {
        return new Energy(arguments.get(CORRELATION));
    }

    private record Energy(double correlation) implements Functional {
        /** Per volume, in atomic units. */
        @Override
        public Dual energy(DensityPoint point) {
            Dual n = point.density();
            Dual spins = point.up()
                    .times(2)
                    .pow(4.0 / 3)
                    .plus(point.down().times(2).pow(4.0 / 3))
                    .times(0.5);
            Dual exchange = spins.times(-0.75 * Math.cbrt(3 / Math.PI));

            Dual inverseRadius = n.times(4 * Math.PI / 3).cbrt();
            Dual series = inverseRadius.plus(inverseRadius.squared());
            double a = (Math.log(2) - 1) / (2 * Math.PI * Math.PI);
            Dual unpolarised = series.times(20.4562557).log1p().times(a);
            Dual polarised = series.times(27.4203609).log1p().times(a / 2);
            Dual share = spins.over(n.pow(4.0 / 3)).plus(-1).times(1 / (Math.cbrt(2) - 1));
            return exchange.plus(unpolarised
                    .plus(polarised.minus(unpolarised).times(share))
                    .times(n)
                    .times(correlation));
        }

        /** Return true once the energy uses point.sigma(). */
        @Override
        public boolean usesGradient() {
            return false;
        }
    }
}
