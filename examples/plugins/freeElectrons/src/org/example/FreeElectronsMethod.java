package org.example;

import java.util.List;
import org.herring.api.BandSolver;
import org.herring.api.FourierPotential;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** The simplest method there is. Every analysis works with the solver that a method returns. */
public final class FreeElectronsMethod implements Component<Method> {
    private static final Parameter<Double> MASS = Parameter.of(
                    "mass", Types.quantity(0.01, 100, Unit.NONE), "The electrons' mass, in that of a free one.")
            .withDefault(Value.Quantity.of(1));

    @Override
    public String description() {
        return "Parabolas about the points of the reciprocal lattice, raised by the potential's mean.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MASS);
    }

    @Override
    public Method create(Arguments arguments) {
        return new Method() {
            @Override
            public void check(Potential potential) {
                if (!(potential instanceof FourierPotential series
                        && series.electrons(arguments.crystal()).isPresent())) {
                    throw arguments.refusal(
                            "This method needs a fixed potential that says how many electrons it has, such as empty.");
                }
            }

            @Override
            public BandSolver solve(Crystal crystal, Potential potential, RunContext run) {
                FourierPotential series = (FourierPotential) potential;
                return new Parabolas(
                        crystal,
                        series.electrons(crystal).orElseThrow(),
                        series.coefficient(crystal, Vector3.ZERO).real(),
                        arguments.get(MASS));
            }
        };
    }

    /** In hartree atomic units. */
    record Parabolas(Crystal crystal, double electrons, double bottom, double mass) implements BandSolver {
        @Override
        public Spectrum spectrum(Vector3 kFractional, int count) {
            Vector3 k = crystal.lattice().reciprocal().cartesian(kFractional);
            Lattice reciprocal = crystal.lattice().reciprocal().reduced();
            double reach = Math.cbrt(count * reciprocal.volume());
            while (reciprocal.pointsWithin(k, reach).size() < count) {
                reach *= 1.5;
            }
            return new Spectrum(reciprocal.pointsWithin(k, reach).stream()
                    .map(k::minus)
                    .mapToDouble(q -> bottom + q.dot(q) / (2 * mass))
                    .sorted()
                    .toArray());
        }
    }
}
