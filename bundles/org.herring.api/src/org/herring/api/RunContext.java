package org.herring.api;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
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
     * What the point before this one in a convergence study gave to {@link #passOn} under this key. Any setting, and
     * the crystal, may have been different there, so it serves only as a place to start. There is none at the first
     * point, after one that did not converge, on a cluster, or while the cache is off.
     */
    Optional<double[]> startingGuess(String key);

    /** Keeps numbers in memory for the next point of a convergence study. */
    void passOn(String key, double[] numbers);
}
