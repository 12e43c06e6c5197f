package org.herring.classic.potentials;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.herring.api.atom.Dielectric;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.atom.ModelAtom;
import org.herring.crystal.units.Unit;

/** The built-in models of exchange. */
public final class Exchanges {
    private static final Parameter<Integer> LMAX = Parameter.of(
                    "lmax", Types.integer(0, 8), "The highest l of the plane waves that feels the exchange.")
            .withDefault(Value.Quantity.of(6));

    private static final int LEAST_SOUND_LMAX = 2;

    private Exchanges() {}

    private static int lmax(Arguments arguments) {
        int lmax = arguments.get(LMAX);
        if (lmax < LEAST_SOUND_LMAX) {
            arguments.warn(
                    LMAX,
                    "States of higher l than this feel no exchange at all, so their levels can be off by several eV. "
                            + "Leave lmax out.");
        }
        return lmax;
    }

    /** {@code slater}. */
    public static final class Slater implements Component<ExchangeModel> {
        private static final Parameter<Double> ALPHA = Parameter.of(
                        "alpha", Types.quantity(0, 3, Unit.NONE), "The factor; 2/3 gives Kohn and Sham's exchange.")
                .withDefault(Value.Quantity.of(1));

        @Override
        public String description() {
            return "Slater's local exchange, from each atom's own density.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(ALPHA);
        }

        @Override
        public ExchangeModel create(Arguments arguments) {
            return new ExchangeModel() {
                @Override
                public double localHartree(double density) {
                    return arguments.get(ALPHA) * ModelAtom.slaterExchange(density);
                }
            };
        }
    }

    /** {@code fock}. */
    public static final class Fock implements Component<ExchangeModel> {
        @Override
        public String description() {
            return "The non-local exchange of Hartree and Fock, with closed shells.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(LMAX);
        }

        @Override
        public ExchangeModel create(Arguments arguments) {
            return new ScreenedExchange(lmax(arguments), Optional.empty());
        }
    }

    /** {@code cohsex}. */
    public static final class Cohsex implements Component<ExchangeModel> {
        private static final Parameter<Dielectric> DIELECTRIC = Parameter.of(
                "dielectric", Types.component(Kind.DIELECTRIC), "What screens the exchange with the valence shells.");

        @Override
        public String description() {
            return "Hedin's static correlation: a Coulomb hole, and screened exchange.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(DIELECTRIC, LMAX);
        }

        @Override
        public ExchangeModel create(Arguments arguments) {
            Dielectric dielectric = arguments.get(DIELECTRIC);
            if (!DoubleStream.of(0.01, 0.3, 1, 3, 10).allMatch(q -> dielectric.epsilon(q) >= 1)
                    || !(dielectric.epsilon(1000) < 1 + 1e-4)) {
                throw arguments.refusal(
                        DIELECTRIC,
                        "A dielectric function is 1 or more, and must tend to 1 as fast "
                                + "as 1/q^2, or the Coulomb hole is infinite.");
            }
            return new ScreenedExchange(lmax(arguments), Optional.of(dielectric));
        }
    }
}
