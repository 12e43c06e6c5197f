package org.herring.classic.potentials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.herring.api.Potential;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.numerics.radial.RadialGrid;

/** The potentials {@code radial} and, as {@code RadialFormula:sphere} in {@code plugin.xml}, {@code wignerSeitz}. */
public final class RadialFormula implements Component<Potential>, IExecutableExtension {
    static final Parameter<Double> ELECTRONS = Parameter.of(
                    "electrons", Types.quantity(0, 10_000, Unit.NONE), "The electrons of a cell above any core.")
            .automatic("all that are not in the method's core states");

    private static final Parameter<Function<Element, Formula>> V =
            Parameter.of("V", Types.perElement(Types.formula(Dimension.ENERGY, "r")), "The potential about an atom.");
    private static final Parameter<Double> SHIFT = Parameter.of(
                    "shift", Types.quantity(-1000, 1000, Unit.RYDBERG), "A constant that is added to the sum.")
            .withDefault(new Value.Quantity(0, Unit.RYDBERG));

    /** In hartree·bohr³: what may be left of r³·V at the end of the grid. */
    private static final double NEGLIGIBLE_TAIL = 1e-4;

    private boolean inSphere;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        inSphere = data != null;
    }

    @Override
    public String description() {
        return inSphere
                ? "A formula V(r) within the sphere of each atom's share of the volume, and zero outside it."
                : "The sum of a formula V(r) about each atom.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(V, SHIFT, ELECTRONS);
    }

    @Override
    public Potential create(Arguments arguments) {
        Crystal crystal = arguments.crystal();
        RadialGrid grid = inSphere
                ? ExtendedRadialGrid.upTo(Math.min(
                        ExtendedRadialGrid.END,
                        Math.cbrt(3
                                * crystal.lattice().volume()
                                / (4 * Math.PI * crystal.atoms().size()))))
                : ExtendedRadialGrid.GRID;
        Function<Element, double[]> values = element -> ExtendedRadialGrid.sample(
                grid, r -> arguments.get(V).apply(element).at(r));
        for (Element element : crystal.elements()) {
            double[] potential = values.apply(element);
            if (!Arrays.stream(potential).allMatch(Double::isFinite)
                    || Math.abs(potential[0]) * grid.radii()[0] > 200) {
                throw arguments.refusal(
                        V,
                        "V must be a finite number at every r > 0, and grow no faster than 1/r towards the nucleus.");
            }
            if (!inSphere && Math.abs(potential[grid.size() - 1]) * Math.pow(grid.end(), 3) > NEGLIGIBLE_TAIL) {
                throw arguments.refusal(
                        V,
                        "V has not vanished at " + (int) grid.end()
                                + " bohr, so its sum over the crystal does not converge. "
                                + "Screen it, or use wignerSeitz.");
            }
        }
        return new RadialSum() {
            @Override
            Sampled sample(Element element) {
                return new Sampled(grid, values.apply(element));
            }

            @Override
            public double shiftHartree() {
                return arguments.get(SHIFT);
            }

            @Override
            public Optional<Double> electrons(Crystal of) {
                return arguments.find(ELECTRONS);
            }
        };
    }
}
