package org.herring.api.job;

import java.util.List;

/** All that one run does. */
public record Job(Source source, List<Task> tasks) {
    /** A named calculation of the input, with its convergence study. */
    public record Task(String name, Calculation calculation, Study study) {}

    public Job {
        tasks = List.copyOf(tasks);
    }
}
