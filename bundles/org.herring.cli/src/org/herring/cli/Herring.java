package org.herring.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Source;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code herring} command, with what its subcommands share. The launcher itself opens the IDE. */
@Command(
        name = "herring",
        customSynopsis = {"herring [FILE...]          opens the IDE", "       herring COMMAND [OPTIONS]"},
        description = "Electronic bands of crystals.",
        footer = {
            "%nFor the options of a command: herring COMMAND --help",
            "%nEnvironment:",
            "  HERRING_HOME       One folder for plug-ins, cache and workspace.",
            "  HERRING_JAVA_OPTS  Options for Java, such as -Xmx16g.",
            "  JAVA_HOME          The Java to use, unless Herring came with its own.",
            "%nExit status: 0 done; 1 a run failed or did not converge; 2 bad input or usage."
        })
public final class Herring {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            InfoCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            ComponentsCommand.class,
            PluginCommand.class,
            CollectCommand.class,
            CancelCommand.class,
            CacheCommand.class,
            LspCommand.class,
            CompletionCommand.class,
            WorkerCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Shows a stack trace for any fault.")
    boolean debug;

    private final StandardOutput stream;
    private final PrintWriter out;
    private final PrintWriter err;

    private Herring(OutputStream out, OutputStream err) {
        stream = new StandardOutput(out);
        this.out = new PrintWriter(stream, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** Runs a command line, and returns its exit status. */
    public static int execute(OutputStream out, OutputStream err, String... arguments) {
        if (arguments.length > 0 && arguments[0].equals("help")) {
            return execute(
                    out,
                    err,
                    Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                            .toArray(String[]::new));
        }
        Herring herring = new Herring(out, err);
        CommandLine commandLine = new CommandLine(herring);
        commandsFor(arguments).forEach(commandLine::addSubcommand);
        commandLine
                .setOut(herring.out)
                .setErr(herring.err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, given) -> herring.usageError(fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> herring.failure(fault));
        commandLine.getCommandSpec().versionProvider(() ->
                new String[] {"Herring " + Catalogue.installed().version()});
        try {
            return herring.end(commandLine.execute(arguments));
        } catch (LinkageError | VirtualMachineError fault) {
            return herring.end(herring.failure(fault));
        }
    }

    /** Every command fails if its output was lost. */
    private int end(int status) {
        out.flush();
        Optional<IOException> loss = stream.loss();
        loss.ifPresent(cause -> err.println("herring: error: Standard output cannot be written: "
                + TextFiles.reason(cause) + ". Make room, or send it elsewhere."));
        return loss.isPresent() && status == DONE ? FAILED : status;
    }

    /** Picocli takes milliseconds to study a command, so it gets only the one that is named, if that is enough. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        String name = arguments.length == 0 ? "" : arguments[0];
        return COMMANDS.stream()
                .filter(command -> command != CompletionCommand.class)
                .filter(command -> command.getAnnotation(Command.class).name().equals(name))
                .findFirst()
                .<List<Class<?>>>map(List::of)
                .orElse(COMMANDS);
    }

    PrintWriter out() {
        return out;
    }

    /** Standard output, for a protocol that counts bytes. */
    OutputStream stream() {
        return stream;
    }

    PrintWriter err() {
        return err;
    }

    void trace(Throwable fault) {
        if (debug) {
            fault.printStackTrace(err);
        }
    }

    /** Reads an input, and prints its diagnostics. */
    XtalFile read(Path file, List<String> overrides, PrintWriter diagnostics) {
        String text;
        try {
            text = TextFiles.read(file, XtalFile.MOST_MEGABYTES);
        } catch (IOException e) {
            throw new UsageException(file + " cannot be read: " + TextFiles.reason(e) + ".");
        }
        XtalFile input =
                new XtalFile(new Source(file.getFileName().toString(), text, overrides), file.resolveSibling(""));
        Catalogue.installed().faults().forEach(fault -> err.println("herring: warning: " + fault.message()));
        input.diagnostics().forEach(diagnostic -> diagnostics.println(diagnostic.line(file.toString(), text)));
        return input;
    }

    int failure(Throwable fault) {
        if (fault instanceof UsageException) {
            err.println("herring: error: " + fault.getMessage());
            return BAD_INPUT;
        }
        trace(fault);
        err.println("herring: error: Herring or a plug-in has a fault: " + fault + ". Run with --debug to see where.");
        return FAILED;
    }

    private int usageError(ParameterException fault) {
        err.println("herring: error: " + fault.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See: " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }
}
