package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.herring.cli.Herring;
import org.herring.cli.Main;
import org.herring.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands whose output does not arrive. */
@EnabledOnOs(OS.LINUX)
class LostOutputTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("po.vasp"), "Po\n3.35\n1 0 0\n0 1 0\n0 0 1\nPo\n1\nDirect\n0 0 0\n");
        Files.writeString(folder.resolve("bad.xtal"), "let a =");
        Files.writeString(folder.resolve("free.xtal"), """
                crystal Po from "po.vasp"
                calculation Free for Po { potential = empty, method = opw { cutoff = 2 Ry }, compute levels }
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "export @po.vasp, 1",
        "import @po.vasp, 1",
        "info @po.vasp, 1",
        "info --json @po.vasp, 1",
        "components, 1",
        "completion, 1",
        "plugin list, 1",
        "--version, 1",
        "help run, 1",
        "check @bad.xtal, 2",
        "run @free.xtal --no-cache --out @out, 1",
        "run @free.xtal --no-cache --out @out --json, 1"
    })
    void aFullDiskFailsTheCommand(String command, int status) throws IOException {
        String[] words = Arrays.stream(command.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (OutputStream full = new FileOutputStream("/dev/full")) {
            assertThat(Herring.execute(full, err, words)).isEqualTo(status);
        }
        assertThat(err.toString(StandardCharsets.UTF_8)).containsOnlyOnce("Standard output cannot be written");
    }

    @Test
    void aProcessSeesThatItsOutputIsFull() throws Exception {
        Process process = new Child(folder).limited("-c 0; exec >/dev/full").start(Main.class, "--version");
        assertThat(Child.output(process)).contains("Standard output cannot be written");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aClosedPipeIsNoFailure() throws Exception {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertThat(Herring.execute(closed, err, "components")).isZero();
        }
        assertThat(err.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void aProjectThatDoesNotFitLeavesNoFileBehind() throws Exception {
        Process process = new Child(folder, "-Dherring.command=" + Samples.ROOT.resolve("herring"))
                .limited("-f 1")
                .start(Main.class, "plugin", "new", "functional", "mine");
        assertThat(Child.output(process)).containsPattern("mine/\\S+ cannot be written");
        assertThat(process.waitFor()).isNotZero();
        try (Stream<Path> left = Files.walk(folder.resolve("mine"))) {
            assertThat(left.filter(Files::isRegularFile)).isEmpty();
        }
    }
}
