package org.herring.api;

import java.util.Set;
import org.herring.api.capability.TotalEnergy;
import org.herring.api.component.Arguments;
import org.herring.crystal.Crystal;

/** A way of finding bands; contributed to {@code org.herring.api.methods}. */
public interface Method {
    /**
     * Refuses a potential that this method cannot take, or warns of it, through the {@link Arguments} that it was made
     * from. The editor calls this at every keystroke, so it must compute nothing slow.
     */
    void check(Potential potential);

    /**
     * What it can do with a potential that it takes: types of {@link org.herring.api.capability}, {@link BlochStates}
     * and {@link OrbitalWeights} if its solver gives those, and any of the plug-in's own. A method that wraps another
     * passes on those that it keeps. The editor asks, so this must be quick.
     *
     * <p>A method that declares nothing is tried for states and weights, and for the total energy of a self-consistent
     * potential; where it has none, the run fails.
     */
    default Set<Class<?>> capabilities(Potential potential) {
        if (this instanceof ModelMethod) {
            return Set.of(OrbitalWeights.class);
        }
        return potential instanceof KohnShamPotential
                ? Set.of(BlochStates.class, OrbitalWeights.class, TotalEnergy.class)
                : Set.of(BlochStates.class, OrbitalWeights.class);
    }

    /**
     * Does all the work that is common to every k, such as reaching self-consistency.
     *
     * @throws CalculationException if no result can be had
     */
    BandSolver solve(Crystal crystal, Potential potential, RunContext run);
}
