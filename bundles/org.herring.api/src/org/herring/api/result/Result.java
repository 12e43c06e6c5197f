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
    /** A plug-in, by its bundle's name and version. */
    public record Plugin(String name, String version) {}

    public Result {
        plugins = List.copyOf(plugins);
        calculations = List.copyOf(calculations);
    }

    public boolean isConverged() {
        return calculations.stream().allMatch(calculation -> calculation.status() == Status.CONVERGED);
    }
}
