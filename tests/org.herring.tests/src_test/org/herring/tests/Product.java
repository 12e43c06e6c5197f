package org.herring.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herring.testing.Samples;

/** The built product, started by its launcher with a home of its own. */
record Product(Path folder, Path launcher) {
    static final Path BUILT =
            Samples.ROOT.resolve("releng/org.herring.product/target/products/herring/linux/gtk/x86_64");

    record Outcome(int status, String out, String err) {}

    Product(Path folder) {
        this(folder, BUILT.resolve("herring"));
    }

    /**
     * Runs in the folder, in the C locale and with no display; an argument such as NAME=value before the others sets a
     * variable.
     */
    Outcome run(String... words) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        int status = process(words)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Outcome(status, Files.readString(out), Files.readString(err));
    }

    /** What {@link #run} starts, for a test that talks to the process or ends it. */
    ProcessBuilder process(String... words) {
        List<String> variables = Arrays.stream(words)
                .takeWhile(word -> word.matches("[A-Z_]+=.*"))
                .toList();
        List<String> command = new ArrayList<>(List.of(
                "env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "LC_ALL=C", "HERRING_HOME=" + folder.resolve("home")));
        command.addAll(variables);
        command.add(launcher.toString());
        command.addAll(Arrays.asList(words).subList(variables.size(), words.length));
        return new ProcessBuilder(command).directory(folder.toFile());
    }
}
