package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.api.job.Job;
import org.herring.api.job.Source;
import org.herring.api.job.Study;
import org.herring.api.result.Attachment;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.cli.Main;
import org.herring.formats.Json;
import org.herring.formats.ResultFile;
import org.herring.formats.ResultFolder;
import org.herring.formats.TextFiles;
import org.herring.runner.Cache;
import org.herring.runner.Journal;
import org.herring.runner.Progress;
import org.herring.runner.ResultWriter;
import org.herring.runner.Runner;
import org.herring.runner.worker.Request;
import org.herring.testing.Results;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults of the machine and of chance. None may damage an earlier result, or leave a part that passes for a whole. */
class NothingLostTest {
    private static final int FILES = 12;

    @TempDir
    Path folder;

    /** Writes numbered results to the folder "out". Arguments: its own name, their number, and the size of a file. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) {
            for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
                try {
                    new ResultFolder(Path.of("out")).write(marked(arguments[0] + i, Integer.parseInt(arguments[2])));
                    System.out.println("wrote " + i);
                } catch (IOException e) {
                    System.out.println("failed: " + TextFiles.reason(e));
                }
            }
        }
    }

    @Test
    void aKilledStudyLeavesTheEarlierResultAndResumes() throws Exception {
        Files.writeString(
                folder.resolve("in.xtal"),
                Samples.QUICK
                        .replace("11 Ry", "8 Ry")
                        .replace("compute", "converge cutoff over [7 Ry, 9 Ry]\n compute"));
        new ResultFolder(out()).write(marked("before", 10));
        String[] command = {"run", "in.xtal", "--out", "out", "--threads", "1"};
        Process first = new Child(folder).start(Main.class, command);
        Child.awaitLine(first, "cutoff = 9 Ry: iteration 3");
        first.destroyForcibly().waitFor();
        assertThat(marksOfWholeResults()).containsExactly("before");

        Process second = new Child(folder).start(Main.class, command);
        assertThat(Child.output(second))
                .contains("Quick: taken from", "cutoff = 7 Ry: taken from", "cutoff = 9 Ry: iteration")
                .doesNotContain("Quick: iteration", "7 Ry: iteration");
        assertThat(second.waitFor()).isZero();
        assertThat(Results.column(
                        Results.table(Runs.resultIn(out()).calculations().getFirst(), Study.TABLE), "gap"))
                .hasSize(2)
                .doesNotContainNull();
        assertThat(out().resolve("unfinished")).doesNotExist();
        assertThat(Runs.resultIn(out().resolve("earlier/1")).version()).isEqualTo("before");
    }

    @Test
    void anInterruptedSelfConsistentRunGoesOnFromItsLastPotential() {
        Job job = Inputs.job(Samples.QUICK.replace("11 Ry", "8 Ry"));
        CalculationResult unbroken =
                new Runner(1, Cache.OFF, line -> {}).run(job).calculations().getFirst();
        int last = (int) Results.value(unbroken, "iterations");
        Progress dying = line -> {
            if (line.contains("iteration " + (last - 1) + ":")) {
                throw new CalculationException("The power is gone.");
            }
        };
        assertThat(new Runner(1, Cache.in(folder), dying).run(job).isConverged())
                .isFalse();
        CalculationResult resumed = new Runner(1, Cache.in(folder), line -> {})
                .run(job)
                .calculations()
                .getFirst();
        assertThat(resumed.notes()).anyMatch(note -> note.startsWith("Resumed"));
        assertThat(Results.value(resumed, "iterations")).isLessThan(last);
        // Each stops within 1e-5 Ha of the same potential.
        assertThat(Results.value(resumed, "gap")).isCloseTo(Results.value(unbroken, "gap"), within(5e-4));
    }

    @Test
    void aResumedStudyEqualsAnUnbrokenOneEvenIfItsJournalIsDamaged() throws IOException {
        Job job = Inputs.job(Samples.STUDY);
        Journal journal = new Journal(folder, job);
        List<String> lines = new ArrayList<>();
        Runner runner = new Runner(1, Cache.OFF, lines::add);
        Result unbroken = runner.run(job, journal);
        Path entry = TextFiles.list(folder, ".*").getFirst();
        Files.writeString(entry, Files.readString(entry).replaceFirst("\"gap\":\\{\"value\":", "$09"));
        assertThat(Results.timeless(runner.run(job, journal))).isEqualTo(Results.timeless(unbroken));
        assertThat(lines).filteredOn(line -> line.contains("taken from")).hasSize(3);
    }

    @Test
    void aKillInTheMiddleOfWritingLeavesOnlyWholeResults() throws Exception {
        for (int round = 0; round < 3; round++) {
            Process writer = new Child(folder).start(Writer.class, "round" + round + "_", "1000", "20000");
            Child.awaitLine(writer, "wrote 1");
            while (TextFiles.list(out(), TextFiles.PARTIAL).isEmpty() && writer.isAlive()) {
                Thread.onSpinWait();
            }
            Thread.sleep(7L * round);
            writer.destroyForcibly().waitFor();
            assertThat(marksOfWholeResults()).contains("round" + round + "_0", "round" + round + "_1");
        }
        new ResultFolder(out()).write(marked("after", 10));
        assertThat(marksOfWholeResults()).contains("after", "round0_0");
        assertThat(TextFiles.list(out(), "\\..*")).isEmpty();
    }

    /** A limit on the size of files makes a write fail half way, as a full disk does, and needs no root. */
    @Test
    void aFullDiskLeavesTheEarlierResultInItsPlace() throws Exception {
        new ResultFolder(out()).write(marked("before", 10));
        List<Path> before = TextFiles.list(out(), ".*");
        assertThat(Child.output(new Child(folder).limited("-f 16").start(Writer.class, "large", "1", "100000")))
                .containsIgnoringCase("failed: file too large");
        assertThat(TextFiles.list(out(), ".*")).isEqualTo(before);
        assertThat(marksOfWholeResults()).containsExactly("before");
    }

    @Test
    void aResultThatItsFolderRefusesIsSavedElsewhere() throws IOException {
        ResultWriter delivery = new ResultWriter(new ResultFolder(out()));
        delivery.prepare(Inputs.job(Samples.QUICK));
        Files.delete(out());
        Files.createFile(out());
        Matcher spare = Pattern.compile("The new ones are in (.*) instead")
                .matcher(catchThrowable(() -> delivery.deliver(marked("rescued", 10), null))
                        .getMessage());
        assertThat(spare.find()).isTrue();
        assertThat(markOfWhole(Path.of(spare.group(1)))).isEqualTo("rescued");
        for (Path file : TextFiles.list(Path.of(spare.group(1)), ".*")) {
            Files.delete(file);
        }
        Files.delete(Path.of(spare.group(1)));
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
        Path input = Files.writeString(folder.resolve("in.xtal"), Samples.QUICK);
        Files.createFile(Files.createDirectory(folder.resolve("a")).resolve("earlier"));
        Files.createDirectories(folder.resolve("b/result.json"));
        Path readOnly = Files.createDirectory(folder.resolve("c"));
        readOnly.toFile().setReadOnly();
        // Root can write to that one too, but nobody can to /proc.
        Path denied = Files.isWritable(readOnly) ? Path.of("/proc") : readOnly;
        for (Path out : List.of(input.resolve("below"), folder.resolve("a"), folder.resolve("b"), denied)) {
            Runs.Said said = Runs.herring("run", input, "--out", out);
            assertThat(said.status()).isEqualTo(2);
            assertThat(said.text())
                    .contains("cannot be written to " + out, "--out")
                    .doesNotContain("iteration");
        }
    }

    @Test
    void aFolderWithTheNameOfAnOutputIsNamedAndNothingMoves() throws IOException {
        Path input = Files.writeString(folder.resolve("in.xtal"), Samples.STUDY);
        new ResultFolder(out()).write(marked("before", 10));
        for (String name : List.of("Line-bands.svg", "Study-convergence.csv", "comparison.csv")) {
            Path obstacle = Files.createDirectory(out().resolve(name));
            Runs.Said said = Runs.herring("run", input, "--out", out());

            assertThat(said.status()).isEqualTo(2);
            assertThat(said.text()).contains(obstacle + " is a folder").doesNotContain("band edges");
            Files.delete(obstacle);
        }
        assertThat(marksOfWholeResults()).containsExactly("before");

        Path late = Files.createDirectories(folder.resolve("late/file7"));
        assertThat(catchThrowable(() -> new ResultFolder(late.getParent()).write(marked("after", 10))))
                .hasMessageContaining(late.toString());
        assertThat(TextFiles.list(late.getParent(), ".*")).containsExactly(late);
    }

    @Test
    void anEmptyNameIsNoFolder() throws IOException {
        Runs.Said said = Runs.herring("run", Files.writeString(folder.resolve("in.xtal"), Samples.STUDY), "--out", "");

        assertThat(said.status()).isEqualTo(2);
        assertThat(said.text()).contains("--out needs");
    }

    @Test
    void runsThatShareAFolderKeepEveryResultWhole() throws Exception {
        List<Process> writers = List.of(
                new Child(folder).start(Writer.class, "a", "12", "100"),
                new Child(folder).start(Writer.class, "b", "12", "100"));
        Child.awaitLine(writers.getFirst(), "wrote 0");
        for (int i = 0; i < 12; i++) {
            new ResultFolder(out()).write(marked("c" + i, 100));
        }
        for (Process writer : writers) {
            writer.waitFor();
        }
        assertThat(marksOfWholeResults()).hasSize(36).doesNotHaveDuplicates();
    }

    @Test
    void aFileOfTheUsersIsNeitherOverwrittenNorMovedWithoutNeed() throws IOException {
        Path input = Files.writeString(folder.resolve("in.xtal"), Samples.STUDY);
        Files.writeString(Files.createDirectory(out()).resolve("result.json"), "{\"format\": 2}");
        Files.writeString(out().resolve("Line-bands.csv"), "mine");
        Files.writeString(out().resolve("notes.txt"), "notes");
        assertThat(Runs.herring("run", input, "--out", out()).text())
                .contains("have moved to " + out().resolve("earlier/1"));
        assertThat(out().resolve("earlier/1/result.json")).hasContent("{\"format\": 2}");
        assertThat(out().resolve("earlier/1/Line-bands.csv")).hasContent("mine");
        assertThat(out().resolve("notes.txt")).hasContent("notes");
    }

    @Test
    @SuppressWarnings("resource") // The stream ends with the process.
    void theWorkerHasNoNetworkSocket() throws Exception {
        Process worker = new Child(folder).start(Main.class, "worker");
        try {
            new PrintStream(worker.getOutputStream(), true, StandardCharsets.UTF_8)
                    .println(Json.text(new Request(Inputs.job(Samples.STUDY), "out", 1, true)));
            Child.awaitLine(worker, "\"DONE\"");
            assertThat(networkSockets(worker.pid())).isEmpty();
            try (ServerSocket control = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                assertThat(networkSockets(ProcessHandle.current().pid()))
                        .as("%s", control)
                        .isNotEmpty();
            }
        } finally {
            worker.destroyForcibly().waitFor();
        }
    }

    private static List<String> networkSockets(long pid) throws IOException {
        Set<String> inodes = new HashSet<>();
        for (Path table : TextFiles.list(Path.of("/proc/" + pid + "/net"), "(tcp|udp)6?")) {
            Files.readAllLines(table)
                    .forEach(line -> inodes.add("socket:[" + line.strip().split("\\s+")[9] + "]"));
        }
        List<String> open = new ArrayList<>();
        for (Path descriptor : TextFiles.list(Path.of("/proc/" + pid + "/fd"), ".*")) {
            if (Files.isSymbolicLink(descriptor)) {
                open.add(Files.readSymbolicLink(descriptor).toString());
            }
        }
        return open.stream().filter(inodes::contains).toList();
    }

    private Path out() {
        return folder.resolve("out");
    }

    /** A result that has a mark for its version, and on each line of each of its files. */
    private static Result marked(String mark, int lines) {
        String text = (mark + "\n").repeat(lines);
        List<Attachment> files = IntStream.range(0, FILES)
                .mapToObj(i -> new Attachment("file" + i, text.length(), text))
                .toList();
        return new Result(
                mark,
                List.of(),
                new Source("", "", List.of()),
                List.of(new CalculationResult(
                        "C",
                        Status.CONVERGED,
                        List.of(),
                        List.of(),
                        "",
                        Map.of(),
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        files,
                        List.of(),
                        List.of(),
                        null,
                        0)));
    }

    /** Those of the earlier results and of the last, each of which must be whole. */
    private List<String> marksOfWholeResults() throws IOException {
        List<String> marks = new ArrayList<>();
        for (Path earlier : TextFiles.list(out().resolve("earlier"), ".*")) {
            if (Files.exists(earlier.resolve(ResultFile.NAME))) {
                marks.add(markOfWhole(earlier));
            }
        }
        if (Files.exists(out().resolve(ResultFile.NAME))) {
            marks.add(markOfWhole(out()));
        }
        return marks;
    }

    private static String markOfWhole(Path place) throws IOException {
        Result result = Runs.resultIn(place);
        assertThat(result.calculations().getFirst().files()).hasSize(FILES).allSatisfy(file -> {
            assertThat(place.resolve(file.name())).hasSize(file.bytes());
            assertThat(Set.copyOf(Files.readAllLines(place.resolve(file.name()))))
                    .containsExactly(result.version());
        });
        return result.version();
    }
}
