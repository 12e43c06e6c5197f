package org.herring.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.Imports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring import}. */
@Command(
        name = "import",
        description = "Prints a structure file as an .xtal file that is ready to run.",
        footer = "%nThe formats are " + Imports.FORMATS + ".")
final class ImportCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Parameters(paramLabel = "FILE", description = "The structure file.")
    Path file;

    @Option(names = "--keep-cell", description = "Keeps the file's own cell in place of the primitive one.")
    boolean keepCell;

    @Override
    public Integer call() {
        try {
            herring.out().print(NewFile.imported(file, keepCell));
            Imports.read(file).forEach(crystal -> StructureFiles.warn(herring, file, crystal));
            return Herring.DONE;
        } catch (IOException e) {
            throw new UsageException(e.getMessage());
        }
    }
}
