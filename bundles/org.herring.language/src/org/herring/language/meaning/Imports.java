package org.herring.language.meaning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import org.herring.api.CalculationException;
import org.herring.api.Importer;
import org.herring.api.component.Kind;
import org.herring.api.component.Value;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.symmetry.PrimitiveCell;
import org.herring.formats.TextFiles;

/** Reads structure files with whichever importer takes them. */
public final class Imports {
    /** The formats that need no plug-in, for a sentence. */
    public static final String FORMATS = "CIF, POSCAR, extended XYZ, XSF, and the inputs of Quantum ESPRESSO, "
            + "FHI-aims, CASTEP, WIEN2k, Elk and Wannier90";

    private static final int MOST_MEGABYTES = 20;
    private static final int REMEMBERED_FILES = 2000;
    private static final int REMEMBERED_CHARACTERS = 40_000_000;

    /** The editor asks at every keystroke, and a study at every point. */
    private static final SequencedMap<Key, List<Crystal>> RECENT = new LinkedHashMap<>();

    private record Key(Catalogue catalogue, String name, String text) {}

    /** The failure for a file that no importer takes. */
    public static final class UnknownFormat extends IOException {
        private static final long serialVersionUID = 1L;

        UnknownFormat(String name) {
            super("No importer knows the format of " + name + ". Herring reads " + FORMATS
                    + ". Save it as one of those, or install a plug-in that reads it.");
        }
    }

    private Imports() {}

    /**
     * The crystals of a file, in the cells that it gives.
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
        Key key = new Key(catalogue, name, text);
        synchronized (RECENT) {
            if (!RECENT.containsKey(key)) {
                RECENT.put(key, read(catalogue, name, text));
                RECENT.keySet().removeIf(old -> old.catalogue() != catalogue);
                long characters = RECENT.keySet().stream()
                        .mapToLong(each -> each.text().length())
                        .sum();
                while (RECENT.size() > REMEMBERED_FILES || characters > REMEMBERED_CHARACTERS) {
                    characters -= RECENT.pollFirstEntry().getKey().text().length();
                }
            }
            return RECENT.get(key);
        }
    }

    /**
     * A crystal in its primitive cell, with a note if that is not the given one.
     *
     * @param remedy a sentence that says how to keep the given cell
     */
    public static Crystal primitive(Crystal given, String remedy) {
        Crystal primitive = PrimitiveCell.of(given);
        return primitive.atoms().size() < given.atoms().size()
                ? primitive.withNote((Cells.change(given, primitive) + " " + remedy).strip())
                : given;
    }

    /** Why a file's crystal cannot be computed, if it has too many atoms or impossible distances. */
    public static Optional<String> refusal(Crystal crystal) {
        return tooLarge(crystal).or(() -> Bonds.impossibility(crystal, List.of()));
    }

    /** Whether a file gives the cell of a model, which holds in no other. */
    public static boolean isOfModel(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".win");
    }

    /** The refusal of a cell that has too many atoms, if it has. */
    public static Optional<String> tooLarge(Crystal crystal) {
        return Optional.of(crystal.atoms().size())
                .filter(atoms -> atoms > Cells.MOST_ATOMS)
                .map(atoms -> "A cell may hold " + Cells.MOST_ATOMS + " atoms, and this has " + atoms
                        + ". Use a smaller one.");
    }

    private static List<Crystal> read(Catalogue catalogue, String name, String text) throws IOException {
        // A user's importer comes last in the catalogue, and has the first say.
        for (Catalogue.Entry entry :
                List.copyOf(catalogue.all(Kind.IMPORTER).values()).reversed()) {
            try {
                Optional<Importer> importer =
                        new Binder(catalogue, Optional.empty()).bind(Kind.IMPORTER, new Value.Name(entry.name()));
                if (importer.isPresent() && importer.get().accepts(name, text)) {
                    List<Crystal> crystals = List.copyOf(importer.get().read(name, text));
                    if (crystals.isEmpty()
                            || crystals.stream()
                                    .anyMatch(crystal -> crystal.atoms().isEmpty())) {
                        throw new CalculationException("It has no atoms.");
                    }
                    return crystals;
                }
            } catch (CalculationException e) {
                throw new IOException(name + ": " + e.getMessage(), e);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw new IOException(
                        "The importer '" + entry.name() + "' of plug-in "
                                + entry.plugin().name() + " failed on " + name + ": " + e,
                        e);
            }
        }
        throw new UnknownFormat(name);
    }
}
