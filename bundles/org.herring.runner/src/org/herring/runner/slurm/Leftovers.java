package org.herring.runner.slurm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.herring.api.job.Job;
import org.herring.formats.FolderLock;
import org.herring.runner.Journal;

/** What killed runs have left among the results, and a job that has finished on the cluster leaves no use for. */
record Leftovers(Spool spool, Slurm slurm, Job job) {
    /** Arrays with a task under way stay, so that it can still be followed or cancelled. */
    void remove() throws IOException {
        Journal.local(spool.folder().getParent(), job).conclude();
        FolderLock.holding(spool.folder(), () -> {
            Journal journal = spool.journal(job);
            journal.dropUnusable();
            Map<String, SlurmRequest> requests = new HashMap<>();
            List<Submission> superseded = new ArrayList<>();
            for (Submission array : spool.submissions()) {
                if (!requests.containsKey(array.requestFile())) {
                    requests.put(array.requestFile(), spool.request(array));
                }
                if (isSuperseded(requests.get(array.requestFile()).job(), journal)) {
                    superseded.add(array);
                }
            }
            List<Submission> ended = withoutLiveTasks(superseded);
            for (Submission array : ended) {
                // Those of a run with the cache may serve any later study that has the same point.
                journal.drop(requests.get(array.requestFile()).useCache() ? List.of() : array.keys());
            }
            spool.remove(ended);
            return spool;
        });
    }

    private boolean isSuperseded(Job earlier, Journal journal) {
        return !earlier.equals(job)
                && earlier.tasks().stream()
                        .allMatch(task -> journal.supersedes(earlier.source().file(), task.name()));
    }

    private List<Submission> withoutLiveTasks(List<Submission> arrays) throws IOException {
        Set<String> live = Set.copyOf(slurm.liveTasks(arrays));
        return arrays.stream().filter(array -> !live.contains(array.name())).toList();
    }
}
