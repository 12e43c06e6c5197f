package org.herring.runner;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Job;
import org.herring.api.result.Result;
import org.herring.formats.TextFiles;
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

    /** Runs every calculation. One that fails says so in its result, and does not stop the others. */
    public Result run(Job job) {
        return run(job, (task, calculate) -> calculate.get());
    }

    /** The same, but takes from a journal what an interrupted run has finished, and adds each further task to it. */
    public Result run(Job job, Journal journal) {
        return run(job, (task, calculate) -> {
            String key = task.key();
            Optional<TaskResult> kept = journal.find(key).filter(outcome -> !outcome.hasFailed());
            if (kept.isPresent()) {
                progress.line(task.label() + ": taken from the interrupted run");
                return kept.get();
            }
            TaskResult outcome = calculate.get();
            try {
                journal.keep(key, task, outcome);
            } catch (IOException e) {
                progress.line(task.label() + ": not saved in " + journal.folder() + ": " + TextFiles.reason(e));
            }
            return outcome;
        });
    }

    /** Runs one task by itself. */
    public TaskResult run(Task task) {
        try (Workers workers = new Workers(threads)) {
            return new CalculationRun(resources(workers), task).run();
        }
    }

    private Result run(Job job, BiFunction<Task, Supplier<TaskResult>, TaskResult> findOrCalculate) {
        try (Workers workers = new Workers(threads)) {
            CalculationRun.Resources resources = resources(workers);
            return ResultAssembler.of(
                    job,
                    task -> findOrCalculate.apply(task, () -> new CalculationRun(resources, task).run()),
                    progress);
        }
    }

    private CalculationRun.Resources resources(Workers workers) {
        return new CalculationRun.Resources(Catalogue.installed(), workers, cache, progress);
    }
}
