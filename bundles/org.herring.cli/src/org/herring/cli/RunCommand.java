package org.herring.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.herring.api.job.Job;
import org.herring.formats.ResultFolder;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Execution;
import org.herring.runner.ResultWriter;
import org.herring.runner.Runner;
import org.herring.runner.slurm.SlurmOptions;
import org.herring.runner.slurm.SlurmRun;
import org.herring.runner.worker.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring run}. */
@Command(
        name = "run",
        sortOptions = false,
        description = "Runs a file's calculations, prints a summary and writes the results.")
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Parameters(paramLabel = "FILE", description = "The .xtal file, or the result.json of a run to repeat.")
    Path file;

    @Option(names = "--calculation", paramLabel = "NAME", description = "Runs only this one.")
    String calculation;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Overrides a let, as in --set 'a=6.2 bohr'. May be repeated.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for result.json, the CSV tables and the SVG charts. "
                    + "For NAME.xtal the default is NAME-results in the current folder.")
    Path out;

    @Option(names = "--json", description = "Prints the result file, and nothing else, on standard output.")
    boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The cores to use; by default all, or on Slurm one for each task.")
    Integer threads;

    @Option(
            names = "--no-cache",
            description = "Starts afresh: uses nothing from other calculations, and stores nothing for them.")
    boolean noCache;

    @Option(
            names = "--on",
            paramLabel = "local|slurm",
            description = "Where to run. On Slurm each calculation, structure and point of a study is an array task.")
    String place = "local";

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
    String partition = "";

    @Option(names = "--account", paramLabel = "NAME", description = "The account that Slurm charges.")
    String account = "";

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Slurm's time limit for each task: minutes, 1:30:00, or days-hours.")
    String time = "";

    @Option(
            names = {"--memory", "--mem"},
            paramLabel = "SIZE",
            description = "The memory of each task on Slurm, such as 4G.")
    String memory = "";

    @Option(
            names = "--detach",
            description = "Submits to Slurm and returns. Fetch the results with: herring collect DIR")
    boolean detach;

    @Override
    public Integer call() throws InterruptedException {
        if (threads != null && (threads < 1 || threads > Runner.MOST_THREADS)) {
            throw new UsageException("--threads takes a number from 1 to " + Runner.MOST_THREADS + ".");
        }
        if (out != null && out.toString().isBlank()) {
            throw new UsageException("--out needs the name of a folder. For the current one, write --out .");
        }
        SlurmOptions slurm = slurmOptions();
        if (slurm == null) {
            Runner.warmUp();
        }
        Optional<Job> job = job();
        if (job.isEmpty()) {
            return Herring.BAD_INPUT;
        }
        ResultFolder folder =
                out == null ? ResultFolder.of(job.get().source().file(), Path.of("")) : new ResultFolder(out);
        int cores =
                threads != null ? threads : slurm == null ? Runtime.getRuntime().availableProcessors() : 1;
        RunConsole console = new RunConsole(herring, json);
        Execution execution;
        try {
            execution = new Request(job.get(), folder.path().toString(), cores, !noCache, slurm).execution(console);
        } catch (IOException e) {
            throw new UsageException(e.getMessage());
        }
        ResultWriter writer = console.prepare(folder, job.get());
        return execution instanceof SlurmRun onCluster
                ? follow(onCluster, console, writer)
                : console.finish(execution, writer);
    }

    private int follow(SlurmRun run, RunConsole console, ResultWriter writer) throws InterruptedException {
        InterruptHandler interruption = new InterruptHandler(run);
        try {
            if (run.submit()) {
                if (detach) {
                    console.line("Fetch the results with: herring collect '"
                            + writer.folder().path() + "'");
                    return Herring.DONE;
                }
                console.line("Ctrl-C cancels the tasks. If this terminal closes they go on, "
                        + "and the same command collects them.");
            }
            return console.finish(run, writer);
        } catch (IOException e) {
            return console.failure(TextFiles.reason(e));
        } finally {
            interruption.disarm();
        }
    }

    /** None if the input has errors, which are then printed. */
    private Optional<Job> job() {
        Optional<String> only = Optional.ofNullable(calculation);
        try {
            return RecordedJob.isResult(file)
                    ? Optional.of(new RecordedJob(herring, file).job(only, overrides))
                    : Optional.of(herring.read(file, overrides, herring.err()))
                            .filter(XtalFile::isSound)
                            .map(input -> input.job(only));
        } catch (NoSuchElementException e) {
            throw new UsageException(file + ": " + e.getMessage());
        }
    }

    /** Null for a run on this machine. */
    private SlurmOptions slurmOptions() {
        SlurmOptions options;
        try {
            options = new SlurmOptions(partition, account, time, memory);
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage());
        }
        if (place.equalsIgnoreCase("slurm")) {
            return options;
        }
        if (!place.equalsIgnoreCase("local")) {
            throw new UsageException("--on takes local or slurm, not '" + place + "'.");
        }
        if (detach || !options.equals(SlurmOptions.DEFAULTS)) {
            throw new UsageException(
                    "--partition, --account, --time, --memory and --detach are for a cluster. Add --on slurm.");
        }
        return null;
    }
}
