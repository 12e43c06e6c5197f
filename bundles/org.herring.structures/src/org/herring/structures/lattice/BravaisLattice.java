package org.herring.structures.lattice;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.crystal.Lattice;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.units.Unit;

/**
 * One of the 14 Bravais lattices, by the edges and angles of its conventional cell. Which one follows the class name
 * in {@code plugin.xml}, as in {@code BravaisLattice:CUBIC,FACE}.
 */
public final class BravaisLattice implements Component<Lattice>, IExecutableExtension {
    private static final Map<String, Parameter<Double>> SETTINGS = Map.of(
            "a",
            edge("a"),
            "b",
            edge("b"),
            "c",
            edge("c"),
            "alpha",
            angle("alpha", "b and c"),
            "beta",
            angle("beta", "a and c"),
            "gamma",
            angle("gamma", "a and b"));

    /** A crystal family, with what sets a, b, c, α, β and γ: a parameter, or a number of degrees. */
    private enum Family {
        CUBIC("cubic", "a a a 90 90 90"),
        TETRAGONAL("tetragonal", "a a c 90 90 90"),
        ORTHORHOMBIC("orthorhombic", "a b c 90 90 90"),
        HEXAGONAL("hexagonal", "a a c 90 90 120"),
        RHOMBOHEDRAL("rhombohedral", "a a a alpha alpha alpha"),
        MONOCLINIC("monoclinic", "a b c 90 beta 90"),
        TRICLINIC("triclinic", "a b c alpha beta gamma");

        private final String adjective;
        private final List<String> shape;

        Family(String adjective, String shape) {
            this.adjective = adjective;
            this.shape = List.of(shape.split(" "));
        }
    }

    private static final Map<String, Centring> CENTRINGS =
            Map.of("PRIMITIVE", Centring.P, "FACE", Centring.F, "BODY", Centring.I, "BASE", Centring.C);

    private Family family;
    private String centringName;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        String[] names = data.toString().split(",");
        family = Family.valueOf(names[0]);
        centringName = names[1];
    }

    @Override
    public String description() {
        return "The " + centringName.toLowerCase(Locale.ROOT)
                + (CENTRINGS.get(centringName) == Centring.P ? " " : "-centred ") + family.adjective + " lattice.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return family.shape.stream()
                .filter(SETTINGS::containsKey)
                .distinct()
                .<Parameter<?>>map(SETTINGS::get)
                .toList();
    }

    /** The conventional a lies along x, and b in the xy plane. */
    @Override
    public Lattice create(Arguments arguments) {
        double[] cell = family.shape.stream()
                .mapToDouble(each -> SETTINGS.containsKey(each)
                        ? arguments.get(SETTINGS.get(each))
                        : Unit.DEGREE.toAtomic(Integer.parseInt(each)))
                .toArray();
        return CENTRINGS.get(centringName).primitive(Cells.of(cell).orElseThrow(() -> LatticeVectors.flat(arguments)));
    }

    private static Parameter<Double> edge(String name) {
        return Parameter.of(
                name, Types.quantity(0.1, 1000, Unit.ANGSTROM), "The edge " + name + " of the conventional cell.");
    }

    private static Parameter<Double> angle(String name, String edges) {
        return Parameter.of(name, Types.quantity(1, 179, Unit.DEGREE), "The angle between the edges " + edges + ".");
    }
}
