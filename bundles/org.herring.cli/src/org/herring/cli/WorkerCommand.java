package org.herring.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.herring.runner.worker.Worker;
import picocli.CommandLine.Command;

/** {@code herring worker}, which only the IDE calls. */
@Command(name = "worker", hidden = true)
final class WorkerCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        Worker.serve(System.in, System.out);
        return Herring.DONE;
    }
}
