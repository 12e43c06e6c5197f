package org.herring.xc;

import java.util.List;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.xc.Functional;
import org.herring.crystal.units.Unit;

/** Slater, Phys. Rev. 81, 385 (1951), with the factor of his later work. */
public final class XAlpha implements Component<Functional> {
    private static final Parameter<Double> ALPHA = Parameter.of(
                    "alpha",
                    Types.quantity(0, 3, Unit.NONE),
                    "The factor; 2/3 gives the exchange of the uniform gas, and 1 Slater's potential of 1951.")
            .withDefault(Value.Quantity.of(2.0 / 3));

    @Override
    public String description() {
        return "Slater's X-alpha: local exchange times a factor, with no correlation.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ALPHA);
    }

    @Override
    public Functional create(Arguments arguments) {
        return new StandardFunctional.Weighted(StandardFunctional.Pair.LDA, 1.5 * arguments.get(ALPHA), 0);
    }
}
