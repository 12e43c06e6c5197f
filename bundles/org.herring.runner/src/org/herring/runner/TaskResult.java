package org.herring.runner;

import java.util.List;
import org.herring.api.job.Calculation;
import org.herring.api.result.Attachment;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Result;
import org.herring.api.result.Status;

/**
 * What a task of a job gave.
 *
 * @param probes levels that serve only to measure the change from one row of a study to the next
 * @param given the calculation with its defaults
 * @param attached the text of each of the result's files, which its own JSON leaves out
 */
public record TaskResult(
        CalculationResult result,
        List<Levels> probes,
        Calculation given,
        List<Result.Plugin> plugins,
        List<String> attached) {
    static TaskResult of(CalculationResult result, List<Levels> probes, BoundCalculation binding) {
        return new TaskResult(
                result,
                probes,
                binding.withDefaults(),
                List.copyOf(binding.binder().plugins()),
                result.files().stream().map(Attachment::text).toList());
    }

    /** Whether it is worth another try: a lack of memory, say, need not come back. */
    public boolean hasFailed() {
        return result.status() == Status.FAILED;
    }
}
