package org.herring.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.api.result.Chart;
import org.herring.runner.worker.Request;
import org.herring.runner.worker.WorkerProcess;
import org.herring.ui.Signal;
import org.herring.ui.Ui;
import org.herring.ui.Workspace;
import org.herring.ui.editor.ProblemsView;

/** The one run under way, and the warm worker. A new run ends the one before; only Stop cancels tasks on Slurm. */
public final class Runs {
    /**
     * How the latest run is going.
     *
     * @param curve its latest chart of progress
     */
    public record State(boolean isRunning, boolean isTrouble, String message, Optional<Chart> curve) {}

    public static final Signal<State> STATE =
            new Signal<>(new State(false, false, "Nothing has run yet.", Optional.empty()));

    private static final WorkerProcess WORKER = new WorkerProcess(Workspace.launcher());
    private static RunJob latest;

    private Runs() {}

    /** Starts a run, or says in {@link #STATE} why there is none. */
    public static synchronized void start(LaunchSettings settings) {
        try {
            Request request = settings.request();
            // Run saves the file, and that may ask for the same run again.
            if (latest == null || !latest.isUnderWay(request)) {
                Optional.ofNullable(latest).ifPresent(RunJob::leave);
                latest = new RunJob(request, Path.of(settings.file()), WORKER, Optional.ofNullable(latest));
                latest.schedule();
            }
        } catch (IOException e) {
            refuse(e.getMessage());
        }
    }

    /** Says why nothing is run. */
    public static void refuse(String cause) {
        STATE.set(new State(false, true, "Not run. " + cause, Optional.empty()));
        Ui.later(() -> Stream.of(ProgressView.ID, ProblemsView.ID).forEach(Ui::reveal));
    }

    public static synchronized void cancel() {
        if (latest != null) {
            latest.cancel();
        }
    }

    /** The worker, if one is running. */
    public static Optional<ProcessHandle> worker() {
        return WORKER.handle();
    }

    /** Starts the worker, so that the next run need not wait for it. */
    public static void warmUp() {
        try {
            WORKER.start();
        } catch (IOException e) {
            STATE.set(new State(false, true, "The worker process cannot start: " + e.getMessage(), Optional.empty()));
        }
    }

    public static synchronized void shutDown() {
        if (latest != null) {
            latest.leave();
            latest.awaitCancel();
        }
        WORKER.stop();
    }
}
