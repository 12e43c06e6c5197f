package org.herring.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.herring.api.component.Spelling;
import org.herring.crystal.Crystal;
import org.herring.structures.file.StructureFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring export}. */
@Command(name = "export", description = "Prints a crystal of an .xtal or structure file as CIF or POSCAR.")
final class ExportCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Parameters(paramLabel = "FILE", description = "The file with the crystal.")
    Path file;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "cif",
            description = "cif, the default, which is a magnetic CIF if the atoms have moments; or poscar.")
    String format;

    @Option(names = "--crystal", paramLabel = "NAME", description = "The crystal, if the file has several.")
    Optional<String> name;

    @Override
    public Integer call() {
        List<String> formats = Stream.of(StructureFormat.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        String chosen = Spelling.match(format, formats)
                .orElseThrow(() -> new UsageException(Spelling.unknown("format", format, formats)));
        List<Crystal> all = StructureFiles.crystals(herring, file, UnaryOperator.identity());
        List<String> names = all.stream().map(Crystal::name).toList();
        if (name.isEmpty() && all.size() > 1) {
            throw new UsageException(file + " has " + all.size() + " crystals. Choose one with --crystal: "
                    + Spelling.either(names) + ".");
        }
        Crystal crystal = all.get(name.map(wanted -> names.indexOf(Spelling.match(wanted, names)
                        .orElseThrow(() -> new UsageException(Spelling.unknown("crystal", wanted, names)))))
                .orElse(0));
        StructureFormat target = StructureFormat.values()[formats.indexOf(chosen)];
        StructureFiles.warn(
                herring, file, target.loss(crystal).map(crystal::withWarning).orElse(crystal));

        herring.out().print(target.text(crystal));
        return Herring.DONE;
    }
}
