package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;
import org.herring.ui.Ui;
import org.herring.ui.editor.Document;
import org.herring.ui.editor.OpenInputs;
import org.herring.ui.launch.Runs;
import org.herring.ui.results.History;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Prints how soon the workbench responds. It is no test: the Maven profile {@code ide-benchmark} runs it. */
class Benchmark extends Bench {
    private static final int REPEATS = 9;

    @BeforeAll
    static void start() {
        await("the window", () -> Ui.shell().isVisible());
        System.out.println("Time for the start, until the window is up and idle: "
                + ManagementFactory.getRuntimeMXBean().getUptime() + " ms");
    }

    @Test
    void validationOf200Atoms() throws IOException {
        String atoms = IntStream.range(0, 200)
                .mapToObj(i -> "atom Si at (%d/5, %d/5, %d/8)\n".formatted(i % 5, i / 5 % 5, i / 25))
                .collect(Collectors.joining())
                .replaceFirst("0/8", "0.000");
        Document document = open(QUICK.replace("11 Ry", "5 Ry")
                .replaceFirst("(?s)lattice = .*?1/4\\)", "lattice = tetragonal { a = 25 bohr, c = 40 bohr }\n" + atoms)
                .replace("L, Gamma", "Gamma"));
        assertTrue(OpenInputs.CURRENT.get().orElseThrow().content().crystals().containsKey("Silicon"));
        List<Long> times = new ArrayList<>();
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            document.apply(List.of(
                    new Edit(new Span(document.text().indexOf("0.00") + 4, 1), Integer.toString(i + 1))));
            read();
            times.add(System.nanoTime() - start);
        }
        report("a moved atom, until its problems show", times);
    }

    @Test
    void runOnSaveAndStop() throws IOException, CommandException {
        Document document = open(QUICK.replace("11 Ry", "14 Ry")
                .replaceFirst("xc = lda.*\\)", "xc = pbe")
                .replace(", points = 20", ""));
        run();
        command("runOnSave");
        List<Long> times = new ArrayList<>();
        for (int i = 0; i < REPEATS; i++) {
            int before = History.ENTRIES.get().size();
            type(document, i % 2 == 0 ? "X]" : "K]", i % 2 == 0 ? "K]" : "X]");
            long start = System.nanoTime();
            Ui.page().saveEditor(document.editor(), false);
            awaitRun(before);
            times.add(System.nanoTime() - start);
        }
        command("runOnSave");
        report("a changed path, from saving to the chart", times);

        type(document, "14 Ry", "30 Ry");
        times.clear();
        for (int i = 0; i < REPEATS; i++) {
            command("run");
            await(
                    "the run",
                    () -> Runs.STATE.get().isRunning()
                            && Runs.STATE.get().message().contains("k grid"));
            long start = System.nanoTime();
            command("stop");
            await("the end", () -> !Runs.STATE.get().isRunning());
            times.add(System.nanoTime() - start);
        }
        report("Stop", times);
    }

    private static void report(String what, List<Long> nanoseconds) {
        List<Long> sorted = nanoseconds.stream()
                .sorted()
                .map(TimeUnit.NANOSECONDS::toMillis)
                .toList();
        System.out.println("Time for " + what + ": median " + sorted.get(REPEATS / 2) + " ms, longest "
                + sorted.getLast() + " ms");
    }
}
