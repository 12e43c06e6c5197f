package org.herring.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.herring.crystal.Crystal;
import org.herring.language.meaning.CrystalErrors;
import org.herring.language.meaning.Imports;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;

/** The crystals of a file of any kind, as a calculation would use them. */
final class StructureFiles {
    private StructureFiles() {}

    private static boolean isXtal(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xtal");
    }

    /**
     * Those of an input, or those of a structure file after a change such as that to the primitive cell.
     *
     * @throws Refusal if there is none, or if the file has an error that may concern one
     */
    static List<Crystal> crystals(Herring herring, Path file, UnaryOperator<Crystal> change) {
        if (!isXtal(file)) {
            try {
                List<Crystal> crystals = Imports.read(file).stream().map(change).toList();
                crystals.stream()
                        .flatMap(crystal -> Imports.refusal(crystal).stream())
                        .findFirst()
                        .ifPresent(message -> {
                            throw new UsageException(file + ": " + message);
                        });
                return crystals;
            } catch (IOException e) {
                throw new UsageException(e.getMessage());
            }
        }
        XtalFile input = herring.read(file, List.of(), new PrintWriter(Writer.nullWriter()));
        Optional<Diagnostic> error = CrystalErrors.first(input);
        if (error.isPresent() || input.crystals().isEmpty()) {
            throw new UsageException(
                    error.map(each -> each.line(file.toString(), input.text()).replaceFirst(": error: ", ": "))
                            .orElse(file + " declares no crystal."));
        }
        return List.copyOf(input.structures().values());
    }

    /** Prints the warnings and the notes of a crystal. */
    static void warn(Herring herring, Path file, Crystal crystal) {
        crystal.remarks()
                .forEach(remark -> herring.err()
                        .println(file + (remark.isWarning() ? ": warning: " : ": note: ") + remark.text()));
    }
}
