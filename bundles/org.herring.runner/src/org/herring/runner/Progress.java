package org.herring.runner;

import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;

/** Hears how a run is going. Any of the run's threads may call it. */
public interface Progress {
    /** A line for the user. */
    void line(String message);

    /** A chart of how the run is going, in place of the one before. */
    default void chart(Chart chart) {}

    /** The result of a calculation that is still running. */
    default void soFar(CalculationResult result) {}

    /** A failure that is no fault of the input. The result has a message for it; this is for a stack trace. */
    default void fault(Throwable cause) {}
}
