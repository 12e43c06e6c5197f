package org.herring.classic.chain;

import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** The lattice {@code chain}: a period along x, and so much room across that the zone is a line. */
public final class Chain extends AbstractComponent<Lattice> {
    private static final double ACROSS_BOHR = 200;
    private static final Parameter<Double> A = Parameter.of("a", Types.quantity(0.5, 150, Unit.BOHR), "The period.");

    public Chain() {
        super("A one-dimensional lattice along x.", A);
    }

    @Override
    public Lattice create(Arguments arguments) {
        return new Lattice(
                new Vector3(arguments.get(A), 0, 0), new Vector3(0, ACROSS_BOHR, 0), new Vector3(0, 0, ACROSS_BOHR));
    }

    /** The period of the calculation's crystal, which must be a chain. */
    static double period(Arguments arguments) {
        Lattice lattice = arguments.crystal().lattice();
        if (lattice.vector(1).y() != ACROSS_BOHR || lattice.vector(2).z() != ACROSS_BOHR) {
            throw arguments.refusal("This is for a one-dimensional crystal. Write lattice = chain { a = ... }.");
        }
        return lattice.vector(0).length();
    }
}
