package org.herring.lcao.wannier;

import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.Method;
import org.herring.api.ModelMethod;
import org.herring.api.Potential;
import org.herring.api.RunContext;
import org.herring.api.component.Arguments;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.engine.filling.FilledBands;
import org.herring.lcao.Declared;
import org.herring.lcao.tightbinding.Model;
import org.herring.lcao.tightbinding.ModelSolver;

/** The method {@code wannier}: tight binding with the model that another method's Wannier functions give. */
public final class WannierMethod extends Declared<Method> {
    private static final Parameter<Method> OF = Parameter.of(
                    "of", Types.component(Kind.METHOD), "The method whose bands are interpolated.")
            .withDefault(new Value.Name("opw"));

    public WannierMethod() {
        super("Bands that are interpolated with maximally localised Wannier functions.", Request.PARAMETERS, OF);
    }

    @Override
    public Method create(Arguments arguments) {
        if (arguments.get(OF) instanceof ModelMethod || arguments.get(OF) instanceof Configured) {
            throw arguments.refusal(OF, "A model has no Bloch states to make Wannier functions from. Use opw.");
        }
        return new Configured(arguments.get(OF), Request.of(arguments));
    }

    private record Configured(Method direct, Request request) implements Method {
        @Override
        public void check(Potential potential) {
            direct.check(potential);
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
                return new ModelSolver(models, 0, run);
            }
            // Back to the potential's scale, on which a Fermi level is reported.
            for (Model model : models) {
                IntStream.range(0, model.hamiltonian().size())
                        .forEach(n -> model.hamiltonian().add(Vector3.ZERO, n, n, bands.zeroHartree(), 0));
            }
            double below = 2
                    * outcomes.stream()
                            .mapToInt(outcome -> outcome.bandsBelow().getAsInt())
                            .average()
                            .orElseThrow();
            return new ModelSolver(models, bands.solver().electrons() - below, run);
        }
    }
}
