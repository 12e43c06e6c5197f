package org.herring.api;

import java.util.List;
import org.herring.crystal.Crystal;

/** A reader of one format of structure files; contributed to {@code org.herring.api.importers}. */
public interface Importer {
    /** Whether a file is of this format, by its name, which has no folder, or by its text. */
    boolean accepts(String fileName, String text);

    /**
     * The crystals in a file. Herring has decoded it, and each line ends in a line feed. The editor calls this at every
     * keystroke.
     *
     * @throws CalculationException with the line, the cause and the remedy, if the file does not give a structure
     */
    List<Crystal> read(String fileName, String text);
}
