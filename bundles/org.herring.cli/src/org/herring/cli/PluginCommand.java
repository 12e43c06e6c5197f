package org.herring.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.job.Source;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.cli.plugin.PluginProject;
import org.herring.cli.plugin.PluginStore;
import org.herring.formats.ResultFolder;
import org.herring.formats.Summary;
import org.herring.formats.TextFiles;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring plugin}. */
@Command(name = "plugin", description = "Writes, tests, installs and removes plug-ins.")
final class PluginCommand {
    /** A step that may need a folder of its own, and returns the exit status. */
    private interface Step {
        int run(Path scratch) throws IOException;
    }

    @ParentCommand
    Herring herring;

    @Command(name = "new", description = "Writes a working plug-in project, with a test and an example.")
    int create(
            @Parameters(paramLabel = "KIND", description = "functional, potential, method, analysis or importer.")
                    String kind,
            @Parameters(paramLabel = "NAME", description = "The component's name in input files.") String name,
            @Option(names = "--dir", paramLabel = "DIR", description = "The project's folder; by default NAME.")
                    Path dir) {
        return attempt(scratch -> {
            Path folder = dir == null ? Path.of(name) : dir;
            new PluginProject(folder).create(kind.toLowerCase(Locale.ROOT), name);
            return done("Wrote " + folder + ". Change the class in its src folder, and then:\n  herring plugin install "
                    + folder + "\n  herring run " + folder.resolve("example.xtal"));
        });
    }

    @Command(name = "test", description = "Builds a project and runs its tests.")
    int test(@Parameters(paramLabel = "DIR", description = "The project's folder.") Path dir) {
        return attempt(scratch -> {
            List<String> failures = new PluginProject(dir).test(scratch);
            failures.forEach(failure -> herring.err().println("herring: error: " + failure));
            return failures.isEmpty() ? done("All tests pass.") : Herring.FAILED;
        });
    }

    @Command(name = "install", description = "Builds a project if need be, and installs it for this user.")
    int install(@Parameters(paramLabel = "DIR-OR-JAR", description = "A project's folder, or a bundle.") Path source) {
        return attempt(scratch -> {
            if (Files.notExists(source)) {
                throw new IOException("There is no file or folder " + source + ".");
            }
            return done("Installed "
                    + PluginStore.install(
                            Files.isDirectory(source) ? new PluginProject(source).build(scratch) : source));
        });
    }

    @Command(name = "list", description = "Lists the installed plug-ins, and any that are left out.")
    int list() {
        return done(
                PluginStore.list().isEmpty() ? "No plug-ins are installed." : String.join("\n", PluginStore.list()));
    }

    @Command(name = "remove", description = "Removes an installed plug-in.")
    int remove(@Parameters(paramLabel = "NAME", description = "The plug-in, or one of its components.") String name) {
        return attempt(scratch -> done("Removed " + PluginStore.remove(name) + "."));
    }

    @Command(name = "check", description = "Puts a functional on the test bench.")
    int check(
            @Parameters(paramLabel = "NAME", description = "An installed functional, with any settings in braces.")
                    String name,
            @Option(
                            names = "--out",
                            paramLabel = "DIR",
                            description = "The folder for the tables and the chart; by default bench-results.")
                    Path out) {
        XtalFile input = new XtalFile(new Source("bench.xtal", NewFile.bench(name), List.of()), Path.of(""));
        input.diagnostics().stream().filter(Diagnostic::isError).findFirst().ifPresent(error -> {
            throw new UsageException(error.message());
        });
        return attempt(scratch -> {
            Result result = new Runner(Runtime.getRuntime().availableProcessors(), Cache.OFF, line -> {})
                    .run(input.job(Optional.empty()));
            CalculationResult bench = result.calculations().getFirst();
            bench.tables().forEach(table -> herring.out().println(Summary.text(table)));
            bench.warnings().forEach(warning -> herring.err().println("herring: error: " + warning));
            ResultFolder folder = out == null ? ResultFolder.of("bench", Path.of("")) : new ResultFolder(out);
            folder.write(result);
            done("The tables and the chart of the enhancement factor are in " + folder.path());
            return result.isConverged() ? Herring.DONE : Herring.FAILED;
        });
    }

    private int done(String message) {
        herring.out().println(message);
        return Herring.DONE;
    }

    private static int attempt(Step step) {
        try {
            Path scratch = Files.createTempDirectory("herring");
            try {
                return step.run(scratch);
            } finally {
                try (Stream<Path> all = Files.walk(scratch)) {
                    all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
        } catch (FileSystemException e) {
            throw new UsageException(e.getFile() + ": " + TextFiles.reason(e) + ".");
        } catch (IOException e) {
            throw new UsageException(e.getMessage());
        }
    }
}
