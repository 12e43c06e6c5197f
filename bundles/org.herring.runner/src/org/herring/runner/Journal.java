package org.herring.runner;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Job;
import org.herring.formats.Digest;
import org.herring.formats.InputFiles;
import org.herring.formats.Json;
import org.herring.formats.TextFiles;

/**
 * The outcomes of a job's finished tasks, one file for each, so that a run that is taken up again does only the rest.
 * They leave out the job's input files, which whoever asks for one has.
 */
public final class Journal {
    private static final String EXTENSION = ".outcome";

    private final Path folder;
    private final Job job;
    private final InputFiles files;

    /** The first line of a file: the checksum of the second, and the build, input and calculation that it is from. */
    private record Header(String checksum, String version, String input, String calculation) {}

    public Journal(Path folder, Job job) {
        this.folder = folder;
        this.job = job;
        files = InputFiles.of(job);
    }

    /** That of a run on this machine. */
    public static Journal local(Path resultFolder, Job job) {
        return new Journal(resultFolder.resolve("unfinished"), job);
    }

    public Path folder() {
        return folder;
    }

    /** The outcome under a task's key. One that is damaged counts as none. */
    public Optional<TaskResult> find(String key) {
        try {
            String[] lines = Files.readString(file(key)).split("\n", 2);
            return header(lines[0])
                    .filter(header ->
                            lines.length == 2 && Digest.of(key + lines[1]).equals(header.checksum()))
                    .map(whole -> Json.read(lines[1], TaskResult.class, files));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    public void keep(String key, Task task, TaskResult outcome) throws IOException {
        String json = Json.text(outcome, files);
        Header header = new Header(
                Digest.of(key + json),
                Catalogue.installed().version(),
                job.source().file(),
                task.owner());
        Files.createDirectories(folder);
        TextFiles.write(file(key), (Json.text(header) + "\n" + json).getBytes(StandardCharsets.UTF_8));
    }

    /** Removes outcomes, and the folder if nothing else is in it. */
    public void drop(Collection<String> keys) throws IOException {
        for (String key : keys) {
            Files.deleteIfExists(file(key));
        }
        folder.toFile().delete();
    }

    /** Removes what no run can take up: outcomes from another build, and of calculations that the input has lost. */
    public void dropUnusable() throws IOException {
        dropUnless(header -> isOfThisBuild(header) && !hasLost(header.input(), header.calculation()));
    }

    /**
     * Once the job's result is written, removes all but the usable outcomes of other calculations. Those that its own
     * had with earlier settings go too.
     */
    public void conclude() throws IOException {
        if (Files.isDirectory(folder)) {
            for (Path halfWritten : TextFiles.list(folder, TextFiles.PARTIAL)) {
                Files.deleteIfExists(halfWritten);
            }
            dropUnless(header -> isOfThisBuild(header) && !supersedes(header.input(), header.calculation()));
        }
    }

    private void dropUnless(Predicate<Header> isWanted) throws IOException {
        for (Path file : TextFiles.list(folder, Digest.FORM + Pattern.quote(EXTENSION))) {
            if (headerOf(file).filter(isWanted).isEmpty()) {
                Files.deleteIfExists(file);
            }
        }
        folder.toFile().delete();
    }

    /** Whether a calculation of an earlier run is one of this job, or has gone from its input. */
    public boolean supersedes(String input, String calculation) {
        return hasLost(input, calculation)
                || job.source().file().equals(input)
                        && job.tasks().stream().anyMatch(task -> task.name().equals(calculation));
    }

    /** A job may be only a part of its input, so a calculation counts as lost when its name has left the text. */
    private boolean hasLost(String input, String calculation) {
        return job.source().file().equals(input)
                && !Pattern.compile("(?<![\\p{L}\\d_])" + Pattern.quote(calculation) + "(?![\\p{L}\\d_])")
                        .matcher(job.source().text())
                        .find();
    }

    private static boolean isOfThisBuild(Header header) {
        return Catalogue.installed().version().equals(header.version());
    }

    private static Optional<Header> headerOf(Path file) {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            return Optional.ofNullable(lines.readLine()).flatMap(Journal::header);
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<Header> header(String line) {
        try {
            return Optional.ofNullable(Json.read(line, Header.class)).filter(header -> header.calculation() != null);
        } catch (RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private Path file(String key) {
        return folder.resolve(key + EXTENSION);
    }
}
