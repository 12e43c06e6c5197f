package org.herring.runner.slurm;

import org.herring.api.job.Job;
import org.herring.formats.Digest;
import org.herring.runner.Task;

/**
 * A job as it is sent to a cluster.
 *
 * @param threads those of each task
 */
public record SlurmRequest(Job job, int threads, boolean useCache, SlurmOptions options) {
    /** The key of each task's outcome. A run that is told to ignore the cache ignores what others have kept, too. */
    String key(Task task) {
        return useCache ? task.key() : Digest.of("uncached " + task.key());
    }
}
