package org.herring.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.herring.api.FourierPotential;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.capability.LoweredSymmetry;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Formula;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** The potential {@code formula}. */
public final class PositionFormula extends AbstractComponent<Potential> {
    private static final Parameter<Formula> V = Parameter.of(
            "V",
            Types.formula(Dimension.ENERGY, "x", "y", "z", "x1", "x2", "x3"),
            "The potential energy of an electron at the Cartesian x, y and z, or at the fractions x1, x2 and x3 of the "
                    + "lattice vectors. It must repeat with the cell.");
    private static final Parameter<Double> ELECTRONS = Parameter.of(
                    "electrons",
                    Types.quantity(0, 10_000, Unit.NONE),
                    "The electrons of a cell, if it is the whole potential.")
            .automatic("none; as an external potential it needs none");

    /** Of the potential's range. It lets through a period that is typed with five digits. */
    private static final double PERIODIC_WITHIN = 1e-3;

    private static final int PROBES = 64;

    public PositionFormula() {
        super("A potential from a periodic formula of position, such as a gate or a superlattice.", V, ELECTRONS);
    }

    @Override
    public Potential create(Arguments arguments) {
        Formula formula = arguments.get(V);
        Lattice lattice = arguments.crystal().lattice();
        ToDoubleFunction<Vector3> atFractions = fractions -> {
            Vector3 r = lattice.cartesian(fractions);
            double value = formula.at(r.x(), r.y(), r.z(), fractions.x(), fractions.y(), fractions.z());
            if (!Double.isFinite(value)) {
                throw arguments.refusal(
                        V,
                        "V is " + value + " at the fractions " + fractions.text()
                                + ". Write a formula that is finite everywhere.");
            }
            return value;
        };
        checkPeriodic(atFractions, arguments);
        return new Periodic(arguments, atFractions);
    }

    /** At scattered points, and where a narrow feature is likeliest: at the origin and on the atoms. */
    private static void checkPeriodic(ToDoubleFunction<Vector3> potential, Arguments arguments) {
        List<Vector3> points = new ArrayList<>(SampledSeries.scatteredPoints(PROBES));
        points.add(Vector3.ZERO);
        arguments.crystal().atoms().stream().limit(PROBES).map(Atom::fractional).forEach(points::add);
        DoubleSummaryStatistics range = points.stream().mapToDouble(potential).summaryStatistics();
        double allowed = PERIODIC_WITHIN * (range.getMax() - range.getMin()) + 1e-12 * Math.abs(range.getMax());
        for (int axis = 1; axis <= 3; axis++) {
            Vector3 step = new Vector3(axis == 1 ? 1 : 0, axis == 2 ? 1 : 0, axis == 3 ? 1 : 0);
            double change = points.stream()
                    .mapToDouble(point ->
                            Math.abs(potential.applyAsDouble(point.plus(step)) - potential.applyAsDouble(point)))
                    .max()
                    .orElseThrow();
            if (change > allowed) {
                throw arguments.refusal(
                        V,
                        "V does not repeat with the cell: it changes by up to "
                                + Decimals.significant(2, Unit.ELECTRONVOLT.fromAtomic(change))
                                + " eV over the lattice vector a"
                                + axis + ". Write it with sin and cos of 2*pi*x" + axis
                                + ", or use a cell that holds a whole period.");
            }
        }
    }

    private static final class Periodic implements FourierPotential {
        private final Arguments arguments;
        private final ToDoubleFunction<Vector3> atFractions;
        private SampledSeries series;

        Periodic(Arguments arguments, ToDoubleFunction<Vector3> atFractions) {
            this.arguments = arguments;
            this.atFractions = atFractions;
        }

        /** By Miller indices, so the potential follows when a method makes the cell exactly symmetric. */
        @Override
        public Coefficient coefficient(Crystal crystal, Vector3 g) {
            int[] indices = new int[3];
            Arrays.setAll(indices, axis ->
                    (int) Math.round(g.dot(crystal.lattice().vector(axis)) / (2 * Math.PI)));
            return series().coefficient(indices);
        }

        @Override
        public Optional<Double> electrons(Crystal crystal) {
            return arguments.find(ELECTRONS);
        }

        @Override
        public void checkMethod(Method method) {
            if (!method.capabilities(this).contains(LoweredSymmetry.class)) {
                throw arguments.refusal("A formula may be less symmetric than the crystal, and the method does not "
                        + "declare that it allows for that. Use opw or classicOpw.");
            }
        }

        @Override
        public boolean followsStrain() {
            return Stream.of("x", "y", "z").noneMatch(arguments.get(V)::uses);
        }

        /** Sampled only once a run needs it, since the editor makes a potential at every keystroke. */
        private synchronized SampledSeries series() {
            if (series == null) {
                series = SampledSeries.of(atFractions, arguments.crystal().lattice());
            }
            return series;
        }
    }
}
