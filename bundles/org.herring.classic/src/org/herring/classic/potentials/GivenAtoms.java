package org.herring.classic.potentials;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.special.Gamma;
import org.herring.api.atom.AtomModel;
import org.herring.api.atom.Orbital;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.numerics.algebra.Rows;

/** The atom model {@code given}. */
public final class GivenAtoms implements Component<AtomModel> {
    private static final Parameter<Function<Element, List<Orbital>>> SHELLS =
            Parameter.of("shells", Types.perElement(Types.listOf(Types.group(new Shell()))), "The shells.");

    @Override
    public String description() {
        return "Shells that the input gives, as sums of Slater-type functions or as formulas.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHELLS);
    }

    @Override
    public AtomModel create(Arguments arguments) {
        return new AtomModel() {
            @Override
            public List<Orbital> orbitals(Element element) {
                return arguments.get(SHELLS).apply(element);
            }

            @Override
            public boolean isClosedShell(Element element) {
                return orbitals(element).stream().allMatch(Orbital::isClosed);
            }
        };
    }

    private static final class Shell implements Component<Orbital> {
        private static final double NORM_TOLERANCE = 0.02;

        private static final Parameter<Integer> N =
                Parameter.of("n", Types.integer(1, 7), "The principal quantum number.");
        private static final Parameter<Integer> L = Parameter.of("l", Types.integer(0, 3), "The angular momentum.");
        private static final Parameter<List<Vector3>> SLATER = Parameter.of(
                        "slater",
                        Types.listOf(Types.vector(Dimension.NONE)),
                        "Terms (C, n, Z), each C times the normalised r^(n-1) exp(-Z r), with r in bohr.")
                .automatic("radial gives the function");
        private static final Parameter<Formula> RADIAL = Parameter.of(
                        "radial", Types.formula(Dimension.NONE, "r"), "R(r), with R^2 r^2 integrating to 1.")
                .automatic("slater gives the function");
        private static final Parameter<Double> ENERGY = Parameter.of(
                        "energy", Types.quantity(-20_000, 100, Unit.RYDBERG), "The level, on the potential's scale.")
                .automatic("the mean energy of the function in the crystal's potential");
        private static final Parameter<Double> ELECTRONS = Parameter.of(
                        "electrons", Types.quantity(0, 14, Unit.NONE), "The electrons in it.")
                .automatic("a full shell");
        private static final Parameter<Boolean> CORE = Parameter.of(
                        "core", Types.flag(), "Whether plane waves are made orthogonal to it.")
                .withDefault(new Value.Flag(true));

        @Override
        public String description() {
            return "A shell.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(N, L, SLATER, RADIAL, ENERGY, ELECTRONS, CORE);
        }

        @Override
        public Orbital create(Arguments arguments) {
            if (arguments.find(SLATER).isPresent() == arguments.find(RADIAL).isPresent()) {
                throw arguments.refusal("A shell needs its radial function once. Set either slater or radial.");
            }
            int l = arguments.get(L);
            if (l >= arguments.get(N) || arguments.find(ELECTRONS).orElse(0.0) > 4 * l + 2) {
                throw arguments.refusal(
                        L, "A shell has l below n, and at most 4 l + 2 electrons. Correct one of them.");
            }
            DoubleUnaryOperator radial = arguments
                    .find(RADIAL)
                    .<DoubleUnaryOperator>map(formula -> r -> formula.at(r))
                    .orElseGet(() -> r -> arguments.get(SLATER).stream()
                            .mapToDouble(term -> slaterType(term, r))
                            .sum());
            double[] values = ExtendedRadialGrid.sample(ExtendedRadialGrid.GRID, radial);
            double norm = Rows.dot(ExtendedRadialGrid.GRID.volumeWeights(), values, values);
            if (!(Math.abs(norm - 1) < NORM_TOLERANCE)) {
                throw arguments.refusal(
                        arguments.find(RADIAL).isPresent() ? RADIAL : SLATER,
                        "The integral of R^2 r^2 is " + Decimals.significant(5, norm)
                                + " instead of 1. Look for a wrong number, or divide "
                                + "the function by the root of that.");
            }
            return new Orbital(
                    arguments.get(N),
                    l,
                    arguments.find(ELECTRONS).orElse(4.0 * l + 2),
                    arguments.find(ENERGY),
                    arguments.get(CORE),
                    radial);
        }

        private static double slaterType(Vector3 term, double r) {
            double n = term.y();
            return term.x()
                    * Math.sqrt(Math.pow(2 * term.z(), 2 * n + 1) / Gamma.gamma(2 * n + 1))
                    * Math.pow(r, n - 1)
                    * Math.exp(-term.z() * r);
        }
    }
}
