package org.herring.runner.slurm;

import com.google.gson.annotations.SerializedName;
import java.util.List;

/**
 * The record of one job array. It is written before sbatch is called, so no task is ever lost from sight. The
 * names in its JSON are a stored format.
 *
 * @param name the job's name in Slurm, and the stem of its files; later ones sort last
 * @param requestFile the name of the file with the {@link SlurmRequest}
 * @param tasks for each array task, its place among the job's tasks
 * @param keys for each task, the key of its outcome
 * @param clusters where the array may be, as --clusters takes it; empty for the cluster of the login node, and null
 *     where the record does not say
 */
record Submission(
        String name,
        @SerializedName("order") String requestFile,
        @SerializedName("pieces") List<Integer> tasks,
        List<String> keys,
        String clusters) {
    Submission(String name, String requestFile, List<Integer> tasks, List<String> keys) {
        this(name, requestFile, tasks, keys, null);
    }

    Submission on(String otherClusters) {
        return new Submission(name, requestFile, tasks, keys, otherClusters);
    }
}
