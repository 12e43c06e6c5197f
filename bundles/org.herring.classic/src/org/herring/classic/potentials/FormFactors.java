package org.herring.classic.potentials;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herring.api.AtomicSum;
import org.herring.api.CalculationException;
import org.herring.api.Potential;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** Potentials that are given in reciprocal space. V(G) is the mean over the atoms of their V times exp(-iG·τ). */
public final class FormFactors {
    private FormFactors() {}

    private record PerAtom(ToDoubleBiFunction<Element, Double> hartree, Optional<Double> valence, boolean followsStrain)
            implements AtomicSum {
        @Override
        public double formFactor(Crystal crystal, Element element, double waveNumber) {
            return hartree.applyAsDouble(element, waveNumber)
                    * crystal.lattice().volume()
                    / crystal.atoms().size();
        }

        @Override
        public Optional<Double> electrons(Crystal crystal) {
            return valence;
        }
    }

    /** {@code formFactor}. */
    public static final class Written implements Component<Potential> {
        /** A formula is often 0/0 at q = 0, and this near it both its error and that of rounding are about 1e-8. */
        private static final double NEARLY_ZERO = 1e-4;

        private static final Parameter<Function<Element, Formula>> V = Parameter.of(
                "V",
                Types.perElement(Types.formula(Dimension.ENERGY, "q")),
                "The form factor, divided by the volume of the cell per atom.");

        @Override
        public String description() {
            return "A potential from the formula V(q) of its form factors.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(V, RadialFormula.ELECTRONS);
        }

        @Override
        public Potential create(Arguments arguments) {
            for (Element element : arguments.crystal().elements()) {
                Formula formula = arguments.get(V).apply(element);
                if (!(Math.abs(formula.at(NEARLY_ZERO) - formula.at(10 * NEARLY_ZERO)) < 0.01)
                        || !DoubleStream.of(0.5, 2, 8).allMatch(q -> Double.isFinite(formula.at(q)))) {
                    throw arguments.refusal(
                            V,
                            "V must be a finite number at every q, and have a limit "
                                    + "at q = 0. Screen its Coulomb part.");
                }
            }
            return new PerAtom(
                    (element, q) -> arguments.get(V).apply(element).at(Math.max(q, NEARLY_ZERO)),
                    arguments.find(RadialFormula.ELECTRONS),
                    true);
        }
    }

    /** {@code fourierTable}. */
    public static final class Tabulated implements Component<Potential> {
        private static final Parameter<Double> A = Parameter.of(
                "a", Types.quantity(0.1, 1000, Unit.ANGSTROM), "The length in whose 2 pi / a the shells are counted.");
        private static final Parameter<List<Double>> SHELLS = Parameter.of(
                "shells",
                Types.listOf(Types.quantity(0, 1e6, Unit.NONE)),
                "The squares of the lengths of G, such as 3, 8 and 11.");
        private static final Parameter<Function<Element, List<Double>>> VALUES = Parameter.of(
                "values",
                Types.perElement(Types.listOf(Types.quantity(-1000, 1000, Unit.RYDBERG))),
                "The form factor at each shell, divided by the volume of the cell per atom.");
        private static final Parameter<String> OTHERS = Parameter.of(
                        "others",
                        Types.choice("refuse", "zero"),
                        "What holds at a shell that is needed and not listed; an "
                                + "empirical pseudopotential is zero there.")
                .withDefault(new Value.Name("refuse"));

        @Override
        public String description() {
            return "A potential from a table of Fourier coefficients, such as an empirical pseudopotential.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(A, SHELLS, VALUES, OTHERS, RadialFormula.ELECTRONS);
        }

        @Override
        public Potential create(Arguments arguments) {
            List<Double> shells = arguments.get(SHELLS);
            double unit = 2 * Math.PI / arguments.get(A);
            if (arguments.crystal().elements().stream()
                    .anyMatch(element -> arguments.get(VALUES).apply(element).size() != shells.size())) {
                throw arguments.refusal(VALUES, "There are " + shells.size() + " shells. Give one value for each.");
            }
            Lattice reciprocal = arguments.crystal().lattice().reduced().reciprocal();
            double first = shells.stream()
                    .filter(shell -> shell > 0)
                    .min(Double::compare)
                    .orElse(0.0);
            if (reciprocal.pointsWithin(Vector3.ZERO, unit * Math.sqrt(Math.min(first, 100) + 1)).stream()
                    .noneMatch(g -> isAt(first, g.length() / unit))) {
                throw arguments.refusal(
                        A,
                        "The lattice has no G in the shell " + Decimals.upTo(4, first)
                                + ". Set a to the crystal's lattice constant.");
            }
            return new PerAtom(
                    (element, q) -> IntStream.range(0, shells.size())
                            .filter(i -> isAt(shells.get(i), q / unit))
                            .mapToDouble(arguments.get(VALUES).apply(element)::get)
                            .findFirst()
                            .orElseGet(() -> {
                                if (arguments.get(OTHERS).equals("zero")) {
                                    return 0;
                                }
                                throw new CalculationException("The table has no value for the shell "
                                        + Decimals.upTo(3, Math.pow(q / unit, 2))
                                        + ", which this basis needs. Add one, lower the cutoff, or set others = zero.");
                            }),
                    arguments.find(RadialFormula.ELECTRONS),
                    false);
        }

        private static boolean isAt(double shell, double length) {
            return Math.abs(length * length - shell) <= 1e-3 * Math.max(shell, 1);
        }
    }
}
