package org.herring.lcao.wannier;

import org.herring.api.Analysis;
import org.herring.api.ModelMethod;
import org.herring.api.component.Arguments;
import org.herring.engine.classic.CheckedAnalysis;
import org.herring.lcao.Declared;

/** The analysis {@code wannier}. */
public final class WannierAnalysis extends Declared<Analysis> {
    public WannierAnalysis() {
        super(
                "Maximally localised Wannier functions, with their hoppings and the bands that those give.",
                Request.PARAMETERS);
    }

    @Override
    public Analysis create(Arguments arguments) {
        Request request = Request.of(arguments);
        return new CheckedAnalysis(
                (bands, run) -> WannierRun.forEachSpin(request, bands, run), true, (potential, method) -> {
                    if (method instanceof ModelMethod) {
                        throw arguments.refusal("A model has no Bloch states to make Wannier functions from. Use opw.");
                    }
                });
    }
}
