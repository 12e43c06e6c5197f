package org.herring.lcao.wannier;

import org.herring.analysis.CheckedAnalysis;
import org.herring.api.Analysis;
import org.herring.api.BlochStates;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;

/** The analysis {@code wannier}. */
public final class WannierAnalysis extends AbstractComponent<Analysis> {
    public WannierAnalysis() {
        super(
                "Maximally localised Wannier functions, with their hoppings and the bands that those give.",
                WannierSettings.PARAMETERS);
    }

    @Override
    public Analysis create(Arguments arguments) {
        WannierSettings request = WannierSettings.of(arguments);
        return CheckedAnalysis.of((bands, run) -> WannierRun.forEachSpin(request, bands, run))
                .needing(BlochStates.class, () -> arguments.refusal(BlochData.NO_STATES));
    }
}
