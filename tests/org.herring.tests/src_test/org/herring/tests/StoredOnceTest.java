package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import org.herring.api.component.Value;
import org.herring.api.job.Calculation;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.api.result.Result;
import org.herring.formats.Json;
import org.herring.formats.ResultFile;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Journal;
import org.herring.runner.Runner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An input file is stored once, however many points name it, and what a killed study leaves goes in time. */
class StoredOnceTest {
    private static final String MARK = "A chain with a long comment";

    /** One band, -1 eV cos(k a). */
    private static final String MODEL =
            MARK + " ...".repeat(25_000) + "\n1\n2\n1 1\n-1 0 0 1 1 -0.5 0\n1 0 0 1 1 -0.5 0\n";

    private static final String INPUT = """
            let k = 0
            crystal Cell { lattice = sc { a = 2.5 angstrom }  atom Li at (0, 0, 0) }
            calculation Chain for Cell {
                method = tightBinding { file = "chain_hr.dat" }
                compute levels { at = [(k, 0, 0)] }
                converge k over [0.1, 0.2, 0.3, 0.4, 0.5]
            }
            calculation Other for Cell { method = tightBinding { file = "./chain_hr.dat" } }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheModel() throws IOException {
        Files.writeString(folder.resolve("chain_hr.dat"), MODEL);
    }

    @Test
    void theResultAndTheMemoryHoldOneCopyAndTheJournalNone() throws IOException {
        Job job = job(INPUT);
        Journal journal = Journal.local(folder, job);
        Result result = new Runner(1, Cache.OFF, line -> {}).run(job, journal);
        String text = ResultFile.text(result);

        assertThat(text).containsOnlyOnce(MARK);
        assertThat(text.length()).isLessThan(MODEL.length() + 30_000);
        assertThat(TextFiles.list(journal.folder(), ".*"))
                .hasSize(7)
                .allMatch(file -> file.toFile().length() < 5000);
        Result resumed = new Runner(1, Cache.OFF, line -> assertThat(line).contains("taken from")).run(job, journal);
        assertThat(ResultFile.text(resumed)).isEqualTo(text);
        for (List<Job.Task> tasks :
                List.of(job.tasks(), resumed.tasks(), ResultFile.parse(text).tasks())) {
            String first = model(tasks.getLast().calculation());
            assertThat(first).isEqualTo(MODEL);
            assertThat(tasks.getFirst().study().points())
                    .hasSize(5)
                    .allMatch(point -> model(point.calculation()) == first);
        }
    }

    @Test
    void aResultWithACopyForEachPointOrWithItsFieldsReorderedRunsAgain() throws IOException {
        String text = ResultFile.text(new Runner(1, Cache.OFF, line -> {}).run(job(INPUT)));
        String asInTheFirstRelease = text.replaceAll(
                "\\{\"sha256\":\"\\w+\"[^}]*}", Matcher.quoteReplacement(Json.text(Map.of("text", MODEL))));
        JsonObject reordered = JsonParser.parseString(text).getAsJsonObject();
        reordered.add("calculations", reordered.remove("calculations"));
        assertThat(asInTheFirstRelease.length()).isGreaterThan(7 * MODEL.length());
        Files.delete(folder.resolve("chain_hr.dat"));

        for (String saved : List.of(asInTheFirstRelease, reordered.toString())) {
            Runs.Said said = Runs.herring(
                    "run", Files.writeString(folder.resolve("saved.json"), saved), "--out", folder.resolve("out"));

            assertThat(said.status()).as(said.text()).isZero();
            assertThat(folder.resolve("out/result.json")).content().containsOnlyOnce(MARK);
            assertThat(Runs.resultIn(folder.resolve("out"))
                            .calculations()
                            .getFirst()
                            .levels()
                            .getFirst()
                            .energies()
                            .getFirst())
                    .isCloseTo(-1, within(1e-9));
        }
        assertThatThrownBy(() -> ResultFile.parse(text.replaceFirst(",\"text\":\"" + MARK + "[^\"]*\"", "")))
                .hasMessageContaining("damaged");
    }

    @Test
    void aChangedFileIsNotResumed() throws IOException {
        Job job = job(INPUT);
        new Runner(1, Cache.OFF, line -> {}).run(job, Journal.local(folder, job));
        Files.writeString(folder.resolve("chain_hr.dat"), MODEL.replace("-0.5", "-0.7"));
        Job changed = job(INPUT);

        Result result = new Runner(1, Cache.OFF, line -> {}).run(changed, Journal.local(folder, changed));

        assertThat(result.calculations()
                        .getFirst()
                        .levels()
                        .getFirst()
                        .energies()
                        .getFirst())
                .isCloseTo(-1.4, within(1e-9));
    }

    @Test
    void leftoversStayForAsLongAsTheyCanBeUsed() throws IOException {
        Path unfinished = leaveUnfinished();
        Files.writeString(unfinished.resolve("0".repeat(64) + ".outcome"), "0".repeat(64) + "\n{}");
        Files.createFile(unfinished.resolve("." + UUID.randomUUID() + ".partial"));

        run(INPUT, "Other");
        assertThat(TextFiles.list(unfinished, ".*")).hasSize(6);
        run(INPUT.replace("0.1, 0.2", "0.15"), "Chain");
        assertThat(unfinished).doesNotExist();

        leaveUnfinished();
        run(INPUT.replace("Chain", "Renamed"), "Other");
        assertThat(unfinished).doesNotExist();
    }

    private Path leaveUnfinished() {
        Job job = job(INPUT);
        Journal journal = Journal.local(folder.resolve("out"), job);
        new Runner(1, Cache.OFF, line -> {}).run(job, journal);
        return journal.folder();
    }

    private void run(String text, String calculation) throws IOException {
        Runs.Said said = Runs.herring(
                "run",
                Files.writeString(folder.resolve("in.xtal"), text),
                "--out",
                folder.resolve("out"),
                "--calculation",
                calculation);
        assertThat(said.status()).as(said.text()).isZero();
    }

    private Job job(String text) {
        return new XtalFile(new Source("in.xtal", text, List.of()), folder).job(Optional.empty());
    }

    private static String model(Calculation calculation) {
        Value.Block file =
                (Value.Block) ((Value.Block) calculation.method()).entries().get("file");
        return ((Value.Text) file.entries().get("text")).content();
    }
}
