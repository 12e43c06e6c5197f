package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.cli.Main;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final String CALCULATION =
            "calculation C%s for Silicon { potential = selfconsistent, method = %s }\n";
    private static final String RANGE =
            "let x = 1\nlet y = 1\nlet range = [" + lines(1000, i -> 1 + i / 1000.0 + ",") + "]\n" + Samples.SILICON;

    @TempDir
    Path folder;

    /** A text, and words of the message that refuses it. */
    private record Excess(String text, String words) {}

    /** One process checks them all, and the system ends it if it passes a minute of CPU time. */
    @Test
    void whatPassesALimitIsRefusedUnderACapOnMemoryAndTime() throws Exception {
        List<Excess> cases = excesses();
        List<String> arguments = new ArrayList<>(List.of("check"));
        for (Excess each : cases) {
            arguments.add("case" + arguments.size() + ".xtal");
            Files.writeString(folder.resolve(arguments.getLast()), each.text());
        }
        Process check =
                new Child(folder, "-Xmx400m").limited("-t 60").start(Main.class, arguments.toArray(String[]::new));
        String said = Child.output(check);
        assertThat(check.waitFor()).isEqualTo(2);
        assertThat(said).doesNotContain("has a fault", "\tat ");
        for (int i = 0; i < cases.size(); i++) {
            String file = arguments.get(i + 1);
            String words = cases.get(i).words();
            assertThat(said.lines().filter(line -> line.contains(file)))
                    .as(file)
                    .anyMatch(line -> line.contains("error") && line.contains(words));
        }
    }

    private static List<Excess> excesses() {
        return List.of(
                new Excess("// x\n".repeat(1_100_000), "limit of 5 MB"),
                new Excess("let l = [" + "1,".repeat(2_000_000) + "]", "300000 words"),
                new Excess("let a = 1 " + "x".repeat(100_000), "1000 characters"),
                new Excess("let a = " + "(".repeat(100_000), "50 levels"),
                new Excess("let a = (1, 1, 1)" + " + (1, 1, 1)".repeat(10_000), "200 operators"),
                new Excess(lines(150, i -> "let a" + i + " = a" + (i + 1) % 150), "defined by itself"),
                new Excess(lines(5000, i -> "let a" + i + " = a" + (i + 1)), "200 lets"),
                new Excess(lines(150, i -> "let a" + i + " = a" + (i + 1) + " + 1".repeat(150)), "500 deep"),
                new Excess("let a0 = n\n" + lines(150, i -> "let a" + (i + 1) + " = [[[[a" + i + "]]]]"), "250 deep"),
                new Excess(
                        "let a0 = 1\n" + lines(99, i -> "let a" + (i + 1) + " = [a" + i + ", a" + i + "]"),
                        "100000 values"),
                new Excess(
                        "let a0 = n\n" + lines(99, i -> "let a" + (i + 1) + " = a" + i + " + a" + i), "100000 values"),
                new Excess(
                        "let a0 = 2\n" + lines(99, i -> "let a" + (i + 1) + " = a" + i + " * a" + i),
                        "not a finite number"),
                new Excess(
                        "let l = [" + "1,".repeat(9000) + "]\n" + lines(5000, i -> "let m" + i + " = 2 * l"),
                        "2000000 steps"),
                new Excess(
                        lines(60, i -> "functional F" + (i + 1) + " { x = F" + i + ", y = F" + i + ", energy = n }"),
                        "2000000 steps"),
                new Excess(lines(2000, i -> "functional F" + i + " { x = F" + (i + 1) + ", energy = n }"), "500 deep"),
                new Excess(lines(5000, i -> "let a" + i + " = 1 bohr + 1 eV"), "100 errors"),
                new Excess(
                        "let f = n" + " + n".repeat(90) + "\n" + Samples.SILICON
                                + CALCULATION.formatted("", "opw { cutoff = f }"),
                        "no name 'n'"),
                new Excess(
                        "crystal C { lattice = cubic { a = 99 bohr }\n" + lines(2001, i -> "atom H at (0, 0, 0)") + "}",
                        "2000 atoms"),
                new Excess(Samples.QUICK.replace("11 Ry", "1900 Ry").replace("10.26", "30"), "cutoff"),
                new Excess(Samples.QUICK.replace("(3, 3, 3)", "(999, 999, 999)"), "1000000"),
                new Excess(
                        RANGE
                                + CALCULATION.formatted(
                                        "",
                                        "opw { cutoff = x * y * 20 Ry } converge x over range converge y over range"),
                        "1000 points"),
                new Excess(
                        RANGE
                                + lines(
                                        999,
                                        i -> CALCULATION.formatted(
                                                i, "opw { cutoff = x * 20 Ry } converge x over range")),
                        "10000 calculations"));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(i -> line.apply(i) + "\n").collect(Collectors.joining());
    }
}
