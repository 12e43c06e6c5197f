package org.herring.structures.lattice;

import java.util.List;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.InputException;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;

/** The lattice {@code vectors}. */
public final class LatticeVectors implements Component<Lattice> {
    private static final Parameter<Vector3> A1 = vector("a1", "first");
    private static final Parameter<Vector3> A2 = vector("a2", "second");
    private static final Parameter<Vector3> A3 = vector("a3", "third");

    @Override
    public String description() {
        return "Any lattice, by the Cartesian components of its three vectors.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(A1, A2, A3);
    }

    @Override
    public Lattice create(Arguments arguments) {
        if (!Lattice.spansVolume(arguments.get(A1), arguments.get(A2), arguments.get(A3))) {
            throw flat(arguments);
        }
        return new Lattice(arguments.get(A1), arguments.get(A2), arguments.get(A3));
    }

    static InputException flat(Arguments arguments) {
        return arguments.refusal("The cell is flat: its three vectors lie in one plane. Check their "
                + "components, or the angles between them.");
    }

    private static Parameter<Vector3> vector(String name, String ordinal) {
        return Parameter.of(name, Types.vector(Dimension.LENGTH), "The " + ordinal + " lattice vector.");
    }
}
