package org.herring.structures.file;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.herring.api.Importer;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.crystal.Crystal;

/** The importer {@code poscar}, for the structure files of VASP 4, 5 and 6. */
public final class PoscarImporter implements Component<Importer>, Importer {
    private static final Pattern NAME =
            Pattern.compile("(poscar|contcar|xdatcar)(?!.*\\.(cif|xtal)$)|\\.vasp$", Pattern.CASE_INSENSITIVE);

    @Override
    public String description() {
        return "VASP's POSCAR, CONTCAR and XDATCAR files, known by their names, the ending .vasp, or their text.";
    }

    @Override
    public Importer create(Arguments arguments) {
        return this;
    }

    @Override
    public boolean accepts(String fileName, String text) {
        return (NAME.matcher(fileName).find()
                        || new PoscarLines(text.lines().limit(8).toList()).isTitle(1))
                && !CifImporter.hasCell(text);
    }

    @Override
    public List<Crystal> read(String fileName, String text) {
        return List.of(new PoscarFrames(text, fileName.toUpperCase(Locale.ROOT).contains("XDATCAR")).last());
    }
}
