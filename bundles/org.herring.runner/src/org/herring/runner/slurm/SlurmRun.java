package org.herring.runner.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.herring.api.result.Result;
import org.herring.formats.FolderLock;
import org.herring.runner.Execution;
import org.herring.runner.Journal;
import org.herring.runner.Progress;
import org.herring.runner.ResultAssembler;
import org.herring.runner.Task;
import org.herring.runner.TaskResult;

/**
 * A job on a cluster, with an array task for each {@link Task}. All that it knows is in the spool, so another process
 * can take over at any time: it keeps the outcomes that are there, and follows the tasks that are still under way.
 */
public final class SlurmRun implements Execution {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** NFS may hide a new file for a minute. */
    private static final Duration FILE_DELAY = Duration.ofSeconds(70);

    /** A task that changes its state can be missing from the queue for a moment. */
    private static final Duration QUEUE_DELAY = Duration.ofSeconds(15);

    /** A controller that restarts is silent for a while. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    private static final String NOT_SENT = "This build of Herring has sent no task for this. Run the file again.";

    private static final String NO_ROOM =
            " Not even one task is taken. If other jobs fill the limit, run the same again when some have ended.";

    private final SlurmRequest request;
    private final Spool spool;
    private final Journal journal;
    private final Slurm slurm;
    private final Path launcher;
    private final Progress progress;
    private final List<Task> tasks;
    private final List<String> keys;
    private final Map<String, Slurm.Slot> underWay = new LinkedHashMap<>();
    private final Map<String, Submission> submissions = new HashMap<>();
    private final Map<String, TaskResult> outcomes = new HashMap<>();
    private final Map<String, Instant> firstMissed = new HashMap<>();
    private final Set<Slurm.Slot> expectedInQueue = new HashSet<>();
    private final List<Integer> unsent = new ArrayList<>();
    private boolean isTakenUp;
    private boolean isCancelled;
    private String lastMessage = "";

    /** The launcher is that of the command line, at a path that the nodes see too. */
    public SlurmRun(SlurmRequest request, Spool spool, Slurm slurm, Path launcher, Progress progress) {
        this.request = request;
        this.spool = spool;
        this.slurm = slurm;
        this.launcher = launcher;
        this.progress = progress;
        journal = spool.journal(request.job());
        tasks = Task.of(request.job());
        keys = tasks.stream().map(request::key).toList();
    }

    /** A run with the Slurm on the path, and with the launcher that started this process. */
    public static SlurmRun of(SlurmRequest request, Path resultFolder, Progress progress) {
        return new SlurmRun(
                request,
                Spool.of(resultFolder),
                Slurm.ON_PATH,
                Path.of(System.getProperty("herring.command", "herring")),
                progress);
    }

    /** Submits the tasks that are neither done nor under way, and says whether there is any task to wait for. */
    public synchronized boolean submit() throws IOException {
        if (spool.folder().toString().contains("\\")) {
            throw new IOException("Slurm cannot write logs to a path with a backslash, such as " + spool.folder()
                    + ". Choose another folder.");
        }
        FolderLock.holding(spool.folder(), () -> {
            Map<Slurm.Slot, Slurm.State> states = takeUp();
            for (String key : List.copyOf(underWay.keySet())) {
                if (hasEnded(states.get(underWay.get(key)))) {
                    underWay.remove(key);
                }
            }
            Set<String> seen = new HashSet<>(underWay.keySet());
            for (int i = 0; i < keys.size(); i++) {
                String key = keys.get(i);
                if (seen.add(key)) {
                    int place = i;
                    journal.find(key)
                            .filter(outcome -> !outcome.hasFailed())
                            .ifPresentOrElse(outcome -> outcomes.put(key, outcome), () -> unsent.add(place));
                }
            }
            journal.drop(unsent.stream().map(keys::get).toList());
            if (!outcomes.isEmpty() || !underWay.isEmpty()) {
                progress.line("Slurm: of " + seen.size() + " tasks, " + outcomes.size() + " are done already and "
                        + underWay.size() + " under way");
            }
            return send();
        });
        return !underWay.isEmpty();
    }

    /** Takes up the tasks of an earlier process, so that {@link #result} submits none. */
    public synchronized void attach() throws IOException {
        takeUp();
        if (underWay.isEmpty()) {
            throw new IOException(
                    "The tasks in " + spool.folder() + " were sent by another build of Herring or of a plug-in. "
                            + "Collect them with that one, or run the file again.");
        }
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            Task task = tasks.get(i);
            if (!underWay.containsKey(key)) {
                outcomes.put(key, journal.find(key).orElseGet(() -> task.lost(NOT_SENT)));
            }
        }
    }

    @Override
    public Result result() throws IOException, InterruptedException {
        if (!isTakenUp) {
            submit();
        }
        Instant start = Instant.now();
        Instant lastAnswer = start;
        while (!underWay.isEmpty()) {
            try {
                look();
                lastAnswer = Instant.now();
            } catch (IOException e) {
                if (isCancelled || Instant.now().isAfter(lastAnswer.plus(LONGEST_SILENCE))) {
                    throw new IOException(e.getMessage() + " Run the same again to take up what is left.", e);
                }
                say(e.getMessage() + " Trying again.");
            }
            long tenthOfWait = Duration.between(start, Instant.now()).toMillis() / 10;
            Thread.sleep(
                    underWay.isEmpty()
                            ? 0
                            : Math.clamp(tenthOfWait, SHORTEST_PAUSE.toMillis(), LONGEST_PAUSE.toMillis()));
        }
        Iterator<String> inOrder = keys.iterator();
        return ResultAssembler.of(request.job(), task -> outcomes.get(inOrder.next()), progress);
    }

    /** With the cache on the outcomes stay, so that a study with one more point costs one more task. */
    @Override
    public void tidy() throws IOException {
        new Leftovers(spool, slurm, request.job()).remove();
        if (outcomes.values().stream().noneMatch(TaskResult::hasFailed)) {
            FolderLock.holding(spool.folder(), () -> {
                spool.remove(spool.submissions().stream()
                        .filter(each -> outcomes.keySet().containsAll(each.keys()))
                        .toList());
                journal.drop(request.useCache() ? List.of() : keys);
                return spool;
            });
        }
    }

    @Override
    public synchronized void cancel() {
        isCancelled = true;
        try {
            for (Submission array : arrays()) {
                slurm.cancel(array);
                progress.line("Slurm: cancelled " + array.name() + "; finished tasks are kept");
            }
        } catch (IOException e) {
            progress.line("Some tasks may still run; see squeue. " + e.getMessage());
        }
    }

    /** Cancels every array of a spool that has a task under way, and returns the number of those tasks. */
    public static int cancelAll(Spool spool, Slurm slurm) throws IOException {
        List<Submission> all = spool.submissions();
        List<String> live = slurm.liveTasks(all);
        for (Submission array : all) {
            if (live.contains(array.name())) {
                slurm.cancel(array);
            }
        }
        return live.size();
    }

    /** Finds the last task that was sent for each task. */
    private Map<Slurm.Slot, Slurm.State> takeUp() throws IOException {
        isTakenUp = true;
        spool.submissions().forEach(this::follow);
        underWay.keySet().retainAll(Set.copyOf(keys));
        return slurm.states(arrays());
    }

    private void follow(Submission submission) {
        submissions.put(submission.name(), submission);
        for (int i = 0; i < submission.keys().size(); i++) {
            underWay.put(submission.keys().get(i), new Slurm.Slot(submission.name(), i));
        }
    }

    /** Sends arrays for as long as Slurm takes them; a limit on submitted jobs makes room as the first ones end. */
    private boolean send() throws IOException {
        int largest = unsent.isEmpty() ? 0 : slurm.largestArray();
        while (!unsent.isEmpty() && !isCancelled) {
            List<Integer> batch = unsent.subList(0, Math.clamp(largest, 1, unsent.size()));
            Submission submission = spool.add(
                    request, List.copyOf(batch), batch.stream().map(keys::get).toList(), launcher);
            try {
                follow(new Submitter(spool, slurm, progress).submit(submission, arguments(submission, largest > 0)));
                batch.clear();
            } catch (Submitter.Unconfirmed doubt) {
                if (underWay.isEmpty()) {
                    throw doubt;
                }
                // To send these tasks again while the array may yet appear would run them twice.
                follow(doubt.submission());
                submission.keys().forEach(key -> expectedInQueue.add(underWay.get(key)));
                batch.clear();
                progress.line(doubt.getMessage());
                return false;
            } catch (IOException refused) {
                boolean isTooMany = refused instanceof SlurmFailure failure && failure.isTooMany();
                if (isTooMany && batch.size() > 1) {
                    largest = batch.size() / 2;
                } else if (underWay.isEmpty()) {
                    throw isTooMany ? new IOException(refused.getMessage() + NO_ROOM, refused) : refused;
                } else {
                    progress.line(refused.getMessage() + " " + unsent.size() + " tasks are not sent yet.");
                    return false;
                }
            }
        }
        return true;
    }

    private List<String> arguments(Submission submission, boolean isArray) {
        List<String> arguments = new ArrayList<>(List.of(
                "--job-name=" + submission.name(),
                "--nodes=1",
                "--ntasks=1",
                "--cpus-per-task=" + request.threads(),
                "--export=ALL",
                "--open-mode=append",
                "--output=" + spool.logPattern(submission, isArray)));
        if (isArray) {
            arguments.add("--array=0-" + (submission.keys().size() - 1));
        }
        arguments.addAll(request.options().arguments());
        return arguments;
    }

    /** Slurm is asked before the spool is read, so a task that ends between the two is not taken for lost. */
    private synchronized void look() throws IOException {
        if (isCancelled) {
            throw new IOException("The run was cancelled.");
        }
        Map<Slurm.Slot, Slurm.State> states = slurm.states(arrays());
        expectedInQueue.addAll(states.keySet());
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            if (underWay.containsKey(key) && hasEnded(states.get(underWay.get(key)))) {
                conclude(key, tasks.get(i), Optional.ofNullable(states.get(underWay.get(key))));
            } else {
                firstMissed.remove(key);
            }
        }
        Map<String, Long> counts = underWay.values().stream()
                .map(states::get)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(Slurm.State::text, TreeMap::new, Collectors.counting()));
        long failed = outcomes.values().stream().filter(TaskResult::hasFailed).count();
        say("Slurm: " + (outcomes.size() - failed) + " of " + Set.copyOf(keys).size() + " done"
                + (failed > 0 ? ", " + failed + " failed" : "")
                + counts.entrySet().stream()
                        .map(each -> ", " + each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining()));
        if (underWay.isEmpty() && !unsent.isEmpty()) {
            try {
                FolderLock.holding(spool.folder(), this::send);
            } catch (IOException refused) {
                unsent.forEach(i -> outcomes.put(keys.get(i), tasks.get(i).lost(refused.getMessage())));
            }
        }
    }

    private void conclude(String key, Task task, Optional<Slurm.State> state) {
        Optional<TaskResult> found = journal.find(key);
        Duration patience = state.map(ended -> ended.name().equals("COMPLETED") ? FILE_DELAY : Duration.ZERO)
                .orElse(expectedInQueue.contains(underWay.get(key)) ? QUEUE_DELAY : Duration.ZERO);
        Instant missed = firstMissed.computeIfAbsent(key, first -> Instant.now());
        if (found.isPresent() || !Instant.now().isBefore(missed.plus(patience))) {
            Slurm.Slot slot = underWay.remove(key);
            TaskResult outcome = found.orElseGet(() -> task.lost(whyLost(slot, state)));
            outcomes.put(key, outcome);
            progress.line(task.label() + ": " + outcome.result().status().text()
                    + (outcome.hasFailed() ? ": " + outcome.result().warnings().getLast() : ""));
        }
    }

    private String whyLost(Slurm.Slot slot, Optional<Slurm.State> state) {
        String remedy = switch (state.map(Slurm.State::name).orElse("")) {
            case "TIMEOUT", "DEADLINE" -> "Run the same again with more time";
            case "OUT_OF_MEMORY" -> "Run the same again with more memory";
            default -> "Run the same again";
        };
        return state.map(ended -> "Slurm task " + ended.id() + " ended as " + ended.text())
                        .orElse("Task " + slot.index() + " of " + slot.array() + " has left Slurm's queue")
                + ", with no result. "
                + spool.lastWords(slot)
                        .map(words -> spool.log(slot) + " says: \"" + words + "\". ")
                        .orElse("It wrote no log: it never began, or its node cannot write to " + spool.folder() + ". ")
                + remedy + "; only what is missing is sent.";
    }

    private static boolean hasEnded(Slurm.State state) {
        return state == null || state.isFinal();
    }

    private List<Submission> arrays() {
        return underWay.values().stream()
                .map(Slurm.Slot::array)
                .distinct()
                .sorted()
                .map(submissions::get)
                .toList();
    }

    private void say(String message) {
        if (!message.equals(lastMessage)) {
            lastMessage = message;
            progress.line(message);
        }
    }
}
