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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Slurm's commands. No shell stands between, and none needs accounting. */
public final class Slurm {
    /** Those on the path. */
    public static final Slurm ON_PATH = new Slurm(Optional.empty(), System.getenv());

    /** Slurm's own default. */
    private static final int USUAL_ARRAY_SIZE = 1001;

    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?i)(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})");

    private static final Pattern RECEIPT = Pattern.compile("(\\d+)(?:;|$)(.*)");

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
    private final Map<String, String> environment;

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

    /** @param cluster empty unless sbatch was told to choose one */
    record Receipt(String id, String cluster) {}

    Slurm(Optional<Path> folder, Map<String, String> environment) {
        this.folder = folder;
        this.environment = environment;
    }

    /** The commands in a folder. */
    public static Slurm in(Path folder) {
        return new Slurm(Optional.of(folder), System.getenv());
    }

    /** The clusters that the user's variables offer sbatch, parted by commas; empty for that of the login node. */
    String clusters() {
        return Stream.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS")
                .flatMap(variable ->
                        Arrays.stream(environment.getOrDefault(variable, "").split(",")))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(Collectors.joining(","));
    }

    /** The most tasks in an array, wherever it goes; 0 if a cluster has no arrays. */
    int largestArray() {
        return Arrays.stream(clusters().split(","))
                .mapToInt(this::largestArray)
                .min()
                .orElseThrow();
    }

    private int largestArray(String cluster) {
        try {
            return ARRAY_LIMIT
                    .matcher(callOn(cluster, "scontrol", "show", "config"))
                    .results()
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .min()
                    .orElse(USUAL_ARRAY_SIZE);
        } catch (IOException notForUsers) {
            return USUAL_ARRAY_SIZE;
        }
    }

    Receipt submit(List<String> options, Path script) throws IOException {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(options);
        command.add(script.toString());
        return call(command)
                .lines()
                .map(line -> RECEIPT.matcher(line.strip()))
                .filter(Matcher::matches)
                .map(line -> new Receipt(line.group(1), line.group(2)))
                .findFirst()
                .orElse(new Receipt("?", ""));
    }

    /** The tasks of some arrays. Slurm forgets those that have ended, by default after five minutes. */
    Map<Slot, State> states(Collection<Submission> arrays) throws IOException {
        Map<Slot, State> states = new HashMap<>();
        Map<String, String> namesByClusters = arrays.stream()
                .collect(Collectors.groupingBy(
                        this::clustersOf, Collectors.mapping(Submission::name, Collectors.joining(","))));
        for (Map.Entry<String, String> names : namesByClusters.entrySet()) {
            callOn(
                            names.getKey(),
                            "squeue",
                            "--me",
                            "--all",
                            "--noheader",
                            "--array",
                            "--states=all",
                            "--name=" + names.getValue(),
                            "--format=%j|%K|%i|%T|%r")
                    .lines()
                    .map(line -> line.strip().split("\\|", 5))
                    .filter(fields -> fields.length == 5)
                    .forEach(fields -> indices(fields[1])
                            .forEach(index -> states.put(
                                    new Slot(fields[0], index), new State(fields[2], fields[3], fields[4]))));
        }
        return states;
    }

    /** For each task of these arrays that has not ended, the name of its array. */
    List<String> liveTasks(Collection<Submission> arrays) throws IOException {
        return states(arrays).entrySet().stream()
                .filter(task -> !task.getValue().isFinal())
                .map(task -> task.getKey().array())
                .toList();
    }

    void cancel(Submission array) throws IOException {
        callOn(clustersOf(array), "scancel", "--name=" + array.name());
    }

    private String clustersOf(Submission array) {
        return array.clusters() == null ? clusters() : array.clusters();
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

    private String callOn(String clusters, String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(words));
        if (!clusters.isEmpty()) {
            // Options may come in any order, but not after a subcommand.
            command.add(words[1].startsWith("--") ? words.length : 1, "--clusters=" + clusters);
        }
        return call(command);
    }

    private String call(List<String> words) throws IOException {
        String name = words.getFirst();
        List<String> command = new ArrayList<>(words);
        folder.ifPresent(place -> command.set(0, place.resolve(name).toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        builder.environment().keySet().removeIf(variable -> misleads(variable, name));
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
            int status = process.onExit().join().exitValue();
            if (status != 0) {
                throw new SlurmFailure(name, status, said);
            }
            return said;
        }
    }

    /**
     * A user's standing choices would hide tasks, make scancel ask a question, make sbatch wait for the job's end, or
     * look for an array on another cluster than the one that has it.
     */
    private static boolean misleads(String variable, String command) {
        return command.equals("sbatch")
                ? variable.equals("SBATCH_WAIT") || variable.equals("SBATCH_ARRAY_INX")
                : variable.matches("SQUEUE_.*|SCANCEL_.*|SLURM_CLUSTERS");
    }
}
