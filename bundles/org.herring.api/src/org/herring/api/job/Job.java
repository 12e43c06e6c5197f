package org.herring.api.job;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.herring.api.component.Spelling;

/** All that one run does. */
public record Job(Source source, List<Task> tasks) {
    /**
     * A named calculation of the input, with its convergence study.
     *
     * @param structures if it is for a folder, what runs in its place; its own calculation is then the first of theirs
     */
    public record Task(String name, Calculation calculation, Study study, List<Structure> structures) {
        public Task {
            Objects.requireNonNull(name);
            Objects.requireNonNull(calculation);
            Objects.requireNonNull(study);
            structures = structures == null ? List.of() : List.copyOf(structures);
        }

        /** A calculation for one crystal. */
        public Task(String name, Calculation calculation, Study study) {
            this(name, calculation, study, List.of());
        }

        /** A calculation for the structures of a folder, of which at least one has a task. */
        public static Task of(String name, List<Structure> structures) {
            Task first = structures.stream()
                    .map(Structure::task)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            return new Task(name, first.calculation(), Study.NONE, structures);
        }

        /** The calculations for one crystal each that this stands for: itself, or those for its structures. */
        public List<Task> members() {
            return structures.isEmpty()
                    ? List.of(this)
                    : structures.stream()
                            .map(Structure::task)
                            .filter(Objects::nonNull)
                            .toList();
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
