package org.herring.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring check}. */
@Command(name = "check", description = "Validates files, and prints FILE:LINE:COLUMN: error: message.")
final class CheckCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .xtal files.")
    List<Path> files;

    @Override
    public Integer call() {
        return files.stream().mapToInt(this::check).max().orElseThrow();
    }

    private int check(Path file) {
        try {
            return herring.read(file, List.of(), herring.out()).isSound() ? Herring.DONE : Herring.BAD_INPUT;
        } catch (UsageException refusal) {
            return herring.failure(refusal);
        }
    }
}
