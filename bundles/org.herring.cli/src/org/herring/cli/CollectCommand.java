package org.herring.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.herring.formats.ResultFolder;
import org.herring.formats.TextFiles;
import org.herring.runner.ResultWriter;
import org.herring.runner.slurm.SlurmRequest;
import org.herring.runner.slurm.SlurmRun;
import org.herring.runner.slurm.Spool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring collect}. */
@Command(
        name = "collect",
        description = "Waits for the tasks of a run on Slurm, and writes its results. Ctrl-C leaves them running.")
final class CollectCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Parameters(paramLabel = "DIR", description = "The folder of the run's results.")
    Path folder;

    @Option(names = "--json", description = "Prints the result file, and nothing else, on standard output.")
    boolean json;

    @Override
    public Integer call() throws InterruptedException {
        if (folder.toString().isBlank()) {
            throw new UsageException("The folder's name is empty. Give the folder that --detach named.");
        }
        RunConsole console = new RunConsole(herring, json);
        ResultFolder results = new ResultFolder(folder);
        try {
            SlurmRequest request = Spool.of(folder)
                    .lastRequest()
                    .orElseThrow(() -> new UsageException("No run on Slurm waits in " + folder + ". "
                            + (Files.exists(results.resultFile())
                                    ? "The last result is " + results.resultFile() + "."
                                    : "Give the folder that --detach named.")));
            ResultWriter writer = console.prepare(results, request.job());
            SlurmRun run = SlurmRun.of(request, folder, console);
            run.attach();
            return console.finish(run, writer);
        } catch (IOException e) {
            return console.failure(TextFiles.reason(e));
        }
    }
}
