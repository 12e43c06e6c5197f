package org.herring.structures.file;

import java.util.List;
import org.herring.api.Importer;
import org.herring.crystal.Crystal;

/** Reads a text with the importer that suits it. */
final class Importers {
    private Importers() {}

    static List<Crystal> read(String text) {
        Importer importer = new CifImporter().accepts("", text) ? new CifImporter() : new PoscarImporter();
        return importer.read("", text);
    }
}
