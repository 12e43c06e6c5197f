package org.herring.runner.worker;

import org.herring.api.job.Job;
import org.herring.runner.slurm.SlurmOptions;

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
}
