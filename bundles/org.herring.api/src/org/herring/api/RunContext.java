package org.herring.api;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.crystal.Crystal;

/** What Herring offers a method or an analysis while it runs. Plug-ins use it, and do not implement it. */
public interface RunContext {
    /** Where findings go. */
    Report report();

    /** Runs the tasks 0 to count - 1 on the run's threads, and returns their results in that order. */
    <T> List<T> inParallel(int count, IntFunction<T> task);

    /** Tells the user what is going on; it is not kept in the result. */
    void progress(String message);

    /** Shows a chart of how the run is going, in place of the one before; it is not kept either. */
    void progress(Chart chart);

    /**
     * The crystals whose results a study sets beside this one's, itself included. Automatic settings that shift the
     * total energy must be the same for all of them.
     */
    List<Crystal> comparedCrystals();

    /** What {@link #remember} stored under this key for the same crystal, potential, method and plug-in versions. */
    Optional<double[]> recall(String key);

    /** Stores numbers for later runs, if the cache is on. They may be lost at any time. */
    void remember(String key, double[] numbers);

    /**
     * Solves this calculation's potential and method for other crystals in turn, with no analyses. Each result has the
     * values, warnings and status that the method reported; one that fails does not stop the others. All of them count
     * among the {@link #comparedCrystals} of those runs.
     */
    List<CalculationResult> repeatFor(List<Crystal> crystals);
}
