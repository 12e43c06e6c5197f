package org.example;

import java.util.List;
import java.util.Optional;
import org.herring.api.AtomicSum;
import org.herring.api.Potential;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;

/** The pseudopotential of Ashcroft, Phys. Lett. 23, 48 (1966), screened as Thomas and Fermi did. */
public final class EmptyCorePotential implements Component<Potential> {
    private static final Parameter<Double> RADIUS =
            Parameter.of("radius", Types.quantity(0.1, 5, Unit.BOHR), "Within it, the ion's potential is zero.");
    private static final Parameter<Integer> VALENCE =
            Parameter.of("valence", Types.integer(1, 8), "The charge of each ion.");

    @Override
    public String description() {
        return "Ions with empty cores in an electron gas.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RADIUS, VALENCE);
    }

    @Override
    public Potential create(Arguments arguments) {
        return new Ions(arguments.get(RADIUS), arguments.get(VALENCE));
    }

    private record Ions(double radiusBohr, int valence) implements AtomicSum {
        /** In hartree times bohr cubed. The last factor damps the ripples from the core's sharp edge. */
        @Override
        public double formFactor(Crystal crystal, Element element, double q) {
            double density =
                    valence * crystal.atoms().size() / crystal.lattice().volume();
            double screening = 4 / Math.PI * Math.cbrt(3 * Math.PI * Math.PI * density);
            return -4
                    * Math.PI
                    * valence
                    * Math.cos(q * radiusBohr)
                    / (q * q + screening)
                    * Math.exp(-Math.pow(q / 4.5, 4));
        }

        @Override
        public Optional<Double> electrons(Crystal crystal) {
            return Optional.of((double) valence * crystal.atoms().size());
        }
    }
}
