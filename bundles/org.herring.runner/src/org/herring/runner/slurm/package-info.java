/** Sends the calculations of a job to a cluster as a Slurm job array, follows it, and gathers the result. */
package org.herring.runner.slurm;
