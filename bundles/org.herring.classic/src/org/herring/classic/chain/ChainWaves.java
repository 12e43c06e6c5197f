package org.herring.classic.chain;

import org.herring.api.Method;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;

/** The method {@code chainWaves}. */
public final class ChainWaves extends AbstractComponent<Method> {
    private static final Parameter<Integer> WAVES = Parameter.of(
                    "waves", Types.integer(21, 1001), "The number of plane waves, made odd.")
            .automatic("doubled until the lowest six levels move by less than 0.5 meV");

    public ChainWaves() {
        super("The bands of any potential of a chain, in plane waves.", WAVES, ChainSolver.ELECTRONS);
    }

    @Override
    public Method create(Arguments arguments) {
        return ChainSolver.method(
                arguments, potential -> ChainPotential.of(potential, arguments), (potential, report) -> {
                    if (arguments.find(WAVES).isPresent()) {
                        return new PlaneWaveBasis(potential, arguments.get(WAVES) / 2);
                    }
                    PlaneWaveBasis basis = PlaneWaveBasis.converged(potential);
                    report.chose(
                            WAVES.name(),
                            Value.Quantity.of(basis.size()),
                            WAVES.automaticRule().orElseThrow());
                    return basis;
                });
    }
}
