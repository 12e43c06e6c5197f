package org.herring.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.herring.language.server.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code herring lsp}. */
@Command(name = "lsp", description = "Serves an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Option(names = "--stdio", description = "Changes nothing; some editors pass it.")
    boolean stdio;

    @Option(names = "--clientProcessId", paramLabel = "PID", description = "Ends the server when that process ends.")
    Optional<Long> editor;

    @Override
    @SuppressWarnings("resource") // The stream is the process's own.
    public Integer call() {
        return Connection.serve(System.in, herring.stream(), editor) ? Herring.DONE : Herring.FAILED;
    }
}
