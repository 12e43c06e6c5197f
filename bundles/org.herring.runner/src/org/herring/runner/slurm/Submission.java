package org.herring.runner.slurm;

import java.util.List;

/**
 * The record of one job array. It is written before sbatch is called, so no task is ever lost from sight.
 *
 * @param name the job's name in Slurm, and the stem of its files; later ones sort last
 * @param order the name of the file with the order
 * @param pieces for each task, the place of its piece in the job
 * @param keys for each task, the key of its outcome
 */
record Submission(String name, String order, List<Integer> pieces, List<String> keys) {}
