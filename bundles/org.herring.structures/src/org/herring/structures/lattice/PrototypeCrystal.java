package org.herring.structures.lattice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.InputException;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Prototype;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.internal.LinearForm;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;

/** A common structure, filled with the elements and lengths of its settings. */
public record PrototypeCrystal(Prototype prototype) implements Component<Crystal> {
    private static final Parameter<Double> A = edge("a");
    private static final Parameter<Double> C = edge("c").automatic("that of the ideal structure, sqrt(8/3) * a");
    private static final double IDEAL_U = 0.375;
    private static final Parameter<Double> U = Parameter.of(
                    "u", Types.quantity(0.25, 0.5, Unit.NONE), "The bond along c, as a fraction of c.")
            .withDefault(Value.Quantity.of(IDEAL_U));
    private static final Parameter<List<Element>> ELEMENTS = Parameter.of(
            "elements",
            Types.listOf(new ElementSymbol()),
            "The elements in the order of the formula, such as [Ga, As] or [Sr, Ti, O].");

    @Override
    public String description() {
        return "The " + prototype.word() + " structure, with "
                + prototype.sites().size() + (prototype.sites().size() == 1 ? " atom" : " atoms")
                + " in the cell of the lattice " + prototype.lattice() + ".";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return switch (prototype) {
            case WURTZITE -> List.of(A, C, U, ELEMENTS);
            case HCP -> List.of(A, C, ELEMENTS);
            default -> List.of(A, ELEMENTS);
        };
    }

    @Override
    public Crystal create(Arguments arguments) {
        List<Element> elements = arguments.get(ELEMENTS);
        if (elements.size() != prototype.species()) {
            throw arguments.refusal("The " + prototype.word() + " structure takes "
                    + List.of("one element", "two elements, such as [Zn, S]", "three elements, such as [Sr, Ti, O]")
                            .get(prototype.species() - 1)
                    + ", not " + elements.size() + ".");
        }
        Vector3 shift = new Vector3(0, 0, arguments.find(U).orElse(IDEAL_U) - IDEAL_U);
        return new Crystal(
                "",
                lattice(arguments),
                prototype.sites().stream()
                        .map(site -> new Atom(
                                elements.get(site.species()),
                                LinearForm.vector(site.fractions(), Map.of()).plus(shift.times(site.species()))))
                        .toList());
    }

    private Lattice lattice(Arguments arguments) {
        double a = arguments.get(A);
        double c = arguments.find(C).orElse(a * prototype.idealAxialRatio().orElse(1.0));
        double gamma = prototype.idealAxialRatio().isPresent() ? 2 * Math.PI / 3 : Math.PI / 2;
        return Map.of("fcc", Centring.F, "bcc", Centring.I)
                .getOrDefault(prototype.lattice(), Centring.P)
                .primitive(Cells.of(a, a, c, Math.PI / 2, Math.PI / 2, gamma).orElseThrow());
    }

    private static Parameter<Double> edge(String name) {
        return Parameter.of(
                name, Types.quantity(0.1, 1000, Unit.ANGSTROM), "The edge " + name + " of the conventional cell.");
    }

    private record ElementSymbol() implements ValueType<Element> {
        @Override
        public String description() {
            return "the symbol of an element";
        }

        @Override
        public Element read(Value value, Context context) {
            if (!(value instanceof Value.Name name)) {
                throw mismatch(value);
            }
            return Element.named(name.text())
                    .orElseThrow(() -> InputException.unknown(value, "element", name.text(), Element.symbols()));
        }

        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            return Element.symbols();
        }
    }
}
