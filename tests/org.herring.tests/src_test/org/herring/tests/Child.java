package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Another Java on the tests' own class path, for what must happen to a whole process: a kill, a cap, a locale. */
record Child(Path folder, List<String> shellLimits, List<String> javaOptions) {
    Child(Path folder, String... javaOptions) {
        this(folder, List.of(), List.of(javaOptions));
    }

    /** The same under a limit of the shell's ulimit, such as "-t 30". */
    Child limited(String limit) {
        return new Child(
                folder, Stream.concat(shellLimits.stream(), Stream.of(limit)).toList(), javaOptions);
    }

    /** Starts a main class in the folder, with its cache there, and with both its outputs on one stream. */
    Process start(Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                shellLimits.stream().map(limit -> "ulimit " + limit + "; ").collect(Collectors.joining())
                        + "exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-Dguice_bytecode_gen_option=DISABLED",
                "-Dherring.cache=" + folder.resolve("cache")));
        Optional.ofNullable(System.getProperty("org.bytedeco.javacpp.cachedir"))
                .ifPresent(unpacked -> command.add("-Dorg.bytedeco.javacpp.cachedir=" + unpacked));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    /** All that a process prints until it ends. */
    static String output(Process process) throws IOException {
        try (InputStream out = process.getInputStream()) {
            return new String(out.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Waits for a line that holds some words. */
    @SuppressWarnings("resource") // The stream lasts as long as the process.
    static void awaitLine(Process process, String words) {
        List<String> before = new ArrayList<>();
        assertThat(process.inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .peek(before::add)
                        .anyMatch(line -> line.contains(words)))
                .as("'%s' among %s", words, before)
                .isTrue();
    }
}
