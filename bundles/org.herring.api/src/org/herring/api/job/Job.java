package org.herring.api.job;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.herring.api.component.Spelling;

/** All that one run does. */
public record Job(Source source, List<Task> tasks) {
    /** A named calculation of the input, with its convergence study. */
    public record Task(String name, Calculation calculation, Study study) {
        public Task {
            Objects.requireNonNull(name);
            Objects.requireNonNull(calculation);
            Objects.requireNonNull(study);
        }
    }

    public Job {
        tasks = List.copyOf(tasks);
    }

    /**
     * The job of just the named task, in any letter case, or without a name this job.
     *
     * @throws NoSuchElementException with a message for the user, if there is no such task
     */
    public Job only(Optional<String> name) {
        List<String> names = tasks.stream().map(Task::name).toList();
        return name.map(wanted -> Spelling.match(wanted, names)
                        .orElseThrow(() -> new NoSuchElementException(Spelling.unknown("calculation", wanted, names))))
                .map(found -> new Job(source, List.of(tasks.get(names.indexOf(found)))))
                .orElse(this);
    }
}
