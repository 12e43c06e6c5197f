package org.herring.lcao.tightbinding;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;

/** One item of {@code hoppings}: Slater-Koster integrals for a shell of neighbours. */
final class ShellHoppings extends AbstractComponent<Consumer<ModelBuilder>> {
    /** A shell that is nearer than this to the one before is most likely part of it, split by a distortion. */
    private static final double SPLIT_SHELL = 1.03;

    private static final List<Parameter<Double>> ENERGIES = TwoCentre.parameters(TightBinding.ENERGY, "hopping");
    private static final List<Parameter<Double>> OVERLAPS =
            TwoCentre.parameters(Types.quantity(-1, 1, Unit.NONE), "overlap");
    private static final Parameter<List<Element>> BETWEEN = Parameter.of(
                    "between",
                    Types.listOf(Types.element()),
                    "The elements of the first and the second atom, as in [Ga, As].")
            .automatic("the crystal's one element");
    private static final Parameter<List<Integer>> SHELL = Parameter.of(
                    "shell",
                    Types.listOf(Types.integer(1, 30)),
                    "Which of the distances between these elements, from the shortest; a list gives several alike.")
            .withDefault(Value.Quantity.of(1));
    private static final Parameter<TwoCentre> OVERLAP = Parameter.of(
                    "overlaps",
                    Types.group(new AbstractComponent<TwoCentre>("Overlaps.", List.copyOf(OVERLAPS)) {
                        @Override
                        public TwoCentre create(Arguments arguments) {
                            return TwoCentre.read(OVERLAPS, arguments);
                        }
                    }),
                    "The overlaps, under the same names as the hoppings.")
            .automatic("none");

    ShellHoppings() {
        super(
                "Two-centre integrals for a shell of neighbours.",
                List.of(BETWEEN, SHELL, OVERLAP),
                ENERGIES.toArray(Parameter<?>[]::new));
    }

    @Override
    public Consumer<ModelBuilder> create(Arguments arguments) {
        List<Element> ends = ends(arguments);
        TwoCentre energies = TwoCentre.read(ENERGIES, arguments);
        TwoCentre overlaps = arguments.find(OVERLAP).orElse(new TwoCentre(Map.of()));
        if (energies.integrals().isEmpty() && overlaps.integrals().isEmpty()) {
            throw arguments.refusal("This has no integral. Add one, such as ssSigma = -1 eV.");
        }
        return builder -> {
            TwoCentre hopping = checked(energies, ends, builder, arguments);
            TwoCentre overlap = checked(overlaps, ends, builder, arguments);
            List<Integer> wanted = arguments.get(SHELL);
            int last = Collections.max(wanted);
            List<List<Neighbours.Pair>> shells =
                    Neighbours.shells(builder.crystal(), ends.getFirst(), ends.getLast(), last + 1);
            for (int shell : wanted) {
                if (!builder.claim(List.of(Set.copyOf(ends), shell))) {
                    throw arguments.refusal(
                            SHELL,
                            "Shell " + shell + " of these elements is given twice. "
                                    + "Put all its integrals in one item; psSigma has p on the first element.");
                }
                List<Neighbours.Pair> pairs = shells.get(shell - 1);
                boolean alike = ends.getFirst().equals(ends.getLast());
                pairs.forEach(pair -> add(pair, hopping, overlap, !alike, builder));
                builder.record(
                        ends.getFirst() + "-" + ends.getLast(),
                        "shell " + shell,
                        distance(pairs),
                        pairs.size() / (alike ? 2 : 1));
            }
            if (last == 1 && distance(shells.get(1)) < SPLIT_SHELL * distance(shells.getFirst())) {
                arguments.warn(
                        SHELL,
                        "The second shell is less than 3% farther than the first, and counts as another. "
                                + "To give both these integrals, write shell = [1, 2].");
            }
        };
    }

    private static double distance(List<Neighbours.Pair> shell) {
        return shell.getFirst().bond().length();
    }

    private static List<Element> ends(Arguments arguments) {
        List<Element> present = arguments.crystal().elements();
        List<Element> ends = arguments
                .find(BETWEEN)
                .orElse(present.size() == 1 ? List.of(present.getFirst(), present.getFirst()) : List.of());
        if (ends.size() != 2 || !present.containsAll(ends)) {
            throw arguments.refusal(
                    BETWEEN,
                    "Name two elements of the crystal, as in between = [" + present.getFirst() + ", "
                            + present.getLast() + "].");
        }
        return ends;
    }

    private static TwoCentre checked(TwoCentre given, List<Element> ends, ModelBuilder builder, Arguments arguments) {
        BiPredicate<Element, String> has = (element, shell) ->
                builder.shapes(element).stream().anyMatch(shape -> shape.shell().equals(shell));
        boolean alike = ends.getFirst().equals(ends.getLast());
        given.integrals().forEach((key, value) -> {
            if (!has.test(ends.getFirst(), key.first()) || !has.test(ends.getLast(), key.second())) {
                throw arguments.refusal(key.name() + " needs " + key.first() + " on " + ends.getFirst() + " and "
                        + key.second() + " on " + ends.getLast() + ". Add those to 'orbitals', or remove it.");
            }
            Double reverse = given.integrals().get(key.reversed());
            if (alike && reverse != null && !reverse.equals(value)) {
                throw arguments.refusal("Between like atoms, " + key.name() + " and "
                        + key.reversed().name() + " are one integral, sign included. Remove one.");
            }
            if (!alike
                    && reverse == null
                    && has.test(ends.getFirst(), key.second())
                    && has.test(ends.getLast(), key.first())) {
                arguments.warn(key.reversed().name() + ", with " + key.second() + " on " + ends.getFirst()
                        + ", is not given and counts as 0. Set it, to 0 if that is meant.");
            }
        });
        return alike ? given.symmetrised() : given;
    }

    private static void add(
            Neighbours.Pair pair, TwoCentre hopping, TwoCentre overlap, boolean withReverse, ModelBuilder builder) {
        double[][] frame = TwoCentre.frameOf(pair.bond());
        for (OrbitalType first : builder.shapes(builder.crystal().element(pair.from()))) {
            for (OrbitalType second : builder.shapes(builder.crystal().element(pair.to()))) {
                Model.Site from = new Model.Site(pair.from(), first);
                Model.Site to = new Model.Site(pair.to(), second);
                double energy = hopping.element(first, second, frame);
                double overlapping = overlap.element(first, second, frame);
                builder.add(from, to, pair.cell(), energy, overlapping, 0);
                if (withReverse) {
                    builder.add(to, from, pair.cell().times(-1), energy, overlapping, 0);
                }
            }
        }
    }
}
