package org.herring.classic.potentials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.herring.api.CalculationException;
import org.herring.api.Potential;
import org.herring.api.atom.AtomModel;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.atom.Orbital;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.atom.ModelAtom;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/** The potential {@code superposed}. */
public final class Superposed implements Component<Potential> {
    private static final Parameter<AtomModel> ATOMS = Parameter.of(
                    "atoms", Types.component(Kind.ATOM), "The neutral atoms, which also give the core states.")
            .withDefault(new Value.Name("hermanSkillman"));
    private static final Parameter<ExchangeModel> EXCHANGE = Parameter.of(
                    "exchange", Types.component(Kind.EXCHANGE), "The exchange with each atom.")
            .withDefault(new Value.Name("slater"));

    @Override
    public String description() {
        return "The sum of the Coulomb and exchange potentials of frozen, neutral atoms.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ATOMS, EXCHANGE);
    }

    @Override
    public Potential create(Arguments arguments) {
        AtomModel atoms = arguments.get(ATOMS);
        ExchangeModel exchange = arguments.get(EXCHANGE);
        for (Element element : arguments.crystal().elements()) {
            if (exchange.isNonlocal() && !atoms.isClosedShell(element)) {
                throw arguments.refusal(
                        EXCHANGE,
                        element + " has an open shell, so its solid is a metal or has bonds, and the exchange with "
                                + "frozen closed shells does not describe it. Use exchange = "
                                + "slater, or potential = selfconsistent.");
            }
        }
        return new RadialSum() {
            @Override
            Sampled sample(Element element) {
                return ofAtom(element, atoms.orbitals(element), exchange);
            }

            @Override
            public Optional<AtomModel> atoms() {
                return Optional.of(atoms);
            }

            @Override
            public Optional<ExchangeModel> exchange() {
                return Optional.of(exchange);
            }
        };
    }

    /** In a neutral atom only the charge outside r is not cancelled by the nucleus. */
    private static RadialSum.Sampled ofAtom(Element element, List<Orbital> shells, ExchangeModel exchange) {
        double electrons = shells.stream().mapToDouble(Orbital::electrons).sum();
        if (Math.abs(electrons - element.atomicNumber()) > 1e-6) {
            throw new CalculationException("The shells of " + element + " hold " + Decimals.upTo(4, electrons)
                    + " electrons, and the neutral atom has " + element.atomicNumber()
                    + ". Give all its shells, the valence ones with core = false.");
        }
        RadialGrid grid = ExtendedRadialGrid.GRID;
        double[] density = ModelAtom.density(grid, shells);
        double[] charge = Rows.scaled(4 * Math.PI, Rows.times(density, grid.radii()));
        double[] coulomb = Rows.sum(
                grid.integralToEnd(charge),
                -1,
                Rows.times(grid.integralToEnd(Rows.times(charge, grid.radii())), grid.power(-1)));
        return new RadialSum.Sampled(
                grid,
                Rows.sum(
                        coulomb,
                        1,
                        Arrays.stream(density).map(exchange::localHartree).toArray()));
    }
}
