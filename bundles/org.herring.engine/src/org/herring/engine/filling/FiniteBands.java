package org.herring.engine.filling;

import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.herring.api.BandSolver;
import org.herring.api.Spectrum;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** A solver of a model with a fixed few bands, which always gives all of them. */
public interface FiniteBands extends BandSolver {
    /** The levels of all bands, in hartree, on a dense grid. */
    DoubleSummaryStatistics levelRange();

    /**
     * Whether the filled and the empty bands meet near a k point. The search for band edges stops some meV short of
     * the tip of a cone, since most methods are no smoother than that; a model is.
     */
    default boolean bandsTouchNear(Vector3 kFractional) {
        int last = (int) Math.round(electrons());
        MultivariateFunction gap = k -> {
            Spectrum levels = spectrum(new Vector3(k[0], k[1], k[2]), last + 1);
            return Spectra.levelOfElectron(levels, last + 1) - Spectra.levelOfElectron(levels, last);
        };
        return gap.value(kFractional.toArray()) < Unit.ELECTRONVOLT.toAtomic(0.1)
                && new SimplexOptimizer(new SimpleValueChecker(0, 1e-11, 500))
                                .optimize(
                                        MaxEval.unlimited(),
                                        new ObjectiveFunction(gap),
                                        GoalType.MINIMIZE,
                                        new InitialGuess(kFractional.toArray()),
                                        new NelderMeadSimplex(3, 1e-3))
                                .getValue()
                        < Unit.ELECTRONVOLT.toAtomic(1e-4);
    }

    /** Whether the electrons leave no level empty, so that the model says nothing of a gap. */
    default boolean isFull() {
        return electrons() > 2 * spectrum(Vector3.ZERO, 1).count() - 1e-9;
    }
}
