package org.herring.api.result;

import java.util.List;
import org.herring.api.job.Source;

/**
 * All that one run gave.
 *
 * @param version that of Herring
 * @param plugins those whose components took part
 */
public record Result(String version, List<Plugin> plugins, Source source, List<CalculationResult> calculations) {
    /**
     * A plug-in, by its bundle's name and version.
     *
     * @param build a checksum that tells two builds of a user's plug-in apart; null for a part of Herring
     */
    public record Plugin(String name, String version, String build) {}

    public Result {
        plugins = List.copyOf(plugins);
        calculations = List.copyOf(calculations);
    }

    /** Whether every calculation is. */
    public boolean isConverged() {
        return calculations.stream().allMatch(calculation -> calculation.status() == Status.CONVERGED);
    }
}
