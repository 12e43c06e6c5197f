package org.herring.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.herring.api.job.Job;
import org.herring.api.result.Result;
import org.herring.formats.ResultFile;
import org.herring.formats.ResultFolder;
import org.herring.formats.Summary;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Progress;
import org.herring.runner.Runner;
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

    @Parameters(paramLabel = "FILE", description = "The .xtal file.")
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

    @Option(names = "--threads", paramLabel = "N", description = "The cores to use; by default, all.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-cache", description = "Neither reads nor stores converged potentials.")
    boolean noCache;

    @Override
    public Integer call() {
        if (threads < 1 || threads > Runner.MOST_THREADS) {
            throw new Refusal("--threads takes a number from 1 to " + Runner.MOST_THREADS + ".");
        }
        Runner.warmUp();
        XtalFile input = herring.read(file, overrides, herring.err());
        if (!input.isSound()) {
            return Herring.BAD_INPUT;
        }
        ResultFolder folder =
                out == null ? ResultFolder.of(file.getFileName().toString(), Path.of("")) : new ResultFolder(out);
        Job job;
        try {
            job = input.job(Optional.ofNullable(calculation));
            folder.prepare();
        } catch (NoSuchElementException e) {
            throw new Refusal(file + ": " + e.getMessage());
        } catch (IOException e) {
            throw new Refusal(cannotWrite(folder, e));
        }
        return report(
                new Runner(threads, noCache ? Cache.OFF : Cache.ofUser(), new ToStandardError()).run(job), folder);
    }

    /** Prints before it writes, so that a full disk does not cost the numbers. */
    private int report(Result result, ResultFolder folder) {
        PrintWriter forPeople = json ? herring.err() : herring.out();
        forPeople.println();
        forPeople.println(Summary.text(result));
        if (json) {
            herring.out().print(ResultFile.text(result));
        }
        try {
            folder.write(result);
        } catch (IOException e) {
            herring.err().println("herring: error: " + cannotWrite(folder, e));
            return Herring.FAILED;
        }
        forPeople.println("The results are in " + folder.path());
        if (!result.isConverged()) {
            herring.err().println("herring: error: A calculation failed or is not converged; its warnings say why.");
        }
        return result.isConverged() ? Herring.DONE : Herring.FAILED;
    }

    private static String cannotWrite(ResultFolder folder, IOException failure) {
        return "The results cannot be written to " + folder.path() + ": " + TextFiles.reason(failure)
                + ". Choose another folder with --out.";
    }

    private final class ToStandardError implements Progress {
        @Override
        public void line(String message) {
            herring.err().println(message);
        }

        @Override
        public void fault(Throwable cause) {
            herring.trace(cause);
        }
    }
}
