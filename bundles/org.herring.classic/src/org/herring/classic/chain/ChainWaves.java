package org.herring.classic.chain;

import org.herring.api.Method;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;

/** The method {@code chainWaves}. */
public final class ChainWaves extends AbstractComponent<Method> {
    private static final double DOUBTFUL_ERROR_EV = 0.05;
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
                    PlaneWaveBasis basis = arguments
                            .find(WAVES)
                            .map(waves -> new PlaneWaveBasis(potential, waves / 2))
                            .orElseGet(() -> PlaneWaveBasis.converged(potential));
                    if (arguments.find(WAVES).isEmpty()) {
                        report.chose(
                                WAVES.name(),
                                Value.Quantity.of(basis.size()),
                                WAVES.automaticRule().orElseThrow());
                    }
                    double error = Unit.ELECTRONVOLT.fromAtomic(
                            basis.errorHartree(potential, (int) Math.ceil(arguments.get(ChainSolver.ELECTRONS) / 2)));
                    if (error > DOUBTFUL_ERROR_EV) {
                        report.warn("With " + basis.size() + " plane waves, the lowest levels can be off by "
                                + Decimals.significant(2, error) + " eV. Set more waves.");
                    }
                    return basis;
                });
    }
}
