package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.herring.api.component.Value;
import org.herring.cli.Main;
import org.herring.formats.Json;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An input as people really save and type it means what the clean one does, in any locale. */
class SavedFilesTest {
    private static final String CLEAN = """
            let a = 5.64 angstrom
            crystal Salt {
                lattice = fcc { a = a }
                atom Na at (0, 0, 0)
                atom Cl at (-1/2, 1/2, 1 * 0.5)
            }
            calculation Levels for Salt {
                potential = selfconsistent { smearing = 1e-3 Ha }
                method = opw
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "X-UTF-32BE-BOM",
                "windows-1252"
            })
    void anyEncodingAndLineEndGivesTheSameJob(String encoding) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String text = ("// Café\n" + CLEAN)
                    .replace("angstrom", "Å")
                    .replace("-1/2", "\u20131/2")
                    .replace("    ", "\t")
                    .replace("\n", lineEnd);
            assertSameAsClean(text.getBytes(Charset.forName(encoding)));
        }
    }

    @Test
    void pastedSignsAndOtherCasesGiveTheSameJob() throws IOException {
        List<List<String>> changes = List.of(
                List.of("let a", "\uFEFFlet a"),
                List.of("angstrom", "\u00C5"),
                List.of("angstrom", "\u212B"),
                List.of("angstrom", "A\u030A"),
                List.of("angstrom", "Angstrom"),
                List.of(" angstrom", "\u00C5"),
                List.of("-", "\u2212"),
                List.of("-", "\u2014"),
                List.of(" ", "\u00A0"),
                List.of(" ", "\u202F"),
                List.of("/", "\u2044"),
                List.of("*", "\u00D7"),
                List.of("Cl", "CL"),
                List.of("Na", "na"),
                List.of("atom", "ATOM"),
                List.of("fcc", "FCC"),
                List.of("Ha", "HA"),
                List.of("}\n", "}  \n\f"));
        for (List<String> change : changes) {
            assertSameAsClean(CLEAN.replace(change.getFirst(), change.getLast()).getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void aStrayByteInACommentLeavesTheRestInUtf8() throws IOException {
        byte[] bytes = ("// ?\n" + CLEAN.replace("angstrom", "Å")).getBytes(StandardCharsets.UTF_8);
        bytes[3] = (byte) 0xE9;
        assertSameAsClean(bytes);
    }

    @Test
    void aQuotedNameKeepsItsTypesetSigns() {
        assertThat(XtalFile.of("let name = \"a\u2013b\u00A0c.cif\"").valueOf("name"))
                .contains(new Value.Text("a\u2013b\u00A0c.cif"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5,64 angstrom",
                "fcc { a = 5,64 angstrom }",
                "(0,25, 0,25, 0,25)",
                "(0, 0, 0,5)",
                "(0,5; 0,5; 0)",
                "[0,5, 0,7]",
                "[8,5 Ry, 10 Ry]",
                "[-0,21, 0,04] Ry",
                "[0,04]",
                "sqrt(2,5)",
                "[1,5e-3, 2]",
                "2 * (1,5)"
            })
    void aDecimalCommaIsNamed(String value) {
        assertThat(XtalFile.of("let x = " + value).diagnostics())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.isError()).isTrue();
                    assertThat(found.message()).contains("decimal comma");
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(4,4,4)",
                "(4,4, 4)",
                "[3,8,11]",
                "[3,8,11, 16]",
                "[1,2]",
                "[8 Ry,10 Ry]",
                "[0,1, 1.5]",
                "[(0,0,0), (1,1,0)]",
                "[8,10] Ry",
                "(0,1/2,1/2)"
            })
    void commasBetweenWholeNumbersNeedNoSpace(String value) {
        assertThat(XtalFile.of("let x = " + value).diagnostics()).isEmpty();
    }

    /** German has a decimal comma, and in Turkish the small letter of I is not i. */
    @ParameterizedTest
    @CsvSource({"de, DE", "tr, TR"})
    void theOutputIsTheSameInAnotherLocale(String language, String country) throws Exception {
        Path input = Files.writeString(
                folder.resolve("in.xtal"),
                Samples.STUDY.replace("Si ", "SI ").replace("Line", "LINE").replace("lattice", "LATTICE"));
        Runs.Said usual = Runs.herring("run", input, "--out", folder.resolve("usual"), "--threads", "1", "--no-cache");
        String foreign = Child.output(new Child(folder, "-Duser.language=" + language, "-Duser.country=" + country)
                .start(
                        Main.class,
                        "run",
                        input.toString(),
                        "--out",
                        folder.resolve("other").toString(),
                        "--threads",
                        "1",
                        "--no-cache"));
        assertThat(foreign.lines())
                .containsAll(usual.text()
                        .lines()
                        .filter(line -> line.matches(".*(eV|Gamma).*") && !line.contains("(Ry)"))
                        .toList());
        assertThat(Results.timeless(Runs.resultIn(folder.resolve("other"))))
                .isEqualTo(Results.timeless(Runs.resultIn(folder.resolve("usual"))));
        assertThat(TextFiles.list(folder.resolve("usual"), "(?!.*convergence).*\\.(csv|svg)"))
                .hasSizeGreaterThan(2)
                .allSatisfy(file -> assertThat(folder.resolve("other").resolve(file.getFileName()))
                        .hasSameBinaryContentAs(file));
    }

    private void assertSameAsClean(byte[] saved) throws IOException {
        String text = TextFiles.read(Files.write(folder.resolve("saved.xtal"), saved), 1);
        assertThat(meaning(text)).as(text).isEqualTo(meaning(CLEAN));
    }

    private static String meaning(String text) {
        return Json.text(Inputs.job(text).tasks());
    }
}
