package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.api.job.Structure;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.api.result.Table;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Journal;
import org.herring.runner.Progress;
import org.herring.runner.Runner;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One calculation for a folder of structures. The model has no hoppings, so each gap is a difference of its levels. */
class FolderTest {
    private static final String INPUT = """
            let lithium = 2 eV
            crystal Salts from "salts"
            calculation Gaps for Salts {
                method = tightBinding {
                    orbitals = { Li = { s = lithium }, F = { s = -5 eV }, H = { s = -1 eV } }, electrons = 2
                }
                compute levels { at = [Gamma] }
            }
            """;

    @TempDir
    Path folder;

    private Path salts;

    @BeforeEach
    void fillTheFolder() throws IOException {
        salts = Files.createDirectory(folder.resolve("salts"));
        Files.writeString(salts.resolve("LiF.cif"), sample("LiF.cif"));
        Files.writeString(salts.resolve("LIH.CIF"), sample("LiH.cif"));
    }

    @Test
    void aBadFileOrARefusedCalculationCostsOnlyItsRow() throws IOException {
        Files.writeString(salts.resolve("cut.cif"), sample("LiF.cif").substring(0, 200));
        Files.writeString(salts.resolve("diamond.vasp"), sample("diamond.vasp"));
        Files.write(salts.resolve("junk.cif"), new byte[] {1, 2, 0, 0, 0, 0, 7});
        Files.createSymbolicLink(salts.resolve("moved.cif"), folder.resolve("nowhere"));
        Files.writeString(salts.resolve(".DS_Store"), "hidden");

        Runs.Said said = run(INPUT);
        Table table = table();

        assertThat(said.status()).as(said.text()).isEqualTo(1);
        assertThat(Results.column(table, "file"))
                .containsExactly("cut.cif", "diamond.vasp", "junk.cif", "LiF.cif", "LIH.CIF", "moved.cif");
        assertThat(Results.column(table, "formula")).containsExactly(null, "C", null, "LiF", "LiH", null);
        assertThat(Results.column(table, "group")).containsExactly(null, 227.0, null, 225.0, 225.0, null);
        assertThat(Results.column(table, "status"))
                .containsExactly("failed", "failed", "failed", "converged", "converged", "failed");
        assertThat((Double) Results.column(table, "gap").get(3)).isCloseTo(7, within(1e-9));
        assertThat((Double) Results.column(table, "gap").get(4)).isCloseTo(3, within(1e-9));
        assertThat(Results.column(table, "message").get(1)).asString().contains("No atom has an orbital");
        assertThat(Results.column(table, "message").getLast()).asString().startsWith("moved.cif cannot be read");
        assertThat(said.text())
                .containsPattern("LiF.cif +LiF +225 +Fm-3m +7 .*converged")
                .contains("2 converged, 4 failed");
        assertThat(Files.readAllLines(folder.resolve("out/Gaps-structures.csv")).get(4))
                .startsWith("LiF.cif,LiF,225,")
                .endsWith(",converged,");
        assertThat(ResultSchema.faults(Files.readString(folder.resolve("out/result.json"))))
                .isEmpty();
    }

    @Test
    void eachStructureKeepsItsOwnResultsAndItsOwnStudy() throws IOException {
        Files.writeString(salts.resolve("README"), "Two salts.\n");

        Runs.Said said =
                run(INPUT.replace("compute", "converge lithium over [3, 4] eV\n compute"), "--set", "lithium=1 eV");

        assertThat(said.status()).as(said.text()).isZero();
        assertThat(said.text()).doesNotContain("Nothing uses");
        assertThat(Results.column(table(), "status")).containsExactly("converged", "converged", "skipped");
        List<CalculationResult> results = Runs.resultIn(folder.resolve("out")).calculations();
        assertThat(results.getFirst().members()).containsExactly("Gaps/LiF.cif", "Gaps/LIH.CIF");
        assertThat(Results.energies(results.getLast().levels().getFirst()))
                .containsExactly(new double[] {0, 2}, within(1e-9));
        assertThat((Double) Results.column(Results.table(results.get(1), Study.TABLE), "gap")
                        .getLast())
                .isCloseTo(9, within(1e-9));
        assertThat(folder.resolve("out/Gaps_LiF_cif-convergence.csv")).exists();
    }

    @Test
    void theResultRunsAgainWhenTheFolderIsGone() throws IOException {
        Files.writeString(salts.resolve("empty.cif"), "");
        run(INPUT);
        Files.move(salts, folder.resolve("elsewhere"));

        Runs.herring(
                "run", folder.resolve("out/result.json"), "--out", folder.resolve("again"), "--calculation", "gaps");

        assertThat(Results.timeless(Runs.resultIn(folder.resolve("again"))))
                .isEqualTo(Results.timeless(Runs.resultIn(folder.resolve("out"))));
    }

    @Test
    void anInterruptedRunGoesOnThoughAFileHasBeenAdded() throws IOException {
        Job job = read(INPUT).job(Optional.empty());
        Progress dying = new Progress() {
            @Override
            public void line(String message) {}

            @Override
            public void soFar(CalculationResult result) {
                if (result.isOverview() && !result.tables().getFirst().rows().isEmpty()) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> new Runner(1, Cache.OFF, dying).run(job, Journal.local(folder, job)))
                .isInstanceOf(CancellationException.class);
        Files.writeString(salts.resolve("another.cif"), sample("LiH.cif"));
        Job larger = read(INPUT).job(Optional.empty());
        List<String> lines = new ArrayList<>();

        Result resumed = new Runner(1, Cache.OFF, lines::add).run(larger, Journal.local(folder, larger));

        assertThat(lines)
                .filteredOn(line -> line.contains("taken from"))
                .singleElement()
                .asString()
                .startsWith("Gaps/LiF.cif");
        assertThat(Results.timeless(resumed))
                .isEqualTo(Results.timeless(new Runner(1, Cache.OFF, line -> {}).run(larger)));
    }

    @Test
    void patternsChooseFilesAndEachBlockIsAStructure() throws IOException {
        Files.writeString(
                Files.createDirectories(salts.resolve("a/b")).resolve("both.cif"),
                sample("LiF.cif") + sample("LiH.cif"));
        Files.writeString(salts.resolve("a/LiF.cif"), sample("LiF.cif"));
        Files.writeString(salts.resolve("[1].cif"), sample("LiF.cif"));

        assertThat(names("salts/L*.cif")).containsExactly("LiF.cif", "LIH.CIF");
        assertThat(names("salts/*/LiF.cif")).containsExactly("a/LiF.cif");
        assertThat(names("salts/**/{both,lih}.cif"))
                .containsExactly("a/b/both.cif, block 1", "a/b/both.cif, block 2", "LIH.CIF");
        assertThat(names("salts/[1].cif")).isEmpty();
    }

    @Test
    void theEditorWarnsOfSingleStructuresAndRefusesWhatLeavesNone() throws IOException {
        Files.writeString(salts.resolve("diamond.vasp"), sample("diamond.vasp"));
        Files.createDirectory(folder.resolve("empty"));

        assertThat(read(INPUT).diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.isError()).isFalse();
            assertThat(found.message()).startsWith("No result for diamond.vasp.");
        });
        assertThat(read(INPUT.replace("electrons", "electrns")).diagnostics())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.isError()).isTrue();
                    assertThat(found.message()).doesNotContain(".cif");
                    assertThat(found.fixes()).isNotEmpty();
                });
        Map.of(
                        "\"empty\"",
                        "has no structure file",
                        "\"salts/*.xyz\"",
                        "No file matches",
                        "\"salts/*.{cif\"",
                        "close each bracket",
                        "\"salts\" { block = 2 }",
                        "each block",
                        "\"salts\" { tolerance = 1 }",
                        "unit",
                        "\"salts/d*\"",
                        "No atom has an orbital")
                .forEach((from, words) -> assertThat(
                                read(INPUT.replace("\"salts\"", from)).diagnostics())
                        .as(from)
                        .anyMatch(found -> found.isError() && found.message().contains(words)));
    }

    private List<String> names(String from) {
        return read(INPUT.replace("salts", from)).job(Optional.empty()).tasks().getFirst().structures().stream()
                .map(Structure::name)
                .toList();
    }

    private XtalFile read(String text) {
        return new XtalFile(new Source("in.xtal", text, List.of()), folder);
    }

    private Runs.Said run(String text, String... options) throws IOException {
        Path input = Files.writeString(folder.resolve("in.xtal"), text);
        return Runs.herring(Stream.concat(
                        Stream.of("run", input, "--out", folder.resolve("out"), "--threads", 1), Stream.of(options))
                .toArray());
    }

    private Table table() throws IOException {
        return Results.table(Runs.resultIn(folder.resolve("out")).calculations().getFirst(), Structure.TABLE);
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Samples.ROOT.resolve("examples/insulators").resolve(name));
    }
}
