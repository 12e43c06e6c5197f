package org.herring.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.herring.formats.TextFiles;
import org.herring.runner.slurm.Slurm;
import org.herring.runner.slurm.SlurmRun;
import org.herring.runner.slurm.Spool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring cancel}. */
@Command(name = "cancel", description = "Cancels the tasks of a run on Slurm. Those that have finished are kept.")
final class CancelCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Parameters(paramLabel = "DIR", description = "The folder of the run's results.")
    Path folder;

    @Override
    public Integer call() {
        Spool spool = Spool.of(folder);
        if (!Files.isDirectory(spool.folder())) {
            throw new UsageException("No run on Slurm has used " + folder + ". Give the folder of its results.");
        }
        try {
            herring.out().println("Tasks cancelled: " + SlurmRun.cancelAll(spool, Slurm.ON_PATH));
            return Herring.DONE;
        } catch (IOException e) {
            return new RunConsole(herring, false).failure(TextFiles.reason(e));
        }
    }
}
