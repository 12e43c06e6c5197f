package org.herring.xc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Dual;
import org.herring.api.xc.Functional;
import org.herring.crystal.units.Dimension;

/** A functional that is written in the input. */
public final class FormulaFunctional implements Component<Functional> {
    private static final List<String> SPIN_VARIABLES = List.of("nUp", "nDown", "sigmaUp", "sigmaUpDown", "sigmaDown");
    private static final ValueType<Formula> FORMULA = Types.formula(
            Dimension.NONE,
            Stream.concat(Stream.of("n", "sigma"), SPIN_VARIABLES.stream()).toArray(String[]::new));

    private static final Parameter<Formula> ENERGY = Parameter.of(
            "energy",
            FORMULA,
            "The energy per volume in hartree/bohr^3, from the density n and the square "
                    + "sigma of its gradient, or from those of each spin.");
    private static final Parameter<Formula> POLARISED = Parameter.of(
                    "polarised", FORMULA, "The energy per volume where the spins differ.")
            .automatic("energy, if that uses the spins' variables");
    private static final Parameter<Boolean> EXCHANGE = Parameter.of(
                    "spinScaling",
                    Types.flag(),
                    "Whether energy is exchange alone, so that its polarised form is (E[2 nUp] + E[2 nDown]) / 2.")
            .withDefault(new Value.Flag(false));

    private record Written(Formula energy, Optional<Formula> polarised, boolean spinScaling) implements Functional {
        @Override
        public Dual energy(DensityPoint point) {
            if (spinScaling) {
                return Exchange.spinScaled(point, (n, sigma) -> energy.at(n, sigma, n, n, sigma, sigma, sigma));
            }
            return (point.isPolarised() ? polarised.orElseThrow() : energy)
                    .at(
                            point.density(),
                            point.sigma(),
                            point.up(),
                            point.down(),
                            point.sigmaUp(),
                            point.sigmaUpDown(),
                            point.sigmaDown());
        }

        @Override
        public boolean usesGradient() {
            return Stream.concat(Stream.of(energy), polarised.stream())
                    .anyMatch(formula -> Stream.of("sigma", "sigmaUp", "sigmaUpDown", "sigmaDown")
                            .anyMatch(formula::uses));
        }

        @Override
        public boolean allowsPolarisation() {
            return spinScaling || polarised.isPresent();
        }
    }

    @Override
    public String description() {
        return "A functional from its formula. The declaration 'functional NAME "
                + "{ ... }' gives one a name and parameters.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ENERGY, POLARISED, EXCHANGE);
    }

    @Override
    public Functional create(Arguments arguments) {
        Formula energy = arguments.get(ENERGY);
        Optional<Formula> polarised = arguments
                .find(POLARISED)
                .or(() -> Optional.of(energy)
                        .filter(own -> SPIN_VARIABLES.stream().anyMatch(own::uses)));
        if (arguments.get(EXCHANGE) && polarised.isPresent()) {
            throw arguments.refusal(
                    EXCHANGE, "This functional has a polarised form of its own. Remove either that or spinScaling.");
        }
        Functional functional = new Written(energy, polarised, arguments.get(EXCHANGE));
        for (double n : new double[] {1e-3, 0.1, 10}) {
            DensityPoint point = DensityPoint.unpolarised(n, Math.pow(n, 8.0 / 3));
            double value = functional.energy(point).value();
            if (!Double.isFinite(value)) {
                throw arguments.refusal(
                        ENERGY,
                        "This is not a finite number at the density " + n + " per bohr^3. Look for the root or "
                                + "logarithm of a negative number.");
            }
            DensityPoint equal = DensityPoint.polarised(
                    n / 2,
                    n / 2,
                    point.sigmaUp().value(),
                    point.sigmaUp().value(),
                    point.sigmaUp().value());
            if (polarised.isPresent()
                    && !(Math.abs(functional.energy(equal).value() - value) <= 1e-5 * Math.abs(value))) {
                throw arguments.refusal(
                        POLARISED,
                        "With equal spins at the density " + n
                                + " per bohr^3, this differs from energy. Make the two agree.");
            }
        }
        return functional;
    }
}
