package org.herring.classic.potentials;

import java.util.List;
import org.herring.api.atom.Dielectric;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** The built-in dielectric functions. */
public final class Dielectrics {
    private Dielectrics() {}

    /** {@code lipariFowler}: Phys. Rev. B 2, 3354 (1970), Eq. (4.1). */
    public static final class TwoParameters implements Component<Dielectric> {
        private static final Parameter<Double> A =
                Parameter.of("A", Types.quantity(0, 100, Unit.NONE), "The dielectric constant less 1.");
        private static final Parameter<Double> B = Parameter.of(
                "B", Types.quantity(0.01, 1000, Unit.BOHR.power(2)), "The square of the screening length.");

        @Override
        public String description() {
            return "The dielectric function 1 + A / (1 + B q^2)^2.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(A, B);
        }

        @Override
        public Dielectric create(Arguments arguments) {
            return q -> 1 + arguments.get(A) / Math.pow(1 + arguments.get(B) * q * q, 2);
        }
    }

    /** {@code formula}. */
    public static final class Written implements Component<Dielectric> {
        private static final Parameter<Formula> EPSILON =
                Parameter.of("epsilon", Types.formula(Dimension.NONE, "q"), "The function of the wave number.");

        @Override
        public String description() {
            return "A dielectric function from its formula.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(EPSILON);
        }

        @Override
        public Dielectric create(Arguments arguments) {
            return q -> arguments.get(EPSILON).at(q);
        }
    }
}
