package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aFileAsPeopleSaveItReadsLikeTheCleanOne(String charset) throws IOException {
        for (String clean : StructureSamples.ALL.values()) {
            String saved = charset.equals("UTF-8")
                    ? "\uFEFF"
                            + clean.replace(" -0", "\u00A0\u22120")
                                    .replace(" '", " \u2018")
                                    .replace("'\n", "\u2019\n")
                    : clean.replace(" 0", "\t0").replace("\n", " \r\n");
            assertThat(Imports.read(Files.writeString(folder.resolve("saved.txt"), saved, Charset.forName(charset))))
                    .isEqualTo(Imports.read(Files.writeString(folder.resolve("saved.txt"), clean)));
        }
    }
}
