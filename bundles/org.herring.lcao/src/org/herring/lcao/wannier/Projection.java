package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.lcao.Declared;
import org.herring.lcao.tightbinding.Shape;

/** One item of {@code projections}. */
final class Projection extends Declared<List<Trial>> {
    private static final Parameter<Element> ON = Parameter.of(
                    "on", Types.element(), "The element on each of whose atoms the orbitals sit.")
            .automatic("none");
    private static final Parameter<List<Vector3>> AT = Parameter.of(
                    "at", Types.listOf(Types.vector(Dimension.NONE)), "Or their centres, in lattice vectors.")
            .automatic("none");
    private static final Parameter<List<String>> ORBITALS = Parameter.of(
                    "orbitals",
                    Types.listOf(Types.choice(Stream.concat(Shape.words().stream(), Stream.of("f"))
                            .filter(word -> !word.equals(Shape.S2.word()))
                            .toArray(String[]::new))),
                    "Shells or single orbitals.")
            .withDefault(new Value.Name("s"));
    private static final Parameter<Double> WIDTH = Parameter.of(
                    "width", Types.quantity(0.3, 10, Unit.BOHR), "The standard deviation of their Gaussian.")
            .automatic("from the atom's radius, or the distance to the nearest atom");

    Projection() {
        super("Trial orbitals.", ON, AT, ORBITALS, WIDTH);
    }

    @Override
    public List<Trial> create(Arguments arguments) {
        Crystal crystal = arguments.crystal();
        Optional<Element> element = arguments.find(ON);
        if (element.isPresent() == arguments.find(AT).isPresent()) {
            throw arguments.refusal(
                    "Set either 'on', as in on = " + crystal.element(0) + ", or 'at', as in at = (0, 0, 0).");
        }
        if (!element.map(crystal.elements()::contains).orElse(true)) {
            throw arguments.refusal(ON, "The crystal has no " + element.get() + ". Name one of its elements.");
        }
        List<Trial> trials = new ArrayList<>();
        for (String word : arguments.get(ORBITALS)) {
            int l = Trial.SHELLS.indexOf(word.charAt(0));
            Family family = element.isPresent()
                    ? Family.onAtoms(crystal, element.get(), l)
                    : Family.at(
                            "",
                            crystal,
                            arguments.get(AT).stream()
                                    .map(crystal.lattice()::cartesian)
                                    .toList(),
                            l);
            family.trials().stream()
                    .filter(trial -> word.length() == 1
                            || trial.m() == Shape.named(word).getFirst().m())
                    .forEach(trial -> trials.add(new Trial(
                            trial.centre(), l, trial.m(), arguments.find(WIDTH).orElse(trial.widthBohr()))));
        }
        return trials;
    }
}
