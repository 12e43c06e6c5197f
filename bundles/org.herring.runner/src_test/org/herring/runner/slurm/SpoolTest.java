package org.herring.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.api.job.Structure;
import org.herring.api.result.Table;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a cluster's run keeps on the disk. The mock takes every array, and its queue is a file. */
class SpoolTest {
    private static final String MARK = "One orbital with no hopping";
    private static final String STUDY = """
            let k = 0
            crystal Cell { lattice = sc { a = 2.5 angstrom }  atom Li at (0, 0, 0) }
            calculation Model for Cell {
                method = tightBinding { file = "flat_hr.dat" }
                compute levels { at = [(k, 0, 0)] }
                converge k over [0.1, 0.2]
            }
            """;

    @TempDir
    Path folder;

    private Spool spool;

    @BeforeEach
    void mockSlurm() throws IOException {
        spool = Spool.of(folder.resolve("out"));
        Files.writeString(folder.resolve("flat_hr.dat"), MARK + " ...".repeat(10_000) + "\n1\n1\n1\n0 0 0 1 1 0.5 0\n");
        Files.createFile(folder.resolve("queue"));
        for (Map.Entry<String, String> mock : Map.of(
                        "sbatch", "echo 7", "scontrol", "true", "squeue", "cat \"${0%/*}/queue\"")
                .entrySet()) {
            Files.writeString(folder.resolve(mock.getKey()), "#!/bin/sh\n" + mock.getValue() + "\n")
                    .toFile()
                    .setExecutable(true);
        }
    }

    @Test
    void aFileIsStoredOnceAndAKilledStudyGoesWhenItsTasksHaveEnded() throws Exception {
        run(STUDY).submit();
        Submission killed = spool.submissions().getFirst();
        spool.runTask(killed.name(), 1, line -> {});
        Files.writeString(folder.resolve("queue"), killed.name() + "|2|7_2|PENDING|Priority\n");

        SlurmRun changed = run(STUDY.replace("0.1, 0.2", "0.3"));
        Files.writeString(TextFiles.list(spool.folder(), ".*\\.input").getFirst(), "damaged");
        changed.submit();
        runLastArray(-1);
        assertThat(TextFiles.list(spool.folder(), ".*"))
                .filteredOn(file -> file.toFile().length() > 10_000)
                .singleElement()
                .satisfies(file -> assertThat(file).content().startsWith(MARK));
        assertThat(changed.result().isConverged()).isTrue();
        changed.tidy();
        assertThat(spool.submissions()).containsExactly(killed);

        Files.writeString(folder.resolve("queue"), "");
        changed.tidy();
        assertThat(TextFiles.list(spool.folder(), ".*"))
                .allMatch(file ->
                        file.toString().endsWith(".outcome") && file.toFile().length() < 5000);
    }

    @Test
    void eachStructureOfAFolderIsATaskAndALostOneCostsItsRow() throws Exception {
        String input = """
                crystal All from "%s"
                calculation Gaps for All {
                    method = tightBinding {
                        orbitals = { Li = { s = 2 eV }, F = { s = -5 eV }, H = { s = -1 eV } }, electrons = 2
                    }
                }
                """.formatted(Samples.ROOT.resolve("examples/insulators"));
        SlurmRun first = run(input);
        first.submit();
        Files.writeString(folder.resolve("queue"), spool.submissions().getLast().name() + "|0|7_0|TIMEOUT|TimeLimit\n");
        runLastArray(0);
        Table table = Results.table(first.result().calculations().getFirst(), Structure.TABLE);
        first.tidy();

        assertThat(Results.column(table, "status")).containsExactly("failed", "failed", "converged");
        assertThat(Results.column(table, Structure.MESSAGE).get(1)).asString().contains("TIMEOUT");

        run(input).submit();
        assertThat(spool.submissions().getLast().keys()).hasSize(1);
        runLastArray(-1);
        SlurmRequest request = spool.lastRequest().orElseThrow();
        SlurmRun collecting = new SlurmRun(request, spool, Slurm.in(folder), folder, line -> {});
        collecting.attach();
        assertThat(Results.timeless(collecting.result()))
                .isEqualTo(Results.timeless(new Runner(1, Cache.OFF, line -> {}).run(job(input))));
    }

    private void runLastArray(int leftOut) throws IOException {
        Submission array = spool.submissions().getLast();
        for (int i = 0; i < array.keys().size(); i++) {
            assertThat(i == leftOut || spool.runTask(array.name(), i, line -> {}))
                    .isTrue();
        }
    }

    private SlurmRun run(String input) {
        return new SlurmRun(
                new SlurmRequest(job(input), 1, false, SlurmOptions.DEFAULTS),
                spool,
                Slurm.in(folder),
                folder,
                line -> {});
    }

    private Job job(String input) {
        return new XtalFile(new Source("in.xtal", input, List.of()), folder).job(Optional.empty());
    }
}
