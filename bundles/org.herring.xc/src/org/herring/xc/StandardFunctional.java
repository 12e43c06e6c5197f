package org.herring.xc;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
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
 * One of the well-known functionals. Which one follows the class name in {@code plugin.xml}, as in {@code
 * StandardFunctional:PBE}.
 */
public final class StandardFunctional implements Component<Functional>, IExecutableExtension {
    /** An exchange and a correlation energy per volume. */
    public enum Pair implements Functional {
        LDA(
                "Slater exchange with the correlation of Perdew and Wang (1992).",
                Exchange::slater,
                PerdewWang.PUBLISHED::energy),
        WIGNER("Slater exchange with Wigner's correlation (1938).", Exchange::slater, LocalCorrelation::wigner),
        HEDIN_LUNDQVIST(
                "Slater exchange with the correlation of Hedin and Lundqvist (1971).",
                Exchange::slater,
                LocalCorrelation::hedinLundqvist),
        PZ81(
                "Slater exchange with the correlation of Perdew and Zunger (1981).",
                Exchange::slater,
                LocalCorrelation::perdewZunger),
        VWN5(
                "Slater exchange with the correlation of Vosko, Wilk and Nusair "
                        + "(1980), fitted to the quantum Monte Carlo gas.",
                Exchange::slater,
                LocalCorrelation::voskoWilkNusair),
        PBE(
                "The generalised gradient approximation of Perdew, Burke and Ernzerhof (1996).",
                Pbe.ORIGINAL::exchange,
                Pbe.ORIGINAL::correlation),
        PBESOL(
                "PBE as revised for solids by Perdew and others (2008).",
                Pbe.FOR_SOLIDS::exchange,
                Pbe.FOR_SOLIDS::correlation),
        REVPBE("PBE with the exchange of Zhang and Yang (1998).", Pbe.ZHANG_YANG::exchange, Pbe.ORIGINAL::correlation),
        RPBE(
                "PBE with the exchange of Hammer, Hansen and Norskov (1999).",
                Pbe.ORIGINAL::exponentialExchange,
                Pbe.ORIGINAL::correlation),
        BLYP(
                "Becke's exchange (1988) with the correlation of Lee, Yang and Parr (1988).",
                Blyp::exchange,
                Blyp::correlation);

        private final String description;
        private final Function<DensityPoint, Dual> exchange;
        private final Function<DensityPoint, Dual> correlation;

        Pair(String description, Function<DensityPoint, Dual> exchange, Function<DensityPoint, Dual> correlation) {
            this.description = description;
            this.exchange = exchange;
            this.correlation = correlation;
        }

        @Override
        public Dual energy(DensityPoint point) {
            return exchange.apply(point).plus(correlation.apply(point));
        }

        @Override
        public boolean usesGradient() {
            return compareTo(PBE) >= 0;
        }
    }

    record Weighted(Pair pair, double exchange, double correlation) implements Functional {
        @Override
        public Dual energy(DensityPoint point) {
            Dual sum = exchange == 0
                    ? Dual.constant(0)
                    : pair.exchange.apply(point).times(exchange);
            return correlation == 0
                    ? sum
                    : sum.plus(pair.correlation.apply(point).times(correlation));
        }

        @Override
        public boolean usesGradient() {
            return pair.usesGradient();
        }
    }

    private static final Parameter<Double> EXCHANGE = weight("exchange");
    private static final Parameter<Double> CORRELATION = weight("correlation");

    private Pair pair;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        pair = Pair.valueOf(data.toString());
    }

    @Override
    public String description() {
        return pair.description;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EXCHANGE, CORRELATION);
    }

    @Override
    public Functional create(Arguments arguments) {
        return new Weighted(pair, arguments.get(EXCHANGE), arguments.get(CORRELATION));
    }

    private static Parameter<Double> weight(String part) {
        return Parameter.of(part, Types.quantity(0, 10, Unit.NONE), "The factor of its " + part + ".")
                .withDefault(Value.Quantity.of(1));
    }
}
