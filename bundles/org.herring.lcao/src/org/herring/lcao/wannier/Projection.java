package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.lcao.tightbinding.OrbitalType;

/** One item of {@code projections}. */
final class Projection extends AbstractComponent<List<TrialOrbital>> {
    private static final Parameter<Element> ON = Parameter.of(
                    "on", Types.element(), "The element on each of whose atoms the orbitals sit.")
            .automatic("none");
    private static final Parameter<List<Vector3>> AT = Parameter.of(
                    "at", Types.listOf(Types.vector(Dimension.NONE)), "Or their centres, in lattice vectors.")
            .automatic("none");
    private static final Parameter<List<String>> ORBITALS = Parameter.of(
                    "orbitals",
                    Types.listOf(Types.choice(Stream.concat(OrbitalType.words().stream(), Stream.of("f"))
                            .filter(word -> !word.equals(OrbitalType.S2.word()))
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
    public List<TrialOrbital> create(Arguments arguments) {
        Crystal crystal = arguments.crystal();
        Optional<Element> element = arguments.find(ON);
        if (element.isPresent() == arguments.find(AT).isPresent()) {
            throw arguments.refusal(
                    "Set either 'on', as in on = " + crystal.element(0) + ", or 'at', as in at = (0, 0, 0).");
        }
        if (!element.map(crystal.elements()::contains).orElse(true)) {
            throw arguments.refusal(ON, "The crystal has no " + element.get() + ". Name one of its elements.");
        }
        List<TrialOrbital> trials = new ArrayList<>();
        for (String word : arguments.get(ORBITALS)) {
            int l = TrialOrbital.SHELLS.indexOf(word.charAt(0));
            TrialOrbitalSet family = element.isPresent()
                    ? TrialOrbitalSet.onAtoms(crystal, element.get(), l)
                    : TrialOrbitalSet.at(
                            "",
                            crystal,
                            arguments.get(AT).stream()
                                    .map(crystal.lattice()::cartesian)
                                    .toList(),
                            l);
            family.trials().stream()
                    .filter(trial -> word.length() == 1
                            || trial.m() == OrbitalType.named(word).getFirst().m())
                    .forEach(trial -> trials.add(new TrialOrbital(
                            trial.centre(), l, trial.m(), arguments.find(WIDTH).orElse(trial.widthBohr()))));
        }
        return trials;
    }
}
