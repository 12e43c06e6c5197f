package org.herring.ui.app;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.herring.formats.TextFiles;
import org.herring.ui.Ui;
import org.herring.ui.files.FileOpener;

/** How a second start passes its files to the running IDE: as notes in the workspace, so no port is needed. */
record OpenRequests(Path workspace) {
    private static final int POLL_MILLISECONDS = 400;

    void send(List<Path> files) throws IOException {
        Files.createDirectories(folder());
        TextFiles.write(
                folder().resolve(UUID.randomUUID() + ".txt"),
                files.stream()
                        .map(file -> file.toUri() + "\n")
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8));
    }

    /** Serves the notes that there are, and looks again for as long as the display lives. */
    void serve(Display display) {
        for (File note : Objects.requireNonNullElse(
                folder().toFile().listFiles((parent, name) -> name.endsWith(".txt")), new File[0])) {
            Ui.attempt("A file cannot be opened", () -> {
                List<String> files = Files.readAllLines(note.toPath());
                Files.delete(note.toPath());
                files.forEach(file -> FileOpener.open(Path.of(URI.create(file))));
                Ui.shell().forceActive();
            });
        }
        display.timerExec(POLL_MILLISECONDS, () -> serve(display));
    }

    private Path folder() {
        return workspace.resolve(".metadata/open");
    }
}
