package org.herring.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.herring.language.server.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code herring lsp}. */
@Command(name = "lsp", description = "Serves an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", description = "Changes nothing; some editors pass it.")
    boolean stdio;

    @Override
    @SuppressWarnings("resource") // The stream is the process's own.
    public Integer call() {
        PrintStream protocol = System.out;
        // Whatever a plug-in prints would garble the messages.
        System.setOut(System.err);
        return Connection.serve(System.in, protocol) ? Herring.DONE : Herring.FAILED;
    }
}
