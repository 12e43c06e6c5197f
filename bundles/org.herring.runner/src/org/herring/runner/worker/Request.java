package org.herring.runner.worker;

import java.io.IOException;
import java.nio.file.Path;
import org.herring.api.job.Job;
import org.herring.runner.Cache;
import org.herring.runner.Execution;
import org.herring.runner.LocalRun;
import org.herring.runner.Progress;
import org.herring.runner.Runner;
import org.herring.runner.slurm.SlurmOptions;
import org.herring.runner.slurm.SlurmRequest;
import org.herring.runner.slurm.SlurmRun;

/**
 * A job for the worker, with the folder for its results.
 *
 * @param threads on a cluster, those of each task
 * @param slurm null for a run on this machine
 */
public record Request(Job job, String folder, int threads, boolean useCache, SlurmOptions slurm) {
    /** A run on this machine. */
    public Request(Job job, String folder, int threads, boolean useCache) {
        this(job, folder, threads, useCache, null);
    }

    /**
     * The run that this asks for, not yet begun.
     *
     * @throws IOException with a message for the user
     */
    public Execution execution(Progress progress) throws IOException {
        Cache cache = useCache ? Cache.ofUser() : Cache.OFF;
        return slurm == null
                ? new LocalRun(new Runner(threads, cache, progress), job, Path.of(folder))
                : SlurmRun.of(new SlurmRequest(job, threads, useCache, slurm), Path.of(folder), progress);
    }
}
