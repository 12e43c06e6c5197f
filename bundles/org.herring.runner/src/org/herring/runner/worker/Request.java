package org.herring.runner.worker;

import org.herring.api.job.Job;

/** A job for the worker, with the folder for its results. */
public record Request(Job job, String folder, int threads, boolean useCache) {}
