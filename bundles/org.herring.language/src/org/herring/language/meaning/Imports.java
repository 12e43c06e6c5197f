package org.herring.language.meaning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.herring.api.CalculationException;
import org.herring.api.Importer;
import org.herring.api.component.Kind;
import org.herring.api.component.Value;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Crystal;
import org.herring.formats.TextFiles;

/** Reads structure files with whichever importer takes them. */
public final class Imports {
    private static final int MOST_MEGABYTES = 20;

    private Imports() {}

    /**
     * The crystals of a file.
     *
     * @throws IOException with a whole sentence for the user
     */
    public static List<Crystal> read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String text;
        try {
            text = TextFiles.read(file, MOST_MEGABYTES);
        } catch (IOException e) {
            throw new IOException(file + " cannot be read: " + TextFiles.reason(e) + ".", e);
        }
        Catalogue catalogue = Catalogue.installed();
        // A user's importer comes last in the catalogue, and has the first say.
        for (Catalogue.Entry entry :
                List.copyOf(catalogue.all(Kind.IMPORTER).values()).reversed()) {
            try {
                Optional<Importer> importer =
                        new Binder(catalogue, Optional.empty()).bind(Kind.IMPORTER, new Value.Name(entry.name()));
                if (importer.isPresent() && importer.get().accepts(name, text)) {
                    List<Crystal> crystals = importer.get().read(name, text);
                    if (crystals.isEmpty()
                            || crystals.stream()
                                    .anyMatch(crystal -> crystal.atoms().isEmpty())) {
                        throw new CalculationException("It has no atoms.");
                    }
                    return crystals;
                }
            } catch (CalculationException e) {
                throw new IOException(name + ": " + e.getMessage(), e);
            } catch (RuntimeException | LinkageError e) {
                throw new IOException(
                        "The importer '" + entry.name() + "' of plug-in "
                                + entry.plugin().name() + " failed on " + name + ": " + e,
                        e);
            }
        }
        throw new IOException("No importer knows the format of " + name
                + ". Write the crystal out, or install a plug-in that reads it.");
    }
}
