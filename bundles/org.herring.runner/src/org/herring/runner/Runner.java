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

    /** Runs every task. One that fails says so in its result, and does not stop the others. */
    public Result run(Job job) {
        return run(job, (piece, calculate) -> calculate.get());
    }

    /** The same, but takes from a journal what an interrupted run has finished, and adds each further piece to it. */
    public Result run(Job job, Journal journal) {
        return run(job, (piece, calculate) -> {
            String key = piece.key();
            Optional<Outcome> kept = journal.find(key).filter(outcome -> !outcome.hasFailed());
            if (kept.isPresent()) {
                progress.line(piece.label() + ": taken from the interrupted run");
                return kept.get();
            }
            Outcome outcome = calculate.get();
            try {
                journal.keep(key, outcome);
            } catch (IOException e) {
                progress.line(piece.label() + ": not saved in " + journal.folder() + ": " + TextFiles.reason(e));
            }
            return outcome;
        });
    }

    /** Runs one piece by itself. */
    public Outcome run(Piece piece) {
        try (Workers workers = new Workers(threads)) {
            return new CalculationRun(means(workers), piece).run();
        }
    }

    private Result run(Job job, BiFunction<Piece, Supplier<Outcome>, Outcome> findOrCalculate) {
        try (Workers workers = new Workers(threads)) {
            CalculationRun.Means means = means(workers);
            return Gathering.of(
                    job, piece -> findOrCalculate.apply(piece, () -> new CalculationRun(means, piece).run()), progress);
        }
    }

    private CalculationRun.Means means(Workers workers) {
        return new CalculationRun.Means(Catalogue.installed(), workers, cache, progress);
    }
}
