package org.herring.runner.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.herring.api.job.Job;
import org.herring.formats.Digest;
import org.herring.formats.InputFiles;
import org.herring.formats.Json;
import org.herring.formats.TextFiles;
import org.herring.runner.Cache;
import org.herring.runner.Journal;
import org.herring.runner.Progress;
import org.herring.runner.Runner;
import org.herring.runner.Task;
import org.herring.runner.TaskResult;

/** The folder {@code slurm} among the results, through which Herring and its tasks on the cluster talk. */
public record Spool(Path folder) {
    private static final String ARRAY = ".array";
    private static final String INPUT = ".input";
    private static final int LOG_BYTES = 4096;

    public static Spool of(Path resultFolder) {
        return new Spool(resultFolder.toAbsolutePath().resolve("slurm"));
    }

    /** The request of the last array that has not been collected whole. */
    public Optional<SlurmRequest> lastRequest() throws IOException {
        List<Submission> all = submissions();
        return all.isEmpty() ? Optional.empty() : Optional.of(request(all.getLast()));
    }

    /** Does the work of one task, and says whether it succeeded. */
    public boolean runTask(String array, int index, Progress progress) throws IOException {
        Submission submission = read(folder.resolve(array + ARRAY), Submission.class);
        SlurmRequest request = request(submission);
        Task task = Task.of(request.job()).get(submission.tasks().get(index));
        String key = submission.keys().get(index);
        if (!key.equals(request.key(task))) {
            throw new IOException(
                    "This node has another build of Herring or of a plug-in than the one that sent the job.");
        }
        TaskResult outcome =
                new Runner(request.threads(), request.useCache() ? Cache.ofUser() : Cache.OFF, progress).run(task);
        outcome.result().warnings().forEach(progress::line);
        journal(request.job()).keep(key, task, outcome);
        return !outcome.hasFailed();
    }

    Journal journal(Job job) {
        return new Journal(folder, job);
    }

    /** The earliest comes first. */
    List<Submission> submissions() throws IOException {
        List<Submission> all = new ArrayList<>();
        for (Path file : TextFiles.list(folder, "herring-[0-9a-f-]+\\" + ARRAY)) {
            all.add(read(file, Submission.class));
        }
        return all;
    }

    /** Writes all that the tasks of a new array need. Of the user's input, the script holds nothing. */
    Submission add(SlurmRequest request, List<Integer> tasks, List<String> keys, Path launcher) throws IOException {
        InputFiles files = InputFiles.of(request.job());
        for (Map.Entry<String, String> file : files.byDigest().entrySet()) {
            if (!isIntact(folder.resolve(file.getKey() + INPUT))) {
                write(file.getKey() + INPUT, file.getValue());
            }
        }
        String json = Json.text(request, files);
        String requestFile = Digest.of(json) + ".order";
        if (Files.notExists(folder.resolve(requestFile))) {
            write(requestFile, json);
        }
        int number = 1
                + TextFiles.list(folder, "herring-.*\\" + ARRAY).stream()
                        .mapToInt(file ->
                                Integer.parseInt(file.getFileName().toString().split("-")[1]))
                        .max()
                        .orElse(0);
        Submission submission = new Submission(
                String.format(
                        Locale.ROOT,
                        "herring-%05d-%s",
                        number,
                        UUID.randomUUID().toString().substring(0, 8)),
                requestFile,
                tasks,
                keys);
        write(
                script(submission).getFileName().toString(),
                "#!/bin/sh\nexec " + quoted(launcher) + " worker --spool " + quoted(folder) + " --array "
                        + submission.name() + " --task \"${SLURM_ARRAY_TASK_ID:-0}\"\n");
        record(submission);
        return submission;
    }

    /** Writes the record of an array, in place of any that it had. */
    void record(Submission submission) throws IOException {
        write(submission.name() + ARRAY, Json.text(submission));
    }

    /** Removes the record and the script of an array, and the requests and files that no other needs. The logs stay. */
    void remove(Collection<Submission> finished) throws IOException {
        for (Submission submission : finished) {
            Files.deleteIfExists(folder.resolve(submission.name() + ARRAY));
            Files.deleteIfExists(script(submission));
        }
        Set<String> needed = submissions().stream().map(Submission::requestFile).collect(Collectors.toSet());
        Set<Path> inputs = new HashSet<>(TextFiles.list(folder, Digest.FORM + "\\" + INPUT));
        for (Path request : TextFiles.list(folder, Digest.FORM + "\\.order")) {
            if (needed.contains(request.getFileName().toString())) {
                inputsOf(Files.readString(request)).forEach(inputs::remove);
            } else {
                Files.deleteIfExists(request);
            }
        }
        for (Path unused : inputs) {
            Files.deleteIfExists(unused);
        }
    }

    Path script(Submission submission) {
        return folder.resolve(submission.name() + ".sh");
    }

    /** The value of sbatch's --output, in which a percent sign of the folder's name must be doubled. */
    String logPattern(Submission submission, boolean isArray) {
        return folder.resolve(submission.name()).toString().replace("%", "%%") + (isArray ? "_%a.log" : "_0.log");
    }

    Path log(Slurm.Slot slot) {
        return folder.resolve(slot.array() + "_" + slot.index() + ".log");
    }

    /** Slurm's own line in a task's log, which outlasts its memory of the task, or else the last line. */
    Optional<String> lastWords(Slurm.Slot slot) {
        try (InputStream in = Files.newInputStream(log(slot))) {
            in.skipNBytes(Math.max(0, Files.size(log(slot)) - LOG_BYTES));
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList()
                    .reversed();
            return lines.stream()
                    .filter(line -> line.contains("slurmstepd") || line.contains("*** JOB"))
                    .findFirst()
                    .or(() -> lines.stream().findFirst());
        } catch (IOException neverStarted) {
            return Optional.empty();
        }
    }

    SlurmRequest request(Submission submission) throws IOException {
        return read(folder.resolve(submission.requestFile()), SlurmRequest.class);
    }

    /** The input files that some JSON refers to. Each is stored once, under its digest, for all requests. */
    private List<Path> inputsOf(String json) throws IOException {
        return TextFiles.list(folder, Digest.FORM + "\\" + INPUT).stream()
                .filter(file -> json.contains(digest(file)))
                .toList();
    }

    private static String digest(Path input) {
        return input.getFileName().toString().replace(INPUT, "");
    }

    private static boolean isIntact(Path input) {
        try {
            return Digest.of(Files.readString(input)).equals(digest(input));
        } catch (IOException absent) {
            return false;
        }
    }

    private void write(String name, String text) throws IOException {
        try {
            TextFiles.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new IOException("The tasks cannot be written to " + folder + ": " + TextFiles.reason(e) + ".", e);
        }
    }

    private <T> T read(Path file, Class<T> type) throws IOException {
        try {
            String json = Files.readString(file);
            Map<String, String> texts = new HashMap<>();
            for (Path input : inputsOf(json)) {
                String text = InputFiles.shared(Files.readString(input));
                texts.put(Digest.of(text), text);
            }
            return Objects.requireNonNull(Json.read(json, type, new InputFiles(texts)));
        } catch (IOException e) {
            throw new IOException(file + " cannot be read: " + TextFiles.reason(e) + ".", e);
        } catch (RuntimeException e) {
            throw new IOException(file + " is damaged. Remove it, and run again.", e);
        }
    }

    private static String quoted(Path path) {
        return "'" + path.toString().replace("'", "'\\''") + "'";
    }
}
