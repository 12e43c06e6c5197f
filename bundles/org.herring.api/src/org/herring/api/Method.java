package org.herring.api;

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
     * Does all the work that is common to every k, such as reaching self-consistency.
     *
     * @throws CalculationException if no result can be had
     */
    BandSolver solve(Crystal crystal, Potential potential, RunContext run);
}
