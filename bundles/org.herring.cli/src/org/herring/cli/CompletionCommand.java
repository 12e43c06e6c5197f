package org.herring.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code herring completion}. */
@Command(
        name = "completion",
        description = "Prints the script that lets bash and zsh complete Herring's commands.",
        footer = "%nTo use it, put this line into ~/.bashrc or ~/.zshrc:%n  source <(herring completion)")
final class CompletionCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        herring.out().print(AutoComplete.bash("herring", spec.root().commandLine()));
        return Herring.DONE;
    }
}
