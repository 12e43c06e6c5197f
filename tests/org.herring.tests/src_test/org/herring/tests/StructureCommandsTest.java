package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.herring.cli.Herring;
import org.herring.testing.Samples;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureCommandsTest {
    @TempDir
    Path folder;

    private String printed(int status, String command, String name, String text, String... options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String file = Files.writeString(folder.resolve(name), text).toString();
        assertThat(Herring.execute(
                        out,
                        err,
                        Stream.concat(Stream.of(command, file), Stream.of(options))
                                .toArray(String[]::new)))
                .as("%s", err)
                .isEqualTo(status);
        return (status == 0 ? out : err).toString(StandardCharsets.UTF_8);
    }

    @Test
    void aCrystalSurvivesImportAndBothExports() throws IOException {
        String input = printed(0, "import", "ZnO.cif", StructureSamples.WURTZITE);
        assertThat(Inputs.job(input).tasks()).hasSize(1);
        String poscar = printed(0, "export", "ZnO.xtal", input, "--format", "POSCAR");
        String cif = printed(0, "export", "POSCAR", poscar);
        assertThat(printed(0, "info", "again.cif", cif))
                .contains("P6_3mc (186)", "HEX", "4 atoms in 47.6579", "Gamma M K Gamma A");
    }

    @Test
    void theToleranceCanBeSet() throws IOException {
        String displaced = StructureSamples.changed("zincblende", "0.0 0.0 0.0 > 0.001 0.001 0.001");
        assertThat(printed(0, "info", "POSCAR", displaced)).contains("R3m (160)", "F-43m (216) within");
        assertThat(printed(0, "info", "POSCAR", displaced, "--json", "--tolerance", "0.05"))
                .contains("\"spaceGroup\":216");
    }

    @Test
    void onlyAnErrorThatConcernsACrystalStopsItsDescription() throws IOException {
        assertThat(printed(0, "info", "a.xtal", Samples.QUICK.replace("lda", "none")))
                .contains("Fd-3m (227)");
        assertThat(printed(2, "info", "a.xtal", Samples.QUICK.replace("10.26 bohr", "10.26")))
                .contains("a.xtal:3:", "no unit");
        assertThat(printed(2, "export", "two.cif", StructureSamples.RUTILE + StructureSamples.DIAMOND))
                .contains("--crystal: rutile or Si");
    }
}
