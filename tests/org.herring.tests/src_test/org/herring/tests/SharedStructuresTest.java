package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.herring.cli.Herring;
import org.herring.crystal.Crystal;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.XtalFile;
import org.herring.testing.Samples;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Public files with the answers of spglib and ASE, where they lie beside the project. */
class SharedStructuresTest {
    private static final Path SHARED = Samples.ROOT.resolveSibling("shared");

    @Test
    void everyPublicFileGivesItsRow() throws IOException {
        Path table = SHARED.resolve("structures/expected.tsv");
        Assumptions.assumeTrue(Files.exists(table));
        for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
            String[] row = line.split("\t");
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            int status = Herring.execute(
                    out,
                    OutputStream.nullOutputStream(),
                    "info",
                    "--json",
                    table.resolveSibling(row[0]).toString());
            JsonObject first = JsonParser.parseString(out.toString(StandardCharsets.UTF_8))
                    .getAsJsonArray()
                    .get(0)
                    .getAsJsonObject();
            assertThat(status).as("%s", first).isEqualTo(row[1].equals("ok") ? 0 : 2);
            assertThat(first.has("error")).isEqualTo(status != 0);
            if (status == 0) {
                assertThat(Stream.of("formula", "primitiveAtoms", "spaceGroup")
                                .map(key -> first.get(key).getAsString()))
                        .as(row[0])
                        .containsExactly(row[2], row[3], row[4]);
                assertThat(first.get("primitiveVolume").getAsDouble())
                        .as(row[0])
                        .isCloseTo(Double.parseDouble(row[5]), within(1e-4));
                assertThat(first.get("shortestDistance").getAsDouble())
                        .as(row[0])
                        .isCloseTo(Double.parseDouble(row[6]), within(1e-4));
                Crystal imported = XtalFile.of(NewFile.imported(table.resolveSibling(row[0])))
                        .crystals()
                        .values()
                        .iterator()
                        .next();
                assertThat(StructureSamples.summary(imported)).contains(" " + row[3] + " " + row[4] + " ");
            }
        }
    }
}
