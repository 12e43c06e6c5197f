package org.herring.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herring.api.job.Job;
import org.herring.api.job.Study;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Status;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import org.herring.runner.Cache;
import org.herring.runner.Runner;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With scripts in place of Slurm's commands; releng/slurm-check tries the real ones. */
class SlurmTest {
    private static final SlurmOptions OPTIONS = new SlurmOptions("short", "lab; touch escaped", "1:30:00", "4G");

    private static final String TIME_OUT =
            "echo 'sbatch: error: Batch job submission failed: Socket timed out on send/recv operation' >&2; exit 1";

    @TempDir
    Path folder;

    private final List<String> lines = new ArrayList<>();
    private final Job job = XtalFile.of(Samples.STUDY).job(Optional.empty());
    private Spool spool;

    /** The queue is a file with squeue's lines, and each command adds its arguments to a file of its own. */
    @BeforeEach
    void mockSlurm() throws IOException {
        spool = Spool.of(folder.resolve("it's $(touch escaped) `touch escaped` 100%"));
        Files.createFile(folder.resolve("queue"));
        command("scontrol", "echo 'MaxArraySize            = 3'");
        command("squeue", "cat queue");
        command("scancel", "sed -i \"/^${1#--name=}|/s/PENDING|Priority/CANCELLED|None/\" queue");
        command("sbatch", """
                last=0
                for word; do case $word in --job-name=*) name=${word#*=} ;; --array=*) last=${word##*-} ;; esac; done
                id=$(grep -c job-name sbatch.arguments)
                for i in $(seq 0 "$last"); do echo "$name|$i|${id}_$i|PENDING|Priority" >>queue; done
                echo "$id;cluster"
                """);
        command("the 'herring' $launcher", "");
    }

    @Test
    void arraysWithinTheClustersLimitGiveTheLocalResult() throws Exception {
        SlurmRun run = run();
        run.submit();
        assertThat(arguments("sbatch"))
                .containsSubsequence("--array=0-2", "--array=0-0")
                .contains(
                        "--partition=short",
                        "--account=lab; touch escaped",
                        "--time=1:30:00",
                        "--mem=4G",
                        "--cpus-per-task=1");
        finish(Map.of());
        assertThat(Results.timeless(run.result()))
                .isEqualTo(Results.timeless(new Runner(1, Cache.OFF, line -> {}).run(job)));
        run.tidy();
        assertThat(spool.lastRequest()).isEmpty();
    }

    @Test
    void aTaskThatEndsBadlyIsNamedAndAloneRepeated() throws Exception {
        SlurmRun run = run();
        run.submit();
        finish(Map.of("1_1", "TIMEOUT|TimeLimit", "2_0", "PREEMPTED|None"));
        List<CalculationResult> broken = run.result().calculations();
        run.tidy();
        assertThat(broken).extracting(CalculationResult::status).containsOnly(Status.FAILED);
        assertThat(broken.getFirst().warnings())
                .anySatisfy(warning ->
                        assertThat(warning).contains("With cutoff = 4 Ry", "1_1", "TIMEOUT (TimeLimit)", "more time"));
        assertThat(broken.getLast().warnings()).singleElement().asString().contains("2_0", "PREEMPTED");
        assertThat(Results.column(Results.table(broken.getFirst(), Study.TABLE), "status"))
                .containsExactly("failed", "converged", "converged");

        SlurmRun again = run();
        again.submit();
        assertThat(arguments("sbatch"))
                .filteredOn(word -> word.startsWith("--array"))
                .containsExactly("--array=0-2", "--array=0-0", "--array=0-1");
        finish(Map.of());
        assertThat(again.result().isConverged()).isTrue();
    }

    @Test
    void anotherProcessCollectsEvenAfterSlurmHasForgotten() throws Exception {
        run().submit();
        run().submit();
        assertThat(queue()).hasSize(4);
        String lastArray = queue().getLast().split("\\|")[0];
        finish(Map.of("2_0", "TIMEOUT|TimeLimit"));
        Files.writeString(
                spool.folder().resolve(lastArray + "_0.log"),
                "slurmstepd: error: *** JOB 2 CANCELLED DUE TO TIME LIMIT ***\nmore\n");
        Files.writeString(folder.resolve("queue"), "");
        SlurmRun later = new SlurmRun(spool.lastRequest().orElseThrow(), spool, Slurm.in(folder), folder, lines::add);
        later.attach();
        List<CalculationResult> found = later.result().calculations();
        assertThat(found.getFirst().status()).isEqualTo(Status.CONVERGED);
        assertThat(found.getLast().warnings()).singleElement().asString().contains("DUE TO TIME LIMIT");
    }

    @Test
    void cancellingCallsScancelForEachArray() throws Exception {
        SlurmRun run = run();
        run.submit();
        run.cancel();
        assertThat(queue()).hasSize(4).allMatch(line -> line.contains("CANCELLED"));
        assertThatThrownBy(run::result).hasMessageContaining("cancelled");
        run().submit();
        assertThat(SlurmRun.cancelAll(spool, Slurm.in(folder))).isEqualTo(4);
        assertThat(queue()).hasSize(8).allMatch(line -> line.contains("CANCELLED"));
    }

    @Test
    void namesStayTextInTheScript() throws Exception {
        run().submit();
        Path script = Path.of(arguments("sbatch").getLast());
        ProcessBuilder shell = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
        shell.environment().put("SLURM_ARRAY_TASK_ID", "7");
        assertThat(shell.start().waitFor()).isZero();
        assertThat(arguments("the 'herring' $launcher"))
                .containsExactly(
                        "worker",
                        "--spool",
                        spool.folder().toString(),
                        "--array",
                        queue().getLast().split("\\|")[0],
                        "--task",
                        "7");
        assertThat(script).content().doesNotContain("Line", "Silicon", "lab");
        assertThat(folder.resolve("escaped")).doesNotExist();
    }

    @Test
    void aRefusalOrAMissingSlurmHasAMessage() throws IOException {
        command("sbatch", "echo 'sbatch: error: invalid partition specified: short' >&2; exit 1");
        assertThatThrownBy(run()::submit).hasMessageContaining("invalid partition");
        assertThat(spool.lastRequest()).isEmpty();
        Files.delete(folder.resolve("sbatch"));
        assertThatThrownBy(run()::submit).hasMessageContaining("login node");
        assertThatThrownBy(() -> new SlurmOptions("", "", "2 hours", "")).hasMessageContaining("1:30:00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "QOSMaxSubmitJobPerUserLimit",
                "AssocGrpSubmitJobsLimit",
                "QOSGrpSubmitJobsLimit",
                "Job violates accounting/QOS policy (job submit limit, size and/or time limits)"
            })
    void whatALimitOnJobsHoldsBackIsSentLater(String limit) throws Exception {
        Files.move(folder.resolve("sbatch"), folder.resolve("accept"));
        command("sbatch", """
                if grep -q PENDING queue || echo "$@" | grep -q 'array=0-[1-9]'; then
                  echo 'sbatch: error: %s' >&2; exit 1
                fi
                exec ./accept "$@"
                """.formatted(limit));
        SlurmRun[] run = new SlurmRun[1];
        run[0] = new SlurmRun(new SlurmRequest(job, 1, false, OPTIONS), spool, Slurm.in(folder), folder, line -> {
            if (line.contains("PENDING")) {
                assertThatCode(() -> finish(Map.of())).doesNotThrowAnyException();
            }
        });
        assertThat(run[0].result().isConverged()).isTrue();
        assertThat(queue()).hasSize(4);
    }

    @Test
    void aLimitThatOthersFillHasARemedy() throws IOException {
        command("sbatch", "echo 'sbatch: error: AssocGrpSubmitJobsLimit' >&2; exit 1");
        assertThatThrownBy(run()::submit).hasMessageContainingAll("AssocGrpSubmitJobsLimit", "when some have ended");
        assertThat(spool.lastRequest()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"SBATCH_CLUSTERS", "SLURM_CLUSTERS"})
    void anArrayOnAnotherClusterIsFollowedThereFromAnyShell(String variable) throws Exception {
        command("squeue", "echo 'CLUSTER: cluster'; case \"$*\" in *--clusters=cluster) cat queue ;; esac");
        command("scontrol", "[ \"$1\" != --clusters=spare ] || echo 'MaxArraySize = 2'");
        run(new Slurm(Optional.of(folder), Map.of(variable, "spare,cluster"))).submit();
        assertThat(arguments("sbatch")).contains("--array=0-1").doesNotContain("--array=0-3");
        SlurmRun later = run();
        later.submit();
        assertThat(queue()).hasSize(4);
        assertThat(SlurmRun.cancelAll(spool, Slurm.in(folder))).isEqualTo(4);
        assertThat(arguments("scancel"))
                .filteredOn("--clusters=cluster"::equals)
                .hasSize(2);
    }

    @Test
    void anArrayAtHomeIsFollowedThereWhateverTheShellSaysLater() throws Exception {
        Files.move(folder.resolve("sbatch"), folder.resolve("accept"));
        command("sbatch", "./accept \"$@\" >/dev/null; echo 7");
        command("squeue", "case \"$SLURM_CLUSTERS$*\" in *far*) ;; *) cat queue ;; esac");
        run().submit();
        run(new Slurm(Optional.of(folder), Map.of("SLURM_CLUSTERS", "far"))).submit();
        assertThat(queue()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {TIME_OUT, "echo 'sbatch: error: In words that are new'; exit 1", "exit 130"})
    void aJobThatIsQueuedThoughSbatchFailsIsFollowed(String failure) throws Exception {
        Files.move(folder.resolve("sbatch"), folder.resolve("accept"));
        command("sbatch", "./accept \"$@\" >/dev/null; " + failure);
        SlurmRun run = run();
        assertThat(run.submit()).isTrue();
        assertThat(queue()).hasSize(4);
        finish(Map.of());
        assertThat(run.result().isConverged()).isTrue();
    }

    @Test
    void aJobThatAppearsOnlyAfterATimeOutRunsAndIsNotSentTwice() throws Exception {
        Files.move(folder.resolve("sbatch"), folder.resolve("accept"));
        command("sbatch", "./accept \"$@\" >/dev/null; " + TIME_OUT);
        command("squeue", "");
        assertThatThrownBy(run()::submit).hasMessageContainingAll("Socket timed out", "may yet appear");
        command("squeue", "cat queue");
        SlurmRun again = run();
        again.submit();
        assertThat(queue()).hasSize(4);
        finish(Map.of());
        assertThat(again.result().isConverged()).isTrue();
    }

    @Test
    void aJobThatATimeOutLostIsSentByTheNextRun() throws Exception {
        Files.move(folder.resolve("sbatch"), folder.resolve("accept"));
        command("sbatch", TIME_OUT);
        assertThatThrownBy(run()::submit).hasMessageContaining("Run the same again");
        command("sbatch", "exec ./accept \"$@\"");
        run().submit();
        assertThat(queue()).hasSize(4);
    }

    @Test
    void recordsThatNameNoClusterAreFollowed() throws Exception {
        run().submit();
        for (Path file : TextFiles.list(spool.folder(), ".*\\.array")) {
            String record = Files.readString(file);
            assertThat(record).contains("clusters");
            Files.writeString(file, record.replaceFirst(",\\s*\"clusters\":\\s*\"cluster\"", ""));
        }
        assertThat(spool.submissions()).extracting(Submission::clusters).containsOnlyNulls();
        assertThat(SlurmRun.cancelAll(spool, Slurm.in(folder))).isEqualTo(4);
    }

    private SlurmRun run() {
        return run(Slurm.in(folder));
    }

    private SlurmRun run(Slurm slurm) {
        return new SlurmRun(
                new SlurmRequest(job, 1, false, OPTIONS),
                spool,
                slurm,
                folder.resolve("the 'herring' $launcher"),
                lines::add);
    }

    /** Runs each pending task, but for those that are given another fate. */
    private void finish(Map<String, String> fates) throws IOException {
        List<String> after = new ArrayList<>();
        for (String line : queue()) {
            String[] fields = line.split("\\|");
            if (line.contains("PENDING") && !fates.containsKey(fields[2])) {
                assertThat(spool.runTask(fields[0], Integer.parseInt(fields[1]), ignored -> {}))
                        .isTrue();
            }
            after.add(line.replace("PENDING|Priority", fates.getOrDefault(fields[2], "COMPLETED|None")));
        }
        Files.write(folder.resolve("queue"), after);
    }

    private List<String> queue() throws IOException {
        return Files.readAllLines(folder.resolve("queue"));
    }

    private List<String> arguments(String command) throws IOException {
        return Files.readAllLines(folder.resolve(command + ".arguments"));
    }

    private void command(String name, String body) throws IOException {
        Files.writeString(
                        folder.resolve(name),
                        "#!/bin/sh\ncd \"${0%/*}\"\nprintf '%s\\n' \"$@\" >>\"$0.arguments\"\n" + body + "\n")
                .toFile()
                .setExecutable(true);
    }
}
