package org.herring.structures.code;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.herring.api.Importer;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.crystal.Crystal;
import org.herring.structures.file.CifImporter;
import org.herring.structures.file.PoscarImporter;

/**
 * The importer of one other program's files. Which one follows the class name in {@code plugin.xml}, as in {@code
 * CodeImporter:XSF}.
 */
public final class CodeImporter implements Component<Importer>, IExecutableExtension {
    /** A format, known by its text or, if the text is of no format, by its file's name. */
    enum Format implements Importer {
        ESPRESSO(
                "The input of Quantum ESPRESSO's pw.x, known by its namelist &SYSTEM or the ending .pwi.",
                ".*\\.pwi",
                "^\\h*+&system\\b",
                EspressoInput::read),
        XYZ(
                "Extended XYZ files, known by their text or the endings .xyz and .extxyz.",
                ".*\\.(ext)?xyz",
                "\\A\\s*+\\d++\\h*+\\n(?:.*\\bLattice\\h*+=|.*+\\n\\h*+[a-z]{1,2}(?:\\h++[+-]?\\d*+\\.\\d++){3})",
                ExtendedXyz::read),
        XSF(
                "XCrySDen's structure files, known by their text or the endings .xsf and .axsf.",
                ".*\\.a?xsf",
                "^\\h*+PRIM(?:VEC|COORD)\\b[\\h\\d]*+(?:#|$)",
                Xsf::read),
        AIMS(
                "The geometry.in of FHI-aims, known by its text or its name.",
                "geometry\\.in(\\.next_step)?",
                "^\\h*+(?:lattice_vector|atom_frac)\\h++[-+.\\d]",
                AimsGeometry::read),
        CASTEP(
                "CASTEP's cell files, known by their text or the ending .cell.",
                ".*\\.cell",
                "^\\h*+%\\h*+block\\h++(?:lattice_?(?:cart|abc)|positions_?(?:frac|abs))\\b",
                CastepCell::read),
        WIEN2K(
                "WIEN2k's structure files, known by their text or the ending .struct.",
                ".*\\.struct",
                "\\A.*+\\n.{0,8}LATTICE,\\h*+NONEQUIV",
                Wien2kStruct::read),
        ELK(
                "Elk's elk.in and GEOMETRY.OUT, known by their text or the name elk.in.",
                "elk\\.in",
                "^\\h*+avec\\h*+(?:[:!#].*+)?\\n\\s*+[-+.\\d]",
                ElkInput::read),
        WANNIER90(
                "Wannier90's input, known by its text or the ending .win.",
                ".*\\.win",
                "^\\h*+begin[\\h:=_]*+unit_cell_cart",
                Wannier90Cell::read);

        /** Grids of data and long trajectories need not be searched to their ends. */
        private static final int SEARCHED_CHARACTERS = 2_000_000;

        private final String description;
        private final Pattern name;
        private final Pattern mark;
        private final Function<String, Crystal> reader;

        Format(String description, String name, String mark, Function<String, Crystal> reader) {
            this.description = description;
            this.name = Pattern.compile(name, Pattern.CASE_INSENSITIVE);
            this.mark = Pattern.compile(mark, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
            this.reader = reader;
        }

        /** A CIF may quote another program's input, and a POSCAR may have any name. */
        @Override
        public boolean accepts(String fileName, String text) {
            return (marks(text)
                            || name.matcher(fileName).matches()
                                    && Stream.of(values()).noneMatch(other -> other.marks(text)))
                    && !new CifImporter().accepts("", text)
                    && !new PoscarImporter().accepts("", text);
        }

        @Override
        public List<Crystal> read(String fileName, String text) {
            return List.of(reader.apply(text));
        }

        private boolean marks(String text) {
            return mark.matcher(text)
                    .region(0, Math.min(text.length(), SEARCHED_CHARACTERS))
                    .find();
        }
    }

    private Format format;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        format = Format.valueOf(data.toString());
    }

    @Override
    public String description() {
        return format.description;
    }

    @Override
    public Importer create(Arguments arguments) {
        return format;
    }
}
