package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Levels;
import org.herring.api.result.Result;
import org.herring.api.result.Table;
import org.herring.formats.ResultFile;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that were written for earlier versions, in {@code tests/fixtures} and {@code tests/releases}, still work. */
class EarlierVersionsTest {
    /** A later version may choose other spheres or grids, which moves a level a little at so low a cutoff. */
    private static final double TOLERANCE_EV = 0.05;

    @TempDir
    Path folder;

    static List<Path> versions() throws IOException {
        return listed(Samples.ROOT.resolve("tests/fixtures"));
    }

    static List<Path> releases() throws IOException {
        return listed(Samples.ROOT.resolve("tests/releases")).stream()
                .filter(Files::isDirectory)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void theInputAndTheResultBothRunAgain(Path version) throws Exception {
        Result kept = ResultFile.read(version.resolve("result.json"));
        assertThat(ResultSchema.faults(Files.readString(version.resolve("result.json"))))
                .isEmpty();

        for (String file : List.of("input.xtal", "result.json")) {
            List<CalculationResult> now = run(version.resolve(file)).calculations();
            assertThat(now).zipSatisfy(kept.calculations(), (again, before) -> {
                assertThat(again.values()).containsKeys(before.values().keySet().toArray(String[]::new));
                assertThat(again.tables().stream().map(Table::name))
                        .containsAll(before.tables().stream().map(Table::name).toList());
                assertThat(Results.value(again, "gap")).isCloseTo(Results.value(before, "gap"), within(TOLERANCE_EV));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void thePlugInBuildsAndGivesWhatTheTypedFormulaGave(Path version) throws Exception {
        Product.Outcome installed = new Product(folder)
                .run("plugin", "install", version.resolve("plugin").toString());
        assertThat(installed.status()).as(installed.err()).isZero();

        Levels atGamma = ResultFile.read(version.resolve("result.json"))
                .calculations()
                .getFirst()
                .levels()
                .getFirst();
        double lowestEmpty = atGamma.energies().stream()
                .filter(level -> level > 0.1)
                .findFirst()
                .orElseThrow();
        assertThat(Results.value(
                        run(version.resolve("plugin/example.xtal"))
                                .calculations()
                                .getFirst(),
                        "gapAtGamma"))
                .isCloseTo(lowestEmpty, within(TOLERANCE_EV));
    }

    /** The jars are in the user's folder already, as after an upgrade. */
    @ParameterizedTest
    @MethodSource("releases")
    void compiledPlugInsLoadAsTheyAre(Path release) throws Exception {
        Path installed = Files.createDirectories(folder.resolve("home/plugins"));
        for (Path jar : listed(release.resolve("plugins"))) {
            Files.copy(jar, installed.resolve(jar.getFileName()));
        }

        assertThat(run(release.resolve("plugins.xtal")).calculations())
                .zipSatisfy(ResultFile.read(release.resolve("plugins.json")).calculations(), (again, before) -> {
                    assertThat(again.values())
                            .containsKeys(before.values().keySet().toArray(String[]::new));
                    assertThat(before.values().keySet().stream()
                                    .filter(name ->
                                            before.values().get(name).unit().equals("eV")))
                            .isNotEmpty()
                            .allSatisfy(name -> assertThat(Results.value(again, name))
                                    .as(name)
                                    .isCloseTo(Results.value(before, name), within(TOLERANCE_EV)));
                });
    }

    /** Here the potential of the first release's example has the name that a built-in one has had since. */
    @Test
    void aPlugInKeepsItsNameWhenABuiltInComponentComesToHaveItToo() throws Exception {
        Path release = Samples.ROOT.resolve("tests/releases/0.1");
        Path jar = Files.copy(
                release.resolve("plugins/emptyCore.jar"),
                Files.createDirectories(folder.resolve("home/plugins")).resolve("own.jar"));
        try (FileSystem content = FileSystems.newFileSystem(jar)) {
            Path declarations = content.getPath("plugin.xml");
            Files.writeString(declarations, Files.readString(declarations).replace("\"emptyCore\"", "\"Formula\""));
        }

        Result result = run(Files.writeString(folder.resolve("own.xtal"), """
                crystal Al { lattice = fcc { a = 4.05 angstrom } atom Al at (0, 0, 0) }
                calculation Own for Al {
                    potential = formula { radius = 1.12 bohr, valence = 3 }
                    method = opw { cutoff = 6 Ry }
                }
                """));

        assertThat(result.plugins()).map(Result.Plugin::name).contains("emptyCore");
    }

    private static List<Path> listed(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.sorted().toList();
        }
    }

    private Result run(Path file) throws IOException, InterruptedException {
        Product.Outcome outcome = new Product(folder).run("run", file.toString(), "--out", "out");
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return ResultFile.read(folder.resolve("out/result.json"));
    }
}
