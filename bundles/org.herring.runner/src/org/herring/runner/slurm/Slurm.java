package org.herring.runner.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Slurm's commands. No shell stands between, and none needs accounting. */
public final class Slurm {
    /** Those on the path. */
    public static final Slurm ON_PATH = new Slurm(Optional.empty());

    /** Slurm's own default. */
    private static final int USUAL_ARRAY_SIZE = 1001;

    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?i)(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})");

    /** Any other state, those of later versions included, is one that a task may yet leave. */
    private static final Set<String> FINAL_STATES = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    private final Optional<Path> folder;

    /** A task of an array; the array goes by its name, which unlike its number is never used again. */
    record Slot(String array, int index) {}

    /** What Slurm says of a task. */
    record State(String id, String name, String reason) {
        boolean isFinal() {
            return FINAL_STATES.contains(name);
        }

        String text() {
            return name + (reason.isEmpty() || reason.equals("None") ? "" : " (" + reason + ")");
        }
    }

    private Slurm(Optional<Path> folder) {
        this.folder = folder;
    }

    /** The commands in a folder. */
    public static Slurm in(Path folder) {
        return new Slurm(Optional.of(folder));
    }

    /** The most tasks in an array; 0 if the cluster has no arrays. */
    int largestArray() {
        try {
            return ARRAY_LIMIT
                    .matcher(call(List.of("scontrol", "show", "config")))
                    .results()
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .min()
                    .orElse(USUAL_ARRAY_SIZE);
        } catch (IOException notForUsers) {
            return USUAL_ARRAY_SIZE;
        }
    }

    /** Submits a script, and returns the job's number. */
    String submit(List<String> options, Path script) throws IOException {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(options);
        command.add(script.toString());
        return call(command)
                .lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> line.split(";")[0])
                .findFirst()
                .orElse("?");
    }

    /** The tasks of some arrays. Slurm forgets those that have ended, by default after five minutes. */
    Map<Slot, State> states(Collection<String> arrays) throws IOException {
        Map<Slot, State> states = new HashMap<>();
        if (!arrays.isEmpty()) {
            call(List.of(
                            "squeue",
                            "--me",
                            "--all",
                            "--noheader",
                            "--array",
                            "--states=all",
                            "--name=" + String.join(",", arrays),
                            "--format=%j|%K|%i|%T|%r"))
                    .lines()
                    .map(line -> line.strip().split("\\|", 5))
                    .filter(fields -> fields.length == 5)
                    .forEach(fields -> indices(fields[1])
                            .forEach(index -> states.put(
                                    new Slot(fields[0], index), new State(fields[2], fields[3], fields[4]))));
        }
        return states;
    }

    void cancel(String array) throws IOException {
        call(List.of("scancel", "--name=" + array));
    }

    /** Tasks that were cancelled before they began share a line, as in 2,4-7. A plain job has N/A. */
    private static IntStream indices(String text) {
        return !text.matches("\\d[\\d,%-]*")
                ? IntStream.of(0)
                : Arrays.stream(text.split("%")[0].split(","))
                        .map(range -> range.split("-"))
                        .flatMapToInt(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])));
    }

    private String call(List<String> words) throws IOException {
        String name = words.getFirst();
        List<String> command = new ArrayList<>(words);
        folder.ifPresent(place -> command.set(0, place.resolve(name).toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // A user's standing filters would hide tasks, or make scancel ask a question.
        builder.environment()
                .keySet()
                .removeIf(variable -> variable.startsWith("SQUEUE_") || variable.startsWith("SCANCEL_"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException(
                    "Slurm's " + name
                            + " cannot be started. Run this on a login node of the cluster, with Slurm on the path.",
                    e);
        }
        try (InputStream out = process.getInputStream()) {
            process.getOutputStream().close();
            String said = new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(
                        "Slurm refused: " + (said.isEmpty() ? name + " failed" : said.replace("\n", "; ")));
            }
            return said;
        }
    }
}
