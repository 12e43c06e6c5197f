package org.herring.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.herring.formats.TextFiles;
import org.herring.runner.Runner;
import org.herring.runner.slurm.Spool;
import org.herring.runner.worker.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code herring worker}, which only the IDE and the scripts for Slurm call. */
@Command(name = "worker", hidden = true)
final class WorkerCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Option(names = "--spool")
    Path spool;

    @Option(names = "--array")
    String array;

    @Option(names = "--task")
    int task;

    @Override
    @SuppressWarnings("resource") // The stream is the process's own.
    public Integer call() throws IOException {
        if (spool == null) {
            Worker.serve(System.in, herring.stream());
            return Herring.DONE;
        }
        Runner.warmUp();
        RunConsole console = new RunConsole(herring, false);
        try {
            return new Spool(spool).runTask(array, task, console) ? Herring.DONE : Herring.FAILED;
        } catch (IOException e) {
            return console.failure(TextFiles.reason(e));
        }
    }
}
