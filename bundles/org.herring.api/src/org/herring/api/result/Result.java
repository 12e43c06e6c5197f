package org.herring.api.result;

import java.util.List;
import java.util.Objects;
import org.herring.api.job.Job;
import org.herring.api.job.Source;

/**
 * All that one run gave.
 *
 * @param version that of Herring
 * @param plugins those whose components took part
 * @param tasks what was run, with the defaults filled in, so that it can be run again; empty if that is not known
 */
public record Result(
        String version,
        List<Plugin> plugins,
        Source source,
        List<CalculationResult> calculations,
        List<Job.Task> tasks) {
    /**
     * A plug-in, by its bundle's name and version.
     *
     * @param build a checksum that tells two builds of a user's plug-in apart; null for a part of Herring
     */
    public record Plugin(String name, String version, String build) {}

    public Result {
        Objects.requireNonNull(source);
        plugins = List.copyOf(plugins);
        calculations = List.copyOf(calculations);
        tasks = tasks == null ? List.of() : List.copyOf(tasks);
    }

    /** A result that does not say what was run. */
    public Result(String version, List<Plugin> plugins, Source source, List<CalculationResult> calculations) {
        this(version, plugins, source, calculations, List.of());
    }

    /** Whether every calculation is. */
    public boolean isConverged() {
        return calculations.stream().allMatch(calculation -> calculation.status() == Status.CONVERGED);
    }
}
