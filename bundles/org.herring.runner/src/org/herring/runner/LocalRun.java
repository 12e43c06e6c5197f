package org.herring.runner;

import java.io.IOException;
import java.nio.file.Path;
import org.herring.api.job.Job;
import org.herring.api.result.Result;

/** A job in this process. While the cache is on, its finished tasks outlast an interruption. */
public record LocalRun(Runner runner, Job job, Path resultFolder) implements Execution {
    @Override
    public Result result() {
        return keepsJournal() ? runner.run(job, journal()) : runner.run(job);
    }

    @Override
    public void tidy() throws IOException {
        journal().conclude();
    }

    @Override
    public void cancel() {
        // Nothing of it outlasts the process.
    }

    private boolean keepsJournal() {
        return runner.cache() != Cache.OFF && Task.of(job).size() > 1;
    }

    private Journal journal() {
        return Journal.local(resultFolder, job);
    }
}
