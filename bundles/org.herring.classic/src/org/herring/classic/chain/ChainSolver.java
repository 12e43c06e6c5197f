package org.herring.classic.chain;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.herring.analysis.filling.Spectra;
import org.herring.api.BandSolver;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;

/** The bands of a chain, which do not depend on the components of k across it. */
record ChainSolver(Crystal crystal, double electrons, ChainBands bands) implements BandSolver {
    static final Parameter<Double> ELECTRONS = Parameter.of(
                    "electrons",
                    Types.quantity(0, 40, Unit.NONE),
                    "The electrons in a cell; with none, energies keep the potential's zero.")
            .withDefault(Value.Quantity.of(0));

    private static final int DIVISIONS = 400;

    /** A method for chains, from its test of the potential and its way to the bands. */
    static Method method(
            Arguments arguments, Consumer<Potential> test, BiFunction<ChainPotential, Report, ChainBands> solution) {
        return new Method() {
            @Override
            public void check(Potential potential) {
                test.accept(potential);
            }

            @Override
            public Set<Class<?>> capabilities(Potential potential) {
                return Set.of(ChainBands.class);
            }

            @Override
            public BandSolver solve(Crystal crystal, Potential potential, RunContext run) {
                return new ChainSolver(
                        crystal, arguments.get(ELECTRONS), solution.apply((ChainPotential) potential, run.report()));
            }
        };
    }

    @Override
    public <T> Optional<T> capability(Class<T> type) {
        return Optional.of(bands).filter(type::isInstance).map(type::cast);
    }

    @Override
    public Spectrum spectrum(Vector3 kFractional, int count) {
        return new Spectrum(bands.levels(kFractional.x(), count));
    }

    @Override
    public List<Matrix3> rotations() {
        return List.of(Matrix3.IDENTITY, Matrix3.IDENTITY.times(-1));
    }

    @Override
    public Optional<KGrid> grid() {
        return Optional.of(new KGrid(DIVISIONS, 1, 1));
    }

    /** The bands rise and fall by turns from k = 0, so the filling gives the Fermi wave vector. */
    @Override
    public Optional<Double> fermiLevelHartree() {
        int band = Math.max(0, Spectra.filledBands(this) - 1);
        return Optional.of(bands.levels(electrons / (2 * electronsPerBand()), band + 1)[band]);
    }
}
