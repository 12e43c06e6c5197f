package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.herring.crystal.Crystal;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.XtalFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherProgramsTest {
    @TempDir
    Path folder;

    /** A semicolon stands for the end of a line, and a tilde for the three vectors of an fcc lattice. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POSCAR.pwi | 227 | &system ibrav=2, celldm(1)=10.26 /;ATOMIC_POSITIONS alat;Si 0 0 0;Si .25 .25 .25
            a.xyz      | 216 | 2;Lattice="0 2.8 2.8 2.8 0 2.8 2.8 2.8 0";Ga 0 0 0;As 1.4 1.4 1.4
            a.xsf      | 225 | CRYSTAL;PRIMVEC;~;PRIMCOORD;2 1;11 0 0 0;17 2.8 2.8 2.8
            a.cell     | 225 | %BLOCK LATTICE_CART;~;%ENDBLOCK;%BLOCK POSITIONS_FRAC;Na 0 0 0;Cl .5 .5 .5;%ENDBLOCK
            a.in       | 216 | avec;~;;scale;1.9;;atoms;2;"Ga.in";1;0 0 0;"As.in";1;.25 .25 .25
            """)
    void anImportedFileIsReadyToRun(String name, int group, String text) throws IOException {
        String saved = text.replace("~", "0 2.8 2.8;2.8 0 2.8;2.8 2.8 0").replace(";", "\r\n");
        XtalFile input = XtalFile.of(NewFile.imported(Files.writeString(folder.resolve(name), saved)));
        assertThat(input.diagnostics()).isEmpty();
        Crystal crystal = List.copyOf(input.crystals().values()).getFirst();
        assertThat(crystal.atoms()).hasSize(2);
        assertThat(Symmetry.of(crystal).number()).isEqualTo(group);
    }
}
