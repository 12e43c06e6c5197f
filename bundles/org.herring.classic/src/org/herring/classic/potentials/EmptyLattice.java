package org.herring.classic.potentials;

import java.util.List;
import java.util.Optional;
import org.herring.api.FourierPotential;
import org.herring.api.Potential;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** No potential at all. */
public final class EmptyLattice implements Component<Potential> {
    private static final Parameter<Double> ELECTRONS = Parameter.of(
                    "electrons",
                    Types.quantity(0, 1000, Unit.NONE),
                    "The electrons in a cell; with none, energies count from the bottom of the bands.")
            .withDefault(Value.Quantity.of(0));

    private record Nothing(double count) implements FourierPotential {
        @Override
        public Coefficient coefficient(Crystal crystal, Vector3 g) {
            return new Coefficient(0, 0);
        }

        @Override
        public Optional<Double> electrons(Crystal crystal) {
            return Optional.of(count);
        }
    }

    @Override
    public String description() {
        return "The empty lattice: free electrons, with their parabola folded into the crystal's zone.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ELECTRONS);
    }

    @Override
    public Potential create(Arguments arguments) {
        return new Nothing(arguments.get(ELECTRONS));
    }
}
