package org.herring.runner.slurm;

import org.herring.api.job.Job;
import org.herring.runner.Digest;
import org.herring.runner.Piece;

/**
 * A job as it is sent to a cluster.
 *
 * @param threads those of each task
 */
public record Order(Job job, int threads, boolean useCache, SlurmOptions options) {
    /** The key of each piece's outcome. A run that is told to ignore the cache ignores what others have kept, too. */
    String key(Piece piece) {
        return useCache ? piece.key() : Digest.of("uncached " + piece.key());
    }
}
