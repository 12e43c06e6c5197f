package org.herring.lcao.tightbinding;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Spelling;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** One item of {@code bonds}: a single element of the Hamiltonian, which brings its Hermitian partner. */
final class SingleHopping extends AbstractComponent<Consumer<ModelBuilder>> {
    private static final Parameter<Integer> FROM =
            Parameter.of("from", Types.integer(1, 100_000), "The first atom, by its place in the crystal.");
    private static final Parameter<Integer> TO = Parameter.of("to", Types.integer(1, 100_000), "The second atom.");
    private static final Parameter<Vector3> CELL = Parameter.of(
                    "cell", Types.vector(Dimension.NONE), "The cell of the second atom, in lattice vectors.")
            .withDefault(new Value.Vector(Vector3.ZERO, Unit.NONE));
    private static final Parameter<List<String>> ORBITALS = Parameter.of(
                    "orbitals",
                    Types.listOf(Types.choice(Arrays.stream(OrbitalType.values())
                            .map(OrbitalType::word)
                            .toArray(String[]::new))),
                    "The orbital on each atom, as in [s, px].")
            .automatic("the one orbital of each");
    private static final Parameter<Double> ENERGY = Parameter.of(
            "energy", TightBinding.ENERGY, "The element, which adds to any from 'hoppings' or 'orbitals'.");
    private static final Parameter<Double> OVERLAP = Parameter.of(
                    "overlap", Types.quantity(-1, 1, Unit.NONE), "The overlap of the two orbitals.")
            .withDefault(Value.Quantity.of(0));
    private static final Parameter<Double> PHASE = Parameter.of(
                    "phase", Types.quantity(-3600, 3600, Unit.DEGREE), "Multiplies both by exp(i phase).")
            .withDefault(new Value.Quantity(0, Unit.DEGREE));

    SingleHopping() {
        super("One element of the Hamiltonian.", FROM, TO, CELL, ORBITALS, ENERGY, OVERLAP, PHASE);
    }

    @Override
    public Consumer<ModelBuilder> create(Arguments arguments) {
        if (!arguments.get(CELL).isWhole() || arguments.get(CELL).length() > 1000) {
            throw arguments.refusal(CELL, "A cell is three small whole numbers, such as (1, 0, -1).");
        }
        if (arguments.find(ORBITALS).filter(names -> names.size() != 2).isPresent()) {
            throw arguments.refusal(ORBITALS, "Name two orbitals, one on each atom, as in [s, px].");
        }
        Vector3 cell = arguments.get(CELL).rounded();
        Vector3 back = cell.times(-1).rounded();
        return builder -> {
            Model.Site from = site(FROM, 0, builder, arguments);
            Model.Site to = site(TO, 1, builder, arguments);
            boolean onSite = from.equals(to) && cell.equals(back);
            if (onSite && (arguments.get(PHASE) != 0 || arguments.get(OVERLAP) != 0)) {
                throw arguments.refusal("This is the energy of one orbital, so it has no phase or overlap. "
                        + "For a hopping, set 'cell'.");
            }
            if (!builder.claim(new HashSet<>(List.of(List.of(from, to, cell), List.of(to, from, back))))) {
                throw arguments.refusal("This bond is given twice; its reverse comes with it. Remove one.");
            }
            builder.add(from, to, cell, arguments.get(ENERGY), arguments.get(OVERLAP), arguments.get(PHASE));
            if (!onSite) {
                builder.add(to, from, back, arguments.get(ENERGY), arguments.get(OVERLAP), -arguments.get(PHASE));
            }
            Crystal crystal = builder.crystal();
            builder.record(
                    crystal.element(from.atom()) + "-" + crystal.element(to.atom()),
                    "atom " + (from.atom() + 1) + " to " + (to.atom() + 1) + " in " + cell.text(),
                    crystal.position(to.atom())
                            .plus(crystal.lattice().cartesian(cell))
                            .minus(crystal.position(from.atom()))
                            .length(),
                    1);
        };
    }

    private static Model.Site site(Parameter<Integer> number, int end, ModelBuilder builder, Arguments arguments) {
        int atom = arguments.get(number) - 1;
        int atoms = builder.crystal().atoms().size();
        if (atom >= atoms) {
            throw arguments.refusal(number, "The crystal has no such atom. Write a number from 1 to " + atoms + ".");
        }
        Set<OrbitalType> present = builder.shapes(builder.crystal().element(atom));
        List<OrbitalType> meant = arguments
                .find(ORBITALS)
                .map(names -> OrbitalType.named(names.get(end)))
                .orElse(List.copyOf(present));
        if (meant.size() != 1 || !present.containsAll(meant)) {
            throw arguments.refusal(
                    ORBITALS,
                    "Atom " + (atom + 1)
                            + (present.isEmpty()
                                    ? " has no orbital. Give its element one in the method's 'orbitals'."
                                    : " has "
                                            + Spelling.either(present.stream()
                                                    .map(OrbitalType::word)
                                                    .toList())
                                            + ". Name the orbital on each atom, as in orbitals = [s, px]."));
        }
        return new Model.Site(atom, meant.getFirst());
    }
}
