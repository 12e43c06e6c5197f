package org.herring.lcao.wannier;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.herring.analysis.filling.FilledBands;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.BlochStates;
import org.herring.api.CalculationException;
import org.herring.api.Method;
import org.herring.api.ModelMethod;
import org.herring.api.Potential;
import org.herring.api.RunContext;
import org.herring.api.capability.ExternalPotential;
import org.herring.api.capability.FiniteBands;
import org.herring.api.capability.LoweredSymmetry;
import org.herring.api.capability.Spinors;
import org.herring.api.capability.TotalEnergy;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.lcao.tightbinding.Model;
import org.herring.lcao.tightbinding.ModelSolver;

/** The method {@code wannier}: tight binding with the model that another method's Wannier functions give. */
public final class WannierMethod extends AbstractComponent<Method> {
    private static final Parameter<Method> OF = Parameter.of(
                    "of", Types.component(Kind.METHOD), "The method whose bands are interpolated.")
            .withDefault(new Value.Name("opw"));

    public WannierMethod() {
        super(
                "Bands that are interpolated with maximally localised Wannier functions.",
                WannierSettings.PARAMETERS,
                OF);
    }

    @Override
    public Method create(Arguments arguments) {
        if (arguments.get(OF) instanceof ModelMethod) {
            throw arguments.refusal(OF, BlochData.NO_STATES);
        }
        return new Configured(arguments, arguments.get(OF), WannierSettings.of(arguments));
    }

    private record Configured(Arguments arguments, Method direct, WannierSettings request) implements Method {
        @Override
        public void check(Potential potential) {
            direct.check(potential);
            Set<Class<?>> capabilities = direct.capabilities(potential);
            if (!capabilities.contains(BlochStates.class)) {
                throw arguments.refusal(OF, BlochData.NO_STATES);
            }
            if (capabilities.contains(Spinors.class)) {
                throw arguments.refusal(OF, "Wannier functions cannot be made of spinors. Use a method without them.");
            }
        }

        @Override
        public Set<Class<?>> capabilities(Potential potential) {
            Set<Class<?>> capabilities = new HashSet<>(direct.capabilities(potential));
            capabilities.retainAll(Set.of(TotalEnergy.class, ExternalPotential.class, LoweredSymmetry.class));
            capabilities.add(FiniteBands.class);
            return capabilities;
        }

        @Override
        public BandSolver solve(Crystal crystal, Potential potential, RunContext run) {
            BandStructure bands = FilledBands.of(potential, direct.solve(crystal, potential, run), run);
            List<WannierRun.Outcome> outcomes = WannierRun.forEachSpin(request, bands, run);
            List<Model> models =
                    outcomes.stream().map(WannierRun.Outcome::model).toList();
            if (models.getFirst().hamiltonian().size()
                    != models.getLast().hamiltonian().size()) {
                throw new CalculationException("The two spins have different numbers of functions. Set 'functions'.");
            }
            if (outcomes.stream().anyMatch(outcome -> outcome.bandsBelow().isEmpty())) {
                run.report()
                        .note("The model does not hold all levels up to the " + bands.zeroName()
                                + ", so it is not filled anew. Its zero is that of the direct bands.");
                return new ModelSolver(models, 0, bands.solver().electronsPerBand(), Optional.of(bands.solver()), run);
            }
            // Back to the potential's scale, on which a Fermi level is reported.
            for (Model model : models) {
                IntStream.range(0, model.hamiltonian().size())
                        .forEach(n -> model.hamiltonian().add(Vector3.ZERO, n, n, bands.zeroHartree(), 0));
            }
            double below = bands.solver().electronsPerBand()
                    * outcomes.stream()
                            .mapToInt(outcome -> outcome.bandsBelow().getAsInt())
                            .average()
                            .orElseThrow();
            return new ModelSolver(
                    models,
                    bands.solver().electrons() - below,
                    bands.solver().electronsPerBand(),
                    Optional.of(bands.solver()),
                    run);
        }
    }
}
