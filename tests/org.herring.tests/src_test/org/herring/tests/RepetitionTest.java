package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.herring.api.job.Job;
import org.herring.api.result.Result;
import org.herring.formats.Json;
import org.herring.formats.ResultFile;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepetitionTest {
    @TempDir
    Path folder;

    @Test
    void aResultRunsAgainWithItsStudyWhenItsInputIsGone() throws IOException {
        Path input = Files.writeString(folder.resolve("in.xtal"), Samples.STUDY);
        Runs.herring("run", input, "--out", folder.resolve("first"), "--set", "cutoff=5 Ry");
        Files.delete(input);
        Path alone = Files.copy(folder.resolve("first/result.json"), folder.resolve("alone.json"));
        assertThat(Runs.herring("run", alone, "--out", folder.resolve("again")).status())
                .isZero();
        assertThat(Results.timeless(Runs.resultIn(folder.resolve("again"))))
                .isEqualTo(Results.timeless(Runs.resultIn(folder.resolve("first"))));

        Runs.herring(
                "run", alone, "--out", folder.resolve("changed"), "--set", "cutoff=7 Ry", "--calculation", "study");
        assertThat(Runs.resultIn(folder.resolve("changed")).calculations())
                .singleElement()
                .satisfies(study -> assertThat(study.input().method().text()).contains("cutoff = 7 Ry"));
    }

    @Test
    void theFilesThatAnInputNamesNeedNotExistAnyMore() throws IOException {
        Path cell = Files.writeString(folder.resolve("POSCAR"), """
            A simple cubic cell
            1.0
            2.5 0 0
            0 2.5 0
            0 0 2.5
            Li
            1
            Direct
            0 0 0
            """);
        Path model = Files.writeString(folder.resolve("chain_hr.dat"), """
            One orbital, hopping along the first vector
            1
            3
            1 1 1
            -1 0 0 1 1 -0.5 0
            0 0 0 1 1 0.25 0
            1 0 0 1 1 -0.5 0
            """);
        Path input = Files.writeString(folder.resolve("in.xtal"), """
            crystal Cell from "POSCAR"
            calculation Model for Cell {
                method = tightbinding { file = "chain_hr.dat", electrons = 1 }
                compute levels { at = [Gamma, X] }
            }
            """);
        Runs.Said first = Runs.herring("run", input, "--out", folder.resolve("out"));
        assertThat(first.status()).as(first.text()).isZero();
        for (Path file : List.of(cell, model, input)) {
            Files.delete(file);
        }
        assertThat(Runs.herring("run", folder.resolve("out/result.json"), "--out", folder.resolve("out"))
                        .status())
                .isZero();
        assertThat(Results.timeless(Runs.resultIn(folder.resolve("out"))))
                .isEqualTo(Results.timeless(Runs.resultIn(folder.resolve("out/earlier/1"))));
    }

    @Test
    void aLongFormulaSurvivesTheResultFile() throws IOException {
        Job job = Inputs.job("functional Long { energy = -n^(4/3)" + " + 0".repeat(190) + " }\n"
                + Samples.QUICK.replace("lda", "Long"));
        Result result = new Result("", List.of(), job.source(), List.of(), job.tasks());
        assertThat(Json.text(ResultFile.parse(ResultFile.text(result)))).isEqualTo(Json.text(result));
    }

    @Test
    void whatIsNoResultOfThisHerringIsRefusedByName() throws IOException {
        Map.of(
                        "{\"format\": 7}",
                        "format 7, from a newer Herring",
                        "{\"format\": 1, \"calc",
                        "damaged",
                        "[]",
                        "not a result",
                        "{\"format\": 1, \"plugins\": [], \"calculations\": []}",
                        "damaged",
                        "[".repeat(100_000),
                        "damaged")
                .forEach((text, words) -> assertThat(folder.resolve("result.json"))
                        .satisfies(file -> {
                            Runs.Said said = Runs.herring("run", Files.writeString(file, text));
                            assertThat(said.status()).isEqualTo(2);
                            assertThat(said.text()).contains(file.toString(), words);
                        }));
    }
}
