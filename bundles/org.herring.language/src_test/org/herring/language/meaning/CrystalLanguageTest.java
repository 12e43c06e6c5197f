package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.herring.api.job.Source;
import org.herring.language.editing.NewFile;
import org.herring.language.text.Diagnostic;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrystalLanguageTest {
    private static final String CUBE =
            "crystal X { lattice = sc { a = 4 angstrom } atom Al at (0, 0, 0) atom Al at (0, 1/2, 1/2) "
                    + "atom Al at (1/2, 0, 1/2) atom Al at (1/2, 1/2, 0) }\n";
    private static final String BANDS =
            "calculation B for X { potential = empty, method = opw { cutoff = 4 Ry }, compute bands { points = 20 } }";

    @TempDir
    Path folder;

    private static XtalFile file(String body) {
        return XtalFile.of("let a = 4.9999 angstrom\ncrystal X { " + body + " }");
    }

    /** The groups are those of the textbooks, and the volumes follow from a. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            structure = diamond { a = a, elements = Si }                                   | Si 2 227 31.2
            structure = zincblende { a = a, elements = [Ga, As] }                          | GaAs 2 216 31.2
            structure = rocksalt { a = a, elements = [na, CL] }                            | NaCl 2 225 31.2
            structure = wurtzite { a = a, c = 1.6 * a, u = 0.38, elements = [Cd, Te] }     | CdTe 4 186 173.2
            structure = hcp { a = a, elements = K }                                        | K 2 194 176.8
            structure = perovskite { a = a, elements = [Cs, Ca, F] }                       | CsCaF3 5 221 125.0
            lattice = fcc { a = a }, spacegroup = 225, atom Ca at (0, 0, 0) atom F at (1/4, 1/4, 1/4) | CaF2 3 225 31.2
            lattice = sc { a = a }, spacegroup = "Fd-3m:2", atom Si at (1/8, 1/8, 1/8)     | Si 2 227 31.2
            lattice = sc { a = a }, spacegroup = "227:1", cell = given, atom Si at (0, 0, 0) | Si 8 227 125.0
            lattice = hexagonal { a = a, c = 3 * a }, spacegroup = 166, atom Bi at (0, 0, 0.23) | Bi 2 166 108.2
            lattice = bct { a = a, c = 0.55 * a }, spacegroup = "I41/amd:1", atom Sn at (0, 0, 0) | Sn 2 141 34.4
            lattice = orthorhombicC { a = a, b = a, c = a }, spacegroup = Cmcm, atom U at (0, 0.1, 1/4) | U 2 63 62.5
            lattice = sc { a = a }, atom Cs at (0, 0, 0) moment 1 atom Cs at (1/2, 1/2, 1/2) moment -1 | Cs 2 221 125.0
            lattice = sc { a = a }, atom Cs at (0, 0, 0) atom I at (1/2, 1/2, 0.501)       | CsI 2 99 125.0
            lattice = sc { a = a }, tolerance = 1 pm, atom Cs at (0, 0, 0) atom I at (1/2, 1/2, 0.501) | CsI 2 221 125.0
            """)
    void shortFormsGiveTheirCrystals(String body, String summary) {
        assertThat(file(body).diagnostics()).noneMatch(Diagnostic::isError);
        assertThat(StructureSamples.summary(file(body).crystals().get("X"))).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            structure = zincblend { a = a, elements = [Ga, As] }                 | Did you mean 'zincblende'
            structure = zincblende { a = a, elements = Ga }                      | two elements
            structure = diamond { a = a, elements = Sx }                         | Sx
            structure = diamond { a = a, elements = C } atom C at (0, 0, 0)      | brings its own
            lattice = diamond { a = a } atom C at (0, 0, 0)                      | Write structure =
            lattice = sc { a = a }, spacegroup = 231, atom C at (0, 0, 0)        | no space group 231
            lattice = sc { a = a }, spacegroup = "Pm-3x", atom C at (0, 0, 0)    | Did you mean "Pm-3
            lattice = bcc { a = a }, spacegroup = 225, atom C at (0, 0, 0)       | contradicts Fm-3m
            lattice = fcc { a = a }, spacegroup = 227, atom C at (0, 0, 0)       | "Fd-3m:1" or "Fd-3m:2"
            lattice = sc { a = a }, spacegroup = 221, atom C at (0, 0, 0.02)     | its own image
            lattice = sc { a = a }, atom Fe at (0, 0, 0) moment 2 eV             | Bohr magnetons
            lattice = sc { a = a }, atom H at (0, 0, 0) moment 2                 | cannot be 2
            lattice = sc { a = a }, tolerance = 0.01, atom C at (0, 0, 0)        | no unit
            """)
    void mistakesAreNamed(String body, String words) {
        assertThat(file(body).diagnostics())
                .singleElement()
                .matches(Diagnostic::isError)
                .extracting(Diagnostic::message)
                .asString()
                .contains(words);
    }

    @Test
    void momentIsStillAName() {
        XtalFile file = XtalFile.of("let moment = 2 crystal moment { atom Fe at (0, 0, 0) "
                + "moment -moment lattice = bcc { a = 2.87 angstrom } }");
        assertThat(file.crystals().get("moment").atoms().getFirst().moment()).isEqualTo(-2);
    }

    @Test
    void aCellIsKeptWhereItIsAskedForOrWhereFractionsReferToIt() {
        String fractions = "let end = (1/2, 0, 0) " + BANDS.replace("points = 20", "path = [Gamma, end]");
        assertThat(XtalFile.of(CUBE + fractions).crystals().get("X").atoms()).hasSize(4);
        assertThat(XtalFile.of(CUBE.replace("lattice", "cell = primitive, lattice") + fractions)
                        .crystals()
                        .get("X")
                        .atoms())
                .hasSize(1);
        assertThat(XtalFile.of(CUBE.replace("lattice", "cell = given, lattice") + BANDS)
                        .crystals()
                        .get("X")
                        .atoms())
                .hasSize(4);
    }

    @Test
    void aFileWithSeveralBlocksNeedsAChoice() throws IOException {
        Files.writeString(
                folder.resolve("two.cif"), StructureSamples.RUTILE.replace("62.45", "70") + StructureSamples.DIAMOND);
        Function<String, XtalFile> read = text -> new XtalFile(new Source("", text, List.of()), folder);
        assertThat(read.apply("crystal X from \"two.cif\"")
                        .diagnostics()
                        .getFirst()
                        .message())
                .contains("block = 2 for Si");
        assertThat(read.apply("crystal X from \"two.cif\" { block = 2 }")
                        .crystals()
                        .get("X")
                        .atoms())
                .hasSize(2);
        assertThat(read.apply("crystal Si from \"two.cif\" { cell = given }")
                        .crystals()
                        .get("Si")
                        .atoms())
                .hasSize(8);
        assertThat(read.apply("crystal Rutile from \"two.cif\"").diagnostics())
                .singleElement()
                .matches(warning -> warning.message().contains("volume"));
        assertThat(Jobs.of(NewFile.imported(folder.resolve("two.cif"))).tasks()).hasSize(1);
    }
}
