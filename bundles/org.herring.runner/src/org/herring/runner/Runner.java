package org.herring.runner;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Calculation;
import org.herring.api.job.Job;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.crystal.Crystal;
import org.herring.formats.FileNames;
import org.herring.numerics.Workers;
import org.herring.numerics.algebra.Blas;

/** Runs jobs in this process. */
public record Runner(int threads, Cache cache, Progress progress) {
    public static final int MOST_THREADS = 1024;

    /** Loads the native library on another thread, while the caller reads its input. */
    public static void warmUp() {
        Thread.ofPlatform()
                .daemon()
                .uncaughtExceptionHandler((thread, reportedByTheRun) -> {})
                .start(Blas::load);
    }

    /** Runs every task. One that fails says so in its result, and does not stop the others. */
    public Result run(Job job) {
        Catalogue catalogue = Catalogue.installed();
        Set<Result.Plugin> plugins = new LinkedHashSet<>();
        List<CalculationResult> results = new ArrayList<>();
        FileNames fileNames = new FileNames();
        try (Workers workers = new Workers(threads)) {
            for (Job.Task task : job.tasks()) {
                List<Crystal> compared = Stream.concat(
                                Stream.of(task.calculation()),
                                task.study().points().stream().map(Study.Point::calculation))
                        .map(Calculation::crystal)
                        .distinct()
                        .toList();
                CalculationRun.Means means =
                        new CalculationRun.Means(catalogue, workers, cache, progress, compared, fileNames);
                CalculationRun run = new CalculationRun(means, task.name(), task.calculation());
                run.warnOfInput();
                run.run(analysis -> true, run::showSoFar);
                plugins.addAll(run.plugins());
                if (!task.study().points().isEmpty()) {
                    plugins.addAll(new StudyRun(means, task, run).run());
                }
                results.add(run.result());
            }
        }
        return new Result(catalogue.version(), List.copyOf(plugins), job.source(), results);
    }
}
