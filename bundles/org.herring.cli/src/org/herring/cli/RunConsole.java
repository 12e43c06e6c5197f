package org.herring.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.herring.api.job.Job;
import org.herring.api.result.Result;
import org.herring.formats.ResultFile;
import org.herring.formats.ResultFolder;
import org.herring.formats.Summary;
import org.herring.runner.Execution;
import org.herring.runner.Progress;
import org.herring.runner.ResultWriter;

/** Shows a run in the terminal, and writes its results. */
record RunConsole(Herring herring, boolean json) implements Progress {
    @Override
    public void line(String message) {
        herring.err().println(message);
    }

    @Override
    public void fault(Throwable cause) {
        herring.trace(cause);
    }

    /** Refuses a folder that will not take the results. */
    ResultWriter prepare(ResultFolder folder, Job job) {
        ResultWriter writer = new ResultWriter(folder);
        try {
            writer.prepare(job);
        } catch (IOException e) {
            throw new UsageException(e.getMessage() + " Choose another folder with --out.");
        }
        return writer;
    }

    /** Waits for the result, and returns the exit status. A closed pipe and a full disk each spare the other's copy. */
    int finish(Execution execution, ResultWriter writer) throws InterruptedException {
        Result result;
        try {
            result = execution.result();
        } catch (IOException e) {
            return failure(e.getMessage());
        }
        Optional<String> failure = result.isConverged()
                ? Optional.empty()
                : Optional.of("A calculation failed or is not converged; its warnings say why.");
        String account = "";
        try {
            account = writer.deliver(result, execution) + "\n";
        } catch (IOException e) {
            failure = Optional.of(e.getMessage());
        }
        PrintWriter forPeople = json ? herring.err() : herring.out();
        forPeople.print("\n" + Summary.text(result) + "\n" + account);
        forPeople.flush();
        if (json) {
            herring.out().print(ResultFile.text(result));
            if (herring.out().checkError()) {
                // Herring names the cause, unless the reader only closed its pipe.
                return failure.map(this::failure).orElse(Herring.FAILED);
            }
        }
        return failure.map(this::failure).orElse(Herring.DONE);
    }

    int failure(String message) {
        line("herring: error: " + message);
        return Herring.FAILED;
    }
}
