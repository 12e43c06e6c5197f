package org.herring.runner;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.herring.formats.Json;
import org.herring.formats.TextFiles;

/** The outcomes of finished tasks, one file for each, so that a run that is taken up again does only the rest. */
public record Journal(Path folder) {
    private static final String EXTENSION = ".outcome";

    /** The outcome under a task's key. One that is damaged counts as none. */
    public Optional<TaskResult> find(String key) {
        try {
            String[] checksumAndJson = Files.readString(file(key)).split("\n", 2);
            return checksumAndJson.length == 2 && checksumAndJson[0].equals(Digest.of(key + checksumAndJson[1]))
                    ? Optional.of(Json.read(checksumAndJson[1], TaskResult.class))
                    : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    public void keep(String key, TaskResult outcome) throws IOException {
        String json = Json.text(outcome);
        Files.createDirectories(folder);
        TextFiles.write(file(key), (Digest.of(key + json) + "\n" + json).getBytes(StandardCharsets.UTF_8));
    }

    /** Removes outcomes, and the folder if nothing else is in it. */
    public void drop(Collection<String> keys) throws IOException {
        for (String key : keys) {
            Files.deleteIfExists(file(key));
        }
        folder.toFile().delete();
    }

    private Path file(String key) {
        return folder.resolve(key + EXTENSION);
    }
}
