package org.herring.engine.filling;

import java.util.DoubleSummaryStatistics;
import org.herring.api.BandSolver;
import org.herring.crystal.Vector3;

/** A solver of a model with a fixed few bands, which always gives all of them. */
public interface FiniteBands extends BandSolver {
    /** The levels of all bands, in hartree, on a dense grid. */
    DoubleSummaryStatistics levelRange();

    /** Whether the electrons leave no level empty, so that the model says nothing of a gap. */
    default boolean isFull() {
        return electrons() > 2 * spectrum(Vector3.ZERO, 1).count() - 1e-9;
    }
}
